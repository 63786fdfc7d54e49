package dev.bindersim.it.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** Lists the ways in which one of our classes departs from the real class of the same name. */
final class ApiComparison {
  private final Function<String, Optional<ClassShape>> ours;
  private final Function<String, Optional<ClassShape>> real;

  /** Each function finds a class, the JDK's included, by its internal name. */
  ApiComparison(
      Function<String, Optional<ClassShape>> ours, Function<String, Optional<ClassShape>> real) {
    this.ours = ours;
    this.real = real;
  }

  List<String> departures(ClassShape own) {
    Optional<ClassShape> counterpart =
        real.apply(own.name()).filter(shape -> shape.is(Opcodes.ACC_PUBLIC));
    if (counterpart.isEmpty()) {
      return List.of(own.name() + ": Android has no such public class");
    }
    ClassShape original = counterpart.get();
    List<String> found = new ArrayList<>();
    if (own.is(Opcodes.ACC_INTERFACE) != original.is(Opcodes.ACC_INTERFACE)) {
      found.add("only one of the two is an interface");
    }
    if (own.is(Opcodes.ACC_FINAL) && !original.is(Opcodes.ACC_FINAL)) {
      found.add("is final only here");
    }
    if (own.is(Opcodes.ACC_ABSTRACT) && !original.is(Opcodes.ACC_ABSTRACT)) {
      found.add("is abstract only here");
    }
    List<ClassShape> lineage = lineage(original, real).toList();
    Map<String, ClassShape.Member> reachable = new TreeMap<>();
    lineage(own, ours)
        .distinct()
        .forEach(
            ancestor -> {
              boolean isOurs =
                  ancestor.name().equals(own.name()) || !ancestor.is(Opcodes.ACC_PUBLIC);
              if (isOurs) {
                // The public members of a package-private superclass are API of the class that
                // exposes them.
                ancestor
                    .members()
                    .forEach(
                        (key, member) -> {
                          if (ancestor.name().equals(own.name()) || !isConstructor(key)) {
                            reachable.putIfAbsent(key, member);
                          }
                        });
              } else if (lineage.stream()
                  .noneMatch(shape -> shape.name().equals(ancestor.name()))) {
                found.add("is a " + ancestor.name() + " only here");
              }
            });
    reachable.forEach(
        (key, member) ->
            compare(member, find(key, isConstructor(key) ? List.of(original) : lineage), original)
                .ifPresent(fault -> found.add(key + " " + fault)));
    return found.stream().map(fault -> own.name() + ": " + fault).toList();
  }

  private static boolean isConstructor(String key) {
    return key.startsWith("<init>");
  }

  private static Stream<ClassShape> lineage(
      ClassShape shape, Function<String, Optional<ClassShape>> classes) {
    return Stream.concat(
        Stream.of(shape),
        shape.supertypes().stream()
            .flatMap(name -> classes.apply(name).stream())
            .flatMap(parent -> lineage(parent, classes)));
  }

  private static ClassShape.Member find(String key, List<ClassShape> lineage) {
    return lineage.stream()
        .map(shape -> shape.members().get(key))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static Optional<String> compare(
      ClassShape.Member own, ClassShape.Member original, ClassShape originalClass) {
    if (original == null) {
      return Optional.of("is not public or protected in Android");
    }
    if (own.is(Opcodes.ACC_STATIC) != original.is(Opcodes.ACC_STATIC)) {
      return Optional.of("is static in only one of the two");
    }
    if (own.is(Opcodes.ACC_PUBLIC) != original.is(Opcodes.ACC_PUBLIC)) {
      return Optional.of("is protected in only one of the two");
    }
    if (own.is(Opcodes.ACC_FINAL)
        && !original.is(Opcodes.ACC_FINAL)
        && !own.is(Opcodes.ACC_STATIC)
        && !originalClass.is(Opcodes.ACC_FINAL)) {
      return Optional.of("is final only here");
    }
    if (own.is(Opcodes.ACC_ABSTRACT) && !original.is(Opcodes.ACC_ABSTRACT)) {
      return Optional.of("is abstract only here");
    }
    return Objects.equals(own.constant(), original.constant())
        ? Optional.empty()
        : Optional.of("has the constant value " + own.constant() + ", not " + original.constant());
  }
}
