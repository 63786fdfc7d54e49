package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.pm.ApplicationInfo;
import android.net.Uri;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class StrictModeTest {
  private final StrictMode.VmPolicy before = StrictMode.getVmPolicy();

  @AfterEach
  void restore() {
    StrictMode.setVmPolicy(before);
  }

  @Test
  @DisplayName("G23 a file URI is fatal from API 24, unless the app sets a policy of its own")
  void fileUris() {
    Uri uri = Uri.parse("file:///a");
    ApplicationInfo app = new ApplicationInfo();
    app.targetSdkVersion = 23;
    StrictMode.initVmDefaults(app);
    assertThat(StrictMode.vmFileUriExposureEnabled()).isFalse();
    app.targetSdkVersion = 24;
    StrictMode.initVmDefaults(app);
    assertThatThrownBy(() -> StrictMode.onFileUriExposed(uri, "Intent.getData()"))
        .isInstanceOf(FileUriExposedException.class)
        .hasMessage("file:///a exposed beyond app through Intent.getData()");

    List<Throwable> heard = new ArrayList<>();
    StrictMode.setVmPolicy(
        new StrictMode.VmPolicy.Builder()
            .detectAll()
            .penaltyListener(Runnable::run, heard::add)
            .build());
    StrictMode.onFileUriExposed(uri, "Intent.getData()");
    assertThat(heard).hasSize(1);
    StrictMode.setVmPolicy(new StrictMode.VmPolicy.Builder().build());
    assertThat(StrictMode.vmFileUriExposureEnabled()).isFalse();
  }
}
