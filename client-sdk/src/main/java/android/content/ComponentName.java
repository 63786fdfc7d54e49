package android.content;

import android.os.Parcel;
import android.os.Parcelable;
import android.text.TextUtils;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A package and the class of one of its components. */
public final class ComponentName implements Parcelable, Cloneable, Comparable<ComponentName> {

  public static final Parcelable.Creator<ComponentName> CREATOR =
      Creators.of(ComponentName::new, ComponentName[]::new);

  private final String packageName;
  private final String className;

  public ComponentName(String pkg, String cls) {
    packageName = Objects.requireNonNull(pkg, "package name is null");
    className = Objects.requireNonNull(cls, "class name is null");
  }

  public ComponentName(Context pkg, String cls) {
    this(pkg.getPackageName(), cls);
  }

  public ComponentName(Context pkg, Class<?> cls) {
    this(pkg.getPackageName(), cls.getName());
  }

  public ComponentName(Parcel in) {
    this(
        Objects.requireNonNull(in.readString(), "package name is null"),
        Objects.requireNonNull(in.readString(), "class name is null"));
  }

  public static ComponentName createRelative(String pkg, String cls) {
    if (TextUtils.isEmpty(cls)) {
      throw new IllegalArgumentException("class name cannot be empty");
    }
    return new ComponentName(pkg, cls.startsWith(".") ? pkg + cls : cls);
  }

  public static ComponentName createRelative(Context pkg, String cls) {
    return createRelative(pkg.getPackageName(), cls);
  }

  public static @Nullable ComponentName unflattenFromString(String str) {
    String[] halves = str.split("/", 2);
    return halves.length < 2 || halves[1].isEmpty() ? null : createRelative(halves[0], halves[1]);
  }

  public String getPackageName() {
    return packageName;
  }

  public String getClassName() {
    return className;
  }

  public String getShortClassName() {
    return className.startsWith(packageName + ".")
        ? className.substring(packageName.length())
        : className;
  }

  public String flattenToString() {
    return packageName + "/" + className;
  }

  public String flattenToShortString() {
    return packageName + "/" + getShortClassName();
  }

  public String toShortString() {
    return "{" + flattenToString() + "}";
  }

  @Override
  public String toString() {
    return "ComponentInfo" + toShortString();
  }

  @Override
  public ComponentName clone() {
    return new ComponentName(packageName, className);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComponentName name
        && packageName.equals(name.packageName)
        && className.equals(name.className);
  }

  @Override
  public int hashCode() {
    return packageName.hashCode() + className.hashCode();
  }

  @Override
  public int compareTo(ComponentName that) {
    return packageName.equals(that.packageName)
        ? className.compareTo(that.className)
        : packageName.compareTo(that.packageName);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeString(packageName);
    out.writeString(className);
  }

  public static void writeToParcel(@Nullable ComponentName c, Parcel out) {
    if (c == null) {
      out.writeString(null);
    } else {
      c.writeToParcel(out, 0);
    }
  }

  public static @Nullable ComponentName readFromParcel(Parcel in) {
    String pkg = in.readString();
    return pkg == null
        ? null
        : new ComponentName(pkg, Objects.requireNonNull(in.readString(), "class name is null"));
  }
}
