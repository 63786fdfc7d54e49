package dev.bindersim.server.internal.uri;

import static dev.bindersim.sdk.internal.uri.GrantFlags.READ;
import static dev.bindersim.sdk.internal.uri.GrantFlags.WRITE;

import android.net.Uri;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.uri.GrantFlags;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedUriPattern;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides who may grant which URI to whom (G9-G16). It changes nothing. */
final class GrantPolicy {
  private static final String ACROSS_USERS = "android.permission.INTERACT_ACROSS_USERS";
  private static final String MANAGE_DOCUMENTS = "android.permission.MANAGE_DOCUMENTS";
  private static final Set<String> GRANTABLE_BY_SYSTEM =
      Set.of("com.android.settings.files", "com.android.settings.module_licenses");

  /** A provider as installed for one user. */
  record Source(ParsedProvider provider, int uid) {
    String packageName() {
      return provider.name().getPackageName();
    }
  }

  /** What the policy needs to know of the device. */
  interface Facts {
    /** The URI's provider, if it exists and the uid can see it. */
    @Nullable Source source(GrantUri what, int uid, Reasons reasons);

    boolean holdsPermission(int uid, String permission);

    boolean hasGrant(int uid, GrantUri what, int flags, Reasons reasons);

    /** The provider's own answer, asked only under {@code forceUriPermissions}. */
    boolean providerAgrees(int uid, GrantUri what, int flags);
  }

  /** What becomes of a request for a grant. */
  enum Result {
    GRANT,
    /** It asks for no mode, or is not for a content URI. */
    NOT_A_GRANT,
    /** The target can use the URI as it is, so it is only made able to see the provider. */
    NOT_NEEDED,
    /** Dropped with no more than a warning in the log. */
    DROPPED,
    REFUSED
  }

  /** A result, with the log line of a drop or the exception's text of a refusal. */
  record Decision(Result result, @Nullable Source source, String message, Reasons reasons) {}

  private final Facts facts;

  GrantPolicy(Facts facts) {
    this.facts = facts;
  }

  /** The steps of G11, for a target that is installed. */
  Decision decide(int granterUid, int targetUid, GrantUri what, int flags) {
    Reasons reasons = new Reasons();
    if ((flags & GrantFlags.MODES) == 0 || !GrantUri.isContent(what.uri())) {
      return new Decision(Result.NOT_A_GRANT, null, "", reasons);
    }
    int appId = UserHandle.getAppId(granterUid);
    if ((appId == Process.SYSTEM_UID || appId == Process.ROOT_UID)
        && !GRANTABLE_BY_SYSTEM.contains(String.valueOf(what.uri().getAuthority()))) {
      reasons.failed(
          "uid %d is the system's or root's, which may not grant URIs, not even its own provider's",
          granterUid);
      reasons.remedy(
          "serve the URI from an app with a uid of its own, without android:sharedUserId=\"android.uid.system\"");
      return new Decision(
          Result.DROPPED,
          null,
          "For security reasons, the system cannot issue a Uri permission grant to "
              + what
              + "; use startActivityAsCaller() instead",
          reasons);
    }
    Source source = facts.source(what, granterUid, reasons);
    if (source == null) {
      return new Decision(
          Result.DROPPED,
          null,
          "No content provider found for permission check: " + what.uri().toSafeString(),
          reasons);
    }
    boolean basic = (flags & (GrantFlags.PERSISTABLE | GrantFlags.PREFIX)) == 0;
    if (basic
        && !source.provider().forceUriPermissions()
        && holds(targetUid, source, what, flags, new Reasons())) {
      return new Decision(Result.NOT_NEEDED, source, "", reasons);
    }
    String refusal = providersRefusal(granterUid, targetUid, source, what, flags, basic, reasons);
    if (refusal == null) {
      refusal = grantersRefusal(granterUid, source, what, flags, reasons);
    }
    return new Decision(
        refusal == null ? Result.GRANT : Result.REFUSED,
        source,
        refusal == null ? "" : refusal,
        reasons);
  }

  private @Nullable String providersRefusal(
      int granterUid,
      int targetUid,
      Source source,
      GrantUri what,
      int flags,
      boolean basic,
      Reasons reasons) {
    if (isGrantable(source.provider(), what.uri(), reasons)) {
      return null;
    }
    boolean onlyUsersDivide =
        UserHandle.getUserId(targetUid) != what.sourceUserId()
            && mayUse(granterUid, source, what, flags, permission -> false, new Reasons());
    if (onlyUsersDivide && basic) {
      reasons.passed(
          "a basic grant to another user is allowed all the same, as the granter needs no permission for the URI");
      return null;
    }
    return "Provider "
        + source.packageName()
        + "/"
        + source.provider().className()
        + " does not allow granting of "
        + (onlyUsersDivide ? "advanced " : "")
        + "Uri permissions (uri "
        + what
        + ")";
  }

