package android.os;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Locales in order of preference. */
public final class LocaleList {
  private final List<Locale> locales;

  public LocaleList(Locale... list) {
    locales = List.copyOf(new LinkedHashSet<>(Arrays.asList(list)));
  }

  public static LocaleList getEmptyLocaleList() {
    return new LocaleList();
  }

  public static LocaleList getDefault() {
    return new LocaleList(Locale.getDefault());
  }

  public static LocaleList getAdjustedDefault() {
    return getDefault();
  }

  public static LocaleList forLanguageTags(@Nullable String list) {
    return list == null || list.isEmpty()
        ? new LocaleList()
        : new LocaleList(
            Stream.of(list.split(",", 0)).map(Locale::forLanguageTag).toArray(Locale[]::new));
  }

  public @Nullable Locale get(int index) {
    return index >= 0 && index < size() ? locales.get(index) : null;
  }

  public boolean isEmpty() {
    return locales.isEmpty();
  }

  public int size() {
    return locales.size();
  }

  public int indexOf(Locale locale) {
    return locales.indexOf(locale);
  }

  public String toLanguageTags() {
    return locales.stream().map(Locale::toLanguageTag).collect(Collectors.joining(","));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LocaleList list && locales.equals(list.locales);
  }

  @Override
  public int hashCode() {
    return locales.hashCode();
  }

  @Override
  public String toString() {
    return locales.stream().map(Locale::toString).collect(Collectors.joining(",", "[", "]"));
  }
}
