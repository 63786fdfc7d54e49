package android.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.database.sqlite.SQLiteException;
import android.os.Parcel;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CursorWindowTest {
  private static CursorWindow oneCell() {
    CursorWindow window = new CursorWindow("test");
    window.setNumColumns(1);
    window.allocRow();
    return window;
  }

  @ParameterizedTest
  @CsvSource({
    "1.5,1.5",
    "3,3",
    "0,0",
    "-0.0,-0",
    "3.14159265,3.14159",
    "123456,123456",
    "1234567,1.23457e+06",
    "999999.5,1e+06",
    "0.0001,0.0001",
    "0.00001234,1.234e-05",
    "1e100,1e+100",
    "-Infinity,-inf"
  })
  void floatReadsAsTextWithSixDigits(double value, String text) {
    CursorWindow window = oneCell();
    window.putDouble(value, 0, 0);
    assertThat(window.getString(0, 0)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "42,42,42",
    "' -7x',-7,-7",
    "010,8,10",
    "09,0,9",
    "0x1F,31,31",
    "2.9,2,2.9",
    "1e3,1,1000",
    "abc,0,0",
    "'',0,0",
    "99999999999999999999,9223372036854775807,1e20"
  })
  void textReadsAsNumberTheWayCDoes(String text, long asLong, double asDouble) {
    CursorWindow window = oneCell();
    window.putString(text, 0, 0);
    assertThat(window.getLong(0, 0)).isEqualTo(asLong);
    assertThat(window.getDouble(0, 0)).isEqualTo(asDouble);
  }

  @Test
  void blobsAndNumbersDoNotConvert() {
    CursorWindow window = oneCell();
    window.putBlob(new byte[] {1}, 0, 0);
    assertThatThrownBy(() -> window.getString(0, 0))
        .isInstanceOf(SQLiteException.class)
        .hasMessage("unknown error (code 0 SQLITE_OK): Unable to convert BLOB to string");
    window.putLong(1, 0, 0);
    assertThatThrownBy(() -> window.getBlob(0, 0))
        .hasMessageContaining("INTEGER data in nativeGetBlob");
    window.putString("a", 0, 0);
    assertThat(window.getBlob(0, 0)).containsExactly('a', 0);
  }

  @Test
  @DisplayName("B47 a window holds 2 MiB, at 16 bytes a cell plus the padded value")
  void capacity() {
    CursorWindow window = new CursorWindow("test");
    window.setNumColumns(2);
    while (window.allocRow()) {
      window.putLong(1, window.getNumRows() - 1, 0);
    }
    assertThat(window.getNumRows()).isEqualTo(65_536);
    assertThat(oneCell().putBlob(new byte[2 * 1024 * 1024 - 16], 0, 0)).isTrue();
    assertThat(oneCell().putBlob(new byte[2 * 1024 * 1024 - 15], 0, 0)).isFalse();
  }

  @Test
  void parcelledWindowKeepsItsRowsAndIsReadOnly() {
    CursorWindow window = oneCell();
    window.setStartPosition(7);
    window.putString("h\u00e9\ud83d\ude00", 7, 0);
    Parcel parcel = Parcel.obtain();
    window.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    CursorWindow copy = CursorWindow.newFromParcel(parcel);
    assertThat(copy.getString(7, 0)).isEqualTo("h\u00e9\ud83d\ude00");
    assertThat(copy.putLong(1, 7, 0)).isFalse();
    assertThat(copy.allocRow()).isFalse();
  }

  @Test
  void widthIsFixedUntilClearedAndClosedWindowRefuses() {
    CursorWindow window = oneCell();
    assertThat(window.setNumColumns(2)).isFalse();
    window.clear();
    assertThat(window.setNumColumns(2)).isTrue();
    window.close();
    assertThatThrownBy(window::getNumRows)
        .hasMessageStartingWith("attempt to re-open an already-closed object");
  }
}
