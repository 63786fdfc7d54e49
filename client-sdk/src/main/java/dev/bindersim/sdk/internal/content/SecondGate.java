package dev.bindersim.sdk.internal.content;

import android.app.AppOpsManager;
import android.content.AttributionSource;
import android.content.ContentProvider;
import android.content.Context;
import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.net.Uri;
import android.os.Binder;
import android.os.Process;
import android.util.Log;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.content.AccessPolicy.Decision;
import dev.bindersim.sdk.internal.content.AccessPolicy.Direction;
import dev.bindersim.sdk.internal.content.AccessPolicy.Verdict;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands before one provider: validates URIs (P26, P27) and carries out {@link AccessPolicy}.
 *
 * <p>A provider may change its own settings, so they are volatile and read afresh for each call.
 */
public final class SecondGate {
  private static final Pattern REPEATED_SLASHES = Pattern.compile("/{2,}");

  private final ContentProvider provider;
  private volatile @Nullable ProviderSpec spec;
  private volatile List<String> authorities = List.of();
  private volatile boolean exported;
  private volatile boolean singleUser;
  private volatile int readOp = AppOpsManager.OP_NONE;
  private volatile int writeOp = AppOpsManager.OP_NONE;

  SecondGate(ContentProvider provider) {
    this.provider = provider;
  }

  void declaredAs(ProviderSpec spec) {
    this.spec = spec;
  }

  /** The manifest's name for the provider, which for a stand-in is not its class's. */
  String className() {
    ProviderSpec declared = spec;
    return declared == null ? provider.getClass().getName() : declared.info().name;
  }

  public void attach(ProviderInfo info) {
    exported = info.exported;
    singleUser = (info.flags & ProviderInfo.FLAG_SINGLE_USER) != 0;
    setAuthorities(info.authority);
  }

  public void setAuthorities(@Nullable String list) {
    if (list != null) {
      authorities = List.of(list.split(";"));
    }
  }

  public boolean serves(@Nullable String authority) {
    return authority != null && authorities.contains(authority);
  }

  public void setAppOps(int readOp, int writeOp) {
    this.readOp = readOp;
    this.writeOp = writeOp;
  }

  void checkAuthority(@Nullable String authority) {
    if (authority == null || !serves(UserUris.withoutUser(authority))) {
      List<String> own = authorities;
      throw refuse(
          "The authority "
              + authority
              + " does not match the one of the contentProvider: "
              + (own.size() == 1 ? own.get(0) : own));
    }
  }

  /** Checks the user and the authority, and collapses runs of slashes. */
  public Uri validate(Uri uri) {
    int named = UserUris.userOf(uri, UserUris.UNNAMED);
    int own = provider.requireContext().getUserId();
    if (!singleUser && named != UserUris.UNNAMED && named != own) {
      throw refuse(
          "trying to query a ContentProvider in user "
              + own
              + " with a uri belonging to user "
              + named);
    }
    checkAuthority(uri.getAuthority());
    String path = uri.getEncodedPath();
    if (path == null || !path.contains("//")) {
      return uri;
    }
    Uri collapsed =
        uri.buildUpon().encodedPath(REPEATED_SLASHES.matcher(path).replaceAll("/")).build();
    Log.w(
        "ContentProvider",
        "Normalized " + uri + " to " + collapsed + " to avoid possible security issues");
    return collapsed;
  }

  /** The URI as the checks and the provider are to see it. A singleUser provider keeps the user. */
  Uri admit(Uri uri) {
    Uri valid = validate(uri);
    return singleUser ? valid : UserUris.withoutUser(valid);
  }

  /**
   * Gate 2 for the current Binder caller.
   *
   * @return false for a soft denial
   * @throws SecurityException for a hard one
   */
  boolean allows(Direction direction, AttributionSource source, Uri uri) {
    Context context = provider.requireContext();
    ProviderRules rules = rules();
    Decision decision =
        AccessPolicy.decide(rules, new BinderCaller(context, source), direction, uri);
    Reasons reasons = decision.reasons();
    String denial = decision.denial();
    if (denial != null) {
      reasons.report(Outcome.REFUSED, denial);
      throw new SecurityException(denial);
    }
    if (decision.verdict() == Verdict.GRANTED && passesOwnOp(direction, rules, source, reasons)) {
      return true;
    }
    reasons.report(
        Outcome.IGNORED,
        "Quietly ignored: "
            + direction.participle()
            + " "
            + rules.className()
            + " uri "
            + uri
            + " from uid="
            + Binder.getCallingUid());
    return false;
  }

  /** The extra op of the hidden setAppOps, where any refusal is soft (P32). */
  private boolean passesOwnOp(
      Direction direction, ProviderRules rules, AttributionSource source, Reasons reasons) {
    int op = direction == Direction.READ ? readOp : writeOp;
    String permission =
        direction == Direction.READ ? rules.readPermission() : rules.writePermission();
    if (op == AppOpsManager.OP_NONE
        || (permission != null && op == AppOpsManager.permissionToOpCode(permission))) {
      return true;
    }
    var judged = PermissionClient.judgeProviderOp(op, source);
    if (judged.granted()) {
      return true;
    }
    reasons.addAll(judged.reasons());
    reasons.failed(
        "the provider also asks for the app-op %s, which is not allowed",
        AppOpsManager.opToName(op));
    return false;
  }

  private ProviderRules rules() {
    ProviderSpec declared = spec;
    PathPermission[] paths = provider.getPathPermissions();
    boolean asDeclared = declared != null && Arrays.equals(paths, declared.info().pathPermissions);
    return new ProviderRules(
        className(),
        Process.myUid(),
        exported,
        singleUser,
        provider.getReadPermission(),
        provider.getWritePermission(),
        ProviderRules.pathRules(
            paths, declared != null && asDeclared ? declared.pathPermissionSources() : List.of()),
        declared == null ? null : declared.source());
  }

  private SecurityException refuse(String message) {
    ProviderSpec declared = spec;
    Reasons reasons = new Reasons();
    reasons.failed("gate 2, in %s: the URI is not one of this provider's", className());
    reasons.at(declared == null ? null : declared.source());
    reasons.remedy("use one of the authorities %s, with no other user's prefix", authorities);
    reasons.report(Outcome.REFUSED, message);
    return new SecurityException(message);
  }
}
