package dev.bindersim.host.internal.probe;

import android.util.Log;
import dev.bindersim.sdk.internal.watch.Watch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jacoco.core.instr.Instrumenter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Prepares an app's class for the fuzzer: JaCoCo's probes, {@link Hints} and its constants. */
public final class Instrumentation {
  static final String FEEDBACK = Type.getInternalName(Feedback.class);

  /** Language runtimes and general libraries, whose branches say nothing about a provider. */
  private static final List<String> LIBRARIES =
      List.of("kotlin.", "kotlinx.", "com.google.common.", "com.google.protobuf.", "j$.");

  private static final int MAX_CONSTANT = 100;
  private static final int ACCESSOR_STACK = 3;

  private Instrumentation() {}

  /** Returns the class to define; one that cannot be instrumented runs as it is. */
  public static byte[] apply(String name, byte[] classFile) {
    if (LIBRARIES.stream().anyMatch(name::startsWith)) {
      return classFile;
    }
    try {
      return byThread(
          new Instrumenter(Instrumentation::fetchProbes).instrument(withHints(classFile), name));
    } catch (IOException | RuntimeException e) {
      Log.w("fuzz", "no coverage for " + name + ": " + e);
      return classFile;
    }
  }

  private static byte[] withHints(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    Set<String> constants = new LinkedHashSet<>();
    for (FieldNode field : type.fields) {
      if (field.value instanceof String text) {
        constants.add(text);
      }
    }
    for (MethodNode method : type.methods) {
      constants.addAll(Hints.constantsOf(method));
      Hints.addTo(method);
    }
    constants.removeIf(text -> text.isBlank() || text.length() > MAX_CONSTANT);
    Watch.report("constants", new ArrayList<>(constants));
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** Each method starts by storing JaCoCo's array; {@link Feedback#forThisThread} may swap it. */
  private static byte[] byThread(byte[] instrumented) {
    ClassNode type = new ClassNode();
    new ClassReader(instrumented).accept(type, 0);
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction.getOpcode() == Opcodes.ASTORE) {
          method.instructions.insertBefore(
              instruction,
              new MethodInsnNode(Opcodes.INVOKESTATIC, FEEDBACK, "forThisThread", "([Z)[Z"));
          break;
        }
      }
    }
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static int fetchProbes(long classId, String className, int count, MethodVisitor code) {
    Watch.report("class", List.of(className, Integer.toString(count)));
    code.visitLdcInsn(classId);
    code.visitLdcInsn(count);
    code.visitMethodInsn(Opcodes.INVOKESTATIC, FEEDBACK, "probes", "(JI)[Z", false);
    return ACCESSOR_STACK;
  }
}
