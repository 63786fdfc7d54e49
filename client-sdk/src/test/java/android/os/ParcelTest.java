package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.net.Uri;
import android.util.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParcelTest {
  private final Parcel parcel = Parcel.obtain();

  static Stream<Arguments> values() {
    return Stream.of(
            "",
            "é\uD83D\uDE00\uD800",
            -7,
            Long.MIN_VALUE,
            (short) -3,
            (byte) -2,
            'x',
            1.5f,
            Math.PI,
            true,
            new byte[] {1, 2, 3},
            new int[] {-1},
            new long[] {1L << 40},
            new char[] {'a'},
            new short[] {4},
            new float[] {1},
            new double[] {2},
            new boolean[] {true},
            new String[] {"a", null},
            new Object[] {1, "b"},
            List.of(1, List.of("x")),
            Map.of("k", 2),
            new Size(3, 4),
            Uri.parse("content://a/b"),
            new UUID(1, 2),
            new Binder())
        .map(value -> Arguments.of(value));
  }

  @ParameterizedTest
  @MethodSource("values")
  void valueComesBack(Object value) {
    parcel.writeValue(value);
    parcel.writeInt(42);
    parcel.setDataPosition(0);

    assertThat(parcel.readValue(null)).isEqualTo(value);
    assertThat(parcel.readInt()).isEqualTo(42);
  }

  @Test
  @DisplayName("B43 a string takes its length, two bytes a character, an end mark and padding")
  void stringSize() {
    parcel.writeString("abcd");
    assertThat(parcel.dataSize()).isEqualTo(16);
  }

  @Test
  @DisplayName("B32 an empty parcel reads as zero, null or empty")
  void emptyParcel() {
    parcel.readException();
    assertThat(parcel.readLong()).isZero();
    assertThat(parcel.readString()).isNull();
    assertThat(parcel.readStrongBinder()).isNull();
    assertThat(parcel.createStringArray()).isEmpty();
    assertThat(parcel.readBundle().isEmpty()).isTrue();
  }

  @Test
  void lengthThatTheDataCannotHoldAllocatesNothing() {
    parcel.writeInt(Integer.MAX_VALUE);
    for (Runnable read :
        List.<Runnable>of(
            () -> assertThat(parcel.createLongArray()).isNull(),
            () -> assertThat(parcel.readString()).isNull(),
            () -> assertThat(parcel.createByteArray()).isNull())) {
      parcel.setDataPosition(0);
      read.run();
    }
  }

  @Test
  void nestingIsBounded() {
    List<Object> nested = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      nested = List.of(nested);
    }
    parcel.writeValue(nested);
    parcel.setDataPosition(0);

    assertThatThrownBy(() -> parcel.readValue(null))
        .isInstanceOf(BadParcelableException.class)
        .hasMessageContaining("nest at most");
  }

  @Test
  void appendingCarriesBindersAndOverwritingDropsThem() {
    IBinder binder = new Binder();
    Parcel source = Parcel.obtain();
    source.writeInt(1);
    source.writeStrongBinder(binder);
    parcel.appendFrom(source, 4, source.dataSize() - 4);
    parcel.setDataPosition(0);
    assertThat(parcel.readStrongBinder()).isSameAs(binder);
    assertThatThrownBy(parcel::marshall).hasMessageContaining("Binder objects");

    parcel.setDataPosition(0);
    parcel.writeInt(5);
    parcel.setDataPosition(0);
    assertThat(parcel.readStrongBinder()).isNull();
  }

  @Test
  void wrongInterfaceIsRefused() {
    parcel.writeInterfaceToken("one");
    parcel.setDataPosition(0);
    assertThatThrownBy(() -> parcel.enforceInterface("other"))
        .isInstanceOf(SecurityException.class);
  }

  @Test
  @DisplayName("B29 B39 a parcelable exception of the platform arrives whole")
  void parcelableException() {
    parcel.writeException(new ParcelableException(new ArithmeticException("kept")));
    parcel.setDataPosition(0);
    assertThatThrownBy(parcel::readException)
        .isInstanceOf(ParcelableException.class)
        .cause()
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("kept");
  }

  @Test
  void fixedArraysHaveALengthOnEachLevel() {
    int[][] grid = {{1, 2, 3}, {4, 5, 6}};
    Uri[] uris = {Uri.parse("a:b"), null};
    parcel.writeFixedArray(grid, 0, 2, 3);
    assertThat(parcel.dataSize()).isEqualTo(9 * Integer.BYTES);
    parcel.writeFixedArray(uris, 0, 2);
    parcel.writeFixedArray(null, 0, 2, 3);
    parcel.setDataPosition(0);
    assertThat(parcel.createFixedArray(int[][].class, 2, 3)).isDeepEqualTo(grid);
    Uri[] read = new Uri[2];
    parcel.readFixedArray(read, Uri.CREATOR);
    assertThat(read).containsExactly(uris);
    assertThat(parcel.createFixedArray(int[][].class, 2, 3)).isNull();

    parcel.setDataPosition(0);
    assertThatThrownBy(() -> parcel.createFixedArray(int[][].class, 3, 2))
        .hasMessage("Bad length: expected 3, but got 2");
    assertThatThrownBy(() -> parcel.writeFixedArray(grid, 0, 2))
        .hasMessage("Array has more dimensions than expected: 1");
  }
}
