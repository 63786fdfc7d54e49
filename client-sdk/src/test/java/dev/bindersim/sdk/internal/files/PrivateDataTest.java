package dev.bindersim.sdk.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivateDataTest {
  @TempDir Path root;

  @BeforeEach
  void install() throws IOException {
    Files.createDirectories(root.resolve("data/system"));
    Files.writeString(
        root.resolve("data/system/packages.list"), "me 10001 0\ntwin 10001 0\nother 10002 0\n");
    for (String name : List.of("me", "twin", "other", "removed")) {
      Files.createDirectories(root.resolve("data/user/0/" + name));
    }
    Files.createSymbolicLink(root.resolve("data/user/0/me/relative"), Path.of("../other"));
    Files.createSymbolicLink(
        root.resolve("data/user/0/me/dangling"), root.resolve("data/user/0/other/new"));
    Files.createSymbolicLink(root.resolve("data/user/0/me/loop"), Path.of("loop"));
  }

  @ParameterizedTest(name = "R46 uid {0} at {1}: {2}")
  @CsvSource({
    "10001,user/0/me/files/a,true",
    "10001,user/0/twin/a,true",
    "10001,user_de/0/me/a,true",
    "10001,user/0/other/a,false",
    "10001,user_de/0/other,false",
    "10001,user/10/me/a,false",
    "1010001,user/10/me/a,true",
    "10001,user/0/me/../other/a,false",
    "10001,user/0/other/../me/a,false",
    "10001,user/0/me/relative/a,false",
    "10001,user/0/me/dangling,false",
    "10001,user/0/me/loop,true",
    "10001,user/0/removed/a,false",
    "10001,user/0/never/a,true",
    "2000,user/0/me/a,false",
    "1000,user/0/me/a,false",
    "0,user/0/me/a,true",
    "2000,local/tmp/a,true"
  })
  void access(int uid, String path, boolean allowed) {
    assertThat(
            new PrivateData(root, uid, new HashSet<>())
                .allows(root.resolve("data/" + path).toFile(), true))
        .isEqualTo(allowed);
  }

  @Test
  void linkItselfBelongsToItsFolder() {
    assertThat(
            new PrivateData(root, 10001, new HashSet<>())
                .allows(root.resolve("data/user/0/me/relative").toFile(), false))
        .isTrue();
  }
}
