package dev.bindersim.it.android;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What other code can link against in one class file. Members are keyed by name and descriptor. */
record ClassShape(String name, int access, List<String> supertypes, Map<String, Member> members) {
  /** {@code constant} is null unless the member is a compile-time constant. */
  record Member(int access, Object constant) {
    boolean is(int flag) {
      return (access & flag) != 0;
    }
  }

  boolean is(int flag) {
    return (access & flag) != 0;
  }

  static ClassShape read(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    Map<String, Member> members = new TreeMap<>();
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object value) {
            add(access, name + ":" + descriptor, value);
            return null;
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            add(access, name + descriptor, null);
            return null;
          }

          private void add(int access, String key, Object constant) {
            if ((access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0) {
              members.put(key, new Member(access, constant));
            }
          }
        },
        ClassReader.SKIP_CODE);
    List<String> supertypes =
        Stream.concat(
                Stream.ofNullable(reader.getSuperName()), Arrays.stream(reader.getInterfaces()))
            .toList();
    return new ClassShape(reader.getClassName(), reader.getAccess(), supertypes, members);
  }
}
