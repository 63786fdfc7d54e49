package dev.bindersim.testkit.internal.api;

import dev.bindersim.testkit.Exit;
import dev.bindersim.testkit.internal.shell.Uids;

/** Names a process of an app, whether or not it runs. */
public record ProcessAddress(String packageName, String name, int appId, int userId) {
  public int uid() {
    return userId * Uids.PER_USER + appId;
  }

  public ProcessAddress named(String process) {
    return new ProcessAddress(
        packageName, process.startsWith(":") ? packageName + process : process, appId, userId);
  }

  public ProcessAddress inUser(int user) {
    if (user < 0) {
      throw new IllegalArgumentException("a user's id is 0 or more, not " + user);
    }
    return new ProcessAddress(packageName, name, appId, user);
  }

  public String listedName() {
    return userId == 0 ? name : name + "@" + userId;
  }

  public boolean diedIn(Exit exit) {
    return exit.processName().equals(name) && exit.uid() == uid();
  }
}
