package dev.bindersim.server.internal.uri;

import static dev.bindersim.sdk.internal.uri.GrantFlags.PERSISTABLE;
import static dev.bindersim.sdk.internal.uri.GrantFlags.READ;
import static dev.bindersim.sdk.internal.uri.GrantFlags.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.ComponentName;
import android.content.pm.PathPermission;
import android.net.Uri;
import android.os.PatternMatcher;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.Declaration;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.ParsedPathPermission;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedUriPattern;
import dev.bindersim.server.internal.uri.GrantPolicy.Result;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class GrantPolicyTest implements GrantPolicy.Facts {
  private static final int OWNER = 10000;
  private static final int TARGET = 10001;
  private static final int STRANGER = 10002;

  private final Set<String> held = new HashSet<>();
  private final Set<Integer> grantees = new HashSet<>();
  private boolean exported;
  private boolean grantable = true;
  private boolean forced;
  private @Nullable String readPermission;
  private List<ParsedUriPattern> patterns = List.of();
  private List<ParsedPathPermission> paths = List.of();

  @Override
  public GrantPolicy.@Nullable Source source(GrantUri what, int uid, Reasons reasons) {
    Declaration declaration =
        new Declaration(
            new ComponentName("p", "p.Docs"),
            "p",
            exported,
            true,
            false,
            0,
            List.of(),
            List.of(),
            List.of(),
            Label.NONE,
            "p.xml:3");
    ParsedProvider provider =
        new ParsedProvider(
            declaration,
            List.of("docs"),
            readPermission,
            null,
            grantable,
            forced,
            patterns,
            paths,
            false,
            false,
            0);
    return "unknown".equals(what.uri().getAuthority())
        ? null
        : new GrantPolicy.Source(provider, OWNER);
  }

  @Override
  public boolean holdsPermission(int uid, String permission) {
    return held.contains(uid + permission);
  }

  @Override
  public boolean hasGrant(int uid, GrantUri what, int flags, Reasons reasons) {
    return grantees.contains(uid);
  }

  @Override
  public boolean providerAgrees(int uid, GrantUri what, int flags) {
    return false;
  }

  private GrantPolicy.Decision decide(int granter, int target, String uri, int flags) {
    return new GrantPolicy(this)
        .decide(granter, target, GrantUri.of(0, Uri.parse(uri), flags), flags);
  }

  private Result result(int granter, String uri, int flags) {
    return decide(granter, TARGET, uri, flags).result();
  }

  @Test
  @DisplayName("G11 G16 some requests are dropped without an error")
  void skips() {
    assertThat(result(OWNER, "content://docs/a", PERSISTABLE)).isEqualTo(Result.NOT_A_GRANT);
    assertThat(result(OWNER, "https://docs/a", READ)).isEqualTo(Result.NOT_A_GRANT);
    assertThat(result(OWNER, "content://unknown/a", READ)).isEqualTo(Result.DROPPED);
    grantees.add(1000);
    assertThat(result(1000, "content://docs/a", READ)).isEqualTo(Result.DROPPED);
    assertThat(result(1000, "content://com.android.settings.files/a", READ))
        .isEqualTo(Result.GRANT);
  }

  @Test
  @DisplayName("G9 G10 a target that holds the URI needs no basic grant")
  void holders() {
    exported = true;
    paths =
        List.of(
            new ParsedPathPermission(
                new PathPermission("/secret", PatternMatcher.PATTERN_PREFIX, "SECRET", null),
                "p.xml:4"));
    assertThat(result(OWNER, "content://docs/a", READ)).isEqualTo(Result.NOT_NEEDED);
    assertThat(result(OWNER, "content://docs/a", READ | PERSISTABLE)).isEqualTo(Result.GRANT);
    assertThat(result(OWNER, "content://docs/secret", READ)).isEqualTo(Result.GRANT);
    assertThat(result(OWNER, "content://docs/secret", WRITE)).isEqualTo(Result.NOT_NEEDED);
    held.add(TARGET + "SECRET");
    assertThat(result(OWNER, "content://docs/secret", READ)).isEqualTo(Result.NOT_NEEDED);
    forced = true;
    assertThat(result(OWNER, "content://docs/a", READ)).isEqualTo(Result.GRANT);
    assertThat(result(STRANGER, "content://docs/a", READ)).isEqualTo(Result.REFUSED);
  }

  @Test
  @DisplayName("G12 patterns override grantUriPermissions, for the owner too")
  void patterns() {
    patterns =
        List.of(
            new ParsedUriPattern(
                new PatternMatcher("/shared", PatternMatcher.PATTERN_PREFIX), "p.xml:5"));
    assertThat(result(OWNER, "content://docs/shared/a", READ)).isEqualTo(Result.GRANT);
    GrantPolicy.Decision refusal = decide(OWNER, TARGET, "content://docs/a", READ);
    assertThat(refusal.message())
        .isEqualTo(
            "Provider p/p.Docs does not allow granting of Uri permissions (uri content://docs/a [user 0])");
    assertThat(refusal.reasons().toString()).contains("p.xml:5");
  }

  @Test
  @DisplayName("G14 a basic grant crosses users even if the URI is not grantable")
  void acrossUsers() {
    grantable = false;
    assertThat(decide(OWNER, 1010001, "content://docs/a", READ).result()).isEqualTo(Result.GRANT);
    assertThat(decide(OWNER, 1010001, "content://docs/a", READ | PERSISTABLE).message())
        .contains("advanced Uri permissions");
  }

  @Test
  @DisplayName("G11 G15 a granter passes on only what it has")
  void passingOn() {
    readPermission = "android.permission.MANAGE_DOCUMENTS";
    assertThat(decide(STRANGER, TARGET, "content://docs/a", READ).message())
        .isEqualTo(
            "UID 10002 does not have permission to content://docs/a [user 0]; you could obtain access using ACTION_OPEN_DOCUMENT or related APIs");
    grantees.add(STRANGER);
    assertThat(result(STRANGER, "content://docs/a", READ)).isEqualTo(Result.GRANT);
  }
}
