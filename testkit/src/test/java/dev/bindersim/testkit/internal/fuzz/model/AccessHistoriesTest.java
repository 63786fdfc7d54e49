package dev.bindersim.testkit.internal.fuzz.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Histories of permissions, visibility and grants, most of which the model must reject. */
class AccessHistoriesTest {
  private static final String URI = "content://host/a";
  private static final String QUERY = "as app content query --uri " + URI;
  private static final String DENIAL = "java.lang.SecurityException: Permission Denial: ";
  private static final String CONTACTS = "android.permission.READ_CONTACTS";
  private static final String GRANTED =
      "app " + URI + " owned=- global=r persistable=%s persisted=%s";

  private final History history = new History();

  @Test
  void signaturePermissionLetsInTheSameSigner() {
    installGuarded("0x2", "--cert team");
    history.query("app", URI, "");
    assertThat(history.keys()).isEmpty();
    assertThat(history.model().reached()).contains(Situation.ALLOWED_BY_PERMISSION);
  }

  @Test
  void signaturePermissionThatLetsInAnotherSignerFails() {
    installGuarded("0x2", "");
    history.query("app", URI, "");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void refusingAHolderFails() {
    installGuarded("0x0", "");
    history.run(QUERY, DENIAL + "opening provider P");
    assertThat(history.keys()).containsExactly("refusal-without-reason");
  }

  @Test
  void normalPermissionRequestedBeforeItWasDefinedIsNotHeld() {
    history.install("app", "", "uses-permission P");
    history.install("host", "", "permission P protectionLevel=0x0 group=null");
    history.start("app");
    history.run("as app permission check P", "granted");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void revokingThatKillsNobodyFails() {
    installGuarded("0x1", "-g");
    history.run("pm revoke app P", "");
    assertThat(history.keys()).containsExactly("process-survived");
  }

  @Test
  void pathPermissionClosesOnlyItsPath() {
    install(
        History.provider("host", true, "null", "null"),
        "path-permission host/.P glob:/.*/1 read=P write=null");
    history.query("app", "content://host/a/b/1", "");
    assertThat(history.keys()).isEmpty();
    history.query("app", "content://host/a/1", "");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void ignoredOpThatStillGivesRowsFails() {
    history.install("host", "", History.provider("host", true, CONTACTS, CONTACTS));
    history.install("app", "-g", "uses-permission " + CONTACTS);
    history.start("host", "app");
    history.query("app", URI, "");
    history.run("appops set --uid app READ_CONTACTS ignore", "");
    history.run(QUERY, "No result found.");
    assertThat(history.keys()).isEmpty();
    history.query("app", URI, "");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void invisibleProviderThatAnswersFails() {
    history.install("host", "", History.provider("host", true, "null", "null"));
    history.installTargeting(33, "app", "");
    history.start("host", "app");
    history.run(QUERY, "Result: null");
    assertThat(history.keys()).isEmpty();
    history.query("app", URI, "");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void wrongCallerFails() {
    install(History.provider("host", true, "null", "null"));
    history.run(QUERY, "Row: 0 uri=" + URI + ", caller=host");
    assertThat(history.keys()).containsExactly("identity-wrong");
  }

  @Test
  void exactGrantThatOpensAChildFails() {
    grant("read", "-");
    history.query("app", URI, "");
    assertThat(history.keys()).isEmpty();
    history.query("app", URI + "/1", "");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void afterARevokeTheCachedBinderIsRefusedAtTheSecondGate() {
    grant("read", "-");
    history.query("app", URI, "--hold c");
    history.lists("grants");
    history.run("as host uri revoke " + URI + " read", "");
    history.run(QUERY, DENIAL + "reading P");
    assertThat(history.keys()).isEmpty();
    assertThat(history.model().reached()).contains(Situation.GRANT_REVOKED_WITH_CURSOR_OPEN);
  }

  @Test
  void grantThatOutlivesItsRevokeFails() {
    grant("read", "-");
    history.run("as host uri revoke content://host read", "");
    assertThat(history.keys()).containsExactly("grant-wrong");
  }

  @Test
  void grantByAnAppWithoutAccessFails() {
    install(History.provider("host", false, "null", "null"));
    history.run("as app uri grant app " + URI + " read", "");
    assertThat(history.keys()).containsExactly("access-without-reason");
  }

  @Test
  void rebootWithinTenSecondsLosesAPersistedGrant() {
    persistThenReboot(9);
    assertThat(history.keys()).isEmpty();
  }

  @Test
  void rebootThatLosesASavedGrantFails() {
    persistThenReboot(10);
    assertThat(history.keys()).containsExactly("grant-wrong");
  }

  @Test
  void grantThatOutlivesItsActivityFails() {
    history.install("host", "", History.provider("host", false, "null", "null"));
    history.install("app", "", "activity app/.A exported=true permission=null process=app");
    history.start("host", "app");
    history.lists("grants", "app " + URI + " owned=r global=- persistable=- persisted=-");
    history.run("as host am start -n app/.A -d " + URI + " --grant-read-uri-permission", "");
    assertThat(history.keys()).isEmpty();
    history.run("as app am finish app/.A", "");
    assertThat(history.keys()).containsExactly("grant-wrong");
  }

  @Test
  void pathThatTheModelCannotDecodeIsNotJudged() {
    install(
        History.provider("host", true, "null", "null"),
        "path-permission host/.P prefix:/a read=P write=null");
    history.query("app", "content://host/%62", "");
    history.run("as app content query --uri content://host/%61", DENIAL + "reading P");
    assertThat(history.keys()).isEmpty();
  }

  private void install(String... hostFacts) {
    history.install("host", "", hostFacts);
    history.install("app", "");
    history.start("host", "app");
  }

  private void installGuarded(String level, String appOptions) {
    history.install(
        "host",
        "--cert team",
        History.provider("host", true, "P", "P"),
        "permission P protectionLevel=" + level + " group=null");
    history.install("app", appOptions, "uses-permission P");
    history.start("host", "app");
  }

  private void grant(String flags, String offered) {
    install(History.provider("host", false, "null", "null"));
    history.lists("grants", GRANTED.formatted(offered, "-"));
    history.run("as host uri grant app " + URI + " " + flags, "");
  }

  private void persistThenReboot(int seconds) {
    grant("read,persistable", "r");
    history.lists("grants", GRANTED.formatted("r", "r"));
    history.run("as app uri take " + URI + " read", "");
    history.sleep(seconds);
    history.lists("grants");
    history.reboot();
  }
}
