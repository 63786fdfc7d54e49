package dev.bindersim.it.model;

import dev.bindersim.testkit.internal.zygote.DeviceImage;
import dev.bindersim.testkit.internal.zygote.TestZygotes;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A change to one class of the device: a method, or the calls that it makes to another, do nothing
 * but give a fixed result.
 *
 * @param callee the name of the called method, or null to replace the whole of {@code method}
 * @param result a Boolean, an Integer or a String; null for a method that returns nothing
 */
record Planting(String className, String method, @Nullable String callee, @Nullable Object result) {
  static Planting returning(String className, String method, Object result) {
    return new Planting(className, method, null, result);
  }

  static Planting emptying(String className, String method) {
    return new Planting(className, method, null, null);
  }

  static Planting skippingCall(String className, String method, String callee, Object result) {
    return new Planting(className, method, callee, result);
  }

  /** A zygote whose every process runs the changed class. Its files go into {@code folder}. */
  Zygote zygote(Path folder) throws IOException {
    Path changed = Files.write(folder.resolve("changed.class"), changedClass());
    Path agent = folder.resolve("agent.jar");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", SwappingAgent.class.getName());
    String agentFile = Type.getInternalName(SwappingAgent.class) + ".class";
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(agent), manifest);
        InputStream bytes = SwappingAgent.class.getResourceAsStream("/" + agentFile)) {
      jar.putNextEntry(new JarEntry(agentFile));
      bytes.transferTo(jar);
    }
    return TestZygotes.withJvmFlag("-javaagent:" + agent + "=" + internalName() + "," + changed);
  }

  /**
   * The class file with the change in it.
   *
   * @throws IllegalStateException unless there is exactly one place to change
   */
  byte[] changedClass() throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    Changer changer = new Changer(writer);
    new ClassReader(originalClass()).accept(changer, 0);
    if (changer.changes != 1) {
      throw new IllegalStateException(
          this + " fits in " + changer.changes + " places; adapt it to the code");
    }
    return writer.toByteArray();
  }

  private byte[] originalClass() throws IOException {
    List<URL> path = new ArrayList<>();
    for (Path entry : DeviceImage.open(ZygoteOptions.defaults().home()).classPath()) {
      path.add(entry.toUri().toURL());
    }
    try (URLClassLoader device = new URLClassLoader(path.toArray(URL[]::new), null);
        InputStream bytes = device.getResourceAsStream(internalName() + ".class")) {
      if (bytes == null) {
        throw new IllegalStateException("the device has no class " + className + "; adapt " + this);
      }
      return bytes.readAllBytes();
    }
  }

  private String internalName() {
    return className.replace('.', '/');
  }

  private boolean fits(String descriptor) {
    Type returned = Type.getReturnType(descriptor);
    if (result instanceof String) {
      return returned.equals(Type.getType(String.class));
    }
    return returned.equals(
        result == null
            ? Type.VOID_TYPE
            : result instanceof Boolean ? Type.BOOLEAN_TYPE : Type.INT_TYPE);
  }

  private void pushResult(MethodVisitor code) {
    if (result != null) {
      code.visitLdcInsn(result);
    }
  }

  private final class Changer extends ClassVisitor {
    int changes;

    Changer(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
      if (name.equals(method) && callee != null) {
        return new CallSkipper(code);
      }
      if (!name.equals(method) || !fits(descriptor)) {
        return code;
      }
      changes++;
      code.visitCode();
      pushResult(code);
      code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
      code.visitMaxs(0, 0);
      code.visitEnd();
      return null;
    }

    private final class CallSkipper extends MethodVisitor {
      CallSkipper(MethodVisitor next) {
        super(Opcodes.ASM9, next);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean onInterface) {
        if (!name.equals(callee) || !fits(descriptor)) {
          super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
          return;
        }
        changes++;
        Type[] arguments = Type.getArgumentTypes(descriptor);
        for (int i = arguments.length - 1; i >= 0; i--) {
          visitInsn(arguments[i].getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        }
        if (opcode != Opcodes.INVOKESTATIC) {
          visitInsn(Opcodes.POP);
        }
        pushResult(this);
      }
    }
  }
}
