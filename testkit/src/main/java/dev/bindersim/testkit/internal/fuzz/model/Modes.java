package dev.bindersim.testkit.internal.fuzz.model;

import java.util.List;

/** The bits of a URI grant (G1), and how the shell spells them. */
final class Modes {
  static final int READ = 1;
  static final int WRITE = 2;
  static final int BOTH = READ | WRITE;
  static final int PERSISTABLE = 4;
  static final int PREFIX = 8;

  private static final List<String> NAMES = List.of("read", "write", "persistable", "prefix");
  private static final List<String> LISTED = List.of("-", "r", "w", "rw");

  /** The options of {@code am} that set the same bits. */
  static final List<String> INTENT_OPTIONS =
      NAMES.stream().map(name -> "--grant-" + name + "-uri-permission").toList();

  private Modes() {}

  static int ofFlags(String commaSeparated) {
    return bits(NAMES, new Words(List.of(commaSeparated.split(",", -1))));
  }

  static int ofIntent(Words intent) {
    return bits(INTENT_OPTIONS, intent);
  }

  static int ofListed(String letters) {
    return LISTED.indexOf(letters);
  }

  static String listed(int modes) {
    return LISTED.get(modes);
  }

  static boolean include(int modes, int wanted) {
    return (modes & wanted) == wanted;
  }

  private static int bits(List<String> names, Words given) {
    int bits = 0;
    for (int i = 0; i < names.size(); i++) {
      bits |= given.has(names.get(i)) ? 1 << i : 0;
    }
    return bits;
  }
}
