package dev.bindersim.server.internal.am;

import android.os.SystemClock;

/** One client process's use of one provider (D6). Guarded by the activity manager's lock. */
final class ProviderConnection {
  final long id;
  final ProcessRecord client;
  final ProviderRecord provider;
  final ReferenceCounts counts = new ReferenceCounts();
  private final long createdMillis = SystemClock.elapsedRealtime();

  /** The user that the client asked for, which is not a single-user provider's own. */
  int askedUserId;

  boolean waiting;
  boolean dead;

  ProviderConnection(long id, ProcessRecord client, ProviderRecord provider) {
    this.id = id;
    this.client = client;
    this.provider = provider;
  }

  /** The line of {@code refs}. */
  String listed() {
    return client.listedName()
        + " -> "
        + provider.name.flattenToShortString()
        + " stable="
        + counts.stable()
        + " unstable="
        + counts.unstable();
  }

  /** D45. */
  String toClientString() {
    return client.toShortString()
        + " "
        + counts
        + (waiting ? " WAITING" : "")
        + (dead ? " DEAD " : " ")
        + age(SystemClock.elapsedRealtime() - createdMillis);
  }

  /** As in {@code +1m2s345ms}: every unit from the largest that is not 0. */
  static String age(long millis) {
    if (millis == 0) {
      return "0";
    }
    long[] sizes = {86_400_000, 3_600_000, 60_000, 1_000, 1};
    String[] units = {"d", "h", "m", "s", "ms"};
    StringBuilder text = new StringBuilder("+");
    long rest = millis;
    for (int i = 0; i < sizes.length; i++) {
      if (millis >= sizes[i]) {
        text.append(rest / sizes[i]).append(units[i]);
        rest %= sizes[i];
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return "ContentProviderConnection{" + provider.toShortString() + "->" + toClientString() + "}";
  }
}
