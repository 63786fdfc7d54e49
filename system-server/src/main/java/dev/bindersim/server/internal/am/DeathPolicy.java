package dev.bindersim.server.internal.am;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who dies with a provider, and whether its launch is tried again. Functions of plain state. */
final class DeathPolicy {
  /** Launches in all, the first included (P20). */
  static final int MAX_LAUNCHES = 4;

  /** What becomes of a client. */
  enum Fate {
    /** SIGKILL (D14, D22). */
    KILLED,
    /** It loses the connection and is told to forget the binder (D16). */
    TOLD,
    /** It keeps a dead connection, and is not told (D15). */
    SPARED
  }

  /**
   * What one client holds of the lost provider.
   *
   * @param waiting it has yet to get the binder
   * @param neverReleased the provider is one that clients keep for life (D5)
   */
  record Hold(
      String client,
      boolean persistent,
      int stable,
      int unstable,
      boolean waiting,
      boolean neverReleased) {}

  /** A fate, the step of the story that explains it, and what would have changed it. */
  record Verdict(Fate fate, String reason, List<String> remedies) {}

  private DeathPolicy() {}

  /** The cause of the loss makes no difference (D12). */
  static Verdict judge(Hold hold, String provider) {
    String counts = " (stable=" + hold.stable() + " unstable=" + hold.unstable() + ")";
    if (hold.stable() == 0) {
      return new Verdict(
          Fate.TOLD,
          hold.client()
              + " held only unstable references to "
              + provider
              + counts
              + ", so it lives (D16)",
          List.of());
    }
    String held =
        hold.client()
            + (hold.waiting() ? " was waiting with" : " held")
            + " a stable reference to "
            + provider
            + counts;
    if (hold.persistent()) {
      return new Verdict(Fate.SPARED, held + ", but is persistent, so it lives (D15)", List.of());
    }
    return new Verdict(
        Fate.KILLED,
        held + ", so it was killed too (" + (hold.waiting() ? "D22" : "D14") + ")",
        remedies(hold));
  }

  private static List<String> remedies(Hold hold) {
    String unstableClient =
        "use acquireUnstableContentProviderClient, and catch DeadObjectException";
    if (hold.waiting()) {
      return List.of(
          "use acquireUnstableContentProviderClient, which returns null when a launch fails");
    }
    if (hold.neverReleased()) {
      return List.of(
          unstableClient
              + "; a system provider is never released, so the first reference decides (D5)");
    }
    return List.of(
        "close cursors, file descriptors and stable clients as soon as they have been read",
        unstableClient + "; that also covers a write or call() in flight");
  }

  /** Returns why a launch that has just failed is given up, or null to try again (P20). */
  static @Nullable String whyGiveUp(int failedLaunches, boolean hostIsBad, boolean wanted) {
    if (hostIsBad) {
      return "its process crashes too often";
    }
    if (failedLaunches >= MAX_LAUNCHES) {
      return "its process died " + failedLaunches + " times before publishing it";
    }
    return wanted ? null : "nobody waits for it any more";
  }
}
