package dev.bindersim.sdk.internal.content;

import android.os.ParcelFileDescriptor;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.function.Consumer;

/** Pipes that a provider fills in the background. */
public final class Pipes {
  private Pipes() {}

  /** Returns the reading end. An exception from {@code writer} crashes the app, as on Android. */
  public static ParcelFileDescriptor filledBy(Consumer<ParcelFileDescriptor> writer)
      throws FileNotFoundException {
    ParcelFileDescriptor[] ends;
    try {
      ends = ParcelFileDescriptor.createPipe();
    } catch (IOException e) {
      throw new FileNotFoundException("failure making pipe");
    }
    // Not tracked: the writer may wait for ever on a reader that holds the pipe and does not read.
    Thread thread =
        new Thread(
            () -> {
              writer.accept(ends[1]);
              Closeables.closeOrLog(ends[1]);
            },
            "PipeDataWriter");
    thread.setDaemon(true);
    thread.start();
    return ends[0];
  }
}
