package dev.bindersim.server.internal.uri;

import static dev.bindersim.sdk.internal.uri.GrantFlags.MODES;

import android.net.Uri;
import dev.bindersim.sdk.internal.uri.GrantFlags;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every URI grant of the device, and the rules by which they change. Not thread-safe. */
final class GrantTable {
  static final int MAX_PERSISTED_PER_UID = 512;

  /** Its grants outlive a force-stop (G33). */
  private static final String DOWNLOADS = "downloads";

  private static final String PERSIST_REMEDY =
      "to keep access, offer the grant with FLAG_GRANT_PERSISTABLE_URI_PERMISSION and take it with"
          + " takePersistableUriPermission; or copy the data while the grant lasts";

  private final Map<Integer, GrantIndex> byUid = new TreeMap<>();
  private final GrantHistory history = new GrantHistory();
  private final Runnable persistedChanged;

  GrantTable(Runnable persistedChanged) {
    this.persistedChanged = persistedChanged;
  }

  GrantHistory history() {
    return history;
  }

  /** All grants, by ascending uid. */
  List<Grant> all() {
    return byUid.values().stream().flatMap(index -> index.all().stream()).toList();
  }

  /** The persisted grants; each uid's oldest first. */
  List<Grant> persisted() {
    return byUid.values().stream().flatMap(index -> index.persisted.stream()).toList();
  }

  /** Adds modes to a record; without an owner they are global. */
  void grant(
      int uid,
      String targetPackage,
      String sourcePackage,
      GrantUri what,
      int flags,
      @Nullable GrantOwner owner) {
    Grant grant = findOrAdd(uid, targetPackage, sourcePackage, what);
    int modes = flags & MODES;
    if ((flags & GrantFlags.PERSISTABLE) != 0) {
      grant.offered |= modes;
    }
    if (owner == null) {
      grant.global |= modes;
    } else {
      grant.owners.merge(owner, modes, (before, added) -> before | added);
      owner.grants.add(grant);
    }
  }

  /** Brings back a persisted grant at boot. Call it oldest first. */
  void restore(int uid, GrantFile.Entry entry) {
    Grant grant = findOrAdd(uid, entry.targetPackage(), entry.sourcePackage(), entry.what());
    grant.offered = entry.modes() & MODES;
    grant.persisted = grant.offered;
    grant.takenAtMillis = entry.takenAtMillis();
    indexOf(uid).persisted.add(grant);
    tidy(grant);
  }

  private Grant findOrAdd(int uid, String targetPackage, String sourcePackage, GrantUri what) {
    GrantIndex index = byUid.computeIfAbsent(uid, key -> new GrantIndex());
    Grant grant = index.get(what);
    if (grant == null) {
      grant = new Grant(uid, targetPackage, sourcePackage, what);
      index.add(grant);
    }
    return grant;
  }

  private GrantIndex indexOf(int uid) {
    GrantIndex index = byUid.get(uid);
    return index == null ? new GrantIndex() : index;
  }

  /** G6. */
  boolean hasGrant(int uid, GrantUri what, int flags, Reasons reasons) {
    if (uid == 0) {
      reasons.passed("root counts as having every URI grant");
      return true;
    }
    GrantIndex index = indexOf(uid);
    List<Grant> covering = index.covering(what);
    for (Grant grant : covering) {
      if (grant.satisfies(flags)) {
        reasons.passed("uid %d has a URI grant that covers %s", uid, what.uri());
        reasons.at(grant.listing());
        return true;
      }
    }
    reasons.failed(
        "uid %d has no URI grant to %s %s", uid, GrantFlags.inWords(flags & MODES), what.uri());
    if (!covering.isEmpty()) {
      reasons.note(
          "it has a grant for that URI, but not for %s together", GrantFlags.inWords(flags));
      reasons.at(covering.get(0).listing());
    }
    if (!history.explain(uid, past -> covers(past, what), reasons) && covering.isEmpty()) {
      index.onAuthority(what.uri().getAuthority()).values().stream()
          .findFirst()
          .ifPresent(
              others -> {
                reasons.note(
                    "its grants on this provider are for other URIs; a grant covers one exact URI,"
                        + " query included, unless it has the prefix flag");
                reasons.at(others.iterator().next().listing());
                reasons.note("a grant that was not taken as persistable ends at a reboot");
              });
    }
    return false;
  }

  private static boolean covers(GrantUri granted, GrantUri asked) {
    return granted.prefix()
        ? asked.uri().isPathPrefixMatch(granted.uri())
        : asked.uri().equals(granted.uri());
  }

  /** Whether the uid has any grant on one of the authorities, whatever its path and modes. */
  boolean hasAuthorityGrant(
      int uid, List<String> authorities, int userId, boolean checkUser, Reasons reasons) {
    GrantIndex index = indexOf(uid);
    for (String authority : authorities) {
      for (Map.Entry<Integer, Set<Grant>> ofUser : index.onAuthority(authority).entrySet()) {
        if (!checkUser || ofUser.getKey() == userId) {
          reasons.passed(
              "uid %d has a URI grant on %s, and any grant will do at this gate", uid, authority);
          reasons.at(ofUser.getValue().iterator().next().listing());
          return true;
        }
      }
    }
    reasons.failed("uid %d has no URI grant on %s", uid, String.join(" or ", authorities));
    history.explain(
        uid, past -> authorities.contains(String.valueOf(past.uri().getAuthority())), reasons);
    return false;
  }

