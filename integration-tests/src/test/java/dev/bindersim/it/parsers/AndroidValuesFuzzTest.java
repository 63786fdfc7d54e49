package dev.bindersim.it.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.ClipData;
import android.content.ComponentName;
import android.content.ContentProviderOperation;
import android.content.ContentValues;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.UriMatcher;
import android.net.Uri;
import android.os.BaseBundle;
import android.os.Bundle;
import android.os.Parcel;
import android.os.PatternMatcher;
import android.os.PersistableBundle;
import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** What one app can send another: URIs, patterns and parcels. */
class AndroidValuesFuzzTest {
  static Stream<byte[]> uris() {
    return utf8(
        "content://10@a.b:80/c/%41%c3%a9//d?e=f&g+h=%zz&e#i", "mailto:a@b#c", "//[::1]:2/?");
  }

  @MethodSource("uris")
  @FuzzTest(maxDuration = "20s")
  void uri(byte[] input) {
    String text = new String(input, UTF_8);
    Uri uri = Uri.parse(text);

    assertThat(uri.toString()).isEqualTo(text);
    assertThat(Uri.decode(Uri.encode(text))).isEqualTo(text);
    assertThat(uri.getPathSegments()).doesNotContainNull();
    assertThat(uri.isPathPrefixMatch(uri)).isTrue();
    assertThat(partsOf(uri.buildUpon().build())).hasSameSizeAs(partsOf(uri.normalizeScheme()));
    if (uri.isHierarchical()) {
      uri.getQueryParameterNames()
          .forEach(name -> assertThat(uri.getQueryParameters(name)).doesNotContainNull());
    }
    Parcel parcel = Parcel.obtain();
    Uri.writeToParcel(parcel, uri);
    parcel.setDataPosition(0);
    assertThat(partsOf(Uri.CREATOR.createFromParcel(parcel))).isEqualTo(partsOf(uri));
  }

  static Stream<byte[]> patterns() {
    return utf8("/a.*b\\.c*\n/axb.cc", "/[^a-c\\]]+x{1,3}.*\n/dxx", "a/#/*\na/1/b");
  }

  /** The first line is the pattern, and the rest the path. */
  @MethodSource("patterns")
  @FuzzTest(maxDuration = "20s")
  void pattern(byte[] input) {
    String[] lines = new String(input, UTF_8).split("\n", 2);
    String pattern = lines[0];
    String path = lines[lines.length - 1];
    boolean plain = pattern.chars().allMatch(c -> c == '/' || Character.isLetterOrDigit(c));

    UriMatcher matcher = new UriMatcher(UriMatcher.NO_MATCH);
    matcher.addURI("a", pattern, 1);
    assertThat(matcher.match(Uri.parse("content://a/" + path))).isIn(1, UriMatcher.NO_MATCH);
    for (int type :
        List.of(PatternMatcher.PATTERN_SIMPLE_GLOB, PatternMatcher.PATTERN_ADVANCED_GLOB)) {
      PatternMatcher glob;
      try {
        glob = new PatternMatcher(pattern, type);
      } catch (IllegalArgumentException refusal) {
        continue;
      } catch (StringIndexOutOfBoundsException asOnAndroid) {
        assertThat(pattern).endsWith("[");
        continue;
      }
      boolean matches = glob.match(path);
      assertThat(!plain || matches == pattern.equals(path)).isTrue();
    }
  }

  static Stream<byte[]> parcels() {
    Uri uri = Uri.parse("content://a/b").buildUpon().appendQueryParameter("c", "d").build();
    ContentValues values = new ContentValues();
    values.put("blob", new byte[3]);
    Bundle bundle = new Bundle();
    bundle.putParcelable("uri", uri);
    bundle.putBundle("inner", new Bundle());
    Intent intent =
        new Intent("action", uri).setComponent(new ComponentName("a", "b")).putExtras(bundle);
    intent.setClipData(ClipData.newRawUri("label", uri));
    return Stream.of(
            List.of(Map.of(1L, "a"), new int[2], new String[] {"b"}, new Object[] {2.0}),
            bundle,
            new PersistableBundle(),
            intent,
            new IntentFilter("action"),
            new PatternMatcher("[a]+", PatternMatcher.PATTERN_ADVANCED_GLOB),
            ContentProviderOperation.newInsert(uri).withValues(values).build(),
            values)
        .map(
            value -> {
              Parcel parcel = Parcel.obtain();
              parcel.writeValue(value);
              return parcel.marshall();
            });
  }

  /**
   * Binder turns any exception into the call's failure, and Android's readers throw many kinds. An
   * error, such as running out of memory or stack, would end the process.
   */
  @MethodSource("parcels")
  @FuzzTest(maxDuration = "20s")
  @SuppressWarnings("deprecation")
  void parcel(byte[] input) {
    Parcel parcel = Parcel.obtain();
    parcel.unmarshall(input, 0, input.length);
    parcel.setDataPosition(0);
    try {
      if (parcel.readValue(getClass().getClassLoader()) instanceof BaseBundle lazy) {
        List.copyOf(lazy.keySet()).forEach(lazy::get);
      }
    } catch (RuntimeException refusal) {
      assertThat(refusal).isNotInstanceOf(NegativeArraySizeException.class);
    }
    assertThat(parcel.marshall()).isEqualTo(input);
  }

  private static List<String> partsOf(Uri uri) {
    return Stream.of(
            uri.getScheme(),
            uri.getSchemeSpecificPart(),
            uri.getUserInfo(),
            uri.getHost(),
            uri.getPort(),
            uri.getPath(),
            uri.getLastPathSegment(),
            uri.getQuery(),
            uri.getFragment(),
            uri.toSafeString())
        .map(String::valueOf)
        .toList();
  }

  private static Stream<byte[]> utf8(String... seeds) {
    return Stream.of(seeds).map(seed -> seed.getBytes(UTF_8));
  }
}
