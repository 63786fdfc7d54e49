package android.text;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Contract;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Helpers for plain text. Spans, and anything that measures text on a screen, are not modelled. */
public class TextUtils {
  private static final int PARCELLED_PLAIN = 1;
  private static final int MAX_TEMPLATE_VALUES = 9;

  @SuppressWarnings("NullAway") // writeToParcel can write a null, which is read back as one.
  public static final Parcelable.Creator<CharSequence> CHAR_SEQUENCE_CREATOR =
      Creators.of(TextUtils::read, CharSequence[]::new);

  private TextUtils() {}

  @Contract("null -> true")
  public static boolean isEmpty(@Nullable CharSequence str) {
    return str == null || str.length() == 0;
  }

  public static boolean equals(@Nullable CharSequence a, @Nullable CharSequence b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    return CharSequence.compare(a, b) == 0;
  }

  public static @Nullable String nullIfEmpty(@Nullable String str) {
    return isEmpty(str) ? null : str;
  }

  public static String emptyIfNull(@Nullable String str) {
    return str == null ? "" : str;
  }

  public static @Nullable CharSequence stringOrSpannedString(@Nullable CharSequence source) {
    return Objects.toString(source, null);
  }

  public static String substring(CharSequence source, int start, int end) {
    return source.toString().substring(start, end);
  }

  public static void getChars(CharSequence s, int start, int end, char[] dest, int destoff) {
    s.toString().getChars(start, end, dest, destoff);
  }

  public static int getTrimmedLength(CharSequence s) {
    return s.toString().trim().length();
  }

  public static int indexOf(CharSequence s, char ch) {
    return indexOf(s, ch, 0);
  }

  public static int indexOf(CharSequence s, char ch, int start) {
    return s.toString().indexOf(ch, start);
  }

  public static int indexOf(CharSequence s, char ch, int start, int end) {
    int found = indexOf(s, ch, start);
    return found < end ? found : -1;
  }

  public static int lastIndexOf(CharSequence s, char ch) {
    return s.toString().lastIndexOf(ch);
  }

  public static int lastIndexOf(CharSequence s, char ch, int last) {
    return s.toString().lastIndexOf(ch, last);
  }

  public static int lastIndexOf(CharSequence s, char ch, int start, int last) {
    int found = lastIndexOf(s, ch, last);
    return found >= start ? found : -1;
  }

  public static int indexOf(CharSequence s, CharSequence needle) {
    return indexOf(s, needle, 0);
  }

  public static int indexOf(CharSequence s, CharSequence needle, int start) {
    return indexOf(s, needle, start, s.length());
  }

  public static int indexOf(CharSequence s, CharSequence needle, int start, int end) {
    if (needle.length() == 0) {
      return start;
    }
    int found = s.toString().indexOf(needle.toString(), start);
    return found + needle.length() <= end ? found : -1;
  }

  public static boolean regionMatches(
      CharSequence one, int toffset, CharSequence two, int ooffset, int len) {
    return substring(one, toffset, toffset + len).equals(substring(two, ooffset, ooffset + len));
  }

  public static String join(CharSequence delimiter, Object[] tokens) {
    return join(delimiter, Arrays.asList(tokens));
  }

  public static String join(CharSequence delimiter, Iterable<?> tokens) {
    StringJoiner joined = new StringJoiner(String.valueOf(delimiter));
    tokens.forEach(token -> joined.add(String.valueOf(token)));
    return joined.toString();
  }

  public static String[] split(String text, String expression) {
    return text.isEmpty() ? new String[0] : text.split(expression, -1);
  }

  public static String[] split(String text, Pattern pattern) {
    return text.isEmpty() ? new String[0] : pattern.split(text, -1);
  }

  public static CharSequence concat(CharSequence... text) {
    return text.length == 1 ? text[0] : join("", text);
  }

