package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.device.LogEntry;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code crash} and {@code swallowed}, from what Android logs of each. */
final class ExceptionCheck implements Check {
  private static final Pattern APP_FRAME = Pattern.compile("\\bat app:[^/\\s]*/+(\\S[^\\n]*)");
  private static final Pattern THROWN =
      Pattern.compile("(?m)^(?:Caused by: )?((?:[\\w$]+\\.)*[\\w$]+)(?::.*)?$");
  private static final Pattern PROCESS = Pattern.compile("Process: ([^,]+),");
  private static final Pattern NOT_MODELLED = Pattern.compile(".*bindersim does not model.*");
  private static final Pattern MISSING_CLASS = Pattern.compile("Didn't find class \"[^\"]+\"");

  private final Scene scene;
  private final Lore lore;
  private long lastEntry;

  ExceptionCheck(Scene scene, Lore lore) {
    this.scene = scene;
    this.lore = lore;
  }

  @Override
  public void after(Step step) {
    readLog();
  }

  void readLog() {
    List<LogEntry> entries = scene.device().log().since(lastEntry);
    Set<Integer> crashed = new HashSet<>();
    for (LogEntry entry : entries) {
      lastEntry = entry.sequence();
      if (entry.tag().equals("AndroidRuntime") && entry.message().startsWith("FATAL EXCEPTION")) {
        crashed.add(entry.pid());
        Matcher process = PROCESS.matcher(entry.message());
        judge(Kind.CRASH, (process.find() ? process.group(1) : "an app") + " died of %s", entry);
      }
    }
    for (LogEntry entry : entries) {
      // An Error is logged in the same words, and then kills the process.
      if (entry.tag().equals("JavaBinder")
          && entry.message().startsWith("*** Uncaught remote exception")
          && !crashed.contains(entry.pid())) {
        judge(Kind.SWALLOWED, "Binder cannot carry %s; the caller saw success", entry);
      }
    }
  }

  private void judge(Kind kind, String wording, LogEntry entry) {
    String trace = entry.message();
    if (trace.contains("injected fault")
        || trace.contains(".Faults.reach(")
        || noted(NOT_MODELLED, trace)
        || noted(MISSING_CLASS, trace)) {
      return;
    }
    // The innermost cause that passed through the app's code is where its author has to look.
    String[] causes = trace.substring(trace.indexOf('\n') + 1).split("\n(?=Caused by: )", -1);
    for (int i = causes.length - 1; i >= 0; i--) {
      Matcher site = APP_FRAME.matcher(causes[i]);
      Matcher thrown = THROWN.matcher(causes[i].replaceFirst("^Process: .*\n", ""));
      if (site.find() && thrown.find()) {
        String what = thrown.group().replaceFirst("^Caused by: ", "");
        scene.report(
            new Finding(
                kind,
                thrown.group(1) + " at " + site.group(1),
                wording.replace("%s", clip(what) + ", thrown at " + site.group(1))));
        return;
      }
    }
  }

  /** What is missing from the simulator or from the build is no fault of the app's code. */
  private boolean noted(Pattern cause, String trace) {
    Matcher match = cause.matcher(trace);
    boolean found = match.find();
    if (found) {
      lore.note("some of the app's code could not run: " + match.group());
    }
    return found;
  }

  private static String clip(String text) {
    return text.length() <= 160 ? text : text.substring(0, 160) + "...";
  }
}
