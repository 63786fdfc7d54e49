package dev.bindersim.it.realapp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.d2j.reader.DexFileReader;
import dev.bindersim.host.internal.dex.DexClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicVerifier;

/** A device's JVMs do not verify, so what the translator writes is checked here. */
@Tag("ci")
class DexTranslationIT {
  @ParameterizedTest
  @ValueSource(strings = {"ApiDemos-debug.apk", "settings_apk-debug.apk"})
  void everyMethodOfEveryDexFileBecomesSoundBytecode(String name) throws IOException {
    Path apk = BuildTools.apk(name);
    DexClasses classes = new DexClasses(apk, type -> false);
    List<String> names = classNames(apk);
    List<String> faults = new ArrayList<>();
    for (String className : names) {
      byte[] classFile = classes.translate(className);
      if (new String(classFile, ISO_8859_1).contains("bindersim cannot translate")) {
        faults.add(className + " has an untranslated method");
      }
      ClassNode type = new ClassNode();
      new ClassReader(classFile).accept(type, 0);
      for (MethodNode method : type.methods) {
        try {
          new Analyzer<>(new BasicVerifier()).analyze(className, method);
        } catch (AnalyzerException e) {
          faults.add(className + "." + method.name + ": " + e.getMessage());
        }
      }
    }
    assertThat(names).hasSizeGreaterThan(1000);
    assertThat(faults).as("of %d classes", names.size()).isEmpty();
  }

  private static List<String> classNames(Path apk) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(apk.toFile())) {
      for (ZipEntry dex :
          zip.stream().filter(entry -> entry.getName().matches("classes\\d*\\.dex")).toList()) {
        new DexFileReader(zip.getInputStream(dex).readAllBytes())
            .getClassNames()
            .forEach(descriptor -> names.add(descriptor.substring(1, descriptor.length() - 1)));
      }
    }
    return names;
  }
}
