package dev.bindersim.testkit.internal.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bindersim.testkit.internal.lambda.LambdaRunner.Operation;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapturesTest {
  private static final String SOURCE =
      """
      public class Sample {
        interface Task extends java.io.Serializable { String run(String parameter); }

        public static Task make(long wide, Object lock, String after) {
          return parameter -> wide + parameter + lock + after;
        }
      }
      """;

  private interface Task extends Supplier<Object>, Serializable {}

  @Test
  void namesTheVariableWhenTheCompilerRecordedIt(@TempDir Path folder) throws Exception {
    assertThatThrownBy(() -> writeCompiled(folder, "-g"))
        .hasMessageStartingWith("the lambda captures 'lock', a java.lang.Object, which is not");
    assertThatThrownBy(() -> writeCompiled(folder, "-g:none"))
        .hasMessageStartingWith("the lambda captures a java.lang.Object, which is not");
  }

  @Test
  void namesTheReceiverOfAMethodReference() {
    Task bound = Optional.of("text")::get;

    assertThatThrownBy(() -> Requests.write(Operation.CALL, "", bound))
        .hasMessageStartingWith("the lambda captures a java.util.Optional, which is not");
  }

  @Test
  void explainsAnAnonymousClass() {
    Task anonymous =
        new Task() {
          @Override
          public Object get() {
            return CapturesTest.this;
          }
        };

    assertThatThrownBy(() -> Requests.write(Operation.CALL, "", anonymous))
        .hasMessageContaining(CapturesTest.class.getName())
        .hasMessageContaining("anonymous class");
  }

  private static void writeCompiled(Path folder, String debugFlag) throws Exception {
    String source = Files.writeString(folder.resolve("Sample.java"), SOURCE).toString();
    String[] flags = {debugFlag, "-proc:none", "-cp", folder.toString(), source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, flags)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Object lambda =
          loader
              .loadClass("Sample")
              .getMethod("make", long.class, Object.class, String.class)
              .invoke(null, 1L, new Object(), "text");
      Requests.write(Operation.CALL, "", (Serializable) lambda);
    }
  }
}
