package dev.bindersim.testkit.internal.lambda;

import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Device;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Says which variable keeps a lambda from being serialised, and what to do about it. */
final class Captures {
  private Captures() {}

  /** {@code culprit} is the class that serialisation stopped at. */
  static String blame(Object lambda, String culprit) {
    SerializedLambda form = formOf(lambda);
    for (int i = 0; form != null && i < form.getCapturedArgCount(); i++) {
      if (!isSerializable(form.getCapturedArg(i))) {
        return blame(form, i, culprit, lambda);
      }
    }
    return "the code refers to a "
        + culprit
        + ", which is not Serializable. If that is the test itself, use a lambda: an anonymous"
        + " class always refers to the object that made it.";
  }

  private static String blame(SerializedLambda form, int index, String culprit, Object lambda) {
    String type = form.getCapturedArg(index).getClass().getName();
    boolean receiver = index == 0 && form.getImplMethodKind() != MethodHandleInfo.REF_invokeStatic;
    if (receiver && form.getImplMethodName().startsWith("lambda$")) {
      return "the lambda captures 'this', a "
          + type
          + ", which cannot be serialised. It uses an instance field or method, or makes an"
          + " anonymous class: copy the field to a local variable, or move the code to a static"
          + " method.";
    }
    String name = receiver ? null : variables(form, lambda).get(slotOf(form, index));
    return "the lambda captures "
        + (name == null ? "a " : "'" + name + "', a ")
        + type
        + (type.equals(culprit) ? "" : " that refers to a " + culprit)
        + ", which is not Serializable. "
        + adviceFor(culprit);
  }

  private static String adviceFor(String culprit) {
    if (culprit.equals(App.class.getName()) || culprit.equals(Device.class.getName())) {
      return "It belongs to the test: copy what you need of it, such as packageName(), to a local"
          + " variable.";
    }
    return "Make it inside the lambda, from strings and numbers, or keep it there with App.hold.";
  }

  private static @Nullable SerializedLambda formOf(Object lambda) {
    try {
      Method replace = lambda.getClass().getDeclaredMethod("writeReplace");
      return replace.trySetAccessible() && replace.invoke(lambda) instanceof SerializedLambda form
          ? form
          : null;
    } catch (ReflectiveOperationException notALambda) {
      return null;
    }
  }

  private static boolean isSerializable(@Nullable Object value) {
    try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      out.writeObject(value);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Captured values are the first parameters of the method that holds the lambda's body. */
  private static int slotOf(SerializedLambda form, int index) {
    boolean isStatic = form.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic;
    Type[] parameters = Type.getArgumentTypes(form.getImplMethodSignature());
    int slot = isStatic ? 0 : 1;
    for (int i = 0; i < (isStatic ? index : index - 1); i++) {
      slot += parameters[i].getSize();
    }
    return slot;
  }

  /** The body's variables by slot, as far as the compiler has recorded them. */
  private static Map<Integer, String> variables(SerializedLambda form, Object lambda) {
    Map<Integer, String> bySlot = new HashMap<>();
    MethodVisitor collector =
        new MethodVisitor(Opcodes.ASM9) {
          @Override
          public void visitLocalVariable(
              String name, String type, String generic, Label from, Label to, int slot) {
            bySlot.putIfAbsent(slot, name);
          }
        };
    ClassVisitor finder =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String type, String generic, String[] thrown) {
            boolean body =
                name.equals(form.getImplMethodName()) && type.equals(form.getImplMethodSignature());
            return body ? collector : null;
          }
        };
    try (InputStream in =
        lambda.getClass().getResourceAsStream("/" + form.getImplClass() + ".class")) {
      new ClassReader(in).accept(finder, ClassReader.SKIP_FRAMES);
    } catch (IOException | IllegalArgumentException unreadableOrTooNew) {
      return Map.of();
    }
    return bySlot;
  }
}
