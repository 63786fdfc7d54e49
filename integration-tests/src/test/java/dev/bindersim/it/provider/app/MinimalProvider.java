package dev.bindersim.it.provider.app;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.database.Cursor;
import android.net.Uri;

/** Implements only what it must, so every other method has ContentProvider's default. */
public class MinimalProvider extends ContentProvider {
  @Override
  public boolean onCreate() {
    HostApplication.STARTUP.add(getClass().getSimpleName());
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String selection, String[] args, String order) {
    return null;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return null;
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] args) {
    return 0;
  }

  @Override
  public int delete(Uri uri, String selection, String[] args) {
    return 0;
  }

  @Override
  public String getType(Uri uri) {
    return "text/plain";
  }
}
