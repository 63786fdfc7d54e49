package android.content.pm;

import android.content.IntentFilter;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component that an intent resolved to, and how well it matched. */
public class ResolveInfo implements Parcelable {

  public static final Parcelable.Creator<ResolveInfo> CREATOR =
      Creators.of(ResolveInfo::new, ResolveInfo[]::new);

  public @Nullable ActivityInfo activityInfo;
  public @Nullable ServiceInfo serviceInfo;
  public @Nullable ProviderInfo providerInfo;
  public @Nullable IntentFilter filter;
  public int priority;
  public int preferredOrder;
  public int match;
  public int specificIndex = -1;
  public boolean isDefault;
  public boolean system;
  public boolean isInstantAppAvailable;
  public int labelRes;
  public int icon;
  public @Nullable CharSequence nonLocalizedLabel;
  public @Nullable String resolvePackageName;
  public int targetUserId = UserHandle.USER_CURRENT;

  public ResolveInfo() {}

  public ResolveInfo(ResolveInfo orig) {
    activityInfo = orig.activityInfo;
    serviceInfo = orig.serviceInfo;
    providerInfo = orig.providerInfo;
    filter = orig.filter;
    priority = orig.priority;
    preferredOrder = orig.preferredOrder;
    match = orig.match;
    specificIndex = orig.specificIndex;
    isDefault = orig.isDefault;
    system = orig.system;
    isInstantAppAvailable = orig.isInstantAppAvailable;
    labelRes = orig.labelRes;
    icon = orig.icon;
    nonLocalizedLabel = orig.nonLocalizedLabel;
    resolvePackageName = orig.resolvePackageName;
    targetUserId = orig.targetUserId;
  }

  private ResolveInfo(Parcel in) {
    activityInfo = in.readTypedObject(ActivityInfo.CREATOR);
    serviceInfo = in.readTypedObject(ServiceInfo.CREATOR);
    providerInfo = in.readTypedObject(ProviderInfo.CREATOR);
    filter = in.readTypedObject(IntentFilter.CREATOR);
    priority = in.readInt();
    preferredOrder = in.readInt();
    match = in.readInt();
    specificIndex = in.readInt();
    isDefault = in.readBoolean();
    system = in.readBoolean();
    isInstantAppAvailable = in.readBoolean();
    labelRes = in.readInt();
    icon = in.readInt();
    nonLocalizedLabel = in.readString();
    resolvePackageName = in.readString();
    targetUserId = in.readInt();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    dest.writeTypedObject(activityInfo, parcelableFlags);
    dest.writeTypedObject(serviceInfo, parcelableFlags);
    dest.writeTypedObject(providerInfo, parcelableFlags);
    dest.writeTypedObject(filter, parcelableFlags);
    dest.writeInt(priority);
    dest.writeInt(preferredOrder);
    dest.writeInt(match);
    dest.writeInt(specificIndex);
    dest.writeBoolean(isDefault);
    dest.writeBoolean(system);
    dest.writeBoolean(isInstantAppAvailable);
    dest.writeInt(labelRes);
    dest.writeInt(icon);
    dest.writeString(Objects.toString(nonLocalizedLabel, null));
    dest.writeString(resolvePackageName);
    dest.writeInt(targetUserId);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  public ComponentInfo getComponentInfo() {
    return Stream.<ComponentInfo>of(activityInfo, serviceInfo, providerInfo)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Missing ComponentInfo!"));
  }

  public CharSequence loadLabel(PackageManager pm) {
    if (nonLocalizedLabel != null) {
      return nonLocalizedLabel;
    }
    ComponentInfo component = getComponentInfo();
    CharSequence own = component.text(pm, null, labelRes);
    return (own != null ? own : component.loadLabel(pm)).toString().trim();
  }

  public final int getIconResource() {
    return icon == 0 ? getComponentInfo().getIconResource() : icon;
  }

  @Override
  public String toString() {
    return "ResolveInfo{"
        + Integer.toHexString(System.identityHashCode(this))
        + " "
        + getComponentInfo().getComponentName().flattenToShortString()
        + (priority == 0 ? "" : " p=" + priority)
        + (preferredOrder == 0 ? "" : " o=" + preferredOrder)
        + " m=0x"
        + Integer.toHexString(match)
        + (targetUserId == UserHandle.USER_CURRENT ? "" : " targetUserId=" + targetUserId)
        + "}";
  }
}
