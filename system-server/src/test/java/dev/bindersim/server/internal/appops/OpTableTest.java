package dev.bindersim.server.internal.appops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.server.internal.store.XmlFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpTableTest {
  private static final int READ_CONTACTS = 4;
  private static final OpEntry.Circumstance ON_TOP =
      new OpEntry.Circumstance("tag", UidState.TOP, OpEntry.UNTRUSTED_PROXIED);

  private final OpTable table = new OpTable();

  @Test
  void o6DefaultIsStoredAsNothingUnlessThereAreRecords() {
    table.setUidMode(10000, READ_CONTACTS, 1);
    table.setUidMode(10000, READ_CONTACTS, 0);
    table.setPackageMode(10000, "app", READ_CONTACTS, 1);
    table.setPackageMode(10000, "app", READ_CONTACTS, 0);
    assertThat(table.uids()).isEmpty();

    table.setPackageMode(10000, "app", READ_CONTACTS, 1);
    table.entry(10000, "app", READ_CONTACTS).rejected(ON_TOP, 5);
    table.setPackageMode(10000, "app", READ_CONTACTS, 0);
    assertThat(table.find(10000, "app", READ_CONTACTS)).isNotNull();
  }

  @Test
  void o46o47StoredFormKeepsEverything() {
    table.setUidMode(10000, READ_CONTACTS, 4);
    table.setPackageMode(10000, "app", READ_CONTACTS, 2);
    OpEntry entry = table.entry(10000, "app", READ_CONTACTS);
    entry.accessed(ON_TOP, 1_700_000_000_000L, 25, Attribution.of(10001, "proxy", null));
    entry.rejected(ON_TOP, 1_700_000_000_500L);
    byte[] document = XmlFormat.write(AppOpsFile.toXml(table));
    OpTable loaded = AppOpsFile.fromXml(XmlFormat.read(document));

    assertThat(document)
        .asString(java.nio.charset.StandardCharsets.UTF_8)
        .contains("n=\"429496729616\"", "pp=\"proxy\"");
    assertThat(loaded.uidModes(10000)).isEqualTo(Map.of(READ_CONTACTS, 4));
    assertThat(loaded.entry(10000, "app", READ_CONTACTS).mode()).isEqualTo(2);
    assertThat(loaded.entry(10000, "app", READ_CONTACTS).histories()).isEqualTo(entry.histories());
  }

  @Test
  void o43DurationsDropLeadingZeroUnitsOnly() {
    assertThat(Stream.of(0L, 7L, 3_603_045L, -60_000L).map(DurationText::format))
        .containsExactly("0", "+7ms", "+1h0m3s45ms", "-1m0s0ms");
  }
}
