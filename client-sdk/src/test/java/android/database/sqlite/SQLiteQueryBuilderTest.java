package android.database.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.ContentValues;
import android.database.Cursor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SQLiteQueryBuilderTest {
  private final SQLiteDatabase db = SQLiteDatabase.create(null);
  private final SQLiteQueryBuilder builder = new SQLiteQueryBuilder();

  @BeforeEach
  void fill() {
    db.execSQL("CREATE TABLE t (title, secret)");
    db.execSQL("INSERT INTO t VALUES ('open', 0), ('hidden', 1)");
    builder.setTables("t");
    builder.setProjectionMap(new TreeMap<>(Map.of("_count", "count(*)", "title", "title")));
    builder.appendWhereStandalone("secret = 0");
  }

  @AfterEach
  void close() {
    db.close();
  }

  private int rows(String selection, String... projection) {
    try (Cursor cursor = builder.query(db, projection, selection, null, null, null, null)) {
      return cursor.getCount();
    }
  }

  @Test
  void buildsAndroidsText() {
    assertThat(builder.buildQuery(null, "a", "g", "h", "o", "1"))
        .isEqualTo(
            "SELECT title FROM t WHERE ((secret = 0)) AND (a) GROUP BY g HAVING h ORDER BY o LIMIT 1");
    assertThat(SQLiteQueryBuilder.buildQueryString(true, "t", null, null, null, null, null, null))
        .isEqualTo("SELECT DISTINCT * FROM t");
    assertThat(builder.buildUnionQuery(new String[] {"A", "B"}, "o", null))
        .isEqualTo("A UNION ALL B ORDER BY o");
    assertThat(
            new SQLiteQueryBuilder()
                .buildUnionSubQuery(
                    "k", new String[] {"a", "k", "b", "c"}, Set.of("c"), 0, "x", null, null, null))
        .isEqualTo("SELECT a, 'x' AS k, NULL AS b, c FROM ");
  }

  @Test
  void onlyStrictModeKeepsTheSelectionInItsParentheses() {
    assertThat(rows("1) OR (1")).isEqualTo(2);
    builder.setStrict(true);
    assertThat(rows("1) OR (1")).isEqualTo(1);
    assertThatThrownBy(() -> rows("1)) OR ((1")).isInstanceOf(SQLiteException.class);
    assertThat(builder.delete(db, "1) OR (1", null)).isEqualTo(1);
  }

  @Test
  void onlyStrictModeStopsAnAliasFromPassingTheMap() {
    assertThatThrownBy(() -> rows(null, "secret")).hasMessage("Invalid column secret");
    assertThat(rows(null, "secret AS title", "max(title)")).isEqualTo(1);
    builder.setStrict(true);
    assertThatThrownBy(() -> rows(null, "secret AS title"))
        .hasMessage("Invalid column secret AS title");
    builder.setProjectionGreylist(List.of(Pattern.compile("sec.*")));
    assertThat(rows(null, "secret")).isEqualTo(1);
  }

  @Test
  void strictColumnsGuardWrites() {
    builder.setStrictColumns(true);
    ContentValues values = new ContentValues();
    values.put("title", "new");
    assertThat(builder.update(db, values, "title != ?", new String[] {"x"})).isEqualTo(1);
    assertThat(builder.insert(db, values)).isEqualTo(3);
    values.put("secret", 0);
    assertThatThrownBy(() -> builder.insert(db, values)).hasMessage("Invalid column secret");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(select 1)|Invalid token select",
        "secret = 1|Invalid token secret",
        "[secret]|Invalid token secret",
        "`a``b`|Invalid token a`b",
        "1; x|Semicolon is not allowed",
        "1 -- x|Unterminated comment",
        "1 /*/|Unterminated comment",
        "\"x|Unterminated quote"
      })
  void strictGrammarRefuses(String selection, String message) {
    builder.setStrictGrammar(true);
    assertThat(rows("lower(t.title) /* select */ NOT LIKE 'it''s; select'")).isEqualTo(1);
    assertThatThrownBy(() -> rows(selection))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }
}
