package dev.bindersim.testkit.internal.fuzz.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One record of URI grants, with its four sets of modes (G2, G4).
 *
 * @param target the package first granted to
 */
record Grant(Key key, String target, int owned, int global, int persistable, int persisted) {
  private static final String SET = "(-|r|w|rw)";
  private static final Pattern LISTED =
      Pattern.compile(
          "(\\S+) (.*?)( prefix)? owned="
              + SET
              + " global="
              + SET
              + " persistable="
              + SET
              + " persisted="
              + SET);

  /** What tells records apart. */
  record Key(String uid, Address uri, boolean prefix) {}

  static Grant empty(Key key, String target) {
    return new Grant(key, target, 0, 0, 0, 0);
  }

  /** Reads a line of {@code grants}. The key names the package, until {@link #byUid}. */
  static Optional<Grant> listed(String line) {
    Matcher parts = LISTED.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String target = parts.group(1);
    return Optional.of(
        new Grant(
            new Key(target, Address.of(parts.group(2)), parts.group(3) != null),
            target,
            Modes.ofListed(parts.group(4)),
            Modes.ofListed(parts.group(5)),
            Modes.ofListed(parts.group(6)),
            Modes.ofListed(parts.group(7))));
  }

  Grant byUid(Apps apps) {
    App app = apps.named(target);
    Key shared = app == null ? key : new Key(app.uid(), key.uri(), key.prefix());
    return new Grant(shared, target, owned, global, persistable, persisted);
  }

  boolean exists() {
    return (owned | global | persisted) != 0;
  }

  /** G5, G6: one set must hold all the modes. */
  boolean satisfies(int flags) {
    int modes = flags & Modes.BOTH;
    return Modes.include(persistable, modes)
        || (!Modes.include(flags, Modes.PERSISTABLE)
            && (Modes.include(global, modes) || Modes.include(owned, modes)));
  }

  Grant granting(int flags, boolean toOwner) {
    int modes = flags & Modes.BOTH;
    return new Grant(
        key,
        target,
        toOwner ? owned | modes : owned,
        toOwner ? global : global | modes,
        Modes.include(flags, Modes.PERSISTABLE) ? persistable | modes : persistable,
        persisted);
  }

  /** Takes modes from the owned set, the global set, and the two lasting sets. */
  Grant without(int fromOwned, int fromGlobal, int fromLasting) {
    return new Grant(
        key,
        target,
        owned & ~fromOwned,
        global & ~fromGlobal,
        persistable & ~fromLasting,
        persisted & ~fromLasting);
  }

  Grant withPersisted(int modes) {
    return new Grant(key, target, owned, global, persistable, modes);
  }

  String sets() {
    return "owned=%s global=%s persistable=%s persisted=%s"
        .formatted(
            Modes.listed(owned),
            Modes.listed(global),
            Modes.listed(persistable),
            Modes.listed(persisted));
  }
}
