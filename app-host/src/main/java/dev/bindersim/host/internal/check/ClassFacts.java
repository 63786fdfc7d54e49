package dev.bindersim.host.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What a class declares, and what each of its methods refers to. Names are the JVM's internal ones,
 * and a member is known by its name followed by its descriptor.
 *
 * @param onDevice whether the device provides it; then only the members that an app can reach count
 * @param supertypes the superclass, if any, and then the interfaces
 */
record ClassFacts(
    String name,
    boolean onDevice,
    List<String> supertypes,
    Set<String> fields,
    Map<String, List<Use>> methods) {
  /** How code uses a class or a member. */
  enum Kind {
    TYPE,
    NEW,
    FIELD,
    DIRECT_CALL,
    VIRTUAL_CALL
  }

  /** {@code member} is empty for TYPE and NEW. */
  record Use(Kind kind, String owner, String member) {}

  static ClassFacts read(byte[] classFile, boolean onDevice) {
    ClassReader reader = new ClassReader(classFile);
    List<String> supertypes = new ArrayList<>(List.of(reader.getInterfaces()));
    if (reader.getSuperName() != null) {
      supertypes.add(0, reader.getSuperName());
    }
    ClassFacts facts =
        new ClassFacts(
            reader.getClassName(), onDevice, supertypes, new HashSet<>(), new LinkedHashMap<>());
    reader.accept(
        new Members(facts),
        onDevice ? ClassReader.SKIP_CODE : ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return facts;
  }

  boolean declares(String member) {
    return methods.containsKey(member) || fields.contains(member);
  }

  private static final class Members extends ClassVisitor {
    private final ClassFacts facts;

    Members(ClassFacts facts) {
      super(Opcodes.ASM9);
      this.facts = facts;
    }

    private boolean counts(int access) {
      return !facts.onDevice() || (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        @Nullable Object value) {
      if (counts(access)) {
        facts.fields().add(name + ":" + descriptor);
      }
      return null;
    }

    @Override
    public MethodVisitor visitMethod(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] exceptions) {
      List<Use> uses = new ArrayList<>();
      if (counts(access)) {
        facts.methods().put(name + descriptor, uses);
      }
      return new Uses(uses);
    }
  }

  private static final class Uses extends MethodVisitor {
    private final List<Use> uses;

    Uses(List<Use> uses) {
      super(Opcodes.ASM9);
      this.uses = uses;
    }

    private void type(Type type) {
      Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
      if (element.getSort() == Type.OBJECT) {
        uses.add(new Use(Kind.TYPE, element.getInternalName(), ""));
      }
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      if (opcode == Opcodes.NEW) {
        uses.add(new Use(Kind.NEW, type, ""));
      } else {
        type(Type.getObjectType(type));
      }
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
      if (type != null) {
        type(Type.getObjectType(type));
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      uses.add(new Use(Kind.FIELD, owner, name + ":" + descriptor));
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean inInterface) {
      // Arrays have only Object's methods, and those of handles take any descriptor.
      if (!owner.startsWith("[") && !owner.matches("java/lang/invoke/(Method|Var)Handle")) {
        boolean direct = opcode == Opcodes.INVOKESTATIC || opcode == Opcodes.INVOKESPECIAL;
        uses.add(new Use(direct ? Kind.DIRECT_CALL : Kind.VIRTUAL_CALL, owner, name + descriptor));
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      type(Type.getReturnType(descriptor));
      Stream.of(arguments).forEach(this::visitLdcInsn);
    }

    @Override
    public void visitLdcInsn(Object constant) {
      if (constant instanceof Type type) {
        type(type);
      } else if (constant instanceof Handle handle && handle.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
        if (handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
          visitTypeInsn(Opcodes.NEW, handle.getOwner());
        }
        boolean virtual =
            handle.getTag() == Opcodes.H_INVOKEVIRTUAL
                || handle.getTag() == Opcodes.H_INVOKEINTERFACE;
        visitMethodInsn(
            virtual ? Opcodes.INVOKEVIRTUAL : Opcodes.INVOKESTATIC,
            handle.getOwner(),
            handle.getName(),
            handle.getDesc(),
            false);
      }
    }
  }
}
