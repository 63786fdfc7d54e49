package dev.bindersim.testkit.internal.zygote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HostTest {
  @Test
  void unsupportedSystemIsNamed() {
    assertThatThrownBy(() -> HostSystem.of("Windows 11", "amd64"))
        .hasMessage(
            "bindersim runs on Linux and macOS, on x86-64 or ARM64; this is Windows 11 on amd64. Use WSL 2.");
    assertThatThrownBy(() -> HostSystem.of("Linux", "riscv64")).hasMessageContaining("riscv64");
  }

  @Test
  void onlyThisSystemsLibrariesAreUnpacked() {
    HostSystem armLinux = HostSystem.of("Linux", "aarch64");
    assertThat(armLinux.runs("META-INF/native/libnetty_transport_native_epoll_aarch_64.so"))
        .isTrue();
    assertThat(armLinux.runs("org/sqlite/native/Linux/aarch64/libsqlitejdbc.so")).isTrue();
    assertThat(armLinux.runs("org/sqlite/native/Linux-Musl/aarch64/libsqlitejdbc.so")).isFalse();
    assertThat(armLinux.runs("META-INF/native/libnetty_transport_native_epoll_x86_64.so"))
        .isFalse();
  }

  @Test
  void homeFollowsItsVariableThenXdg() {
    assertThat(Home.from(Map.of("BINDERSIM_HOME", "/x", "XDG_CACHE_HOME", "/c")))
        .isEqualTo(new Home(Path.of("/x"), Path.of("/x/cache")));
    assertThat(Home.from(Map.of("HOME", "/h", "XDG_CACHE_HOME", "/c", "XDG_DATA_HOME", "relative")))
        .isEqualTo(new Home(Path.of("/h/.local/share/bindersim"), Path.of("/c/bindersim")));
  }
}
