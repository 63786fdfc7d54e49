package org.json;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the getters of one type read a stored value.
 *
 * @param typeName as messages have it
 */
record Coercion<T>(String typeName, Function<Object, Optional<T>> rule) {
  static final Coercion<Boolean> BOOLEAN = new Coercion<>("boolean", Coercion::truth);
  static final Coercion<Double> DOUBLE =
      new Coercion<>("double", value -> number(value).map(Number::doubleValue));
  static final Coercion<Integer> INT =
      new Coercion<>("int", value -> number(value).map(Number::intValue));
  static final Coercion<Long> LONG =
      new Coercion<>("long", value -> number(value).map(Number::longValue));
  static final Coercion<String> STRING =
      new Coercion<>("String", value -> Optional.ofNullable(value.toString()));
  static final Coercion<JSONArray> ARRAY = only(JSONArray.class);
  static final Coercion<JSONObject> OBJECT = only(JSONObject.class);

  Optional<T> attempt(@Nullable Object value) {
    return value == null ? Optional.empty() : rule.apply(value);
  }

  /** The place is a name or an index, or null for a whole document. */
  T require(Object value, @Nullable Object place) throws JSONException {
    return attempt(value)
        .orElseThrow(
            () ->
                new JSONException(
                    "Value %s%s of type %s cannot be converted to %s"
                        .formatted(
                            value,
                            place == null ? "" : " at " + place,
                            value.getClass().getName(),
                            typeName)));
  }

  /** JSON has no NaN and no infinities. */
  static void refuseNonFinite(@Nullable Object value) throws JSONException {
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      throw new JSONException("Forbidden numeric value: " + number.doubleValue());
    }
  }

  /** Text goes by way of a double, so a long in quotes loses its last digits, as on Android. */
  static Optional<Number> number(Object value) {
    try {
      return value instanceof String text
          ? Optional.of(Double.parseDouble(text))
          : cast(Number.class, value);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  static Optional<Boolean> truth(Object value) {
    return value instanceof String text
            && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))
        ? Optional.of(Boolean.parseBoolean(text))
        : cast(Boolean.class, value);
  }

  private static <T> Coercion<T> only(Class<T> type) {
    return new Coercion<>(type.getSimpleName(), value -> cast(type, value));
  }

  private static <T> Optional<T> cast(Class<T> type, Object value) {
    return Optional.of(value).filter(type::isInstance).map(type::cast);
  }
}
