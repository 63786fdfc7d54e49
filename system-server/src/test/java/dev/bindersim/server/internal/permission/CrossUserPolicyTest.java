package dev.bindersim.server.internal.permission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CrossUserPolicyTest {
  private static final int APP_IN_USER_10 = 1010057;
  private static final Set<String> NOTHING = Set.of();
  private static final Set<String> WEAKER = Set.of(Names.ACROSS_USERS);
  private static final Set<String> FULL = Set.of(Names.ACROSS_USERS, Names.ACROSS_USERS_FULL);

  @Test
  void c46WhoMayCross() {
    assertThat(resolve(APP_IN_USER_10, 10, CrossUser.FULL_ONLY, NOTHING)).isEqualTo(10);
    assertThat(resolve(1000, 10, CrossUser.FULL_ONLY, NOTHING)).isEqualTo(10);
    assertThat(resolve(APP_IN_USER_10, 0, CrossUser.FULL_ONLY, FULL)).isZero();
    assertThat(resolve(APP_IN_USER_10, 0, CrossUser.NON_FULL, WEAKER)).isZero();
  }

  @Test
  void c47RefusalNamesWhatWouldDo() {
    String start =
        "Permission Denial: broadcast from app asks to run as user 0 but is calling from uid u10a57; this requires ";
    assertThatThrownBy(() -> resolve(APP_IN_USER_10, 0, CrossUser.NON_FULL_IN_PROFILE, WEAKER))
        .hasMessage(start + Names.ACROSS_USERS_FULL);
    assertThatThrownBy(() -> resolve(APP_IN_USER_10, 0, CrossUser.NON_FULL, NOTHING))
        .hasMessage(start + Names.ACROSS_USERS_FULL + " or " + Names.ACROSS_USERS);
  }

  @Test
  void c48SpecialUsers() {
    assertThat(resolve(APP_IN_USER_10, -2, CrossUser.FULL_ONLY, FULL)).isZero();
    assertThat(resolve(APP_IN_USER_10, -3, CrossUser.FULL_ONLY, FULL)).isZero();
    assertThat(resolve(APP_IN_USER_10, -3, CrossUser.FULL_ONLY, NOTHING)).isEqualTo(10);
    assertThatThrownBy(() -> resolve(0, -1, CrossUser.FULL_ONLY, NOTHING))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("Call does not support special user #-1");
  }

  @CanIgnoreReturnValue
  private static int resolve(int uid, int userId, CrossUser mode, Set<String> held) {
    return CrossUserPolicy.resolve(
        new CrossUserPolicy.Call(uid, userId, false, mode, "broadcast", "app"),
        held::contains,
        new Reasons());
  }
}
