package dev.bindersim.testkit.internal.fuzz.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupTest {
  @Test
  void theUsersFilesGetAbsolutePathsAndInlineOnesStay(@TempDir Path folder) throws IOException {
    Path build = Files.createDirectories(folder.resolve("build"));
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve("sims")).resolve("setup.sim"),
            """
            $ pm install --code ../build a.xml
            Success
            $ pm install --code=../build a.xml
            Failure [...]
            $ pm install --code '../build' a.xml && echo done
            $ findings
            -- a.xml --
            <manifest/>
            """);

    assertThat(Setup.load(file).lines())
        .containsExactly(
            new Setup.Line("pm install --code " + build + " a.xml", "Success"),
            new Setup.Line("pm install --code=" + build + " a.xml", "..."),
            new Setup.Line("pm install --code " + build + " a.xml && echo done", "..."));
  }
}
