package dev.bindersim.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShellArgumentsTest {
  private static ShellArguments words(String... words) {
    return new ShellArguments("kill", List.of(words));
  }

  @Test
  void optionsEndAtTheFirstOperand() {
    ShellArguments args = words("--user", "all", "com.example", "-x");
    assertThat(args.nextOption()).isEqualTo("--user");
    assertThat(args.nextUser()).isEqualTo(-1);
    assertThat(args.nextOption()).isNull();
    assertThat(args.rest()).containsExactly("com.example", "-x");
  }

  @Test
  void twoDashesEndTheOptions() {
    ShellArguments args = words("--", "-x");
    assertThat(args.nextOption()).isNull();
    assertThat(args.next()).isEqualTo("-x");
  }

  @Test
  void shortOptionMayCarryItsValue() {
    ShellArguments args = words("-ncom.example/.Main");
    assertThat(args.nextOption()).isEqualTo("-n");
    assertThat(args.nextRequired()).isEqualTo("com.example/.Main");
  }

  @Test
  void carriedValueThatNobodyTakesIsRefused() {
    ShellArguments args = words("-rg");
    assertThat(args.nextOption()).isEqualTo("-r");
    assertThatThrownBy(args::nextOption).hasMessage("No argument expected after \"-rg\"");
  }

  @Test
  void missingOrBadValueNamesTheCause() {
    assertThatThrownBy(words()::nextRequired).hasMessage("Argument expected after \"kill\"");
    assertThatThrownBy(words("ten")::nextUser).hasMessage("Bad user number: ten");
  }
}
