package dev.bindersim.server.internal.uri;

import java.util.LinkedHashSet;
import java.util.Set;

/** An activity or a service start, whose grants last as long as it does. */
public final class GrantOwner {
  private final Object subject;

  /** Guarded by the lock of the table that the grants are in. */
  final Set<Grant> grants = new LinkedHashSet<>();

  /** {@code subject} names the owner in dumps and explanations. */
  public GrantOwner(Object subject) {
    this.subject = subject;
  }

  @Override
  public String toString() {
    return subject.toString();
  }
}
