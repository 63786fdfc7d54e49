package dev.bindersim.server.internal.pm;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Which uids see which others because they have met (P6, P7), and whose the isolated uids are.
 * Immutable, and never stored: a reboot starts without any.
 */
final class Introductions {
  static final Introductions NONE = new Introductions(Map.of(), Map.of());

  /** How long an introduction lasts. */
  enum Span {
    UNTIL_UPDATE,
    UNTIL_UNINSTALL
  }

  /** By the uid that sees, then by the uid that is seen. */
  private final Map<Integer, Map<Integer, Span>> seen;

  private final Map<Integer, Integer> isolatedOwners;

  private Introductions(
      Map<Integer, Map<Integer, Span>> seen, Map<Integer, Integer> isolatedOwners) {
    this.seen = seen;
    this.isolatedOwners = isolatedOwners;
  }

  @Nullable Span between(int viewerUid, int seenUid) {
    Map<Integer, Span> row = seen.get(viewerUid);
    return row == null ? null : row.get(seenUid);
  }

  /** Returns whether {@link #with} would change nothing. */
  boolean covers(int viewerUid, int seenUid, Span span) {
    Span existing = between(viewerUid, seenUid);
    return existing == span || existing == Span.UNTIL_UNINSTALL;
  }

  Introductions with(int viewerUid, int seenUid, Span span) {
    if (covers(viewerUid, seenUid, span)) {
      return this;
    }
    Map<Integer, Span> row = new HashMap<>(seen.getOrDefault(viewerUid, Map.of()));
    row.put(seenUid, span);
    Map<Integer, Map<Integer, Span>> rows = new HashMap<>(seen);
    rows.put(viewerUid, row);
    return new Introductions(rows, isolatedOwners);
  }

  /** Drops the introductions to and from some uids; an update spares the lasting ones. */
  Introductions without(IntPredicate uids, boolean update) {
    Map<Integer, Map<Integer, Span>> rows = new HashMap<>();
    seen.forEach(
        (viewer, row) -> {
          Map<Integer, Span> kept = new HashMap<>(row);
          kept.entrySet()
              .removeIf(
                  entry ->
                      (uids.test(viewer) || uids.test(entry.getKey()))
                          && !(update && entry.getValue() == Span.UNTIL_UNINSTALL));
          if (!kept.isEmpty()) {
            rows.put(viewer, kept);
          }
        });
    return new Introductions(rows, isolatedOwners);
  }

  /** Returns the app behind an isolated uid, or the uid itself. */
  int ownerOf(int uid) {
    return isolatedOwners.isEmpty() ? uid : isolatedOwners.getOrDefault(uid, uid);
  }

  /** Records an isolated uid's owner, or with null forgets it. */
  Introductions withIsolated(int isolatedUid, @Nullable Integer ownerUid) {
    Map<Integer, Integer> owners = new HashMap<>(isolatedOwners);
    if (ownerUid == null) {
      owners.remove(isolatedUid);
    } else {
      owners.put(isolatedUid, ownerUid);
    }
    return new Introductions(seen, owners);
  }
}
