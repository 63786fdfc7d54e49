package dev.bindersim.sdk.internal.uri;

import android.content.Intent;
import java.util.ArrayList;
import java.util.List;

/** Intent's four grant flags, and their names. */
public final class GrantFlags {
  public static final int READ = Intent.FLAG_GRANT_READ_URI_PERMISSION;
  public static final int WRITE = Intent.FLAG_GRANT_WRITE_URI_PERMISSION;
  public static final int PERSISTABLE = Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION;
  public static final int PREFIX = Intent.FLAG_GRANT_PREFIX_URI_PERMISSION;
  public static final int MODES = READ | WRITE;
  public static final int ALL = MODES | PERSISTABLE | PREFIX;

  private static final List<String> NAMES = List.of("read", "write", "persistable", "prefix");
  private static final List<Integer> VALUES = List.of(READ, WRITE, PERSISTABLE, PREFIX);

  private GrantFlags() {}

  public static List<String> names(int flags) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < NAMES.size(); i++) {
      if ((flags & VALUES.get(i)) != 0) {
        names.add(NAMES.get(i));
      }
    }
    return names;
  }

  /** Such as "read and write". */
  public static String inWords(int flags) {
    return (flags & ALL) == 0 ? "nothing" : String.join(" and ", names(flags));
  }

  /** The flag of that name, or 0. */
  public static int named(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? 0 : VALUES.get(index);
  }
}
