package dev.bindersim.testkit.internal.fuzz.view;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentCallTest {
  @ParameterizedTest
  @ValueSource(strings = {"plain", "", "a:b", "it's $(id) `x` \"y\"", "back\\slash", "; reboot &"})
  void anyTextSurvivesTheCommandLine(String text) {
    ContentCall call =
        new ContentCall("app:remote", "insert", "content://a/b?c=d")
            .with(ContentCall.Option.binding("--bind", "k:1", "s", text));

    ContentCall parsed = requireNonNull(ContentCall.of(Command.parse(call.line())));

    assertThat(parsed).isEqualTo(call);
    assertThat(parsed.data()).containsExactly(text);
    assertThat(parsed.options().get(0).key()).isEqualTo("k:1");
  }

  @Test
  void aUriIsTakenApartWithoutDecoding() {
    ContentCall call = new ContentCall("", "read", "content://10@files/a/..%2Fb/?x=/y#z");

    assertThat(call.authority()).isEqualTo("files");
    assertThat(call.segments()).containsExactly("a", "..%2Fb");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"as a content query --uri $U", "content query --uri u | grep x", "as a", "'"})
  void whatIsNotOnePlainCallIsNone(String line) {
    assertThat(ContentCall.of(Command.parse(line))).isNull();
  }
}
