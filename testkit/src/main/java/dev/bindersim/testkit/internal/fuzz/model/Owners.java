package dev.bindersim.testkit.internal.fuzz.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * The activities and service starts that own grants (G20-G22). An owner is firm while the model
 * knows that it lives; after that it only permits its modes, and no longer requires them.
 */
final class Owners {
  private static final int LOOSE = 0;

  /**
   * One delivered intent.
   *
   * @param pid the process of a firm owner
   */
  private record Owner(Grant.Key key, int flags, String component, int pid) {
    Owner loose() {
      return new Owner(key, flags, "", LOOSE);
    }
  }

  record Claims(Map<Grant.Key, Integer> firm, Map<Grant.Key, Integer> loose, boolean untracked) {
    /** The modes that the owned set must have. */
    int required(Grant.Key key) {
      return firm.getOrDefault(key, 0);
    }

    /** The modes that may come and go in the owned set. */
    int permitted(Grant.Key key) {
      return untracked ? Modes.BOTH : loose.getOrDefault(key, 0);
    }
  }

  private final Set<Owner> owners = new HashSet<>();
  private boolean untracked;

  boolean exist() {
    return untracked || !owners.isEmpty();
  }

  void addActivity(Grant.Key key, int flags, String component, int pid) {
    owners.add(new Owner(key, flags, component, pid));
  }

  void addLoose(Grant.Key key, int flags) {
    owners.add(new Owner(key, flags, "", LOOSE));
  }

  /** After an intent that may have granted anything to anyone. */
  void loseTrack() {
    untracked = true;
    loosen(pid -> true);
  }

  void loosen(IntPredicate ofProcess) {
    replace(owner -> owner.pid() != LOOSE && ofProcess.test(owner.pid()) ? owner.loose() : owner);
  }

  void finished(String component, int pid) {
    owners.removeIf(owner -> owner.pid() == pid && owner.component().equals(component));
  }

  /** Loose owners keep their modes, because a service's intent may be delivered again. */
  void revoke(Grant.Key key, int modes) {
    replace(
        owner ->
            owner.pid() != LOOSE && owner.key().equals(key)
                ? new Owner(key, owner.flags() & ~modes, owner.component(), owner.pid())
                : owner);
  }

  void clear() {
    owners.clear();
    untracked = false;
  }

  /** What the owners, as they are now, demand of each grant's owned set. */
  Claims claims() {
    Map<Grant.Key, Integer> firm = new HashMap<>();
    Map<Grant.Key, Integer> loose = new HashMap<>();
    for (Owner owner : owners) {
      (owner.pid() == LOOSE ? loose : firm)
          .merge(owner.key(), owner.flags() & Modes.BOTH, (first, second) -> first | second);
    }
    return new Claims(firm, loose, untracked);
  }

  private void replace(UnaryOperator<Owner> change) {
    List<Owner> changed = owners.stream().map(change).toList();
    owners.clear();
    owners.addAll(changed);
  }
}
