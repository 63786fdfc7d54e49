package android.content.pm;

import android.content.ComponentName;
import android.os.Parcel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What activities, services, receivers and providers have in common. */
@SuppressWarnings("NullAway.Init") // Whoever makes one fills in its public fields.
public class ComponentInfo extends PackageItemInfo {

  public ApplicationInfo applicationInfo;
  public String processName;
  public @Nullable String splitName;
  public String @Nullable [] attributionTags;
  public int descriptionRes;
  public boolean enabled = true;
  public boolean exported;
  public boolean directBootAware;

  public ComponentInfo() {}

  public ComponentInfo(ComponentInfo orig) {
    super(orig);
    applicationInfo = orig.applicationInfo;
    processName = orig.processName;
    splitName = orig.splitName;
    attributionTags = orig.attributionTags;
    descriptionRes = orig.descriptionRes;
    enabled = orig.enabled;
    exported = orig.exported;
    directBootAware = orig.directBootAware;
  }

  @SuppressWarnings("NullAway") // A field that was never filled in stays null across a parcel.
  protected ComponentInfo(Parcel in) {
    super(in);
    applicationInfo = in.readTypedObject(ApplicationInfo.CREATOR);
    processName = in.readString();
    splitName = in.readString();
    attributionTags = in.createStringArray();
    descriptionRes = in.readInt();
    enabled = in.readBoolean();
    exported = in.readBoolean();
    directBootAware = in.readBoolean();
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    super.writeToParcel(dest, parcelableFlags);
    dest.writeTypedObject(applicationInfo, parcelableFlags);
    dest.writeString(processName);
    dest.writeString(splitName);
    dest.writeStringArray(attributionTags);
    dest.writeInt(descriptionRes);
    dest.writeBoolean(enabled);
    dest.writeBoolean(exported);
    dest.writeBoolean(directBootAware);
  }

  @Override
  public CharSequence loadUnsafeLabel(PackageManager pm) {
    CharSequence own = declaredLabel(pm);
    return own != null ? own : Objects.requireNonNullElse(applicationInfo.declaredLabel(pm), name);
  }

  public boolean isEnabled() {
    return enabled && applicationInfo.enabled;
  }

  public final int getIconResource() {
    return icon == 0 ? applicationInfo.icon : icon;
  }

  public final int getLogoResource() {
    return logo == 0 ? applicationInfo.logo : logo;
  }

  public final int getBannerResource() {
    return banner == 0 ? applicationInfo.banner : banner;
  }

  public ComponentName getComponentName() {
    return new ComponentName(packageName, name);
  }

  @Override
  protected ApplicationInfo getApplicationInfo() {
    return applicationInfo;
  }
}
