package dev.bindersim.testkit.internal.lambda;

import dev.bindersim.testkit.AppException;
import dev.bindersim.testkit.BindersimException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries a lambda's value or exception from the app's process to the test. No {@code android.*}
 * object is ever in a reply, since the test may have other classes of those names, or stubs.
 */
public final class Replies {
  private static final String MACHINERY = "dev.bindersim.testkit.internal.";

  /** Writes each exception that the test could not load as an {@link AppException}. */
  private static final class Output extends ObjectOutputStream {
    private final boolean wrapAll;

    Output(OutputStream out, boolean wrapAll) throws IOException {
      super(out);
      this.wrapAll = wrapAll;
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object object) throws NotSerializableException {
      if (object instanceof Throwable thrown) {
        return !wrapAll && travelsAsItself(thrown) ? thrown : wrap(thrown);
      }
      if (isAndroids(object.getClass())) {
        throw new NotSerializableException(object.getClass().getName());
      }
      return object;
    }
  }

  private Replies() {}

  /** Returns the value or throws the exception, whose stack trace then goes on into the test. */
  public static @Nullable Object read(byte[] reply, ClassLoader loader, String process) {
    Throwable thrown;
    try (ObjectInputStream in = new LoaderInput(reply, loader)) {
      if (in.readBoolean()) {
        return in.readObject();
      }
      Throwable wrapped = (Throwable) in.readObject();
      thrown = readOr(wrapped, (byte[]) in.readObject(), loader);
    } catch (ClassNotFoundException e) {
      throw new BindersimException(
          "the lambda's result holds a "
              + e.getMessage()
              + ", which is not on the test's class path; return plain Java values",
          e);
    } catch (IOException e) {
      throw new BindersimException("the lambda's result cannot be read: " + e, e);
    }
    joinStacks(thrown, process);
    throw unchecked(thrown);
  }

  static byte[] returned(@Nullable Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Output out = new Output(bytes, false)) {
      out.writeBoolean(true);
      out.writeObject(value);
    } catch (NotSerializableException e) {
      // A cursor that nobody can reach would keep the process tied to its provider.
      if (value instanceof AutoCloseable closeable && !LambdaRunner.holds(value)) {
        closeable.close();
      }
      throw new BindersimException(
          "the lambda's result cannot leave the app's process: "
              + e.getMessage()
              + " is Android's or is not Serializable. Return plain Java values, such as a Uri's"
              + " toString(); or use hold to keep the object there, or run to drop it.");
    }
    return bytes.toByteArray();
  }

  /** The exception goes twice: wrapped, which always works, and as itself, which may not. */
  static byte[] threw(Throwable thrown) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Output out = new Output(bytes, true)) {
      out.writeBoolean(false);
      out.writeObject(thrown);
      out.writeObject(asItself(thrown));
    } catch (IOException e) {
      throw new IllegalStateException("cannot describe " + thrown, e);
    }
    return bytes.toByteArray();
  }

  /** Throws even a checked exception as it is, so that a test can expect its very class. */
  static RuntimeException unchecked(Throwable thrown) {
    return Replies.<RuntimeException>throwAs(thrown);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> T throwAs(Throwable thrown) throws T {
    throw (T) thrown;
  }

  private static byte[] asItself(Throwable thrown) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Output out = new Output(bytes, false)) {
      out.writeObject(thrown);
    } catch (IOException hasUnserializableFields) {
      return new byte[0];
    }
    return bytes.toByteArray();
  }

  private static Throwable readOr(Throwable wrapped, byte[] itself, ClassLoader loader) {
    try (ObjectInputStream in = new LoaderInput(itself, loader)) {
      return (Throwable) in.readObject();
    } catch (IOException | ClassNotFoundException | ClassCastException unusable) {
      return wrapped;
    }
  }

  private static boolean travelsAsItself(Throwable thrown) {
    Class<?> type = thrown.getClass();
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || loader.equals(ClassLoader.getPlatformClassLoader())
        || thrown instanceof BindersimException
        || (thrown instanceof AssertionError && !isAndroids(type))
        || type.getName().startsWith("org.opentest4j.");
  }

  /** The stream goes on to replace the cause and the suppressed exceptions in their turn. */
  private static Throwable wrap(Throwable thrown) {
    AppException wrapper = new AppException(thrown);
    wrapper.initCause(thrown.getCause());
    for (Throwable suppressed : thrown.getSuppressed()) {
      wrapper.addSuppressed(suppressed);
    }
    return wrapper;
  }

  private static boolean isAndroids(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      if (each.isArray() ? isAndroids(each.getComponentType()) : isAndroids(each.getName())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAndroids(String className) {
    return className.startsWith("android.");
  }

  /** Puts the test's frames in the place of those that only carried the lambda. */
  private static void joinStacks(Throwable thrown, String process) {
    List<StackTraceElement> frames = new ArrayList<>();
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().equals(LambdaRunner.class.getName())
          && frame.getMethodName().matches("run|apply")) {
        break;
      }
      frames.add(frame);
    }
    frames.add(new StackTraceElement(process, "<process>", "the frames above ran there", -1));
    StackWalker.getInstance()
        .forEach(
            frame -> {
              if (!frame.getClassName().startsWith(MACHINERY)) {
                frames.add(frame.toStackTraceElement());
              }
            });
    thrown.setStackTrace(frames.toArray(new StackTraceElement[0]));
  }
}
