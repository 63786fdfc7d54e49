package dev.bindersim.host.internal.probe;

import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_2;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Has a method show {@link Feedback} the operands of its comparisons and look-ups. Only copies of
 * operands are taken and no branch is added, so the method and its stack frames stay as they were.
 */
final class Hints {
  private static final String TWO_OBJECTS = "(Ljava/lang/Object;Ljava/lang/Object;)V";
  private static final String OBJECT_AND_TEXT = "(Ljava/lang/Object;Ljava/lang/String;)V";
  private static final int MAX_CASES_TEXT = 8_000;

  private static final Set<String> COMPARISONS =
      Set.of(
          "equals",
          "equalsIgnoreCase",
          "contentEquals",
          "areEqual",
          "startsWith",
          "endsWith",
          "contains");

  private static final Map<String, String> ROLE_BY_OWNER =
      Map.of(
          "android/os/Bundle", "extra",
          "android/os/BaseBundle", "extra",
          "android/content/ContentValues", "value",
          "android/net/Uri", "parameter");

  private static final Map<String, String> BINDING_BY_SUFFIX =
      Map.of(
          "String", "s", "Boolean", "b", "Int", "i", "Integer", "i", "Long", "l", "Float", "f",
          "Double", "d");

  private Hints() {}

  /** The strings that the method loads, and the fixed pieces of those that it concatenates. */
  static List<String> constantsOf(MethodNode method) {
    List<String> constants = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
        constants.add(text);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic
          && dynamic.name.equals("makeConcatWithConstants")) {
        constants.addAll(List.of(String.valueOf(dynamic.bsmArgs[0]).split("[\\x01\\x02]")));
      }
    }
    return constants;
  }

  static void addTo(MethodNode method) {
    String cases = String.join("\n", comparedConstants(method));
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      InsnList hint = new InsnList();
      if (instruction instanceof MethodInsnNode call) {
        describeCall(call, cases, hint);
      } else if (instruction instanceof LookupSwitchInsnNode choice) {
        if (!(choice.getPrevious() instanceof MethodInsnNode call && isStringHash(call))) {
          choice.keys.forEach(key -> number(key, hint));
        }
      } else if (comparesNumbers(instruction.getOpcode())) {
        Number constant = numberIn(instruction.getPrevious());
        if (constant != null) {
          number(constant, hint);
        }
      }
      method.instructions.insertBefore(instruction, hint);
    }
  }

  private static void describeCall(MethodInsnNode call, String cases, InsnList hint) {
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int operands = parameters.length + (call.getOpcode() == INVOKESTATIC ? 0 : 1);
    String role = ROLE_BY_OWNER.get(call.owner);
    if (COMPARISONS.contains(call.name) && operands == 2 && allObjects(parameters)) {
      add(hint, DUP2);
      hint.add(feedback("compared", TWO_OBJECTS));
    } else if (isStringHash(call) && cases.length() < MAX_CASES_TEXT) {
      add(hint, DUP);
      hint.add(new LdcInsnNode(cases));
      hint.add(feedback("switched", OBJECT_AND_TEXT));
    } else if (role != null && isLookUp(call, parameters)) {
      if (parameters.length == 1) {
        add(hint, DUP);
      } else if (parameters[1].getSize() == 1) {
        add(hint, DUP2, POP);
      } else {
        add(hint, DUP2_X1, POP2, DUP_X2);
      }
      String suffix = call.name.replaceFirst("^get(As)?|QueryParameter$", "");
      hint.add(new LdcInsnNode(role + ":" + BINDING_BY_SUFFIX.getOrDefault(suffix, "")));
      hint.add(feedback("asked", OBJECT_AND_TEXT));
    }
  }

  private static boolean isLookUp(MethodInsnNode call, Type[] parameters) {
    return (call.name.startsWith("get") || call.name.equals("containsKey"))
        && (parameters.length == 1 || parameters.length == 2)
        && parameters[0].equals(Type.getType(String.class));
  }

  private static boolean isStringHash(MethodInsnNode call) {
    return call.name.equals("hashCode") && call.owner.equals("java/lang/String");
  }

  /** A switch on a string compiles to one on its hash, and an equals for each case. */
  private static List<String> comparedConstants(MethodNode method) {
    List<String> constants = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LdcInsnNode load
          && load.cst instanceof String text
          && load.getNext() instanceof MethodInsnNode call
          && call.name.equals("equals")) {
        constants.add(text);
      }
    }
    return constants;
  }

  private static boolean allObjects(Type[] types) {
    return List.of(types).stream().allMatch(type -> type.getSort() == Type.OBJECT);
  }

  private static boolean comparesNumbers(int opcode) {
    return opcode == LCMP || (opcode >= IF_ICMPEQ && opcode <= IF_ICMPLE);
  }

  private static @Nullable Number numberIn(@Nullable AbstractInsnNode instruction) {
    int opcode = instruction == null ? -1 : instruction.getOpcode();
    if (opcode >= ICONST_2 && opcode <= ICONST_5) {
      return opcode - ICONST_0;
    }
    if (instruction instanceof IntInsnNode push && (opcode == BIPUSH || opcode == SIPUSH)) {
      return push.operand;
    }
    return instruction instanceof LdcInsnNode load && load.cst instanceof Number number
        ? number
        : null;
  }

  private static void number(Number constant, InsnList hint) {
    hint.add(new LdcInsnNode(constant.longValue()));
    hint.add(feedback("number", "(J)V"));
  }

  private static MethodInsnNode feedback(String name, String descriptor) {
    return new MethodInsnNode(INVOKESTATIC, Instrumentation.FEEDBACK, name, descriptor, false);
  }

  private static void add(InsnList list, int... opcodes) {
    for (int opcode : opcodes) {
      list.add(new InsnNode(opcode));
    }
  }
}
