package dev.bindersim.server.internal.uri;

import static dev.bindersim.sdk.internal.uri.GrantFlags.PERSISTABLE;
import static dev.bindersim.sdk.internal.uri.GrantFlags.PREFIX;
import static dev.bindersim.sdk.internal.uri.GrantFlags.READ;
import static dev.bindersim.sdk.internal.uri.GrantFlags.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import android.net.Uri;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class GrantTableTest {
  private static final int HOST = 10000;
  private static final int UID = 10001;

  private final AtomicInteger writesAsked = new AtomicInteger();
  private final GrantTable table = new GrantTable(writesAsked::incrementAndGet);
  private final GrantOwner activity = new GrantOwner("the activity");

  private static Uri uri(String path) {
    return Uri.parse("content://docs" + path);
  }

  private void grant(String path, int flags, @Nullable GrantOwner owner) {
    table.grant(UID, "target", "source", GrantUri.of(0, uri(path), flags), flags, owner);
  }

  private boolean has(String path, int flags) {
    return table.hasGrant(UID, GrantUri.of(0, uri(path), flags), flags, new Reasons());
  }

  private boolean take(String path, int modes) {
    return table.take(UID, 0, uri(path), modes, 0, new Reasons());
  }

  private void revoke(int callerUid, @Nullable String target, String path) {
    table.revoke(callerUid, callerUid == HOST, target, GrantUri.of(0, uri(path), 0), READ);
  }

  @Test
  @DisplayName("G5 sets are not combined")
  void setsStandAlone() {
    grant("/a", READ, null);
    grant("/a", WRITE, activity);
    assertThat(List.of(has("/a", READ), has("/a", WRITE), has("/a", READ | WRITE)))
        .containsExactly(true, true, false);
  }

  @Test
  @DisplayName("G7 an exact grant includes the query; a prefix covers whole segments")
  void coverage() {
    grant("/exact", READ, null);
    grant("/a", READ | PREFIX, null);
    assertThat(List.of("/exact", "/a", "/a/b", "//a/b?q")).allMatch(path -> has(path, READ));
    assertThat(List.of("/exact?q", "/exact/b", "/ab", "")).noneMatch(path -> has(path, READ));
    assertThat(has("/exact", READ | PREFIX)).isFalse();
  }

  @Test
  @DisplayName("G8 G30 an offer counts as access while anything keeps its record")
  void offers() {
    grant("/a", READ | WRITE | PERSISTABLE, activity);
    assertThat(take("/a", READ)).isTrue();
    table.endOwner(activity, "finished");
    assertThat(has("/a", WRITE)).isTrue();
    assertThat(table.release(UID, 0, uri("/a"), READ)).isTrue();
    assertThat(table.all()).isEmpty();
    assertThat(table.release(UID, 0, uri("/a"), READ)).isFalse();
    assertThat(writesAsked).hasValue(2);
  }

  @Test
  @DisplayName("G21 a grant ends with its last owner, and the refusal says so")
  void owners() {
    GrantOwner second = new GrantOwner("the second");
    grant("/a", READ, activity);
    grant("/a", READ, second);
    table.endOwner(activity, "finished");
    assertThat(has("/a", READ)).isTrue();
    table.endOwner(second, "finished");
    Reasons reasons = new Reasons();
    assertThat(table.hasAuthorityGrant(UID, List.of("docs"), 0, true, reasons)).isFalse();
    assertThat(reasons.toString())
        .contains("belonged to the second, which finished", "takePersistableUriPermission");
  }

  @Test
  @DisplayName("G24 G25 G26 G27 what a revoke reaches depends on who asks")
  void revoking() {
    grant("", READ | PREFIX, null);
    grant("/a/owned", READ, activity);
    grant("/a/global?q", READ, null);
    revoke(10002, null, "/a");
    assertThat(table.all()).hasSize(3);
    revoke(HOST, "target", "/a");
    revoke(UID, null, "/a");
    assertThat(table.all()).hasSize(2);
    revoke(HOST, null, "/a");
    assertThat(table.all()).singleElement().matches(grant -> grant.what.prefix());
    assertThat(activity.grants).isEmpty();
  }

  @Test
  @DisplayName("G28 G29 only an offer can be taken, and the 513th take releases the least recent")
  void taking() {
    grant("/plain", READ, null);
    grant("/tree", READ | PERSISTABLE | PREFIX, null);
    assertThat(List.of(take("/plain", READ), take("/tree/leaf", READ), take("/tree", WRITE)))
        .containsOnly(false);
    for (int i = 0; i <= GrantTable.MAX_PERSISTED_PER_UID; i++) {
      grant("/" + i, READ | PERSISTABLE, activity);
      take("/" + i, READ);
      take("/0", READ);
    }
    table.endOwner(activity, "finished");
    assertThat(table.persisted()).hasSize(GrantTable.MAX_PERSISTED_PER_UID);
    assertThat(List.of(has("/0", READ), has("/1", READ), has("/2", READ)))
        .containsExactly(true, false, true);
  }

  @Test
  @DisplayName("G32 G33 a stop spares persisted grants and downloads; an uninstall does not")
  void packageEvents() {
    grant("/global", READ, null);
    grant("/kept", READ | PERSISTABLE, activity);
    take("/kept", READ);
    table.grant(
        UID, "target", "source", GrantUri.of(0, Uri.parse("content://downloads/1"), 0), READ, null);
    table.removePackage("source", 10, true, "ended");
    assertThat(table.all()).hasSize(3);
    table.removePackage("source", 0, false, "ended");
    assertThat(table.all().stream().map(Grant::listing))
        .containsExactly(
            "target content://docs/kept owned=- global=- persistable=r persisted=r",
            "target content://downloads/1 owned=- global=r persistable=- persisted=-");
    table.removePackage("target", -1, true, "ended");
    assertThat(table.all()).isEmpty();
  }

  @Test
  @DisplayName("G31 only persisted modes come back from the file")
  void storage() {
    grant("/a%20b?x=<&>", READ | WRITE | PERSISTABLE | PREFIX, null);
    take("/a%20b?x=<&>", READ);
    GrantTable rebooted = new GrantTable(() -> {});
    GrantFile.fromXml(GrantFile.toXml(table.persisted()))
        .forEach(entry -> rebooted.restore(UID, entry));
    assertThat(rebooted.all().stream().map(Grant::listing))
        .containsExactly(
            "target content://docs/a%20b?x=<&> prefix owned=- global=- persistable=r persisted=r");
  }

  @Test
  void aLookupAmongTenThousandGrantsExaminesOnlyThoseOnItsPath() {
    GrantIndex index = new GrantIndex();
    for (int i = 0; i < 10_000; i++) {
      index.add(new Grant(UID, "target", "source", new GrantUri(0, uri("/" + i), i % 2 == 0)));
    }
    assertThat(index.covering(new GrantUri(0, uri("/42/leaf"), false))).hasSize(1);
    assertThat(index.covering(new GrantUri(0, uri("/43/leaf"), false))).isEmpty();
    List.copyOf(index.all()).forEach(index::remove);
    assertThat(index.onAuthority("docs")).isEmpty();
    assertThat(index.atOrBelow(uri(""))).isEmpty();
  }
}
