package dev.bindersim.testkit.internal.fuzz.view;

import java.util.List;
import java.util.stream.Stream;

/**
 * A provider as its manifest declares it.
 *
 * @param owner its package
 * @param read its read permission, or an empty string; likewise {@code write}
 */
public record Provider(
    String owner,
    String component,
    String process,
    List<String> authorities,
    boolean exported,
    String read,
    String write,
    boolean grantable,
    List<PathRule> rules) {

  /** A path-permission, or a grant-uri-permission, which has neither permission. */
  public record PathRule(String kind, String pattern, String read, String write) {
    /** Errs towards yes for patterns that are not plain text. */
    public boolean mayMatch(String path) {
      return switch (kind) {
        case "literal" -> path.equals(pattern);
        case "prefix" -> path.startsWith(pattern);
        case "suffix" -> path.endsWith(pattern);
        default -> path.startsWith(pattern.replaceFirst("(.?[*+{]|[.\\\\\\[]).*", ""));
      };
    }

    /** A path that the pattern probably matches. */
    public String example() {
      String path = pattern.replace(".*", "1").replace("\\", "");
      return path.startsWith("/") ? path : "/" + path;
    }
  }

  public String rootUri() {
    return "content://" + authorities.get(0);
  }

  /** The permissions that let a caller read some of it. */
  public List<String> readPermissions() {
    return named(Stream.concat(Stream.of(read), rules.stream().map(PathRule::read)));
  }

  /** The permissions that let a caller write some of it. */
  public List<String> writePermissions() {
    return named(Stream.concat(Stream.of(write), rules.stream().map(PathRule::write)));
  }

  private static List<String> named(Stream<String> permissions) {
    return permissions.filter(name -> !name.isEmpty()).distinct().toList();
  }
}
