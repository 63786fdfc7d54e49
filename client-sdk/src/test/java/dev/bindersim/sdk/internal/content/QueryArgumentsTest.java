package dev.bindersim.sdk.internal.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import android.content.ContentResolver;
import android.os.Bundle;
import java.text.Collator;
import org.junit.jupiter.api.Test;

class QueryArgumentsTest {
  @Test
  void noClausesMeanNoBundle() {
    assertThat(QueryArguments.of(null, null, null)).isNull();
  }

  @Test
  void structuredSortBecomesSqlUnlessSqlIsGiven() {
    Bundle arguments = new Bundle();
    arguments.putStringArray(ContentResolver.QUERY_ARG_SORT_COLUMNS, new String[] {"a", "b"});
    assertThat(QueryArguments.sortOrder(arguments)).isEqualTo("a, b");
    arguments.putInt(ContentResolver.QUERY_ARG_SORT_COLLATION, Collator.SECONDARY);
    arguments.putInt(
        ContentResolver.QUERY_ARG_SORT_DIRECTION, ContentResolver.QUERY_SORT_DIRECTION_DESCENDING);
    assertThat(QueryArguments.sortOrder(arguments)).isEqualTo("a, b COLLATE NOCASE DESC");
    arguments.putInt(ContentResolver.QUERY_ARG_SORT_DIRECTION, 7);
    assertThatIllegalArgumentException().isThrownBy(() -> QueryArguments.sortOrder(arguments));
    arguments.putString(ContentResolver.QUERY_ARG_SQL_SORT_ORDER, "c");
    assertThat(QueryArguments.sortOrder(arguments)).isEqualTo("c");
  }
}
