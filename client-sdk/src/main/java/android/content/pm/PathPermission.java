package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code <path-permission>}: a pattern and the permissions that open its paths. */
public class PathPermission extends PatternMatcher {

  public static final Parcelable.Creator<PathPermission> CREATOR =
      Creators.of(PathPermission::new, PathPermission[]::new);

  private final @Nullable String readPermission;
  private final @Nullable String writePermission;

  public PathPermission(
      String pattern, int type, @Nullable String readPermission, @Nullable String writePermission) {
    super(pattern, type);
    this.readPermission = readPermission;
    this.writePermission = writePermission;
  }

  public PathPermission(Parcel src) {
    super(src);
    readPermission = src.readString();
    writePermission = src.readString();
  }

  public @Nullable String getReadPermission() {
    return readPermission;
  }

  public @Nullable String getWritePermission() {
    return writePermission;
  }

  @Override
  public void writeToParcel(Parcel dest, int flags) {
    super.writeToParcel(dest, flags);
    dest.writeString(readPermission);
    dest.writeString(writePermission);
  }
}
