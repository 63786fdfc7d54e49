package dev.bindersim.testkit.internal.fuzz.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Histories of references and deaths, in pairs: as Android has it, and one fact changed. */
class DeathHistoriesTest {
  private static final String URI = "content://host/a";
  private static final String INSERT = "as app content insert --uri " + URI;

  private final History history = new History();

  @BeforeEach
  void installAndStart() {
    history.install("host", "", History.provider("host", true, "null", "null"));
    history.install("app", "");
    history.start("host", "app");
  }

  @Test
  void stableClientDiesWithItsProvider() {
    history.query("app", URI, "--hold c");
    killHost(true);
    assertThat(history.keys()).isEmpty();
    assertThat(history.model().reached()).contains(Situation.HOST_DIED_WITH_STABLE_CLIENT);
  }

  @Test
  void stableClientThatSurvivesFails() {
    history.query("app", URI, "--hold c");
    killHost(false);
    assertThat(history.keys()).containsExactly("stable-client-survived");
  }

  @Test
  void unstableClientThatIsKilledFails() {
    history.run("as app acquire --unstable host --hold c", "");
    killHost(true);
    assertThat(history.keys()).containsExactly("unstable-client-killed");
  }

  @Test
  void clientKilledAfterClosingItsCursorFails() {
    history.query("app", URI, "--hold c");
    history.run("as app close c", "");
    killHost(true);
    assertThat(history.keys()).containsExactly("unstable-client-killed");
  }

  @Test
  void secondLaunchByAnotherAuthorityMayFail() {
    deleteAfterRelaunch("twin.alias");
    assertThat(history.keys()).isEmpty();
  }

  @Test
  void secondLaunchByTheSameAuthorityMayNot() {
    deleteAfterRelaunch("twin");
    assertThat(history.keys()).containsExactly("answer-wrong");
  }

  private void deleteAfterRelaunch(String authority) {
    String provider = History.provider("twin", true, "null", "null");
    history.install(
        "twin", "", provider.replace("authorities=twin", "authorities=twin;twin.alias"));
    history.launch("twin");
    history.query("app", "content://twin/a", "");
    history.die("twin", "SIGNALED");
    history.run("kill -9 twin", "");
    history.launch("twin");
    history.run("as app content delete --uri content://" + authority + "/a", "Result: -1");
  }

  @Test
  void writerThatOutlivesADeathInItsCallFails() {
    dieAt("insert", false);
    history.run(INSERT, "Result: null");
    assertThat(history.keys()).containsExactly("stable-client-survived");
  }

  @Test
  void writerThatHearsFirstMayLive() {
    dieAt("insert", true);
    history.run(INSERT, "Result: null");
    assertThat(history.keys()).isEmpty();
  }

  @Test
  void queryThatIsNotRetriedFails() {
    dieAt("query", false);
    history.run("as app content query --uri " + URI, "Result: null");
    assertThat(history.keys()).containsExactly("provider-unreachable");
  }

  @Test
  void deadClientThatAnswersFails() {
    history.run("as app acquire --unstable host --hold c", "");
    killHost(false);
    history.query("app", URI, "--via c");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void idleConnectionLastsSixSeconds() {
    history.query("app", URI, "");
    history.lists("refs", "app -> host/.P stable=0 unstable=1");
    history.sleep(2);
    history.query("app", URI, "--hold c");
    history.run("refs", "app -> host/.P stable=1 unstable=1");
    history.lists("refs", "app -> host/.P stable=1 unstable=0");
    history.sleep(4);
    assertThat(history.keys()).isEmpty();
  }

  @Test
  void connectionThatIsNeverReleasedFails() {
    history.query("app", URI, "");
    history.lists("refs", "app -> host/.P stable=0 unstable=1");
    history.sleep(6);
    assertThat(history.keys()).containsExactly("count-wrong");
  }

  @Test
  void connectionThatIsReleasedEarlyFails() {
    history.query("app", URI, "");
    history.sleep(5);
    assertThat(history.keys()).containsExactly("count-wrong");
  }

  @Test
  void deadClientThatStillCountsFails() {
    history.query("app", URI, "--hold c");
    history.lists("refs", "app -> host/.P stable=1 unstable=0");
    history.die("app", "SIGNALED");
    history.run("kill -9 app", "");
    assertThat(history.keys()).containsExactly("count-wrong");
  }

  @Test
  void forceStopThatSparesItsTargetFails() {
    history.run("am force-stop host", "");
    assertThat(history.keys()).containsExactly("process-survived");
  }

  @Test
  void forceStopThatHitsAnotherAppFails() {
    history.die("host", "USER_REQUESTED");
    history.die("app", "USER_REQUESTED");
    history.run("am force-stop host", "");
    assertThat(history.keys()).containsExactly("bystander-killed");
  }

  @Test
  void backgroundCallsThatSwapIdentitiesFail() {
    history.run("as app content call --uri content://host --method m &", "");
    history.run("as host content call --uri content://host --method m &", "");
    history.run("wait", "Result: Bundle[{caller=host}]\nResult: Bundle[{caller=app}]");
    assertThat(history.keys()).containsExactly("identity-wrong");
  }

  @Test
  void racingCallThatIsRefusedFails() {
    history.run(
        "parallel '%s' '%s'".formatted(INSERT, INSERT),
        "Result: " + URI + "/1\njava.lang.SecurityException: Permission Denial: writing");
    assertThat(history.keys()).containsExactly("refusal-without-reason");
  }

  @Test
  void hungWriterThatOutlivesItsProviderFails() {
    hang("insert");
    killHost(false);
    assertThat(history.keys()).containsExactly("stable-client-survived");
  }

  @Test
  void hungReaderThatIsKilledWithItsProviderFails() {
    hang("query");
    killHost(true);
    assertThat(history.keys()).containsExactly("unstable-client-killed");
  }

  @Test
  void besideAppCodeOnlyHeldReferencesAreJudged() {
    history.install("real", "--code classes");
    history.run(INSERT, "java.lang.SecurityException: Permission Denial: writing");
    assertThat(history.keys()).isEmpty();
    history.query("app", URI, "--hold c");
    killHost(false);
    assertThat(history.keys()).containsExactly("stable-client-survived");
  }

  @Test
  void afterALineThatItCannotFollowTheModelIsSilent() {
    history.query("app", URI, "--hold c");
    history.run("true && as app close c", "");
    killHost(false);
    assertThat(history.keys()).isEmpty();
    assertThat(history.model().followsEverything()).isFalse();
  }

  private void hang(String operation) {
    history.arm("host", operation, "hang", false);
    history.fire();
    history.lists("refs", "app -> host/.P stable=1 unstable=1");
    history.run("as app content " + operation + " --uri " + URI + " &", "");
    history.lists("refs");
  }

  private void dieAt(String point, boolean clientsFirst) {
    history.arm("host", point, "kill", clientsFirst);
    history.fire();
    history.die("host", "SIGNALED");
  }

  private void killHost(boolean clientDies) {
    history.die("host", "SIGNALED");
    if (clientDies) {
      history.die("app", "DEPENDENCY_DIED");
    }
    history.run("kill -9 host", "");
  }
}
