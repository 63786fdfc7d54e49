package dev.bindersim.server.internal.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ComponentName;
import android.content.Intent;
import dev.bindersim.server.internal.component.Caller;
import dev.bindersim.server.internal.component.FakeAccess;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class BroadcastPolicyTest {
  private static final int SENDER = 10001;
  private static final int OTHER = 10000;

  private final FakeAccess access = new FakeAccess();
  private final BroadcastPolicy policy = new BroadcastPolicy(access);
  private final Intent aimed = new Intent("a").setPackage("p");

  private static Broadcast broadcast(Intent intent, String... receiverPermissions) {
    return new Broadcast(
        new Caller(7, SENDER, "sender", null),
        false,
        intent,
        null,
        List.of(receiverPermissions),
        false,
        0);
  }

  private static BroadcastPolicy.Declared declared(
      int uid, @Nullable String permission, int targetSdk) {
    return new BroadcastPolicy.Declared(
        new ComponentName("p", "p.R"), uid, permission, true, false, false, targetSdk, "p.xml:3");
  }

  private static BroadcastPolicy.Listening listening(
      int uid, @Nullable String permission, boolean exported) {
    return new BroadcastPolicy.Listening(
        8, uid, "p", permission, exported, false, false, "PROCESS", "FILTER");
  }

  @Test
  @DisplayName("C33 C34 each side's permission is checked, with its op")
  void bothPermissions() {
    String camera = "android.permission.CAMERA";
    assertThat(policy.mayReceive(broadcast(aimed), declared(OTHER, "P", 33)).message())
        .isEqualTo(
            "Permission Denial: broadcasting Intent { act=a pkg=p } from sender (pid=7, uid=10001) to p/.R requires P");
    access.grant(OTHER, camera);
    assertThat(
            policy.mayReceive(broadcast(aimed, camera, "Q"), declared(OTHER, null, 33)).message())
        .isEqualTo(
            "Permission Denial: receiving Intent { act=a pkg=p } to p/.R requires Q due to sender sender (uid 10001)");
    access.ignore("CAMERA");
    assertThat(policy.mayReceive(broadcast(aimed, camera), listening(OTHER, null, true)).message())
        .isEqualTo(
            "Appop Denial: receiving Intent { act=a pkg=p } to PROCESS (pid=8, uid=10000) requires appop android:camera due to sender sender (uid 10001)");
  }

  @Test
  @DisplayName("C36 an app is let off only its own manifest permission and the exported tests")
  void ownApp() {
    assertThat(policy.mayReceive(broadcast(aimed), declared(SENDER, "P", 33)).allowed()).isTrue();
    assertThat(policy.mayReceive(broadcast(aimed), listening(SENDER, null, false)).allowed())
        .isTrue();
    assertThat(policy.mayReceive(broadcast(aimed), listening(OTHER, null, false)).message())
        .startsWith("Exported Denial");
    assertThat(policy.mayReceive(broadcast(aimed), listening(SENDER, "P", true)).message())
        .endsWith("requires P due to registered receiver FILTER");
    assertThat(policy.mayReceive(broadcast(aimed, "Q"), declared(SENDER, null, 33)).allowed())
        .isFalse();
    assertThat(policy.mayReceive(broadcast(aimed, "Q"), declared(1000, null, 33)).allowed())
        .isTrue();
  }

  @Test
  @DisplayName("C38 an implicit broadcast reaches few manifest receivers")
  void implicit() {
    access.grant(OTHER, "SIGNED");
    BroadcastPolicy.Declared modern = declared(OTHER, null, 26);
    assertThat(policy.mayReceive(broadcast(new Intent("a")), modern).message())
        .startsWith("Background execution not allowed");
    assertThat(policy.mayReceive(broadcast(new Intent("a")), declared(OTHER, null, 25)).allowed())
        .isTrue();
    assertThat(policy.mayReceive(broadcast(new Intent("a"), "SIGNED"), modern).allowed()).isTrue();
    assertThat(
            policy
                .mayReceive(
                    broadcast(new Intent("a").addFlags(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND)),
                    modern)
                .allowed())
        .isTrue();
  }

  @Test
  @DisplayName("C42 the shell is not a system sender")
  void systemSenders() {
    assertThat(List.of(0, 1000, 1001001))
        .allMatch(uid -> BroadcastPolicy.isSystemSender(new Caller(7, uid, null, null)));
    assertThat(List.of(2000, SENDER))
        .noneMatch(uid -> BroadcastPolicy.isSystemSender(new Caller(7, uid, null, null)));
  }
}
