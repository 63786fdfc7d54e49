package android.util;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two objects, either of which may be null. */
public class Pair<F, S> {
  public final F first;
  public final S second;

  public Pair(F first, S second) {
    this.first = first;
    this.second = second;
  }

  public static <A, B> Pair<A, B> create(A a, B b) {
    return new Pair<>(a, b);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pair<?, ?> pair
        && Objects.equals(first, pair.first)
        && Objects.equals(second, pair.second);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(first) ^ Objects.hashCode(second);
  }

  @Override
  public String toString() {
    return "Pair{" + first + " " + second + "}";
  }
}
