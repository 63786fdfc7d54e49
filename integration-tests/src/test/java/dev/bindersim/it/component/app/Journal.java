package dev.bindersim.it.component.app;

import android.util.Log;

/** What the test apps' components did, kept in the device log so that it spans processes. */
final class Journal {
  private Journal() {}

  static void write(String line) {
    Log.i("Journal", line);
  }
}
