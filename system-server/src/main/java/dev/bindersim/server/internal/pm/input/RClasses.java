package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The R classes that an app's build would generate. Libraries come without theirs, since only the
 * app can number the resources.
 */
final class RClasses {
  private static final String STYLEABLE = "styleable";
  private static final int FIELD = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
  private static final int MAX_CLASS_BYTES = 16 << 20;

  private final ResourceIds ids;

  /** The fields of each class to generate, by its internal name, such as {@code a/b/R$string}. */
  private final SortedMap<String, SortedSet<String>> fields = new TreeMap<>();

  /** The lines of R.txt that make up each {@code R$styleable}, split into their four parts. */
  private final SortedMap<String, List<String[]>> styleables = new TreeMap<>();

  /** The classes that the code brings, and whose ids all hold. */
  private final Set<String> kept = new HashSet<>();

  RClasses(ResourceIds ids) {
    this.ids = ids;
  }

  /** Adds a library's R.txt. Throws IllegalArgumentException for a line that is not a symbol. */
  void addSymbols(String namespace, String symbols) {
    for (String line : symbols.lines().filter(line -> !line.isBlank()).toList()) {
      String[] parts = line.strip().split(" ", 4);
      if (parts.length < 4 || !parts[0].matches("int(\\[])?") || !parts[1].matches("[a-z]+")) {
        throw new IllegalArgumentException(
            "this line is not a symbol: " + line.substring(0, Math.min(line.length(), 80)));
      }
      if (parts[1].equals(STYLEABLE)) {
        styleables
            .computeIfAbsent(className(namespace, STYLEABLE), key -> new ArrayList<>())
            .add(parts);
      } else {
        addField(className(namespace, parts[1]), parts[2]);
      }
    }
  }

  /** Takes over the ids of the R classes in a JAR or class folder. */
  void adoptFrom(Path code) throws IOException {
    if (Files.isDirectory(code)) {
      try (Stream<Path> files = Files.walk(code)) {
        for (Path file : files.filter(file -> isRClass(file.toString())).sorted().toList()) {
          adopt(Files.newInputStream(file));
        }
      }
      return;
    }
    try (ZipFile jar = new ZipFile(code.toFile())) {
      for (ZipEntry entry : jar.stream().filter(entry -> isRClass(entry.getName())).toList()) {
        adopt(jar.getInputStream(entry));
      }
    }
  }

  private static boolean isRClass(String path) {
    return path.contains("/R$")
        && path.matches(".*/R\\$[a-z]+\\.class")
        && !path.endsWith(STYLEABLE + ".class");
  }

  private void adopt(InputStream classFile) throws IOException {
    Map<String, Integer> constants = new LinkedHashMap<>();
    String name;
    try (classFile) {
      ClassReader reader = new ClassReader(classFile.readNBytes(MAX_CLASS_BYTES));
      name = reader.getClassName();
      reader.accept(new ConstantCollector(constants), ClassReader.SKIP_DEBUG);
    } catch (RuntimeException e) {
      return; // Not a class file. Whatever loads it will say so.
    }
    if (name.startsWith("android/R$")
        || name.startsWith("com/android/internal/")
        || kept.contains(name)) {
      return;
    }
    boolean allHold = true;
    for (Map.Entry<String, Integer> constant : constants.entrySet()) {
      addField(name, constant.getKey());
      allHold &= ids.adopt(typeOf(name), constant.getKey(), constant.getValue());
    }
    if (allHold) {
      kept.add(name);
    }
  }

  /** Writes a JAR of the classes that are needed, and returns whether any is. */
  boolean write(String appNamespace, Path jar) throws InstallException, IOException {
    ids.all()
        .forEach(
            (type, names) ->
                fields
                    .computeIfAbsent(className(appNamespace, type), key -> new TreeSet<>())
                    .addAll(names.keySet()));
    fields.keySet().removeAll(kept);
    if (fields.isEmpty() && styleables.isEmpty()) {
      return false;
    }
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, SortedSet<String>> type : fields.entrySet()) {
        ClassWriter writer = begin(type.getKey(), out);
        for (String field : type.getValue()) {
          writer.visitField(FIELD, field, "I", null, ids.id(typeOf(type.getKey()), field));
        }
        out.write(writer.toByteArray());
      }
      for (Map.Entry<String, List<String[]>> type : styleables.entrySet()) {
        ClassWriter writer = begin(type.getKey(), out);
        writeStyleables(writer, type.getKey(), type.getValue());
        out.write(writer.toByteArray());
      }
    } catch (ClassTooLargeException | MethodTooLargeException | IllegalArgumentException e) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_APK,
          "Cannot generate the R classes: " + e.getMessage(),
          e);
    }
    return true;
  }

  /** Nothing here reads styled attributes, so the arrays keep the numbers that R.txt gives. */
  private static void writeStyleables(ClassWriter writer, String owner, List<String[]> symbols) {
    MethodVisitor init = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    Set<String> written = new HashSet<>();
    for (String[] symbol : symbols) {
      List<Integer> numbers =
          Stream.of(symbol[3].split("[{}, ]+", -1))
              .filter(word -> !word.isEmpty())
              .map(word -> Long.decode(word).intValue())
              .toList();
      if (!written.add(symbol[2])) {
        continue;
      }
      if (symbol[0].equals("int")) {
        writer.visitField(FIELD, symbol[2], "I", null, numbers.isEmpty() ? null : numbers.get(0));
        continue;
      }
      writer.visitField(FIELD, symbol[2], "[I", null, null);
      init.visitLdcInsn(numbers.size());
      init.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
      for (int i = 0; i < numbers.size(); i++) {
        init.visitInsn(Opcodes.DUP);
        init.visitLdcInsn(i);
        init.visitLdcInsn(numbers.get(i));
        init.visitInsn(Opcodes.IASTORE);
      }
      init.visitFieldInsn(Opcodes.PUTSTATIC, owner, symbol[2], "[I");
    }
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(4, 0);
  }

  private static ClassWriter begin(String name, ZipOutputStream out) throws IOException {
    out.putNextEntry(new ZipEntry(name + ".class"));
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        Opcodes.V1_8,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        "java/lang/Object",
        null);
    return writer;
  }

  private void addField(String className, String field) {
    ids.declare(typeOf(className), field);
    fields.computeIfAbsent(className, key -> new TreeSet<>()).add(ResourceIds.fieldName(field));
  }

  private static String className(String namespace, String type) {
    return namespace.replace('.', '/') + "/R$" + type;
  }

  private static String typeOf(String className) {
    return className.substring(className.lastIndexOf('$') + 1);
  }

  /**
   * Reads the int fields of a class, which javac fills in the initializer unless they are final.
   */
  private static final class ConstantCollector extends ClassVisitor {
    private final Map<String, Integer> constants;

    ConstantCollector(Map<String, Integer> constants) {
      super(Opcodes.ASM9);
      this.constants = constants;
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        @Nullable Object value) {
      if (descriptor.equals("I")) {
        constants.put(name, value instanceof Integer id ? id : 0);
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
      return new MethodVisitor(Opcodes.ASM9) {
        private int loaded;

        @Override
        public void visitLdcInsn(Object value) {
          loaded = value instanceof Integer id ? id : 0;
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String field, String type) {
          if (opcode == Opcodes.PUTSTATIC) {
            constants.replace(field, loaded);
          }
          loaded = 0;
        }
      };
    }
  }
}
