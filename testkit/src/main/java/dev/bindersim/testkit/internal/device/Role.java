package dev.bindersim.testkit.internal.device;

/** What a process is on its device. */
public enum Role {
  SYSTEM_SERVER("dev.bindersim.server.internal.SystemServer"),
  APP("dev.bindersim.host.internal.AppProcess"),
  SHELL("dev.bindersim.host.internal.ShellProcess");

  private final String entryClass;

  Role(String entryClass) {
    this.entryClass = entryClass;
  }

  public String entryClass() {
    return entryClass;
  }
}
