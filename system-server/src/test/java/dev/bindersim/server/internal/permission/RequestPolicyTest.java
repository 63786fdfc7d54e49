package dev.bindersim.server.internal.permission;

import static dev.bindersim.sdk.internal.permission.DialogAnswer.ALLOW;
import static dev.bindersim.sdk.internal.permission.DialogAnswer.ALLOW_ONCE;
import static dev.bindersim.sdk.internal.permission.DialogAnswer.DENY;
import static dev.bindersim.sdk.internal.permission.DialogAnswer.DISMISS;
import static dev.bindersim.server.internal.permission.PermissionFlags.ONE_TIME;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_FIXED;
import static dev.bindersim.server.internal.permission.PermissionFlags.USER_SET;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.permission.DialogAnswer;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequestPolicyTest {
  private final Phone phone = new Phone();

  @Test
  void r32NoDialogForWhatIsNotRequestedOrNotDangerous() {
    phone.install(App.named("app").requests("DUMP"));
    assertThat(ask(ALLOW, "CAMERA", "DUMP", "no.SUCH")).isEmpty();
  }

  @Test
  void r32OnlyANewTargetAsksForNotifications() {
    phone.install(App.named("app").targets(32).requests("POST_NOTIFICATIONS"));
    assertThat(ask(ALLOW, "POST_NOTIFICATIONS")).isEmpty();
    phone.install(App.named("app").targets(33).requests("POST_NOTIFICATIONS"));
    assertThat(ask(ALLOW, "POST_NOTIFICATIONS")).containsExactly("POST_NOTIFICATIONS");
  }

  @Test
  void r33TheRestOfAGroupIsHadForTheAsking() {
    phone.install(App.named("app").requests("READ_CONTACTS", "WRITE_CONTACTS", "CAMERA"));

    assertThat(ask(ALLOW, "READ_CONTACTS")).containsExactly("READ_CONTACTS");
    assertThat(phone.holds("app", "WRITE_CONTACTS")).isFalse();
    assertThat(ask(DENY, "WRITE_CONTACTS", "CAMERA")).containsExactly("WRITE_CONTACTS");
  }

  @Test
  void r33OldTargetGetsTheWholeGroupAndSplitsComeAlong() {
    phone.install(
        App.named("app")
            .targets(25)
            .requests("READ_CONTACTS", "WRITE_CONTACTS", "ACCESS_COARSE_LOCATION"));
    ask(ALLOW, "READ_CONTACTS", "ACCESS_COARSE_LOCATION");

    assertThat(phone.holds("app", "WRITE_CONTACTS")).isTrue();
    assertThat(phone.holds("app", "ACCESS_BACKGROUND_LOCATION")).isTrue();
  }

  @Test
  void r33CoarseLocationDoesNotBringFine() {
    phone.install(App.named("app").requests("ACCESS_FINE_LOCATION"));
    ask(ALLOW, "ACCESS_COARSE_LOCATION");
    assertThat(ask(DENY, "ACCESS_FINE_LOCATION")).isEmpty();
  }

  @Test
  void r34BackgroundLocationComesAloneAndAfterTheForeground() {
    phone.install(
        App.named("app").requests("ACCESS_COARSE_LOCATION", "ACCESS_BACKGROUND_LOCATION"));

    assertThat(ask(ALLOW, "ACCESS_BACKGROUND_LOCATION")).isEmpty();
    assertThat(ask(ALLOW, "ACCESS_COARSE_LOCATION", "ACCESS_BACKGROUND_LOCATION")).isEmpty();
    ask(ALLOW, "ACCESS_COARSE_LOCATION");
    assertThat(ask(DENY, "ACCESS_BACKGROUND_LOCATION")).isEmpty();
    assertThat(ask(ALLOW, "ACCESS_BACKGROUND_LOCATION")).hasSize(1);
  }

  @Test
  void r34r35SecondDenialIsFinalAndEndsTheRationale() {
    phone.install(App.named("app").requests("CAMERA"));
    ask(DISMISS, "CAMERA");
    assertThat(showsRationale()).isFalse();
    ask(DENY, "CAMERA");
    assertThat(showsRationale()).isTrue();
    ask(DENY, "CAMERA");

    assertThat(showsRationale()).isFalse();
    assertThat(phone.flags("app", "CAMERA")).isEqualTo(USER_SET | USER_FIXED);
    assertThat(ask(ALLOW, "CAMERA")).isEmpty();
  }

  @Test
  void r34OnlySomeGroupsOfferOneTime() {
    phone.install(App.named("app").requests("CAMERA", "READ_CONTACTS"));
    ask(ALLOW_ONCE, "CAMERA", "READ_CONTACTS");

    assertThat(phone.flags("app", "CAMERA")).isEqualTo(USER_SET | ONE_TIME);
    assertThat(phone.flags("app", "READ_CONTACTS")).isEqualTo(USER_SET);
  }

  /** Returns those of the names that the app holds afterwards. */
  @CanIgnoreReturnValue
  private List<String> ask(DialogAnswer answer, String... names) {
    phone.state.edit(
        phone.uid("app"),
        new Effects(),
        grants ->
            new RequestPolicy(phone.state.definitions(), phone.app("app"), 0, grants, new Reasons())
                .request(Arrays.stream(names).map(App::permission).toList(), answer));
    return Arrays.stream(names).filter(name -> phone.holds("app", name)).toList();
  }

  private boolean showsRationale() {
    return RequestPolicy.shouldShowRationale(
        phone.definition("CAMERA"), phone.app("app"), phone.grants("app"));
  }
}
