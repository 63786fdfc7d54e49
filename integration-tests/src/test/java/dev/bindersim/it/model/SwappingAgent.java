package dev.bindersim.it.model;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** A Java agent that loads one class of a device's processes from another file. */
public final class SwappingAgent implements ClassFileTransformer {
  private final String internalName;
  private final byte[] replacement;

  private SwappingAgent(String internalName, byte[] replacement) {
    this.internalName = internalName;
    this.replacement = replacement;
  }

  /** The argument is the class's internal name, a comma, and the file. */
  public static void premain(String argument, Instrumentation jvm) throws IOException {
    String[] nameAndFile = argument.split(",", 2);
    jvm.addTransformer(
        new SwappingAgent(nameAndFile[0], Files.readAllBytes(Path.of(nameAndFile[1]))));
  }

  @Override
  public byte @Nullable [] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    return internalName.equals(name) ? replacement : null;
  }
}
