package android.net;

import dev.bindersim.sdk.internal.value.PercentCoding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A URI's text and its components. The two can disagree: a builder accepts components that would
 * split differently if their text were parsed again.
 */
record UriLayout(
    String text,
    boolean hierarchical,
    @Nullable String scheme,
    UriPart schemeSpecific,
    UriPart authority,
    UriPart path,
    UriPart query,
    UriPart fragment) {

  /** Splits without validating. The first colon ends the scheme wherever it stands. */
  static UriLayout parse(String text) {
    int colon = text.indexOf(':');
    int hash = text.indexOf('#', colon + 1);
    String body = text.substring(colon + 1, hash < 0 ? text.length() : hash);
    int question = body.indexOf('?');
    String location = question < 0 ? body : body.substring(0, question);
    boolean hierarchical = colon < 0 || body.startsWith("/");
    String authority = null;
    if (location.startsWith("//")) {
      int end = 2;
      // Browsers end the host at a backslash too, and Android follows them.
      while (end < location.length() && "/\\".indexOf(location.charAt(end)) < 0) {
        end++;
      }
      authority = location.substring(2, end);
      location = location.substring(end);
    }
    return new UriLayout(
        text,
        hierarchical,
        colon < 0 ? null : text.substring(0, colon),
        UriPart.ofEncoded(body),
        UriPart.ofEncoded(authority),
        UriPart.ofEncoded(hierarchical ? location : null),
        UriPart.ofEncoded(question < 0 ? null : body.substring(question + 1)),
        UriPart.ofEncoded(hash < 0 ? null : text.substring(hash + 1)));
  }

  static UriLayout opaque(@Nullable String scheme, UriPart body, UriPart fragment) {
    String text = scheme + ":" + body.encoded() + suffix('#', fragment);
    return new UriLayout(
        text, false, scheme, body, UriPart.ABSENT, UriPart.ABSENT, UriPart.ABSENT, fragment);
  }

  static UriLayout tree(
      @Nullable String scheme, UriPart authority, UriPart path, UriPart query, UriPart fragment) {
    String body =
        (authority.text() == null ? "" : "//" + authority.encoded())
            + Objects.requireNonNullElse(path.encodedAsPath(), "")
            + suffix('?', query);
    String text = (scheme == null ? "" : scheme + ":") + body + suffix('#', fragment);
    return new UriLayout(
        text, true, scheme, UriPart.ofEncoded(body), authority, path, query, fragment);
  }

  private static String suffix(char mark, UriPart part) {
    return part.isEmpty() ? "" : mark + part.encoded();
  }

  List<String> segments() {
    List<String> segments = new ArrayList<>();
    for (String segment : Objects.requireNonNullElse(path.encodedAsPath(), "").split("/", -1)) {
      if (!segment.isEmpty()) {
        segments.add(PercentCoding.decode(segment, false));
      }
    }
    return Collections.unmodifiableList(segments);
  }

  @Nullable String encodedUserInfo() {
    String whole = authority.encoded();
    return whole == null || whole.indexOf('@') < 0
        ? null
        : whole.substring(0, whole.lastIndexOf('@'));
  }

  @Nullable String encodedHost() {
    String whole = authority.encoded();
    return whole == null ? null : whole.substring(whole.lastIndexOf('@') + 1, hostEnd(whole));
  }

  int port() {
    String whole = authority.encoded();
    if (whole == null || hostEnd(whole) == whole.length()) {
      return -1;
    }
    try {
      return Integer.parseInt(whole.substring(hostEnd(whole) + 1));
    } catch (NumberFormatException emptyOrTooLarge) {
      return -1;
    }
  }

  /** A port is a last colon with only digits after it, which leaves IPv6 literals whole. */
  private static int hostEnd(String authority) {
    int colon = authority.lastIndexOf(':');
    boolean isPort =
        colon >= 0 && authority.chars().skip(colon + 1L).allMatch(c -> c >= '0' && c <= '9');
    return isPort ? colon : authority.length();
  }

  /** A query parameter, both halves still encoded. */
  record Parameter(String name, String value) {}

  List<Parameter> parameters() {
    String encoded = query.encoded();
    List<Parameter> parameters = new ArrayList<>();
    if (encoded != null) {
      for (String pair : encoded.split("&", -1)) {
        String[] halves = pair.split("=", 2);
        parameters.add(new Parameter(halves[0], halves.length == 2 ? halves[1] : ""));
      }
    }
    return parameters;
  }
}
