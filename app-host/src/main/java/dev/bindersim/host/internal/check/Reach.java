package dev.bindersim.host.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the gaps in the code that one component can reach, by rapid type analysis: a virtual call
 * reaches that method in each class of which reachable code makes an object, and the device may
 * call any method that overrides one of its own. Reflection is not followed.
 */
final class Reach {
  private record Method(ClassFacts owner, String member) {}

  private final Classes classes;
  private final SortedMap<Gap, String> gaps = new TreeMap<>();
  private final Deque<Method> pending = new ArrayDeque<>();
  private final Set<String> reached = new HashSet<>();
  private final Set<String> instantiated = new HashSet<>();

  /** By type: the app's methods that are called on it, and its subtypes that have objects. */
  private final Map<String, Set<String>> called = new HashMap<>();

  private final Map<String, List<Classes.Lineage>> objects = new HashMap<>();

  private Reach(Classes classes) {
    this.classes = classes;
  }

  /**
   * Returns each gap, with the first method that was found to need it. A word of the component's
   * meta-data that names a class counts as built, since that is how initializers are registered.
   */
  static SortedMap<Gap, String> gapsOf(String className, List<String> metaData, Classes classes) {
    Reach reach = new Reach(classes);
    reach.construct(className);
    for (String word : metaData) {
      if (!classes.lineage(word.replace('.', '/')).found().isEmpty()) {
        reach.construct(word);
      }
    }
    while (!reach.pending.isEmpty()) {
      Method method = reach.pending.removeFirst();
      for (ClassFacts.Use use : requireNonNull(method.owner().methods().get(method.member()))) {
        reach.follow(use, method);
      }
    }
    return reach.gaps;
  }

  private void construct(String className) {
    Classes.Lineage type = classes.lineage(className.replace('.', '/'));
    if (loads(type, className)) {
      instantiate(type);
      reach(type, "<init>()V");
    }
  }

  private void follow(ClassFacts.Use use, Method user) {
    Classes.Lineage owner = classes.lineage(use.owner());
    if (!owner.missing().isEmpty()) {
      loads(owner, Gap.place(user.owner().name(), user.member()));
      return;
    }
    if (!use.member().isEmpty() && owner.declaring(use.member()) == null) {
      gaps.putIfAbsent(
          Gap.ofMember(use.owner(), use.member()), Gap.place(user.owner().name(), user.member()));
      return;
    }
    switch (use.kind()) {
      case TYPE -> {}
      case NEW -> instantiate(owner);
      case FIELD -> initialize(owner);
      case DIRECT_CALL -> {
        initialize(owner);
        reach(owner, use.member());
      }
      case VIRTUAL_CALL -> {
        if (called.computeIfAbsent(use.owner(), key -> new HashSet<>()).add(use.member())) {
          reach(owner, use.member());
          objects.getOrDefault(use.owner(), List.of()).forEach(type -> reach(type, use.member()));
        }
      }
    }
  }

  private boolean loads(Classes.Lineage type, String user) {
    type.missing()
        .forEach(name -> gaps.putIfAbsent(Gap.ofClass(name, classes.whyUnreadable(name)), user));
    return type.missing().isEmpty();
  }

  private void instantiate(Classes.Lineage type) {
    ClassFacts made = type.found().get(0);
    if (made.onDevice() || !instantiated.add(made.name())) {
      return;
    }
    initialize(type);
    for (ClassFacts supertype : type.found()) {
      if (supertype.onDevice()) {
        supertype.methods().keySet().stream()
            .filter(member -> !member.startsWith("<"))
            .forEach(member -> reach(type, member));
      } else {
        objects.computeIfAbsent(supertype.name(), key -> new ArrayList<>()).add(type);
        called.getOrDefault(supertype.name(), Set.of()).forEach(member -> reach(type, member));
      }
    }
  }

  private void initialize(Classes.Lineage type) {
    for (ClassFacts supertype : type.found()) {
      if (supertype.declares("<clinit>()V")) {
        enqueue(supertype, "<clinit>()V");
      }
    }
  }

  private void reach(Classes.Lineage type, String member) {
    ClassFacts declaring = type.declaring(member);
    if (declaring != null) {
      enqueue(declaring, member);
    }
  }

  private void enqueue(ClassFacts owner, String member) {
    if (!owner.onDevice() && reached.add(owner.name() + "." + member)) {
      pending.add(new Method(owner, member));
    }
  }
}
