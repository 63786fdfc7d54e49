package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <permission-group>}. */
public class PermissionGroupInfo extends PackageItemInfo implements Parcelable {
  public static final int FLAG_PERSONAL_INFO = 0x1;

  public static final Parcelable.Creator<PermissionGroupInfo> CREATOR =
      Creators.of(PermissionGroupInfo::new, PermissionGroupInfo[]::new);

  public int descriptionRes;
  public int requestRes;
  public @Nullable CharSequence nonLocalizedDescription;
  public int flags;
  public int priority;

  public PermissionGroupInfo() {}

  public PermissionGroupInfo(PermissionGroupInfo orig) {
    super(orig);
    descriptionRes = orig.descriptionRes;
    requestRes = orig.requestRes;
    nonLocalizedDescription = orig.nonLocalizedDescription;
    flags = orig.flags;
    priority = orig.priority;
  }

  private PermissionGroupInfo(Parcel in) {
    super(in);
    descriptionRes = in.readInt();
    requestRes = in.readInt();
    nonLocalizedDescription = in.readString();
    flags = in.readInt();
    priority = in.readInt();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    super.writeToParcel(dest, parcelableFlags);
    dest.writeInt(descriptionRes);
    dest.writeInt(requestRes);
    dest.writeString(Objects.toString(nonLocalizedDescription, null));
    dest.writeInt(flags);
    dest.writeInt(priority);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  public @Nullable CharSequence loadDescription(PackageManager pm) {
    return text(pm, nonLocalizedDescription, descriptionRes);
  }

  @Override
  public String toString() {
    return "PermissionGroupInfo{"
        + Integer.toHexString(System.identityHashCode(this))
        + " "
        + name
        + " flgs=0x"
        + Integer.toHexString(flags)
        + "}";
  }
}
