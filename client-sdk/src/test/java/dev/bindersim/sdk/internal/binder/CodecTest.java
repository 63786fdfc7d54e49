package dev.bindersim.sdk.internal.binder;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodecTest {
  /** Codecs are made at a method's first call, so nothing else would find this out. */
  @Test
  void everyTypeOfEveryRemoteMethodCanBeParcelled() throws Exception {
    Path root = Path.of(Codec.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Method> remote = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file :
          files
              .filter(path -> path.getFileName().toString().matches("I[A-Z]\\w+\\.class"))
              .toList()) {
        String name = root.relativize(file).toString().replace(".class", "").replace('/', '.');
        if (name.startsWith("dev.")) {
          Stream.of(Class.forName(name).getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .forEach(remote::add);
        }
      }
    }
    assertThat(remote)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            method -> {
              assertThat(Codec.of(method.getGenericReturnType())).isNotNull();
              assertThat(method.getGenericParameterTypes()).allSatisfy(Codec::of);
            });
  }
}
