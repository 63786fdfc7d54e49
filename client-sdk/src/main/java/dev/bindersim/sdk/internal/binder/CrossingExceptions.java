package dev.bindersim.sdk.internal.binder;

import android.content.OperationApplicationException;
import android.database.sqlite.SQLiteAbortException;
import android.database.sqlite.SQLiteConstraintException;
import android.database.sqlite.SQLiteDatabaseCorruptException;
import android.database.sqlite.SQLiteDiskIOException;
import android.database.sqlite.SQLiteException;
import android.database.sqlite.SQLiteFullException;
import android.os.BadParcelableException;
import android.os.NetworkOnMainThreadException;
import android.os.OperationCanceledException;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RemoteException;
import android.os.ServiceSpecificException;
import android.os.SystemClock;
import android.util.Log;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.io.FileNotFoundException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which exceptions reach a caller in another process, and as what (B29, B30, B35 to B37). */
public final class CrossingExceptions {
  private static final int PARCELABLE = -9;
  private static final int SERVICE_SPECIFIC = -8;
  private static final int TRACE_FRAMES = 5;
  private static final long TRACE_INTERVAL_MILLIS = 1000;

  private static final AtomicLong nextTraceMillis = new AtomicLong();

  private record Crossing(
      int code, Class<? extends Exception> type, Function<@Nullable String, Exception> rebuild) {}

  private static final List<Crossing> ANY_CALL =
      List.of(
          new Crossing(-1, SecurityException.class, SecurityException::new),
          new Crossing(-2, BadParcelableException.class, BadParcelableException::new),
          new Crossing(-3, IllegalArgumentException.class, IllegalArgumentException::new),
          new Crossing(-4, NullPointerException.class, NullPointerException::new),
          new Crossing(-5, IllegalStateException.class, IllegalStateException::new),
          new Crossing(
              -6, NetworkOnMainThreadException.class, unused -> new NetworkOnMainThreadException()),
          new Crossing(
              -7, UnsupportedOperationException.class, UnsupportedOperationException::new));

  private static final List<Crossing> PROVIDER_CALL =
      List.of(
          new Crossing(1, FileNotFoundException.class, FileNotFoundException::new),
          new Crossing(2, IllegalArgumentException.class, IllegalArgumentException::new),
          new Crossing(3, UnsupportedOperationException.class, UnsupportedOperationException::new),
          new Crossing(4, SQLiteAbortException.class, SQLiteAbortException::new),
          new Crossing(5, SQLiteConstraintException.class, SQLiteConstraintException::new),
          new Crossing(
              6, SQLiteDatabaseCorruptException.class, SQLiteDatabaseCorruptException::new),
          new Crossing(7, SQLiteFullException.class, SQLiteFullException::new),
          new Crossing(8, SQLiteDiskIOException.class, SQLiteDiskIOException::new),
          new Crossing(9, SQLiteException.class, SQLiteException::new),
          new Crossing(10, OperationApplicationException.class, OperationApplicationException::new),
          new Crossing(11, OperationCanceledException.class, OperationCanceledException::new));

  private CrossingExceptions() {}

  /** Whether every process has the class: it is the JDK's or the framework's, not an app's. */
  public static boolean isPlatformClass(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || loader == ClassLoader.getPlatformClassLoader()
        || loader == Parcel.class.getClassLoader();
  }

  /** Writes the exception for the caller, or throws it on if it cannot cross. */
  public static void write(Parcel reply, Exception thrown) {
    int code = codeOf(thrown);
    if (code == 0) {
      throw thrown instanceof RuntimeException unchecked ? unchecked : new RuntimeException(thrown);
    }
    reply.writeInt(code);
    reply.writeString(thrown.getMessage());
    reply.writeString(remoteTrace(thrown));
    if (code == PARCELABLE) {
      reply.writeParcelable((Parcelable) thrown, Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
    } else if (thrown instanceof ServiceSpecificException specific) {
      reply.writeInt(specific.errorCode);
    }
  }

  /** Reads the rest of what {@link #write} wrote. */
  public static RuntimeException read(Parcel reply, int code, @Nullable String message) {
    String trace = reply.readString();
    Object rebuilt =
        switch (code) {
          case PARCELABLE -> reply.readParcelable(null, Parcelable.class);
          case SERVICE_SPECIFIC -> new ServiceSpecificException(reply.readInt(), message);
          default -> rebuild(ANY_CALL, code, message);
        };
    if (!(rebuilt instanceof RuntimeException exception)) {
      return new RuntimeException("Unknown exception code: " + code + " msg " + message);
    }
    if (trace != null && code != PARCELABLE) {
      exception.initCause(new RemoteException("Remote stack trace:\n" + trace, null, false, false));
    }
    return exception;
  }

  /** As {@link #write}, for a provider or its cursor. */
  public static void writeFromProvider(Parcel reply, Exception thrown) {
    int code = codeIn(PROVIDER_CALL, thrown);
    if (code == 0) {
      write(reply, thrown);
    } else {
      reply.writeInt(code);
      reply.writeString(thrown.getMessage());
    }
    if (!(thrown instanceof FileNotFoundException
        || thrown instanceof OperationCanceledException)) {
      Log.e("DatabaseUtils", "Writing exception to parcel", thrown);
    }
  }

  /** As {@link #read}. A checked exception is understood only by a call that declares it. */
  public static Exception readFromProvider(Parcel reply, int code, List<Class<?>> declared) {
    String message = reply.readString();
    Exception rebuilt = rebuild(PROVIDER_CALL, code, message);
    return rebuilt != null
            && (rebuilt instanceof RuntimeException || declared.contains(rebuilt.getClass()))
        ? rebuilt
        : read(reply, code, message);
  }

  private static int codeOf(Exception thrown) {
    if (thrown instanceof Parcelable && isPlatformClass(thrown.getClass())) {
      return PARCELABLE;
    }
    return thrown instanceof ServiceSpecificException ? SERVICE_SPECIFIC : codeIn(ANY_CALL, thrown);
  }

  private static int codeIn(List<Crossing> table, Exception thrown) {
    for (Crossing crossing : table) {
      if (crossing.type.isInstance(thrown)) {
        return crossing.code;
      }
    }
    return 0;
  }

  private static @Nullable Exception rebuild(
      List<Crossing> table, int code, @Nullable String message) {
    for (Crossing crossing : table) {
      if (crossing.code == code) {
        return crossing.rebuild.apply(message);
      }
    }
    return null;
  }

  private static @Nullable String remoteTrace(Exception thrown) {
    long now = SystemClock.uptimeMillis();
    long allowedFrom = nextTraceMillis.get();
    if (!ThisProcess.isSystemServer()
        || now <= allowedFrom
        || !nextTraceMillis.compareAndSet(allowedFrom, now + TRACE_INTERVAL_MILLIS)) {
      return null;
    }
    StackTraceElement[] frames = thrown.getStackTrace();
    StringBuilder trace = new StringBuilder();
    for (int i = 0; i < Math.min(frames.length, TRACE_FRAMES); i++) {
      trace.append("\tat ").append(frames[i]).append('\n');
    }
    return trace.toString();
  }
}
