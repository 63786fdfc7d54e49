package android.content;

import android.net.Uri;
import dev.bindersim.sdk.internal.watch.Watch;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Maps URIs to codes. At each segment the first branch that fits, in order of registration, is
 * taken and never left: an early {@code *} hides every later sibling.
 */
public class UriMatcher {
  public static final int NO_MATCH = -1;

  private final Map<String, UriMatcher> branches = new LinkedHashMap<>();
  private int code;

  public UriMatcher(int code) {
    this.code = code;
  }

  public void addURI(String authority, @Nullable String path, int code) {
    if (code < 0) {
      throw new IllegalArgumentException("code " + code + " is invalid: it must be positive");
    }
    if (Watch.on()) {
      Watch.report("path", List.of(Objects.requireNonNull(authority), path == null ? "" : path));
    }
    UriMatcher node = branch(Objects.requireNonNull(authority));
    if (path != null) {
      String relative = path.length() > 1 && path.startsWith("/") ? path.substring(1) : path;
      for (String token : relative.split("/", 0)) {
        node = node.branch(token);
      }
    }
    node.code = code;
  }

  private UriMatcher branch(String token) {
    return branches.computeIfAbsent(token, unused -> new UriMatcher(NO_MATCH));
  }

  public int match(Uri uri) {
    Iterator<String> segments = uri.getPathSegments().iterator();
    UriMatcher node =
        uri.getAuthority() == null && !segments.hasNext() ? this : follow(uri.getAuthority());
    while (node != null && segments.hasNext()) {
      node = node.follow(segments.next());
    }
    return node == null ? NO_MATCH : node.code;
  }

  private @Nullable UriMatcher follow(@Nullable String segment) {
    for (Map.Entry<String, UriMatcher> branch : branches.entrySet()) {
      boolean fits =
          switch (branch.getKey()) {
            case "*" -> true;
            case "#" -> Objects.requireNonNull(segment).chars().allMatch(c -> c >= '0' && c <= '9');
            default -> branch.getKey().equals(segment);
          };
      if (fits) {
        return branch.getValue();
      }
    }
    return null;
  }
}
