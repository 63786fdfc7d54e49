package dev.bindersim.server.internal.service;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ComponentName;
import android.content.pm.ServiceInfo;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.FakeAccess;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.model.Declaration;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.ParsedService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ServicePolicyTest {
  private static final Caller CALLER = new Caller(7, 10001, "caller", null);

  private final FakeAccess access = new FakeAccess();
  private final ServicePolicy policy = new ServicePolicy(access);

  private static ParsedService service(@Nullable String permission, boolean exported, int flags) {
    return new ParsedService(
        new Declaration(
            new ComponentName("p", "p.S"),
            "p",
            exported,
            true,
            false,
            flags,
            List.of(),
            List.of(),
            List.of(),
            Label.NONE,
            "p.xml:3"),
        permission,
        0);
  }

  private ServicePolicy.Access reach(@Nullable String permission, boolean exported) {
    return policy.mayAccess(CALLER, service(permission, exported, 0), 10000, new Reasons());
  }

  private Ruling.Kind run(int targetSdk, boolean persistent, boolean idle) {
    return policy
        .mayRunStarted(
            new ServicePolicy.Host(10000, "p", targetSdk, persistent, false, idle), false, "")
        .kind();
  }

  @Test
  @DisplayName("C24 each denial has its own words")
  void denials() {
    String camera = "android.permission.CAMERA";
    assertThat(reach(camera, true).ruling().message())
        .isEqualTo(
            "Permission Denial: Accessing service p/.S from pid=7, uid=10001 requires " + camera);
    assertThat(reach(null, false).lacking()).isEqualTo("not exported from uid 10000");
    access.grant(10001, camera);
    assertThat(reach(camera, true).ruling().allowed()).isTrue();
    access.ignore("CAMERA");
    assertThat(reach(camera, true).ruling().message())
        .isEqualTo(
            "Appop Denial: Accessing service p/.S from pid=7, uid=10001 requires appop CAMERA");
  }

  @Test
  @DisplayName("C26 an idle app may have started services only if it is old or persistent")
  void background() {
    assertThat(run(26, false, true)).isEqualTo(Ruling.Kind.REFUSED);
    assertThat(List.of(run(26, false, false), run(26, true, true), run(25, false, true)))
        .containsOnly(Ruling.Kind.ALLOWED);
    access.ignore("RUN_IN_BACKGROUND");
    assertThat(run(25, false, true)).isEqualTo(Ruling.Kind.DROPPED);
  }

  @Test
  @DisplayName("C27 an external service must be exported, isolated and bound as one")
  void external() {
    int both = ServiceInfo.FLAG_EXTERNAL_SERVICE | ServiceInfo.FLAG_ISOLATED_PROCESS;
    assertThat(ServicePolicy.externalMismatch(service(null, true, both), true)).isNull();
    assertThat(ServicePolicy.externalMismatch(service(null, true, both), false))
        .startsWith("BIND_EXTERNAL_SERVICE required for ");
    assertThat(ServicePolicy.externalMismatch(service(null, false, both), true))
        .endsWith(" is not exported");
    assertThat(ServicePolicy.externalMismatch(service(null, true, 0), true))
        .endsWith(" is not an externalService");
  }
}
