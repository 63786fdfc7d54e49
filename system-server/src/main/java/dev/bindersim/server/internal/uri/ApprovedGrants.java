package dev.bindersim.server.internal.uri;

import java.util.List;

/** Grants that have passed their checks and wait for their owner. Immutable. */
public final class ApprovedGrants {
  public static final ApprovedGrants NONE = new ApprovedGrants("", 0, List.of());

  /** One URI for one uid. */
  record Item(int targetUid, GrantUri what, GrantPolicy.Source source) {}

  final String targetPackage;
  final int flags;
  final List<Item> items;

  ApprovedGrants(String targetPackage, int flags, List<Item> items) {
    this.targetPackage = targetPackage;
    this.flags = flags;
    this.items = List.copyOf(items);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }
}
