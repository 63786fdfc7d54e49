package dev.bindersim.sdk.internal.app;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the JVM's terse linkage errors into ones that say which part of Android is not modelled,
 * which app code wanted it, and how to go on without that code.
 */
public final class MissingApi {
  /** Starts the name of every app's class loader, which marks its frames in a stack trace. */
  public static final String LOADER_PREFIX = "app:";

  private static final String NOT_MODELLED = "bindersim does not model ";

  /** As in {@code 'void android.os.Foo.bar(int)'}: the class that owns the method. */
  private static final Pattern METHOD_OWNER = Pattern.compile("([\\w.$]+)\\.[\\w$<>]+\\(");

  private MissingApi() {}

  /**
   * Returns an error of the same class and stack with a fuller message, or {@code error} itself if
   * it does not concern Android's API.
   *
   * @param component the class that a stand-in could replace, if known
   */
  public static LinkageError explained(LinkageError error, @Nullable String component) {
    String text = isExplained(error) ? null : describe(error, component);
    if (text == null) {
      return error;
    }
    LinkageError fuller;
    if (error instanceof NoClassDefFoundError) {
      fuller = new NoClassDefFoundError(text);
    } else if (error instanceof NoSuchMethodError) {
      fuller = new NoSuchMethodError(text);
    } else if (error instanceof UnsatisfiedLinkError) {
      fuller = new UnsatisfiedLinkError(text);
    } else {
      fuller = new NoSuchFieldError(text);
    }
    fuller.setStackTrace(error.getStackTrace());
    return fuller;
  }

  /** For a method that exists, and is asked for something that is not modelled. */
  public static UnsupportedOperationException notModelled(String what) {
    String text = explanation(what, new Throwable().getStackTrace(), null);
    return new UnsupportedOperationException(text == null ? NOT_MODELLED + what : text);
  }

  /** The explanation for the first missing API among {@code thrown} and its causes. */
  public static @Nullable String find(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable link = thrown; link != null && seen.add(link); link = link.getCause()) {
      if (link instanceof LinkageError error) {
        String text = isExplained(error) ? error.getMessage() : describe(error, null);
        if (text != null) {
          return text;
        }
      }
    }
    return null;
  }

  /** Whether a class belongs to the platform that an Android app may count on. */
  public static boolean isPlatformClass(String name) {
    return (name.startsWith("android.")
            && !name.startsWith("android.support.")
            && !name.startsWith("android.arch."))
        || name.startsWith("org.json.")
        || name.startsWith("org.xmlpull.")
        || name.startsWith("dalvik.");
  }

  private static boolean isExplained(LinkageError error) {
    return String.valueOf(error.getMessage()).startsWith(NOT_MODELLED);
  }

  private static @Nullable String describe(LinkageError error, @Nullable String component) {
    String missing = whatIsMissing(error);
    return missing == null ? null : explanation(missing, error.getStackTrace(), component);
  }

  private static @Nullable String explanation(
      String missing, StackTraceElement[] stack, @Nullable String component) {
    List<StackTraceElement> appFrames =
        Stream.of(stack)
            .filter(frame -> String.valueOf(frame.getClassLoaderName()).startsWith(LOADER_PREFIX))
            .toList();
    if (appFrames.isEmpty() && component == null) {
      return null;
    }
    return NOT_MODELLED
        + missing
        + ", which "
        + (appFrames.isEmpty() ? component : place(appFrames.get(0)))
        + " needs. To go on without that code, install with --stand-in="
        + (component == null ? "CLASS, naming the component that runs it" : component);
  }

  private static @Nullable String whatIsMissing(LinkageError error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof NoClassDefFoundError) {
      String name = message.replaceFirst("^\\[+L(.*);$", "$1").replace('/', '.');
      return isPlatformClass(name) ? "the class " + name : null;
    }
    if (error instanceof NoSuchMethodError) {
      // The owner may be the app's own class, if the method is one that it expected to inherit.
      Matcher owner = METHOD_OWNER.matcher(message);
      return owner.find() ? "the method " + message.replace("'", "") : null;
    }
    if (error instanceof UnsatisfiedLinkError) {
      return "native code ("
          + message.replaceFirst("(?s)^no (\\S+) in java.library.path.*", "lib$1.so")
          + ")";
    }
    // Java 17 names the field alone, not its class.
    return error instanceof NoSuchFieldError ? "the field " + message : null;
  }

  private static String place(StackTraceElement frame) {
    String file = frame.getFileName() == null ? "Unknown Source" : frame.getFileName();
    return frame.getClassName()
        + "."
        + frame.getMethodName()
        + "("
        + file
        + (frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "")
        + ")";
  }
}
