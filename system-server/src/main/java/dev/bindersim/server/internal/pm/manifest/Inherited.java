package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.InstallException;
import org.jspecify.annotations.Nullable;

/**
 * What components take from their {@code <application>}.
 *
 * @param directBootAware whether every component is, as in a system app that says so
 * @param heavyWeight {@code cantSaveState}, which keeps all but activities out of the main process
 */
record Inherited(
    String processName,
    @Nullable String permission,
    @Nullable String taskAffinity,
    boolean directBootAware,
    boolean heavyWeight) {

  /** Returns the first of these attributes that is present, else the application's; "" is none. */
  @Nullable String permission(Tag tag, String... attributes) throws InstallException {
    String chosen = null;
    for (String attribute : attributes) {
      chosen = chosen != null ? chosen : tag.string(attribute);
    }
    chosen = chosen != null ? chosen : permission;
    return chosen == null || chosen.isEmpty() ? null : chosen;
  }

  boolean directBootAware(Tag tag) throws InstallException {
    return directBootAware || tag.bool("directBootAware", false);
  }

  /** Starts a component other than an alias. */
  ComponentDraft draft(Tag tag, String shownTag) throws InstallException {
    String className = tag.qualifiedName(shownTag);
    String process = tag.processName(processName);
    if (heavyWeight && !tag.name().equals("activity") && process.equals(tag.session.packageName)) {
      throw tag.malformed(
          "Heavy-weight applications can not have " + tag.name() + "s in main process");
    }
    return new ComponentDraft(tag, className, process);
  }
}
