package dev.bindersim.server.internal.appops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.permission.App;
import dev.bindersim.server.internal.permission.Phone;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainPolicyTest {
  private static final Attribution PROVIDER = Attribution.of(10000, "provider", null);
  private static final Attribution CALLER = Attribution.of(10001, "caller", null);
  private static final Attribution BEHIND = Attribution.of(10002, "behind", null);

  private final Phone phone = new Phone();

  /** Gives every op one mode, and counts how often it is asked. */
  private static final class Fixed implements ChainPolicy.Facts {
    private final Set<Attribution> holders;
    private final boolean registered;
    private final int mode;
    private int modesRead;

    Fixed(Set<Attribution> holders, boolean registered, int mode) {
      this.holders = holders;
      this.registered = registered;
      this.mode = mode;
    }

    @Override
    public boolean holds(Attribution link, String permission, Reasons reasons) {
      return holders.contains(link);
    }

    @Override
    public boolean isRegistered(List<Attribution> chain) {
      return registered;
    }

    @Override
    public int mode(
        PlatformTables.Op op,
        List<Attribution> chain,
        boolean settled,
        boolean sole,
        Reasons reasons) {
      modesRead++;
      return mode;
    }
  }

  /**
   * The columns are those of the rule's table: not held, then held with allow, default, ignore,
   * deny.
   */
  @ParameterizedTest(name = "O24 P31 {0}: {1}")
  @CsvSource({
    "INTERNET, 20000",
    "ACCESS_BACKGROUND_LOCATION, 20000",
    "READ_CONTACTS, 20012",
    "WRITE_SETTINGS, 00022",
    "PACKAGE_USAGE_STATS, 20000"
  })
  void tableOfResults(String permission, String expected) {
    StringBuilder results =
        new StringBuilder()
            .append(judge(permission, new Fixed(Set.of(), false, 0), PROVIDER, CALLER));
    for (int mode : new int[] {0, 3, 1, 2}) {
      results.append(judge(permission, new Fixed(Set.of(CALLER), false, mode), PROVIDER, CALLER));
    }
    assertThat(results.toString()).isEqualTo(expected);
  }

  @Test
  void o24NothingIsNotedForACallerWithoutThePermission() {
    Fixed facts = new Fixed(Set.of(PROVIDER), false, 0);
    assertThat(judge("READ_CONTACTS", facts, PROVIDER, CALLER)).isEqualTo(2);
    assertThat(facts.modesRead).isZero();
  }

  @Test
  void o24AnAppsOwnAppOpPermissionHasNoOpAndIsCheckedPlainly() {
    phone.installGranted(App.named("app").defines("app.OP", "normal|appop"));
    assertThat(judge("app.OP", new Fixed(Set.of(CALLER), false, 1), PROVIDER, CALLER)).isZero();
  }

  @Test
  void p40ChainCountsOnlyForAPermissionWithAnOp() {
    Set<Attribution> both = Set.of(CALLER, BEHIND);

    assertThat(judge("READ_CONTACTS", new Fixed(both, true, 0), PROVIDER, CALLER, BEHIND)).isZero();
    assertThat(judge("READ_CONTACTS", new Fixed(both, false, 0), PROVIDER, CALLER, BEHIND))
        .isEqualTo(2);
    assertThat(judge("INTERNET", new Fixed(both, false, 0), PROVIDER, CALLER, BEHIND)).isZero();
    assertThat(judge("READ_CONTACTS", new Fixed(Set.of(CALLER), true, 0), PROVIDER, CALLER, BEHIND))
        .isEqualTo(2);
    assertThat(judge("INTERNET", new Fixed(Set.of(CALLER), true, 0), PROVIDER, CALLER, BEHIND))
        .isZero();
  }

  private int judge(String permission, Fixed facts, Attribution... chain) {
    return new ChainPolicy(facts, List.of(chain), true, new Reasons())
        .judge(App.permission(permission), phone.find(permission));
  }
}