  public static CharSequence getReverse(CharSequence source, int start, int end) {
    StringBuilder reversed = new StringBuilder();
    for (int i = end - 1; i >= start; i--) {
      int bracket = "()<>[]{}".indexOf(source.charAt(i));
      reversed.append(bracket < 0 ? source.charAt(i) : ")(><][}{".charAt(bracket));
    }
    return reversed.toString();
  }

  /** Replaces the first occurrence in the template of each source. */
  public static CharSequence replace(
      CharSequence template, String[] sources, CharSequence[] destinations) {
    String text = template.toString();
    TreeMap<Integer, Integer> sourceAt = new TreeMap<>();
    for (int i = 0; i < sources.length; i++) {
      sourceAt.putIfAbsent(text.indexOf(sources[i]), i);
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Integer> hit : sourceAt.entrySet()) {
      if (hit.getKey() >= copied) {
        result.append(text, copied, hit.getKey()).append(destinations[hit.getValue()]);
        copied = hit.getKey() + sources[hit.getValue()].length();
      }
    }
    return result.append(text, copied, text.length());
  }

  /** Puts values in place of {@code ^1} to {@code ^9}; {@code ^^} is a caret. */
  public static CharSequence expandTemplate(CharSequence template, CharSequence... values) {
    if (values.length > MAX_TEMPLATE_VALUES) {
      throw new IllegalArgumentException("max of 9 values are supported");
    }
    return Pattern.compile("\\^([\\^0-9])")
        .matcher(template)
        .replaceAll(hit -> Matcher.quoteReplacement(templateValue(hit.group(1), values)));
  }

  private static String templateValue(String name, CharSequence[] values) {
    if (name.equals("^")) {
      return name;
    }
    int number = Integer.parseInt(name);
    if (number == 0 || number > values.length) {
      throw new IllegalArgumentException(
          "template requests value ^"
              + number
              + (number == 0 ? "" : "; only " + values.length + " provided"));
    }
    return values[number - 1].toString();
  }

  public static String htmlEncode(String s) {
    return s.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&#39;")
        .replace("\"", "&quot;");
  }

  public static boolean isDigitsOnly(CharSequence str) {
    return str.codePoints().allMatch(Character::isDigit);
  }

  public static boolean isGraphic(CharSequence str) {
    return str.codePoints().anyMatch(TextUtils::isVisible);
  }

  public static boolean isGraphic(char c) {
    return !Character.isSurrogate(c) && isVisible(c);
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> false;
      default -> !Character.isSpaceChar(codePoint);
    };
  }

  public static void writeToParcel(@Nullable CharSequence cs, Parcel p, int parcelableFlags) {
    p.writeInt(PARCELLED_PLAIN);
    p.writeString8(Objects.toString(cs, null));
  }

  private static @Nullable CharSequence read(Parcel in) {
    int form = in.readInt();
    String text = in.readString8();
    if (text != null && form != PARCELLED_PLAIN) {
      throw new UnsupportedOperationException("android.text.Spanned is not modelled");
    }
    return text;
  }

  /** Where text that does not fit is cut. */
  public enum TruncateAt {
    START,
    MIDDLE,
    END,
    MARQUEE
  }

  /** Splits one string after another. */
  public interface StringSplitter extends Iterable<String> {
    void setString(String string);
  }

  /** Splits at one character. A final delimiter gives no empty last piece. */
  @SuppressWarnings("IterableAndIterator") // Android's API.
  public static class SimpleStringSplitter implements StringSplitter, Iterator<String> {
    private final char delimiter;
    private String text = "";
    private int at;

    public SimpleStringSplitter(char delimiter) {
      this.delimiter = delimiter;
    }

    @Override
    public void setString(String string) {
      text = string;
      at = 0;
    }

    @Override
    public Iterator<String> iterator() {
      return this;
    }

    @Override
    public boolean hasNext() {
      return at < text.length();
    }

    @Override
    public String next() {
      int end = text.indexOf(delimiter, at);
      String piece = end < 0 ? text.substring(at) : text.substring(at, end);
      at += piece.length() + 1;
      return piece;
    }
  }
}
