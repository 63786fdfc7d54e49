package dev.bindersim.server.internal.am;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.pm.ApplicationInfo;
import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import android.os.PatternMatcher;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class FirstGateTest {
  private final ProviderInfo info = new ProviderInfo();
  private final Reasons reasons = new Reasons();

  FirstGateTest() {
    info.packageName = "com.example";
    info.name = "com.example.Notes";
    info.applicationInfo = new ApplicationInfo();
    info.applicationInfo.uid = 10000;
    info.exported = true;
    info.readPermission = "READ";
    info.writePermission = "WRITE";
    info.pathPermissions =
        new PathPermission[] {
          new PathPermission("/a", PatternMatcher.PATTERN_PREFIX, null, "PATH")
        };
  }

  /** A caller of another app id. */
  private boolean admits(boolean hasGrant, String... held) {
    FirstGate.Caller caller =
        new FirstGate.Caller() {
          @Override
          public boolean passes(@Nullable String permission, Reasons steps) {
            return info.exported && (permission == null || List.of(held).contains(permission));
          }

          @Override
          public boolean hasGrant(Reasons steps) {
            return hasGrant;
          }
        };
    return FirstGate.admits(
        new ProviderSpec(info, "notes.xml:4", List.of("notes.xml:5")), caller, reasons);
  }

  @Test
  @DisplayName("P22 any one permission, or any grant, is enough")
  void anyWayIn() {
    assertThat(admits(false, "READ")).isTrue();
    assertThat(admits(false, "WRITE")).isTrue();
    assertThat(admits(false, "PATH")).isTrue();
    assertThat(admits(true)).isTrue();
  }

  @Test
  @DisplayName("P22 a path-permission's absent half opens nothing; the reasons cite each line")
  void nothingHeld() {
    assertThat(admits(false, "OTHER")).isFalse();
    assertThat(reasons.steps())
        .extracting(Reasons.Step::source)
        .contains("notes.xml:4", "notes.xml:5");
    assertThat(reasons.steps()).anyMatch(step -> step.kind() == Reasons.Kind.REMEDY);
  }

  @Test
  @DisplayName("P23 a provider that declares only one permission is open to all")
  void halfDeclared() {
    info.writePermission = null;
    assertThat(admits(false)).isTrue();
  }

  @Test
  @DisplayName("P23 only a grant opens a provider that is not exported")
  void notExported() {
    info.exported = false;
    assertThat(admits(false, "READ", "WRITE", "PATH")).isFalse();
    assertThat(admits(true)).isTrue();
  }

  @Test
  @DisplayName("P24 the three endings of the refusal")
  void refusals() {
    assertThat(FirstGate.refusal(info, null, 7, 2000))
        .isEqualTo(
            "Permission Denial: opening provider com.example.Notes from (null) (pid=7, uid=2000) requires READ or WRITE");
    info.readPermission = "android.permission.MANAGE_DOCUMENTS";
    assertThat(FirstGate.refusal(info, "P", 7, 2000))
        .endsWith("requires that you obtain access using ACTION_OPEN_DOCUMENT or related APIs");
    info.exported = false;
    assertThat(FirstGate.refusal(info, "P", 7, 2000))
        .endsWith("from P (pid=7, uid=2000) that is not exported from UID 10000");
  }
}
