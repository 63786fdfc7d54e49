package dev.bindersim.sdk.internal.content;

import android.util.Log;
import java.io.Closeable;
import java.io.IOException;

/** Closing on a path that already has a result or an exception of its own. */
public final class Closeables {
  private Closeables() {}

  public static void closeOrLog(Closeable closeable) {
    try {
      closeable.close();
    } catch (IOException e) {
      Log.w("ContentProvider", "Failure closing " + closeable, e);
    }
  }
}
