package dev.bindersim.server.internal.pm.model;

/** A component that a lookup found, with its package and the user that it was found in. */
public record Resolved<T extends ParsedComponent>(InstalledPackage owner, T component, int userId) {
  /** Returns the uid that owns the component. */
  public int uid() {
    return owner.uid(userId);
  }
}
