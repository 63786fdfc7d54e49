package dev.bindersim.sdk.internal.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.proto.internal.FaultReached;
import dev.bindersim.proto.internal.FromProcess;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Set;

/** The points at which a user's fault can strike. The launcher counts how often each fires. */
public final class Faults {
  private static final String MESSAGE = "injected fault";
  private static final String THROW = "throw=";

  private static volatile Set<String> armed = Set.of();

  @GuardedBy("Faults.class")
  private static Rendezvous<Boolean> resumed = new Rendezvous<>();

  private Faults() {}

  /** Carries out the fault armed for this point, if any. A kill never returns. */
  public static void reach(String point) {
    if (!armed.contains(point)) {
      return;
    }
    Rendezvous<Boolean> resume = nextResume();
    FaultReached.Builder reached = FaultReached.newBuilder().setPoint(point);
    String action =
        Control.ask(id -> FromProcess.newBuilder().setFault(reached.setId(id))).getText();
    if (action.equals("hang")) {
      resume.await("`resume`: it is held by a hang fault at " + point);
    } else if (action.equals("crash")) {
      TrackedThread.crash(new RuntimeException(MESSAGE));
      // An app's own handler may return, but the thread would have ended.
      Launcher.killSelf();
    } else if (action.startsWith(THROW)) {
      Faults.<RuntimeException>throwUnchecked(create(action.substring(THROW.length())));
    }
  }

  static void arm(List<String> points) {
    armed = Set.copyOf(points);
  }

  static synchronized void resume() {
    resumed.complete(true);
    resumed = new Rendezvous<>();
  }

  private static synchronized Rendezvous<Boolean> nextResume() {
    return resumed;
  }

  private static Throwable create(String className) {
    try {
      Class<? extends Throwable> type = find(className).asSubclass(Throwable.class);
      try {
        return type.getConstructor(String.class).newInstance(MESSAGE);
      } catch (NoSuchMethodException e) {
        return createWithoutPlainMessage(type);
      }
    } catch (InvocationTargetException e) {
      return e.getTargetException();
    } catch (ReflectiveOperationException | ClassCastException e) {
      // One of the few types that cross Binder, so that the user reads it.
      return new IllegalArgumentException(
          "fault: " + className + " is no exception class that this process can create");
    }
  }

  private static Throwable createWithoutPlainMessage(Class<? extends Throwable> type)
      throws ReflectiveOperationException {
    if (type == AssertionError.class) {
      return new AssertionError(MESSAGE);
    }
    try {
      return type.getConstructor(int.class, String.class).newInstance(0, MESSAGE);
    } catch (NoSuchMethodException e) {
      return type.getConstructor().newInstance();
    }
  }

  private static Class<?> find(String className) throws ClassNotFoundException {
    try {
      return Class.forName(className);
    } catch (ClassNotFoundException e) {
      return Class.forName(className, true, AppClasses.loader());
    }
  }

  @SuppressWarnings("unchecked") // Lets a checked exception through, as Kotlin code can.
  private static <T extends Throwable> void throwUnchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
