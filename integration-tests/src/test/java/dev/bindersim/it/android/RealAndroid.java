package dev.bindersim.it.android;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A class loader in which {@code android.*} is Android 13's own code. It also loads this package
 * afresh, so the same test bytecode can run against both implementations.
 */
final class RealAndroid extends URLClassLoader {
  /** Value classes reach native code only to log, to read properties and to allocate arrays. */
  private static final Set<String> WITH_NATIVES =
      Set.of("android.util.Log", "android.os.SystemProperties", "dalvik.system.VMRuntime");

  private static final String SHELL_COMMAND = "android/os/ShellCommand";
  static final RealAndroid LOADER = open();

  private RealAndroid(URL... path) {
    super(path, ClassLoader.getPlatformClassLoader());
  }

  static Path jar() {
    String path = System.getProperty("android.all.jar");
    assertThat(path)
        .as("the system property android.all.jar, which the Maven profile sets")
        .isNotBlank();
    return Path.of(path);
  }

  private static RealAndroid open() {
    try {
      return new RealAndroid(
          jar().toUri().toURL(),
          RealAndroid.class.getProtectionDomain().getCodeSource().getLocation());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!WITH_NATIVES.contains(name)) {
      return super.findClass(name);
    }
    try (InputStream in = findResource(name.replace('.', '/') + ".class").openStream()) {
      ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      new ClassReader(in).accept(new WithoutNatives(out), 0);
      return define(out);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** Defines a concrete {@code ShellCommand}, which is good for reading arguments only. */
  Class<?> defineShellCommand(String name) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    out.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, SHELL_COMMAND, null);
    MethodVisitor constructor = out.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, SHELL_COMMAND, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    return define(out);
  }

  private Class<?> define(ClassWriter out) {
    byte[] bytes = out.toByteArray();
    return defineClass(null, bytes, 0, bytes.length);
  }

  /** Gives each native method a body that returns zero or null, or else allocates an array. */
  private static final class WithoutNatives extends ClassVisitor {
    WithoutNatives(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      MethodVisitor method =
          super.visitMethod(access & ~Opcodes.ACC_NATIVE, name, descriptor, signature, exceptions);
      // Log.w and Log.e format a stack trace before they reach native code, which is slow.
      if ((access & Opcodes.ACC_NATIVE) == 0 && !name.equals("w") && !name.equals("e")) {
        return method;
      }
      Type result = Type.getReturnType(descriptor);
      switch (result.getSort()) {
        case Type.VOID -> {}
        case Type.FLOAT -> method.visitInsn(Opcodes.FCONST_0);
        case Type.LONG -> method.visitInsn(Opcodes.LCONST_0);
        case Type.OBJECT, Type.ARRAY -> pushObject(method, name);
        default -> method.visitInsn(Opcodes.ICONST_0);
      }
      method.visitInsn(result.getOpcode(Opcodes.IRETURN));
      method.visitMaxs(0, 0);
      return null;
    }

    private static void pushObject(MethodVisitor method, String name) {
      if (!name.equals("newUnpaddedArray")) {
        method.visitInsn(Opcodes.ACONST_NULL);
        return;
      }
      method.visitVarInsn(Opcodes.ALOAD, 1);
      method.visitVarInsn(Opcodes.ILOAD, 2);
      method.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          "java/lang/reflect/Array",
          "newInstance",
          "(Ljava/lang/Class;I)Ljava/lang/Object;",
          false);
    }
  }
}
