package dev.bindersim.it.shell.app;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Intent;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import android.util.Log;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** A provider whose calls misbehave in the way that they name. */
public class Unruly extends ContentProvider {
  private static final String LINE = "x".repeat(100_000);

  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    switch (method) {
      case "flood" -> flood();
      case "floodDescriptors" -> floodDescriptors();
      case "exit" -> System.exit(3);
      case "halt" -> Runtime.getRuntime().halt(4);
      case "hoard" -> hoard();
      case "hugeParcel" -> Parcel.obtain().setDataCapacity(300 << 20);
      case "deepValues" -> readDeepValues();
      case "deepIntent" -> readDeepIntent();
      default -> throw new IllegalArgumentException(method);
    }
    return new Bundle();
  }

  private static void flood() {
    for (int i = 0; i < 1000; i++) {
      System.out.print(LINE);
      Log.i("Unruly", LINE);
    }
    System.out.println();
    System.err.println("the last line");
  }

  /** As native code's printf would. */
  private static void floodDescriptors() {
    for (FileDescriptor descriptor : List.of(FileDescriptor.out, FileDescriptor.err)) {
      PrintStream raw = new PrintStream(new FileOutputStream(descriptor));
      for (int i = 0; i < 1000; i++) {
        raw.println(LINE);
      }
    }
  }

  private static void hoard() {
    List<byte[]> kept = new ArrayList<>();
    while (kept.add(new byte[200 << 20])) {
      Log.i("Unruly", "holding " + kept.size());
    }
  }

  private static void readDeepValues() {
    Object nested = "core";
    for (int i = 0; i < 201; i++) {
      nested = List.of(nested);
    }
    Parcel parcel = Parcel.obtain();
    parcel.writeValue(nested);
    parcel.setDataPosition(0);
    parcel.readValue(null);
  }

  private static void readDeepIntent() {
    Intent nested = new Intent();
    for (int i = 0; i < 201; i++) {
      Intent outer = new Intent();
      outer.setSelector(nested);
      nested = outer;
    }
    Parcel parcel = Parcel.obtain();
    nested.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    Intent.CREATOR.createFromParcel(parcel);
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String selection, String[] args, String order) {
    MatrixCursor rows = new MatrixCursor(new String[] {"text"});
    for (int i = 0; i < 1000; i++) {
      rows.addRow(new Object[] {LINE});
    }
    return rows;
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public String getType(Uri uri) {
    return null;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return null;
  }

  @Override
  public int delete(Uri uri, String selection, String[] args) {
    return 0;
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] args) {
    return 0;
  }
}
