package android.content;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PathPermission;
import android.content.pm.PermissionGroupInfo;
import android.content.pm.PermissionInfo;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.content.pm.Signature;
import android.content.pm.SigningDetails;
import android.content.pm.SigningInfo;
import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import android.util.ArraySet;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParcelRoundTripTest {
  private static <T extends Parcelable> T acrossParcel(T value) {
    Parcel parcel = Parcel.obtain();
    parcel.writeParcelable(value, 0);
    parcel.setDataPosition(0);
    T received = parcel.readParcelable(null);
    assertThat(parcel.dataAvail()).isZero();
    return received;
  }

  /** Gives every public field of a plain type a value of its own, so that a forgotten one shows. */
  private static <T> T filled(Class<T> type) throws ReflectiveOperationException {
    T info = type.getConstructor().newInstance();
    for (Field field : type.getFields()) {
      String name = field.getName();
      Map<Class<?>, Object> samples =
          Map.of(
              int.class,
              name.hashCode(),
              long.class,
              1L << 40,
              boolean.class,
              !name.equals("enabled"),
              String.class,
              name,
              CharSequence.class,
              name,
              String[].class,
              new String[] {name},
              int[].class,
              new int[] {1},
              UUID.class,
              new UUID(1, 2),
              Set.class,
              new ArraySet<>(List.of(name)));
      if (!Modifier.isFinal(field.getModifiers())) {
        field.set(
            info,
            field.getType() == ApplicationInfo.class
                ? filled(ApplicationInfo.class)
                : samples.get(field.getType()));
      }
    }
    return info;
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        ApplicationInfo.class,
        ProviderInfo.class,
        ActivityInfo.class,
        ServiceInfo.class,
        PermissionInfo.class,
        PermissionGroupInfo.class,
        ResolveInfo.class
      })
  void anInfoKeepsEveryFieldInAParcelAndInACopy(Class<? extends Parcelable> type) throws Exception {
    Parcelable info = filled(type);
    assertThat(acrossParcel(info)).usingRecursiveComparison().isEqualTo(info);
    assertThat(type.getConstructor(type).newInstance(info))
        .usingRecursiveComparison()
        .isEqualTo(info);
  }

  @Test
  void aPackageKeepsItsProvidersAndSigners() throws Exception {
    PackageInfo info = filled(PackageInfo.class);
    info.providers = new ProviderInfo[] {filled(ProviderInfo.class)};
    info.providers[0].pathPermissions =
        new PathPermission[] {
          new PathPermission("/a", PatternMatcher.PATTERN_PREFIX, "read", null)
        };
    info.signingInfo =
        new SigningInfo(new SigningDetails(new Signature[] {new Signature("0a")}, 2));
    assertThat(acrossParcel(info)).usingRecursiveComparison().isEqualTo(info);
  }

  @Test
  void aUriKeepsComponentsThatItsTextWouldLose() {
    Uri built = new Uri.Builder().scheme("content").encodedAuthority("a/b").path("c d").build();
    assertThat(acrossParcel(built).getAuthority()).isEqualTo("a/b");
    for (Uri uri :
        List.of(
            built, Uri.EMPTY, Uri.parse("content://a/%2F?q#f"), Uri.fromParts("tel", "1 2", "f"))) {
      assertThat(acrossParcel(uri)).isEqualTo(uri).hasSameClassAs(uri);
    }
  }

  @Test
  void anIntentKeepsAllOfItsParts() {
    Intent intent =
        new Intent("A")
            .setDataAndType(Uri.parse("content://a/1"), "a/b")
            .setIdentifier("i")
            .addCategory("c")
            .setClassName("p", "p.C")
            .setFlags(3)
            .putExtra("k", 1);
    intent.setSelector(new Intent("S"));
    intent.setClipData(ClipData.newIntent("label", new Intent("nested")));
    intent.getClipData().addItem(new ClipData.Item("t", "<b>", null, Uri.parse("content://b")));
    intent.prepareToLeaveUser(10);
    Intent received = acrossParcel(intent);
    assertThat(received.toShortString(false, true, true, true))
        .isEqualTo(intent.toShortString(false, true, true, true));
    assertThat(received.getIntExtra("k", 0)).isEqualTo(1);
  }

  @Test
  void aFilterAndARowKeepTheirContent() {
    IntentFilter filter = IntentFilter.create("A", "a/*");
    filter.addCategory("c");
    filter.addDataScheme("http");
    filter.addDataAuthority("*.h", "80");
    filter.addDataAuthority("g", null);
    filter.addDataPath("/.*", PatternMatcher.PATTERN_SIMPLE_GLOB);
    filter.setPriority(5);
    assertThat(acrossParcel(filter)).usingRecursiveComparison().isEqualTo(filter);
    ContentValues row = new ContentValues();
    row.put("byte", (byte) 1);
    row.put("float", 1.5f);
    row.put("flag", true);
    row.putNull("none");
    assertThat(acrossParcel(row)).isEqualTo(row);
  }
}
