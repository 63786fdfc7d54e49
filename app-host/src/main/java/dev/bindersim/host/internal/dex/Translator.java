package dev.bindersim.host.internal.dex;

import com.googlecode.d2j.Method;
import com.googlecode.d2j.dex.Dex2Asm;
import com.googlecode.d2j.node.DexClassNode;
import com.googlecode.d2j.node.DexFileNode;
import com.googlecode.d2j.node.DexMethodNode;
import com.googlecode.d2j.node.insn.DexStmtNode;
import com.googlecode.d2j.node.insn.MethodStmtNode;
import com.googlecode.d2j.node.insn.Stmt2RNode;
import com.googlecode.d2j.node.insn.TypeStmtNode;
import com.googlecode.d2j.reader.Op;
import java.util.HashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/**
 * dex2jar's translation of one class, with its faults mended. The result has no stack maps: a
 * device's JVMs do not verify.
 */
final class Translator extends Dex2Asm {
  /** Joins two class names where dex2jar has room for one. No dex name can contain it. */
  private static final char JOINT = '|';

  private static final int MAJOR_VERSION_OFFSET = 7;

  private final Predicate<String> isInterface;

  Translator(Predicate<String> isInterface) {
    this.isInterface = isInterface;
  }

  byte[] translate(DexClassNode type, DexFileNode nest) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    // From Java 7 on, ASM would size the stack by the stack maps. Default methods need Java 8.
    ClassVisitor asJava6 =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version,
              int access,
              String name,
              String signature,
              String parent,
              String[] interfaces) {
            super.visit(Opcodes.V1_6, access, name, signature, parent, interfaces);
            super.visitSource(type.source, null);
          }
        };
    convertClass(type, name -> asJava6, nest);
    byte[] classFile = writer.toByteArray();
    classFile[MAJOR_VERSION_OFFSET] = Opcodes.V1_8;
    return classFile;
  }

  /** A method that cannot be translated fails when it runs, and leaves the others usable. */
  @Override
  public void convertCode(DexMethodNode method, MethodVisitor out, ClzCtx context) {
    MethodNode code =
        new MethodNode(
            Opcodes.ASM9,
            method.access,
            method.method.getName(),
            method.method.getDesc(),
            null,
            null);
    try {
      markInheritedConstructors(method.codeNode.stmts);
      super.convertCode(method, new Mender(code), context);
    } catch (RuntimeException e) {
      out.visitTypeInsn(Opcodes.NEW, "java/lang/VerifyError");
      out.visitInsn(Opcodes.DUP);
      out.visitLdcInsn("bindersim cannot translate " + method.method + " from dex: " + e);
      out.visitMethodInsn(
          Opcodes.INVOKESPECIAL, "java/lang/VerifyError", "<init>", "(Ljava/lang/String;)V", false);
      out.visitInsn(Opcodes.ATHROW);
      out.visitMaxs(0, 0);
      return;
    }
    code.tryCatchBlocks.forEach(block -> block.accept(out));
    code.instructions.accept(out);
    out.visitMaxs(0, 0);
  }

  /**
   * R8 makes an object of one class and runs only a superclass's constructor on it, which dex2jar
   * would turn into an object of the superclass. Such a call is given both names.
   */
  private static void markInheritedConstructors(List<DexStmtNode> statements) {
    Map<Integer, String> unbuilt = new HashMap<>();
    for (ListIterator<DexStmtNode> at = statements.listIterator(); at.hasNext(); ) {
      DexStmtNode statement = at.next();
      if (statement instanceof TypeStmtNode made && made.op == Op.NEW_INSTANCE) {
        unbuilt.put(made.a, made.type);
      } else if (statement instanceof Stmt2RNode move && move.op.name().startsWith("MOVE_OBJECT")) {
        String moved = unbuilt.get(move.b);
        unbuilt.compute(move.a, (register, old) -> moved);
      } else if (statement instanceof MethodStmtNode call
          && call.method.getName().equals("<init>")) {
        String made = unbuilt.remove(call.args[0]);
        String owner = call.method.getOwner();
        if (made != null && !made.equals(owner)) {
          String both = made.substring(0, made.length() - 1) + JOINT + owner.substring(1);
          at.set(
              new MethodStmtNode(
                  call.op, call.args, new Method(both, "<init>", call.method.getProto())));
        }
      }
    }
  }

  /** Parts the joined names again, and marks calls into interfaces, which dex does not. */
  private final class Mender extends MethodVisitor {
    Mender(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      int joint = type.indexOf(JOINT);
      super.visitTypeInsn(opcode, joint < 0 ? type : type.substring(0, joint));
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean inInterface) {
      boolean direct =
          opcode == Opcodes.INVOKESTATIC
              || (opcode == Opcodes.INVOKESPECIAL && !name.equals("<init>"));
      super.visitMethodInsn(
          opcode,
          owner.substring(owner.indexOf(JOINT) + 1),
          name,
          descriptor,
          direct ? isInterface.test(owner) : inInterface);
    }
  }
}
