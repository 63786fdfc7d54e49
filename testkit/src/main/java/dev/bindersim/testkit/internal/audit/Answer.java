package dev.bindersim.testkit.internal.audit;

import java.util.List;

/**
 * What one try got.
 *
 * @param reasons the checks that failed, as {@code why} words them
 */
public record Answer(Result result, List<String> reasons) {
  static final Answer OPEN = new Answer(Result.OPEN, List.of());

  /** An ignored call gets an empty result and no exception. */
  public enum Result {
    OPEN,
    IGNORED,
    REFUSED
  }

  public boolean isOpen() {
    return result == Result.OPEN;
  }
}
