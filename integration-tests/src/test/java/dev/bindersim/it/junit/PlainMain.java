package dev.bindersim.it.junit;

import android.content.ContentValues;
import android.content.Context;
import android.database.SQLException;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.AppException;
import dev.bindersim.testkit.Cluster;
import dev.bindersim.testkit.Device;

/** Uses the public API without JUnit, and prints what it sees. It never calls System.exit. */
public final class PlainMain {
  private PlainMain() {}

  public static void main(String[] arguments) {
    System.out.println("here: " + hasWidgets());
    try (Cluster cluster = Cluster.start(1)) {
      Device device = cluster.device(0);
      App notes = device.install("packed/AndroidManifest.xml");
      App reader = device.install(Notes.READER);
      System.out.println("with code: " + notes.call(context -> hasWidgets()));
      System.out.println("without code: " + reader.call(context -> hasWidgets()));
      System.out.println("rows: " + reader.call(Notes::count));
      try {
        reader.call(PlainMain::update);
      } catch (AppException e) {
        System.out.println("SQLException: " + e.is(SQLException.class));
      }
      reader.hold(Notes::query);
      notes.kill();
      System.out.println("reader: " + reader.lastExit().reason());
      device.verify();
    }
  }

  private static int update(Context context) {
    return context.getContentResolver().update(Notes.uri(), new ContentValues(), null, null);
  }

  /** Whether a class is in sight that the real Android has, and the simulator has not. */
  private static boolean hasWidgets() {
    try {
      Class.forName("android.widget.CalendarView", false, PlainMain.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
