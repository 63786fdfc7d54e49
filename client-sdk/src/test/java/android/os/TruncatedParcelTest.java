package android.os;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ClipData;
import android.content.ClipDescription;
import android.content.ContentValues;
import org.junit.jupiter.api.Test;

/**
 * A reader that trusts a count goes on for as long as stray bytes, which it cannot read, remain.
 */
class TruncatedParcelTest {
  private final Parcel parcel = Parcel.obtain();

  @Test
  void contentValuesEndWithTheirBytes() {
    parcel.writeInt(1);
    claimEndlessEntries();
    assertThat(ContentValues.CREATOR.createFromParcel(parcel).size()).isZero();
  }

  @Test
  void clipEndsWithItsBytes() {
    new ClipDescription("label", new String[] {"text/plain"}).writeToParcel(parcel, 0);
    claimEndlessEntries();
    assertThat(ClipData.CREATOR.createFromParcel(parcel).getItemCount()).isOne();
  }

  private void claimEndlessEntries() {
    parcel.writeInt(Integer.MAX_VALUE);
    parcel.setDataSize(parcel.dataSize() + 1);
    parcel.setDataPosition(0);
  }
}
