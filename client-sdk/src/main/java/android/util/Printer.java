package android.util;

/** Somewhere to print lines. */
public interface Printer {
  void println(String line);
}
