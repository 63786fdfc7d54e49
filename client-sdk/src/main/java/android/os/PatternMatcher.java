package android.os;

import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches a string against one of the manifest's five kinds of pattern. */
public class PatternMatcher implements Parcelable {
  public static final int PATTERN_LITERAL = 0;
  public static final int PATTERN_PREFIX = 1;
  public static final int PATTERN_SIMPLE_GLOB = 2;
  public static final int PATTERN_ADVANCED_GLOB = 3;
  public static final int PATTERN_SUFFIX = 4;

  public static final Parcelable.Creator<PatternMatcher> CREATOR =
      Creators.of(PatternMatcher::new, PatternMatcher[]::new);

  private final String pattern;
  private final int type;
  private final @Nullable AdvancedGlob advanced;

  public PatternMatcher(String pattern, int type) {
    this.pattern = pattern;
    this.type = type;
    advanced = type == PATTERN_ADVANCED_GLOB ? new AdvancedGlob(pattern) : null;
  }

  public PatternMatcher(Parcel src) {
    this(Objects.requireNonNull(src.readString()), src.readInt());
  }

  public final String getPath() {
    return pattern;
  }

  public final int getType() {
    return type;
  }

  public boolean match(@Nullable String str) {
    return str != null
        && switch (type) {
          case PATTERN_LITERAL -> pattern.equals(str);
          case PATTERN_PREFIX -> str.startsWith(pattern);
          case PATTERN_SUFFIX -> str.endsWith(pattern);
          case PATTERN_SIMPLE_GLOB -> SimpleGlob.matches(pattern, str);
          default -> advanced != null && advanced.matches(str);
        };
  }

  @Override
  public String toString() {
    String kind =
        switch (type) {
          case PATTERN_LITERAL -> "LITERAL:";
          case PATTERN_PREFIX -> "PREFIX:";
          case PATTERN_SUFFIX -> "SUFFIX:";
          case PATTERN_SIMPLE_GLOB -> "GLOB:";
          case PATTERN_ADVANCED_GLOB -> "ADVANCED:";
          default -> "?";
        };
    return "PatternMatcher{" + kind + " " + pattern + "}";
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int flags) {
    dest.writeString(pattern);
    dest.writeInt(type);
  }
}