  /** Ends what the owner kept alive. {@code event} says what happened to the owner. */
  void endOwner(GrantOwner owner, String event) {
    for (Grant grant : owner.grants) {
      grant.owners.remove(owner);
      history.record(
          grant.targetUid, grant.what, "belonged to " + owner + ", which " + event, PERSIST_REMEDY);
      tidy(grant);
    }
    owner.grants.clear();
  }

  /** G24-G27. {@code holder} says whether the caller holds the URI in its own right. */
  void revoke(
      int callerUid, boolean holder, @Nullable String targetPackage, GrantUri what, int flags) {
    for (GrantIndex index : holder ? List.copyOf(byUid.values()) : List.of(indexOf(callerUid))) {
      for (Grant grant : index.atOrBelow(what.uri())) {
        if (grant.what.sourceUserId() == what.sourceUserId()
            && (targetPackage == null || targetPackage.equals(grant.targetPackage))) {
          strip(
              grant,
              flags & MODES,
              holder && targetPackage == null,
              true,
              "was revoked by uid " + callerUid);
        }
      }
    }
  }

  /**
   * Ends the grants that a package gave access to or received (G32, G33).
   *
   * @param userId the targets' user, or -1 for all
   * @param event completes "the grant for URI ..."
   */
  void removePackage(String packageName, int userId, boolean persistedToo, String event) {
    for (Grant grant : all()) {
      boolean involved =
          grant.sourcePackage.equals(packageName) || grant.targetPackage.equals(packageName);
      boolean spared = !persistedToo && DOWNLOADS.equals(grant.what.uri().getAuthority());
      if (involved && !spared && (userId < 0 || userId == grant.targetUserId())) {
        strip(grant, MODES, true, persistedToo, event);
      }
    }
  }

  void removeUser(int userId) {
    for (Grant grant : all()) {
      if (grant.targetUserId() == userId || grant.what.sourceUserId() == userId) {
        strip(grant, MODES, true, true, "ended when user " + userId + " was removed");
      }
    }
  }

  private void strip(Grant grant, int modes, boolean ownedToo, boolean persistedToo, String event) {
    int before = grant.live();
    grant.global &= ~modes;
    if (persistedToo) {
      grant.offered &= ~modes;
      setPersisted(grant, grant.persisted & ~modes);
    }
    if (ownedToo) {
      grant.owners.replaceAll((owner, ownersModes) -> ownersModes & ~modes);
      grant
          .owners
          .entrySet()
          .removeIf(entry -> entry.getValue() == 0 && entry.getKey().grants.remove(grant));
    }
    if (grant.live() != before) {
      history.record(grant.targetUid, grant.what, event, null);
    }
    tidy(grant);
  }

  /** G28, G29. Returns false, saying why, if no record for exactly that URI offers the modes. */
  boolean take(int uid, int sourceUserId, Uri uri, int modes, long nowMillis, Reasons reasons) {
    GrantIndex index = indexOf(uid);
    List<Grant> records = recordsFor(index, sourceUserId, uri);
    List<Grant> offers =
        records.stream().filter(grant -> (grant.offered & modes) == modes).toList();
    if (offers.isEmpty()) {
      explainMissingOffer(uid, new GrantUri(sourceUserId, uri, false), modes, records, reasons);
      return false;
    }
    for (Grant grant : offers) {
      setPersisted(grant, grant.persisted | modes);
      index.persisted.remove(grant);
      if (grant.persisted != 0) {
        grant.takenAtMillis = nowMillis;
        index.persisted.add(grant);
      }
    }
    while (index.persisted.size() > MAX_PERSISTED_PER_UID) {
      release(
          index.persisted.iterator().next(),
          MODES,
          "was the oldest of more than "
              + MAX_PERSISTED_PER_UID
              + " persisted grants, and was released");
    }
    return true;
  }

  private void explainMissingOffer(
      int uid, GrantUri what, int modes, List<Grant> records, Reasons reasons) {
    if (!records.isEmpty()) {
      reasons.failed("the grant was not offered as persistable for %s", GrantFlags.inWords(modes));
      reasons.at(records.get(0).listing());
      reasons.remedy(
          "the granter must add FLAG_GRANT_PERSISTABLE_URI_PERMISSION, with every mode to be taken");
    } else if (hasGrant(uid, what, modes, reasons)) {
      reasons.failed("a grant can be taken only by its own URI, not by one below it");
    }
  }

  /** G30. Returns false if the uid has no record for that URI. */
  boolean release(int uid, int sourceUserId, Uri uri, int modes) {
    List<Grant> records = recordsFor(indexOf(uid), sourceUserId, uri);
    records.forEach(grant -> release(grant, modes, "was released by its holder"));
    return !records.isEmpty();
  }

  private void release(Grant grant, int modes, String event) {
    setPersisted(grant, grant.persisted & ~modes);
    if (grant.live() == 0) {
      history.record(grant.targetUid, grant.what, event, null);
    }
    tidy(grant);
  }

  private static List<Grant> recordsFor(GrantIndex index, int sourceUserId, Uri uri) {
    return Stream.of(false, true)
        .map(prefix -> index.get(new GrantUri(sourceUserId, uri, prefix)))
        .filter(Objects::nonNull)
        .toList();
  }

  private void setPersisted(Grant grant, int modes) {
    if (grant.persisted != modes) {
      grant.persisted = modes;
      persistedChanged.run();
    }
  }

  private void tidy(Grant grant) {
    GrantIndex index = indexOf(grant.targetUid);
    if (grant.persisted == 0) {
      index.persisted.remove(grant);
    }
    if (grant.live() == 0) {
      index.remove(grant);
      if (index.all().isEmpty()) {
        byUid.remove(grant.targetUid);
      }
    }
  }
}
