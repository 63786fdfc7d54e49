package dev.bindersim.it.android;

import android.content.ContentUris;
import android.content.UriMatcher;
import android.net.Uri;
import android.os.PatternMatcher;
import java.io.File;
import java.util.Arrays;
import java.util.List;

/** Experiments on URIs and on the things that match them. */
final class UriProbes {
  private UriProbes() {}

  private abstract static class OnUri extends Probe {
    String piece(int max) {
      return text(
          max,
          "/",
          "/",
          "//",
          ":",
          "?",
          "#",
          "@",
          "&",
          "=",
          "+",
          " ",
          "\\",
          ".",
          "a",
          "b",
          "*",
          "~",
          "80",
          "99999999999",
          "[::1]",
          "%",
          "%2",
          "%2F",
          "%41",
          "%zz",
          "%C3",
          "%A9",
          "%F0%9F",
          "é",
          "😀",
          "\uD83D");
    }

    Uri anyUri() {
      return Uri.parse(
          given(
              pick(
                      "",
                      "",
                      "content://",
                      "content://a",
                      "http://u@h:8",
                      "TEL:",
                      "file:",
                      "//",
                      "x:/a?")
                  + piece(8)));
    }

    void inspect(Uri uri) {
      see(
          "text",
          () ->
              List.of(
                  uri.toString(),
                  uri.toSafeString(),
                  uri.hashCode(),
                  uri.isOpaque(),
                  uri.isRelative(),
                  uri.getPort()));
      see(
          "decoded",
          () ->
              Arrays.asList(
                  uri.getScheme(),
                  uri.getSchemeSpecificPart(),
                  uri.getAuthority(),
                  uri.getUserInfo(),
                  uri.getHost(),
                  uri.getPath(),
                  uri.getQuery(),
                  uri.getFragment()));
      see(
          "encoded",
          () ->
              Arrays.asList(
                  uri.getEncodedSchemeSpecificPart(),
                  uri.getEncodedAuthority(),
                  uri.getEncodedUserInfo(),
                  uri.getEncodedPath(),
                  uri.getEncodedQuery(),
                  uri.getEncodedFragment()));
      see("segments", () -> Arrays.asList(uri.getPathSegments(), uri.getLastPathSegment()));
      see("names", uri::getQueryParameterNames);
      for (String key : List.of("a", "", "a b", "~")) {
        see(
            "parameter " + key,
            () ->
                Arrays.asList(
                    uri.getQueryParameter(key),
                    uri.getQueryParameters(key),
                    uri.getBooleanQueryParameter(key, false)));
      }
      see("rebuilt", () -> uri.buildUpon().build());
      see("normalised", uri::normalizeScheme);
      see("appended", () -> Uri.withAppendedPath(uri, "x/y"));
      see("id", () -> ContentUris.parseId(uri));
      see("without id", () -> ContentUris.removeId(ContentUris.withAppendedId(uri, 7)));
      see("class", () -> uri.getClass().getName());
    }
  }

  static final class Parsing extends OnUri {
    @Override
    void run() {
      Uri uri = anyUri();
      inspect(uri);
      Uri prefix =
          Uri.parse(given(uri.toString().substring(0, below(uri.toString().length() + 1))));
      see(
          "prefix",
          () -> List.of(uri.isPathPrefixMatch(prefix), uri.compareTo(prefix), uri.equals(prefix)));
      String raw = given(piece(8));
      see("coding", () -> List.of(Uri.encode(raw), Uri.encode(raw, "/é"), Uri.decode(raw)));
    }
  }

  static final class Building extends OnUri {
    @Override
    void run() {
      Uri.Builder builder = oneIn(2) ? new Uri.Builder() : anyUri().buildUpon();
      upTo(6, () -> change(builder, given(oneIn(8) ? null : piece(3))));
      Uri built = see("built", builder::build);
      if (built != null) {
        inspect(built);
      }
      inspect(
          oneIn(2)
              ? Uri.fromFile(new File("/" + given(piece(3))))
              : Uri.fromParts("s", given(piece(3)), pick(null, "", "f#")));
    }

    private void change(Uri.Builder builder, String part) {
      switch (given(below(15))) {
        case 0 -> builder.scheme(part);
        case 1 -> builder.authority(part);
        case 2 -> builder.encodedAuthority(part);
        case 3 -> builder.path(part);
        case 4 -> builder.encodedPath(part);
        case 5 -> builder.appendPath(part);
        case 6 -> builder.appendEncodedPath(part);
        case 7 -> builder.query(part);
        case 8 -> builder.encodedQuery(part);
        case 9 -> builder.appendQueryParameter(pick("a", "a b", "~"), part);
        case 10 -> builder.clearQuery();
        case 11 -> builder.fragment(part);
        case 12 -> builder.encodedFragment(part);
        case 13 -> builder.opaquePart(part);
        default -> builder.encodedOpaquePart(part);
      }
    }
  }

  static final class Routing extends Probe {
    @Override
    void run() {
      UriMatcher matcher = new UriMatcher(pick(UriMatcher.NO_MATCH, 99));
      upTo(
          8,
          () -> {
            String authority = given(pick("p", "p", "q", "*", "#"));
            String path =
                given(
                    oneIn(8)
                        ? null
                        : pick("", "", "/") + text(3, "a/", "b/", "#/", "*/", "1/", "/", "a"));
            act("add", () -> matcher.addURI(authority, path, given(below(20) - 1)));
          });
      for (int i = 0; i < 12; i++) {
        Uri uri =
            Uri.parse(
                pick(
                        "content://p",
                        "content://p",
                        "content://q",
                        "content://7",
                        "content://0@p",
                        "content://",
                        "")
                    + text(3, "/a", "/b", "/1", "/23", "/-1", "/", "/%61"));
        see("match " + uri, () -> matcher.match(uri));
      }
    }
  }

  static final class Patterns extends Probe {
    @Override
    void run() {
      int type = given(pick(0, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 5));
      String pattern =
          given(
              type == PatternMatcher.PATTERN_ADVANCED_GLOB
                  ? advanced()
                  : text(5, "a", "b", "/", ".", "*", ".*", "\\"));
      PatternMatcher matcher = see("compile", () -> new PatternMatcher(pattern, type));
      for (int i = 0; matcher != null && i < 30; i++) {
        String path =
            oneIn(30) ? null : text(4, "a", "a", "b", "/", ".", "*", "\\", "-", "]", "\0");
        see("match " + path, () -> matcher.match(path));
      }
    }

    private String advanced() {
      String nearSizeLimit = oneIn(20) ? "a".repeat(2038 + below(10)) : "";
      return nearSizeLimit
          + text(
              5, "a", "b", "/", ".", ".", "*", "+", "\\", "[", "[^", "]", "-", "[a-b]", "[^a]",
              "[/-a]", "{", "}", ",", "1", "{2}", "{0,}", "{1,2}", "{2,1}", "{-1}", "{,1}");
    }
  }
}
