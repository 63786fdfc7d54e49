package dev.bindersim.sdk.internal.database.sqlite;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The orders behind {@code COLLATE LOCALIZED} and {@code UNICODE}: the JDK's, brought near ICU's.
 */
public final class Collations {
  private Collations() {}

  /** Ignores case and accents. */
  static Comparator<String> localized(Locale locale) {
    return new Lazy(locale, Collator.PRIMARY);
  }

  static Comparator<String> unicode() {
    return new Lazy(Locale.ROOT, Collator.TERTIARY);
  }

  /** Returns bytes that sort as {@code LOCALIZED} sorts the text. */
  public static byte[] key(String text) {
    return DefaultOrder.INSTANCE.collator().getCollationKey(text).toByteArray();
  }

  private static final class DefaultOrder {
    static final Lazy INSTANCE = new Lazy(Locale.getDefault(), Collator.PRIMARY);
  }

  /** Builds its tables on the first comparison, since most databases make none. */
  private static final class Lazy implements Comparator<String> {
    private final Locale locale;
    private final int strength;

    @GuardedBy("this")
    private @Nullable Collator collator;

    Lazy(Locale locale, int strength) {
      this.locale = locale;
      this.strength = strength;
    }

    synchronized Collator collator() {
      if (collator == null) {
        collator = withSignificantSpaces(Collator.getInstance(locale));
        collator.setStrength(strength);
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
      }
      return collator;
    }

    @Override
    public int compare(String left, String right) {
      return collator().compare(left, right);
    }
  }

  /** The JDK skips spaces and hyphens; ICU sorts them before everything else. */
  private static Collator withSignificantSpaces(Collator base) {
    if (!(base instanceof RuleBasedCollator ruled)) {
      return base;
    }
    try {
      return new RuleBasedCollator(ruled.getRules().replace("<'_'", "<' '<'_'<'-'"));
    } catch (ParseException e) {
      throw new IllegalStateException("The JDK's collation rules have an unexpected form", e);
    }
  }
}
