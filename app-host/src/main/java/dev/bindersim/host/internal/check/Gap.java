package dev.bindersim.host.internal.check;

import dev.bindersim.sdk.internal.app.MissingApi;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Something that code refers to and cannot have.
 *
 * @param what as Java would write it
 */
record Gap(Kind kind, String what) implements Comparable<Gap> {
  /** In the order in which they are listed. */
  enum Kind {
    CLASS,
    METHOD,
    FIELD,
    /** A class that is not Android's, and that the package does not bring. */
    ABSENT,
    UNREADABLE
  }

  static Gap ofClass(String internalName, @Nullable String whyUnreadable) {
    String name = internalName.replace('/', '.');
    if (whyUnreadable != null) {
      return new Gap(Kind.UNREADABLE, name + " (" + whyUnreadable + ")");
    }
    return new Gap(MissingApi.isPlatformClass(name) ? Kind.CLASS : Kind.ABSENT, name);
  }

  static Gap ofMember(String owner, String member) {
    int open = member.indexOf('(');
    if (open < 0) {
      return new Gap(Kind.FIELD, place(owner, member));
    }
    String parameters =
        Stream.of(Type.getArgumentTypes(member.substring(open)))
            .map(type -> type.getClassName().substring(type.getClassName().lastIndexOf('.') + 1))
            .collect(Collectors.joining(", ", "(", ")"));
    return new Gap(Kind.METHOD, place(owner, member) + parameters);
  }

  /** Returns a member's name with its class, and without its descriptor. */
  static String place(String owner, String member) {
    return owner.replace('/', '.') + "." + member.split("[(:]", 2)[0];
  }

  @Override
  public int compareTo(Gap other) {
    return kind != other.kind ? kind.compareTo(other.kind) : what.compareTo(other.what);
  }
}
