package android.content;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The {@code Name(a=1 b=2)} form in which operations and results print. Nulls are left out. */
final class FieldList {
  private final StringJoiner text;

  FieldList(String name) {
    text = new StringJoiner(" ", name + "(", ")");
  }

  FieldList add(String name, @Nullable Object value) {
    return value == null ? this : flag(name + "=" + value, true);
  }

  FieldList flag(String word, boolean set) {
    if (set) {
      text.add(word);
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
