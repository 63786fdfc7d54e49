package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The order in which a process creates its providers (P17). */
final class ProviderOrder {
  private ProviderOrder() {}

  /**
   * Sorts by descending {@code initOrder}. Android keeps providers in an array ordered by the hash
   * of their component names and reads it backwards, and that decides ties.
   */
  static List<Resolved<ParsedProvider>> sort(List<Resolved<ParsedProvider>> providers) {
    List<Resolved<ParsedProvider>> sorted = new ArrayList<>(providers);
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.<Resolved<ParsedProvider>>comparingInt(one -> one.component().initOrder())
              .thenComparingInt(one -> one.component().name().hashCode()));
      Collections.reverse(sorted);
    }
    return sorted;
  }
}
