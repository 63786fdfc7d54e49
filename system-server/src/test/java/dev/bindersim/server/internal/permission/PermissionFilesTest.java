package dev.bindersim.server.internal.permission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.server.internal.store.DamagedStateException;
import dev.bindersim.server.internal.store.StateStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PermissionFilesTest {
  @Test
  void r52GrantsSurviveExceptOneTimeOnes(@TempDir Path root) throws IOException {
    StateStore store = StateStore.open(root);
    Phone phone = new Phone();
    phone.installGranted(App.named("app").requests("READ_SMS", "CAMERA", "INTERNET"));
    phone.flag("app", "CAMERA", PermissionFlags.ONE_TIME);
    PermissionFiles.writeGrants(store, 0, phone.packages(), phone.state);
    PermissionState loaded = new PermissionState(PlatformFiles.stock());
    PermissionFiles.readGrants(store, 0, phone.packages(), loaded);

    assertThat(Files.readString(store.hostPath(PermissionFiles.grantsPath(0))))
        .contains("name=\"android.permission.READ_SMS\" granted=\"true\" flags=\"800\"");
    phone.revoke("app", "CAMERA");
    assertThat(loaded.grants(10000)).isEqualTo(phone.grants("app"));
  }

  @Test
  void r54PlatformXmlIsWrittenOnceAndThenRead(@TempDir Path root) throws IOException {
    StateStore store = StateStore.open(root);
    assertThat(PlatformFiles.load(store)).isEqualTo(PlatformFiles.stock());
    Path file = store.hostPath("/system/etc/permissions/platform.xml");

    Files.writeString(file, Files.readString(file).replace("gid=\"inet\"", "gid=\"log\""));
    assertThat(PlatformFiles.load(store).gidsOf("android.permission.INTERNET"))
        .containsExactly(1007);

    String damaged = Files.readString(file).replace("gid=\"log\"", "gid=\"nonsense\"");
    Files.writeString(file, damaged);
    assertThatThrownBy(() -> PlatformFiles.load(store))
        .isInstanceOf(DamagedStateException.class)
        .hasMessageContainingAll("platform.xml", "nonsense");
    assertThat(file).hasContent(damaged);
  }
}
