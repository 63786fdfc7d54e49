package android.content.pm;

import android.content.res.XmlResourceParser;
import android.os.Bundle;
import android.os.Parcel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What every item of a manifest has: a name, a label and meta-data. */
@SuppressWarnings("NullAway.Init") // Whoever makes one fills in its public fields.
public class PackageItemInfo {

  public String name;
  public String packageName;
  public int labelRes;
  public @Nullable CharSequence nonLocalizedLabel;
  public int icon;
  public int banner;
  public int logo;
  public @Nullable Bundle metaData;

  public PackageItemInfo() {}

  public PackageItemInfo(PackageItemInfo orig) {
    name = orig.name;
    packageName = orig.packageName;
    labelRes = orig.labelRes;
    nonLocalizedLabel = orig.nonLocalizedLabel;
    icon = orig.icon;
    banner = orig.banner;
    logo = orig.logo;
    metaData = orig.metaData;
  }

  @SuppressWarnings("NullAway") // A field that was never filled in stays null across a parcel.
  protected PackageItemInfo(Parcel in) {
    name = in.readString();
    packageName = in.readString();
    labelRes = in.readInt();
    nonLocalizedLabel = in.readString();
    icon = in.readInt();
    banner = in.readInt();
    logo = in.readInt();
    metaData = in.readBundle();
  }

  public void writeToParcel(Parcel dest, int parcelableFlags) {
    dest.writeString(name);
    dest.writeString(packageName);
    dest.writeInt(labelRes);
    dest.writeString(Objects.toString(nonLocalizedLabel, null));
    dest.writeInt(icon);
    dest.writeInt(banner);
    dest.writeInt(logo);
    dest.writeBundle(metaData);
  }

  private static final int MAX_LABEL_LENGTH = 1000;

  public CharSequence loadLabel(PackageManager pm) {
    CharSequence label = loadUnsafeLabel(pm);
    return label.length() > MAX_LABEL_LENGTH ? label.subSequence(0, MAX_LABEL_LENGTH) : label;
  }

  public CharSequence loadUnsafeLabel(PackageManager pm) {
    CharSequence declared = declaredLabel(pm);
    if (declared == null) {
      return name != null ? name : packageName;
    }
    return nonLocalizedLabel != null ? declared : declared.toString().trim();
  }

  final @Nullable CharSequence declaredLabel(PackageManager pm) {
    return text(pm, nonLocalizedLabel, labelRes);
  }

  /** A manifest text, which is given either literally or as a resource. */
  final @Nullable CharSequence text(
      PackageManager pm, @Nullable CharSequence literal, int resource) {
    return literal != null || resource == 0
        ? literal
        : pm.getText(packageName, resource, getApplicationInfo());
  }

  public @Nullable XmlResourceParser loadXmlMetaData(PackageManager pm, String name) {
    int resource = metaData == null ? 0 : metaData.getInt(name);
    return resource == 0 ? null : pm.getXml(packageName, resource, getApplicationInfo());
  }

  protected @Nullable ApplicationInfo getApplicationInfo() {
    return null;
  }
}
