package dev.bindersim.sdk.internal.content;

import android.content.Intent;
import android.content.pm.PathPermission;
import android.net.Uri;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.content.ProviderRules.PathRule;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Gate 2: may this caller read, or write, this URI (P28-P30, O23)? Decides only. It asks its {@link
 * Caller} the questions that Android asks, in Android's order, because on a device asking about a
 * permission notes its app-op.
 */
public final class AccessPolicy {
  private static final String MANAGE_DOCUMENTS = "android.permission.MANAGE_DOCUMENTS";

  /** Reading and writing are judged apart: neither implies the other. */
  public enum Direction {
    READ("read", "reading", Intent.FLAG_GRANT_READ_URI_PERMISSION),
    WRITE("write", "writing", Intent.FLAG_GRANT_WRITE_URI_PERMISSION);

    private final String verb;
    private final String participle;
    private final int grantFlag;

    Direction(String verb, String participle, int grantFlag) {
      this.verb = verb;
      this.participle = participle;
      this.grantFlag = grantFlag;
    }

    public int grantFlag() {
      return grantFlag;
    }

    public String participle() {
      return participle;
    }
  }

  /** A soft denial gives an empty result, and a hard one a SecurityException. */
  public enum Verdict {
    GRANTED,
    SOFT_DENIED,
    HARD_DENIED
  }

  /** The facts about one caller. Answers add their own steps to the reasons. */
  public interface Caller {
    int pid();

    int uid();

    /** Whether it holds INTERACT_ACROSS_USERS or its _FULL form. */
    boolean mayCrossUsers();

    /** The permission test of P31. */
    Verdict test(String permission, Reasons reasons);

    /** Whether it has a grant, or is root or system_server, which need none. */
    boolean hasGrant(Uri uri, Direction direction, Reasons reasons);
  }

  /**
   * The answer.
   *
   * @param denial the SecurityException's message; null unless the denial is hard
   */
  public record Decision(Verdict verdict, @Nullable String denial, Reasons reasons) {}

  private final ProviderRules rules;
  private final Caller caller;
  private final Direction direction;
  private final Uri uri;
  private final Reasons reasons = new Reasons();
  private final List<String> hardFailures = new ArrayList<>(0);
  private @Nullable String lastFailure;

  private AccessPolicy(ProviderRules rules, Caller caller, Direction direction, Uri uri) {
    this.rules = rules;
    this.caller = caller;
    this.direction = direction;
    this.uri = uri;
  }

  /** Judges a URI that has been validated and normalised (P26, P27). */
  public static Decision decide(ProviderRules rules, Caller caller, Direction direction, Uri uri) {
    return new AccessPolicy(rules, caller, direction, uri).decide();
  }

  private Decision decide() {
    reasons.note(
        "gate 2, in %s: uid %s asks to %s %s",
        rules.className(), caller.uid(), direction.verb, uri);
    if (isOwner() || (permissionsApply() && passesPermissions()) || hasGrant()) {
      return new Decision(Verdict.GRANTED, null, reasons);
    }
    suggestRemedies();
    if (lastFailure != null && hardFailures.isEmpty()) {
      return new Decision(Verdict.SOFT_DENIED, null, reasons);
    }
    return new Decision(Verdict.HARD_DENIED, denial(), reasons);
  }

  private boolean isOwner() {
    if (UserHandle.getAppId(caller.uid()) == UserHandle.getAppId(rules.uid())) {
      reasons.passed("the caller has the provider's own app id");
      return true;
    }
    reasons.note("the provider belongs to another app, uid %s", rules.uid());
    return false;
  }

  private boolean permissionsApply() {
    if (!rules.exported()) {
      reasons.failed("the provider is not exported, so no permission opens it");
      reasons.at(rules.source());
      return false;
    }
    if (!inAnotherUser() || rules.singleUser() || caller.mayCrossUsers()) {
      return true;
    }
    reasons.failed(
        "the caller is in another user and may not cross users, so no permission opens the provider");
    reasons.remedy("hold android.permission.INTERACT_ACROSS_USERS");
    return false;
  }

  private boolean passesPermissions() {
    String providerWide =
        direction == Direction.READ ? rules.readPermission() : rules.writePermission();
    if (providerWide != null && passes(providerWide, "the provider", rules.source())) {
      return true;
    }
    for (PathRule rule : rules.paths()) {
      PathPermission path = rule.permission();
      String permission =
          direction == Direction.READ ? path.getReadPermission() : path.getWritePermission();
      if (permission != null
          && path.match(uri.getPath())
          && passes(permission, "the path-permission for " + path.getPath(), rule.source())) {
        return true;
      }
    }
    if (lastFailure != null) {
      return false;
    }
    reasons.passed(
        "the provider is exported, and no %s permission covers this path", direction.verb);
    reasons.at(rules.source());
    return true;
  }

  private boolean passes(String permission, String demandedBy, @Nullable String source) {
    Verdict verdict = caller.test(permission, reasons);
    if (verdict == Verdict.GRANTED) {
      reasons.passed("%s asks for %s, and the caller passes", demandedBy, permission);
    } else if (verdict == Verdict.SOFT_DENIED) {
      reasons.failed(
          "%s asks for %s; the caller holds it, but its app-op is ignored", demandedBy, permission);
    } else {
      reasons.failed("%s asks for %s, and the caller does not pass", demandedBy, permission);
      hardFailures.add(permission);
    }
    reasons.at(source);
    if (verdict != Verdict.GRANTED) {
      lastFailure = permission;
    }
    return verdict == Verdict.GRANTED;
  }

  private boolean hasGrant() {
    // Android looks under the caller's user for reads of a singleUser provider, but not for writes.
    Uri granted =
        direction == Direction.READ && rules.singleUser() && inAnotherUser()
            ? UserUris.withUser(uri, UserHandle.getUserId(caller.uid()))
            : uri;
    return caller.hasGrant(granted, direction, reasons);
  }

  private boolean inAnotherUser() {
    return UserHandle.getUserId(caller.uid()) != UserHandle.getUserId(rules.uid());
  }

  private void suggestRemedies() {
    if (!reasons.hasRemedy()) {
      if (lastFailure != null && hardFailures.isEmpty()) {
        reasons.remedy("allow the app-op of %s", lastFailure);
      }
      hardFailures.forEach(permission -> reasons.remedy("let the caller hold %s", permission));
    }
    reasons.remedy(
        "have the provider's app grant the caller %s access to %s, if the provider allows grants there",
        direction.verb, uri);
    if (!rules.exported()) {
      reasons.remedy("export the provider, behind an android:permission that the caller holds");
    }
  }

  private String denial() {
    String requirement;
    if (direction == Direction.READ && MANAGE_DOCUMENTS.equals(rules.readPermission())) {
      requirement = "that you obtain access using ACTION_OPEN_DOCUMENT or related APIs";
    } else {
      requirement =
          (rules.exported() ? lastFailure : "the provider be exported")
              + ", or grantUriPermission()";
    }
    return String.format(
        Locale.ROOT,
        "Permission Denial: %s %s uri %s from pid=%d, uid=%d requires %s",
        direction.participle,
        rules.className(),
        uri,
        caller.pid(),
        caller.uid(),
        requirement);
  }
}