  private @Nullable String grantersRefusal(
      int granterUid, Source source, GrantUri what, int flags, Reasons reasons) {
    if (holds(granterUid, source, what, flags, reasons)
        || facts.hasGrant(granterUid, what, flags, reasons)) {
      return null;
    }
    reasons.remedy(
        "an app can pass on only what it has: uid %d needs a grant with the flags %s itself",
        granterUid, GrantFlags.inWords(flags));
    return "UID "
        + granterUid
        + " does not have permission to "
        + what
        + (MANAGE_DOCUMENTS.equals(source.provider().readPermission())
            ? "; you could obtain access using ACTION_OPEN_DOCUMENT or related APIs"
            : "");
  }

  /** G12. */
  private static boolean isGrantable(ParsedProvider provider, Uri uri, Reasons reasons) {
    for (ParsedUriPattern pattern : provider.uriPatterns()) {
      if (pattern.pattern().match(uri.getPath())) {
        reasons.passed("the path matches a <grant-uri-permission> of the provider");
        reasons.at(pattern.source());
        return true;
      }
    }
    if (!provider.uriPatterns().isEmpty()) {
      reasons.failed(
          "the path %s matches no <grant-uri-permission>, and with any of those only matching paths can be granted",
          String.valueOf(uri.getPath()));
      reasons.at(provider.uriPatterns().get(0).source());
      reasons.remedy("add a <grant-uri-permission> that covers the path");
      return false;
    }
    if (provider.grantUriPermissions()) {
      reasons.passed("the provider has android:grantUriPermissions=\"true\"");
    } else {
      reasons.failed("the provider allows no grants, not even by its own app");
      reasons.remedy(
          "set android:grantUriPermissions=\"true\" on the provider, or add a <grant-uri-permission>");
    }
    reasons.at(provider.source());
    return provider.grantUriPermissions();
  }

  /** Whether the uid holds the URI in its own right, grants aside (G9, G10). */
  boolean holds(int uid, Source source, GrantUri what, int flags, Reasons reasons) {
    if (UserHandle.getUserId(uid) != what.sourceUserId()
        && !facts.holdsPermission(uid, ACROSS_USERS)) {
      reasons.failed(
          "the URI is user %d's, and uid %d does not hold %s",
          what.sourceUserId(), uid, ACROSS_USERS);
      return false;
    }
    return mayUse(
        uid, source, what, flags, permission -> facts.holdsPermission(uid, permission), reasons);
  }

  private boolean mayUse(
      int uid, Source source, GrantUri what, int flags, Predicate<String> held, Reasons reasons) {
    ParsedProvider provider = source.provider();
    if (uid == source.uid()) {
      reasons.passed("uid %d owns the provider", uid);
      return true;
    }
    if (!provider.exported()) {
      reasons.failed("the provider is not exported, and uid %d is not its owner", uid);
      reasons.at(provider.source());
      return false;
    }
    for (int mode : List.of(READ, WRITE)) {
      if ((flags & mode) != 0 && !modeIsOpen(uid, provider, what.uri(), mode, held, reasons)) {
        return false;
      }
    }
    if (provider.forceUriPermissions()
        && !(UserHandle.getUserId(uid) == UserHandle.getUserId(source.uid())
            && facts.providerAgrees(uid, what, flags))) {
      reasons.failed(
          "the provider has android:forceUriPermissions, and its checkUriPermission did not admit uid %d",
          uid);
      reasons.at(provider.source());
      return false;
    }
    reasons.passed(
        "uid %d may %s the URI without a grant", uid, GrantFlags.inWords(flags & GrantFlags.MODES));
    return true;
  }

  /** Any one of the permissions that guard the path will do, and so will there being none. */
  private static boolean modeIsOpen(
      int uid,
      ParsedProvider provider,
      Uri uri,
      int mode,
      Predicate<String> held,
      Reasons reasons) {
    Map<String, String> guardSources = new LinkedHashMap<>();
    String general = mode == READ ? provider.readPermission() : provider.writePermission();
    if (general != null) {
      guardSources.put(general, provider.source());
    }
    for (ParsedPathPermission path : provider.pathPermissions()) {
      String guard =
          mode == READ
              ? path.permission().getReadPermission()
              : path.permission().getWritePermission();
      if (guard != null && path.permission().match(uri.getPath())) {
        guardSources.putIfAbsent(guard, path.source());
      }
    }
    if (guardSources.isEmpty() || guardSources.keySet().stream().anyMatch(held)) {
      return true;
    }
    guardSources.forEach(
        (guard, source) -> {
          reasons.failed(
              "uid %d does not hold %s, which would let it %s the URI",
              uid, guard, GrantFlags.inWords(mode));
          reasons.at(source);
        });
    return false;
  }
}
