package dev.bindersim.sdk.internal.content;

import static dev.bindersim.sdk.internal.content.AccessPolicy.Direction.READ;
import static dev.bindersim.sdk.internal.content.AccessPolicy.Direction.WRITE;
import static dev.bindersim.sdk.internal.content.AccessPolicy.Verdict.GRANTED;
import static dev.bindersim.sdk.internal.content.AccessPolicy.Verdict.HARD_DENIED;
import static dev.bindersim.sdk.internal.content.AccessPolicy.Verdict.SOFT_DENIED;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.pm.PathPermission;
import android.net.Uri;
import android.os.PatternMatcher;
import dev.bindersim.sdk.internal.content.AccessPolicy.Decision;
import dev.bindersim.sdk.internal.content.AccessPolicy.Direction;
import dev.bindersim.sdk.internal.content.AccessPolicy.Verdict;
import dev.bindersim.sdk.internal.content.ProviderRules.PathRule;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class AccessPolicyTest {
  private static final int HOST = 10000;
  private static final int PER_USER = 100000;
  private static final Uri SECRET = Uri.parse("content://notes/secret/1");
  private static final Uri PLAIN = Uri.parse("content://notes/plain");
  private static final PathRule SECRET_PATH = pathRule("/secret", "PATH", "m.xml:7");

  private final FakeCaller caller = new FakeCaller();

  @Test
  @DisplayName("P28 C50 the host's app id passes in any user, and nothing is asked")
  void owner() {
    caller.uid = 10 * PER_USER + HOST;
    assertThat(decide(rules(false, "R", "W"), WRITE, SECRET).verdict()).isEqualTo(GRANTED);
    assertThat(caller.asked).isEmpty();
  }

  @Test
  @DisplayName("P28 P30 write does not imply read")
  void directionsAreSeparate() {
    caller.permissions.put("W", GRANTED);
    assertThat(decide(rules(true, "R", "W"), WRITE, PLAIN).verdict()).isEqualTo(GRANTED);
    assertThat(decide(rules(true, "R", "W"), READ, PLAIN).denial())
        .isEqualTo(
            "Permission Denial: reading a.Notes uri content://notes/plain from pid=42, uid=10001 requires R, or grantUriPermission()");
  }

  @Test
  @DisplayName(
      "P29 P30 an unexported provider refuses holders of its permission, and the system uid")
  void unexported() {
    caller.uid = 1000;
    caller.permissions.put("W", GRANTED);
    assertThat(decide(rules(false, "R", "W"), WRITE, PLAIN).denial())
        .startsWith("Permission Denial: writing ")
        .endsWith(" requires the provider be exported, or grantUriPermission()");
    assertThat(caller.asked).isEmpty();
  }

  @Test
  @DisplayName("P29 a path permission closes a path of an open provider")
  void pathCloses() {
    ProviderRules rules = rules(true, null, null, SECRET_PATH);
    assertThat(decide(rules, READ, PLAIN).verdict()).isEqualTo(GRANTED);
    assertThat(decide(rules, WRITE, SECRET).verdict()).isEqualTo(GRANTED);
    assertThat(decide(rules, READ, SECRET).denial()).contains(" requires PATH,");
  }

  @Test
  @DisplayName("P29 a path permission adds a way in, and shuts nobody out")
  void pathAdds() {
    ProviderRules rules = rules(true, "R", null, SECRET_PATH);
    caller.permissions.put("PATH", GRANTED);
    assertThat(decide(rules, READ, SECRET).verdict()).isEqualTo(GRANTED);
    assertThat(decide(rules, READ, PLAIN).verdict()).isEqualTo(HARD_DENIED);
    caller.permissions.clear();
    caller.permissions.put("R", GRANTED);
    assertThat(decide(rules, READ, SECRET).verdict()).isEqualTo(GRANTED);
  }

  @Test
  @DisplayName("O23 O27 permissions are tried in manifest order, and the last failure is named")
  void order() {
    ProviderRules rules =
        rules(
            true,
            "R",
            null,
            SECRET_PATH,
            pathRule("/other", "NO", null),
            pathRule("/s", "LAST", null));
    assertThat(decide(rules, READ, SECRET).denial()).contains(" requires LAST,");
    assertThat(caller.asked).containsExactly("R", "PATH", "LAST");
  }

  @Test
  @DisplayName("P28 a denial is soft only if every failure was")
  void softness() {
    ProviderRules rules = rules(true, "R", null, SECRET_PATH);
    caller.permissions.put("R", SOFT_DENIED);
    assertThat(decide(rules, READ, PLAIN).verdict()).isEqualTo(SOFT_DENIED);
    assertThat(decide(rules, READ, PLAIN).denial()).isNull();
    assertThat(decide(rules, READ, SECRET).verdict()).isEqualTo(HARD_DENIED);
  }

  @Test
  @DisplayName("P28 a grant overrides a soft denial and a missing export, for its direction only")
  void grants() {
    caller.permissions.put("R", SOFT_DENIED);
    caller.grants.add("READ " + PLAIN);
    assertThat(decide(rules(true, "R", "W"), READ, PLAIN).verdict()).isEqualTo(GRANTED);
    assertThat(decide(rules(false, null, null), READ, PLAIN).verdict()).isEqualTo(GRANTED);
    assertThat(decide(rules(false, null, null), WRITE, PLAIN).verdict()).isEqualTo(HARD_DENIED);
  }

  @Test
  @DisplayName("C50 O27 another user's caller needs a cross-user permission")
  void otherUser() {
    caller.uid += 10 * PER_USER;
    assertThat(decide(rules(true, null, null), READ, PLAIN).denial())
        .endsWith(" requires null, or grantUriPermission()");
    caller.crossesUsers = true;
    assertThat(decide(rules(true, null, null), READ, PLAIN).verdict()).isEqualTo(GRANTED);
  }

  @Test
  @DisplayName(
      "C50 a singleUser provider serves all users, and looks for read grants in the caller's")
  void singleUser() {
    ProviderRules rules =
        new ProviderRules("a.Notes", HOST, true, true, "R", null, List.of(), null);
    caller.uid += 10 * PER_USER;
    assertThat(decide(rules, WRITE, PLAIN).verdict()).isEqualTo(GRANTED);
    assertThat(decide(rules, READ, PLAIN).verdict()).isEqualTo(HARD_DENIED);
    caller.grants.add("READ content://10@notes/plain");
    assertThat(decide(rules, READ, PLAIN).verdict()).isEqualTo(GRANTED);
  }

  @Test
  @DisplayName("P30 O28 MANAGE_DOCUMENTS changes the ending of a read denial only")
  void documents() {
    String manage = "android.permission.MANAGE_DOCUMENTS";
    assertThat(decide(rules(false, manage, manage), READ, PLAIN).denial())
        .endsWith(" requires that you obtain access using ACTION_OPEN_DOCUMENT or related APIs");
    assertThat(decide(rules(true, manage, manage), WRITE, PLAIN).denial())
        .endsWith(" requires " + manage + ", or grantUriPermission()");
  }

  @Test
  void reasonsCiteTheManifestAndOfferRemedies() {
    List<Reasons.Step> steps =
        decide(rules(true, "R", null, SECRET_PATH), READ, SECRET).reasons().steps();
    assertThat(steps).extracting(Reasons.Step::source).containsSubsequence("m.xml:3", "m.xml:7");
    assertThat(steps)
        .extracting(Reasons.Step::text)
        .contains("let the caller hold R", "let the caller hold PATH");
  }

  private Decision decide(ProviderRules rules, Direction direction, Uri uri) {
    return AccessPolicy.decide(rules, caller, direction, uri);
  }

  private static ProviderRules rules(
      boolean exported, String read, String write, PathRule... paths) {
    return new ProviderRules(
        "a.Notes", HOST, exported, false, read, write, List.of(paths), "m.xml:3");
  }

  private static PathRule pathRule(String prefix, String read, String source) {
    return new PathRule(
        new PathPermission(prefix, PatternMatcher.PATTERN_PREFIX, read, null), source);
  }

  private static final class FakeCaller implements AccessPolicy.Caller {
    final Map<String, Verdict> permissions = new HashMap<>();
    final Set<String> grants = new HashSet<>();
    final List<String> asked = new ArrayList<>();
    int uid = HOST + 1;
    boolean crossesUsers;

    @Override
    public int pid() {
      return 42;
    }

    @Override
    public int uid() {
      return uid;
    }

    @Override
    public boolean mayCrossUsers() {
      return crossesUsers;
    }

    @Override
    public Verdict test(String permission, Reasons reasons) {
      asked.add(permission);
      return permissions.getOrDefault(permission, HARD_DENIED);
    }

    @Override
    public boolean hasGrant(Uri uri, Direction direction, Reasons reasons) {
      return grants.contains(direction + " " + uri);
    }
  }
}
