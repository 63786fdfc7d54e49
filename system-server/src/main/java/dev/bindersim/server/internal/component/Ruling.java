package dev.bindersim.server.internal.component;

import android.util.Log;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;

/**
 * A policy's answer about one activity, service or receiver.
 *
 * @param message Android's log line for anything but {@link Kind#ALLOWED}
 */
public record Ruling(Kind kind, String message, Reasons reasons) {
  /** How the caller finds out. */
  public enum Kind {
    ALLOWED,
    /** With an exception. */
    REFUSED,
    /** It does not: only the log tells. */
    DROPPED
  }

  public static Ruling allow(Reasons reasons) {
    return new Ruling(Kind.ALLOWED, "", reasons);
  }

  public static Ruling refuse(String message, Reasons reasons) {
    return new Ruling(Kind.REFUSED, message, reasons);
  }

  public static Ruling drop(String message, Reasons reasons) {
    return new Ruling(Kind.DROPPED, message, reasons);
  }

  public boolean allowed() {
    return kind == Kind.ALLOWED;
  }

  /** Logs a denial and keeps it for {@code why}. */
  public void announce(String logTag) {
    if (!allowed()) {
      Log.w(logTag, message);
      reasons.report(kind == Kind.REFUSED ? Outcome.REFUSED : Outcome.IGNORED, message);
    }
  }

  /** Announces a refusal and returns the exception for it. */
  public static SecurityException denial(String logTag, String message, Reasons reasons) {
    refuse(message, reasons).announce(logTag);
    return new SecurityException(message);
  }
}
