package android.os;

/** What libraries ask before they start a watchdog. Android's debugger never attaches here. */
public final class Debug {
  private Debug() {}

  public static boolean isDebuggerConnected() {
    return false;
  }

  public static boolean waitingForDebugger() {
    return false;
  }
}
