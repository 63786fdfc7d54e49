package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.net.Uri;
import android.util.Size;
import android.util.SparseArray;
import dev.bindersim.sdk.internal.value.Creators;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BundleTest {
  /** Counts how often it is unparcelled. */
  public static final class Counted implements Parcelable {
    static final AtomicInteger READS = new AtomicInteger();

    public static final Parcelable.Creator<Counted> CREATOR =
        Creators.of(
            in -> {
              READS.incrementAndGet();
              return new Counted();
            },
            Counted[]::new);

    @Override
    public int describeContents() {
      return 0;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {}
  }

  private static Bundle acrossParcel(Bundle bundle) {
    Parcel parcel = Parcel.obtain();
    parcel.writeBundle(bundle);
    parcel.writeInt(42);
    parcel.setDataPosition(0);
    Bundle received = parcel.readBundle();
    assertThat(parcel.readInt()).isEqualTo(42);
    parcel.recycle();
    return received;
  }

  private static Bundle withCounted() {
    Bundle bundle = Bundle.forPair("plain", "text");
    bundle.putParcelable("own", new Counted());
    return acrossParcel(bundle);
  }

  @Test
  void printsInOrderOfHashCode() {
    Bundle bundle = Bundle.forPair("caller", "p");
    bundle.putInt("b", 2);
    bundle.putIntArray("a", new int[] {1});
    assertThat(bundle).hasToString("Bundle[{caller=p, a=[1], b=2}]");
  }

  @Test
  void staysParcelledUntilFirstUse() {
    Bundle received = acrossParcel(Bundle.forPair("k", "v"));
    assertThat(received).hasToString("Bundle[mParcelledData.dataSize=24]");
    assertThat(new Bundle(received)).hasToString("Bundle[mParcelledData.dataSize=24]");
    assertThat(received.getString("k")).isEqualTo("v");
    assertThat(received).hasToString("Bundle[{k=v}]");
    assertThat(acrossParcel(new Bundle())).hasToString("Bundle[EMPTY_PARCEL]");
  }

  @Test
  void forwardsAParcelableWithoutReadingIt() {
    int before = Counted.READS.get();
    Bundle middle = withCounted();
    middle.putInt("added", 1);
    Bundle last = acrossParcel(middle);
    assertThat(last.getString("plain")).isEqualTo("text");
    assertThat(last.toString()).contains("own=Supplier{VAL_PARCELABLE@");
    assertThat(Counted.READS).hasValue(before);
    assertThat(last.getParcelable("own", Counted.class)).isNotNull().isSameAs(last.get("own"));
    assertThat(Counted.READS).hasValue(before + 1);
  }

  @Test
  void aTypedGetterRunsNoCodeOfAnotherClass() {
    int before = Counted.READS.get();
    Bundle received = withCounted();
    assertThat(received.getParcelable("own", Uri.class)).isNull();
    assertThat(received.getString("own")).isNull();
    assertThat(Counted.READS).hasValue(before);
    assertThat(received.getParcelable("own", Object.class)).isInstanceOf(Counted.class);
  }

  @Test
  void aClassThatTheLoaderLacksSpoilsOnlyItsOwnValue() {
    Bundle received = withCounted();
    received.setClassLoader(ClassLoader.getPlatformClassLoader());
    assertThat(received.getString("plain")).isEqualTo("text");
    assertThatThrownBy(() -> received.getParcelable("own"))
        .isInstanceOf(BadParcelableException.class)
        .hasMessage("ClassNotFoundException when unmarshalling: " + Counted.class.getName());
  }

  @Test
  void containersAndBindersSurviveAParcel() {
    Uri uri = Uri.parse("content://a/1");
    Binder binder = new Binder();
    SparseArray<Uri> sparse = new SparseArray<>();
    sparse.put(3, uri);
    Bundle sent = new Bundle();
    sent.putBinder("binder", binder);
    sent.putParcelableArray("array", new Uri[] {uri});
    sent.putParcelableArrayList("list", new ArrayList<>(List.of(uri)));
    sent.putSparseParcelableArray("sparse", sparse);
    sent.putSerializable("serial", new UUID(1, 2));
    sent.putBundle("nested", Bundle.forPair(null, "n"));
    sent.putSize("size", new Size(1, 2));
    Bundle received = acrossParcel(acrossParcel(sent));
    assertThat(received.getBinder("binder")).isSameAs(binder);
    Uri[] array = received.getParcelableArray("array", Uri.class);
    assertThat(array).containsExactly(uri);
    assertThat(received.getStringArrayList("list")).isNull();
    assertThat(received.getParcelableArrayList("list", Uri.class)).containsExactly(uri);
    assertThat(received.getSparseParcelableArray("sparse", Uri.class).get(3)).isEqualTo(uri);
    assertThat(received.getSerializable("serial", UUID.class)).isEqualTo(new UUID(1, 2));
    assertThat(received.getBundle("nested").getString(null)).isEqualTo("n");
    assertThat(received.getSize("size")).isEqualTo(new Size(1, 2));
  }

  @Test
  void aDescriptorIsSeenThroughAParcelAndCanBeForbidden() throws IOException {
    ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
    try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
      Bundle sent = new Bundle();
      sent.putParcelable("fd", pipe[1]);
      Bundle received = acrossParcel(sent);
      assertThat(received.hasFileDescriptors()).isTrue();
      sent.setAllowFds(false);
      assertThatThrownBy(() -> acrossParcel(sent))
          .hasMessage("Not allowed to write file descriptors here");
      pipe[1].close();
      try (OutputStream out =
          new ParcelFileDescriptor.AutoCloseOutputStream(received.getParcelable("fd"))) {
        out.write(7);
      }
      // The pipe ends only if the bundle has kept no copy of the descriptor.
      assertThat(in.readAllBytes()).containsExactly(7);
    }
  }

  @Test
  void aPersistableBundleRefusesOtherValues() {
    assertThatThrownBy(() -> new PersistableBundle(withCounted()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("Bad value in PersistableBundle key=own");
  }
}
