package dev.bindersim.testkit.internal.fuzz.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which uid holds which permission (R7-R9, R17, R18), and the app ops beside them (O30-O34). */
final class Permissions {
  private static final int NORMAL = 0;
  private static final int DANGEROUS = 1;
  private static final int SIGNATURE = 2;
  private static final String PLATFORM = "android.permission.";
  private static final String ALLOW = "allow";
  private static final String UNCLEAR = "unclear";

  /** The platform's permissions that the model knows: dangerous, with an op of the same name. */
  private static final Set<String> WITH_OP =
      Set.of(
          PLATFORM + "READ_CONTACTS",
          PLATFORM + "WRITE_CONTACTS",
          PLATFORM + "READ_CALENDAR",
          PLATFORM + "WRITE_CALENDAR");

  /** A permission of a uid or, in {@link #packageModes}, of a package. */
  private record Entry(String holder, String permission) {}

  private final Apps apps;
  private final Map<Entry, Maybe> granted = new HashMap<>();
  private final Map<Entry, Maybe> revokedCompat = new HashMap<>();

  // Modes set by hand, which last only where the sync leaves them alone.
  private final Map<Entry, String> uidModes = new HashMap<>();
  private final Map<Entry, String> packageModes = new HashMap<>();

  Permissions(Apps apps) {
    this.apps = apps;
  }

  Maybe holds(App app, String permission) {
    App definer = apps.definerOf(permission);
    if (permission.startsWith("android.") || permission.startsWith("com.android.")) {
      if (Apps.isShell(app) || !WITH_OP.contains(permission)) {
        return Maybe.UNKNOWN;
      }
    } else if (definer == null) {
      return Maybe.NO;
    }
    if (!apps.requests(app.uid(), permission)) {
      return Maybe.NO;
    }
    return switch (levelOf(permission)) {
      case NORMAL, DANGEROUS -> granted.getOrDefault(new Entry(app.uid(), permission), Maybe.NO);
      case SIGNATURE ->
          Maybe.of(
              app.signer().equals("platform")
                  || (definer != null && app.signer().equals(definer.signer())));
      default -> Maybe.UNKNOWN;
    };
  }

  /** The permission test of a provider call (O24, O26), or null if its result is not known. */
  @Nullable Answer test(App caller, App host, String permission) {
    Maybe held = holds(caller, permission);
    if (!held.certain()) {
      return held.possible() ? null : Answer.REFUSED_CALL;
    }
    if (!WITH_OP.contains(permission)) {
      return Answer.ALLOWED;
    }
    String hostMode =
        apps.requests(host.uid(), PLATFORM + "UPDATE_APP_OPS_STATS")
            ? UNCLEAR
            : mode(host, permission);
    return switch (hostMode.equals(ALLOW) ? mode(caller, permission) : hostMode) {
      case ALLOW -> Answer.ALLOWED;
      case "ignore" -> Answer.SOFT_DENIAL;
      case "deny" -> Answer.REFUSED_CALL;
      default -> null;
    };
  }

  boolean isDangerous(String permission) {
    return levelOf(permission) == DANGEROUS;
  }

  /** Call it once the app is among the installed ones. */
  void installed(App app, boolean grantsAll) {
    for (String permission : app.requested()) {
      Entry entry = new Entry(app.uid(), permission);
      if (revokedCompat.getOrDefault(entry, Maybe.NO).possible()) {
        granted.put(entry, Maybe.UNKNOWN);
      }
      if (levelOf(permission) == NORMAL || (grantsAll && isDangerous(permission))) {
        granted.put(entry, Maybe.YES);
      }
    }
    doubtModes();
  }

  /** Call it once the app is no longer among the installed ones. */
  void uninstalled(App app) {
    granted
        .keySet()
        .removeIf(
            entry ->
                app.defined().containsKey(entry.permission())
                    || !apps.requests(entry.holder(), entry.permission()));
    doubtModes();
    if (!apps.sharing(app.uid()).isEmpty()) {
      WITH_OP.forEach(permission -> uidModes.put(new Entry(app.uid(), permission), UNCLEAR));
    }
  }

  /** R62. */
  void cleared(App app) {
    for (String permission : app.requested()) {
      if (isDangerous(permission)
          && apps.sharing(app.uid()).stream()
              .allMatch(other -> other.equals(app) || !other.requested().contains(permission))) {
        set(app, permission, Maybe.NO);
      }
    }
    doubtModes();
  }

  void set(App app, String permission, Maybe held) {
    if (isDangerous(permission) && apps.requests(app.uid(), permission)) {
      granted.put(new Entry(app.uid(), permission), held);
    }
  }

  void setMode(App app, String op, String mode, boolean forUid) {
    String permission = PLATFORM + op.replaceFirst("^android:", "").toUpperCase(Locale.ROOT);
    if (!forUid) {
      packageModes.put(new Entry(app.name(), permission), mode);
      return;
    }
    Entry entry = new Entry(app.uid(), permission);
    uidModes.put(entry, mode);
    Maybe held = holds(app, permission);
    if (held.possible()) {
      revokedCompat.put(entry, held.certain() ? Maybe.of(!mode.equals(ALLOW)) : Maybe.UNKNOWN);
    }
  }

  /** After an event that undoes some of what was set by hand (O34, O44). */
  void doubtModes() {
    revokedCompat.replaceAll((entry, set) -> set.and(Maybe.UNKNOWN));
    uidModes.replaceAll((entry, mode) -> mode.equals(ALLOW) ? ALLOW : UNCLEAR);
    packageModes.replaceAll((entry, mode) -> mode.equals(ALLOW) ? ALLOW : UNCLEAR);
  }

  /** O5, O6 and O30-O33. */
  private String mode(App app, String permission) {
    Entry entry = new Entry(app.uid(), permission);
    String ofPackage = packageModes.getOrDefault(new Entry(app.name(), permission), ALLOW);
    if (!apps.requests(app.uid(), permission)) {
      String ofUid = uidModes.getOrDefault(entry, ALLOW);
      return ofUid.equals(ALLOW) ? ofPackage : ofUid;
    }
    return switch (holds(app, permission).and(revokedCompat.getOrDefault(entry, Maybe.NO).not())) {
      case NO -> "ignore";
      case UNKNOWN -> UNCLEAR;
      // In a shared uid the sync may be on behalf of another member, and miss this one's mode.
      case YES -> ofPackage.equals(ALLOW) || apps.sharing(app.uid()).size() == 1 ? ALLOW : UNCLEAR;
    };
  }

  private int levelOf(String permission) {
    App definer = apps.definerOf(permission);
    if (WITH_OP.contains(permission)) {
      return DANGEROUS;
    }
    return definer == null ? -1 : definer.defined().getOrDefault(permission, -1);
  }
}
