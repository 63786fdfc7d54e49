package dev.bindersim.host.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.ContentResolver;
import android.content.ContentValues;
import dev.bindersim.host.internal.verb.UsageException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentRequestTest {
  @Test
  void bindingsKeepTheirTypes() {
    ContentValues values =
        parse(
                "insert --uri content://a --bind s:s:x\\:y --bind e:s: --bind i:I:1 --bind l:l:2 --bind f:f:3 --bind d:d:4 --bind b:b:true --bind n:n:",
                false)
            .values();
    assertThat(values.valueSet())
        .extracting(Map.Entry::getValue)
        .containsExactlyInAnyOrder("x:y", "", 1, 2L, 3f, 4d, true, null);
  }

  @Test
  void clausesTravelInTheExtras() {
    ContentRequest request =
        parse(
            "query --uri content://a --projection x:y --where w --sort s --extra k:i:1 --user 10",
            false);
    assertThat(request.projection()).containsExactly("x", "y");
    assertThat(request.extras().keySet())
        .containsExactlyInAnyOrder(
            "k", ContentResolver.QUERY_ARG_SQL_SELECTION, ContentResolver.QUERY_ARG_SQL_SORT_ORDER);
    assertThat(request.userId(0)).isEqualTo(10);
  }

  @Test
  void theVerbNeedsNoBindingsAndTakesAnyData() {
    assertThat(parse("insert --uri content://a --via c", true).option("--via")).isEqualTo("c");
    assertThat(parse("write --data --uri --uri content://a", true).option("--data"))
        .isEqualTo("--uri");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open --uri u --mode r        | Unsupported operation: open
          query                        | Content provider URI not specified. Did you specify --uri argument?
          query --uri --where          | No value for argument: --uri
          query --uri u --hold c       | Unsupported argument: --hold
          query --uri u --user ten     | For input string: "ten"
          insert --uri u               | Bindings not specified. Did you specify --bind argument(s)?
          insert --uri u --bind a:s    | Binding not well formed: a:s
          insert --uri u --bind a:S:b  | Unsupported type: S
          call --uri u                 | Content provider method not specified.
          """)
  void theShellsCommandComplainsAsAndroidsDoes(String line, String complaint) {
    assertThatThrownBy(() -> parse(line, false))
        .isInstanceOf(UsageException.class)
        .hasMessage(complaint);
  }

  private static ContentRequest parse(String line, boolean asVerb) {
    return ContentRequest.parse(List.of(line.split(" ")), asVerb);
  }
}
