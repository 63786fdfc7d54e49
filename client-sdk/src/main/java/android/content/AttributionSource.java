package android.content;

import android.os.BadParcelableException;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.Process;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who is accessing data, and on whose behalf. The uid is verified when a source arrives over
 * Binder; the package name only when an app op is noted or checked against it (O18, O19).
 */
public final class AttributionSource implements Parcelable {
  /** The token of every source that was never registered. */
  private static final IBinder UNREGISTERED = new Binder();

  private static final int MAX_LINKS = 100;

  public static final Parcelable.Creator<AttributionSource> CREATOR =
      new Parcelable.Creator<>() {
        @Override
        public AttributionSource createFromParcel(Parcel in) {
          AttributionSource source = read(in, 1);
          source.enforceCallingUid();
          return source;
        }

        @Override
        public AttributionSource[] newArray(int size) {
          return new AttributionSource[size];
        }
      };

  private final int uid;
  private final @Nullable String packageName;
  private final @Nullable String tag;
  private final IBinder token;
  private final Set<String> renounced;
  private final @Nullable AttributionSource next;

  public AttributionSource(int uid, @Nullable String packageName, @Nullable String attributionTag) {
    this(uid, packageName, attributionTag, UNREGISTERED, null, null);
  }

  public AttributionSource(
      int uid, @Nullable String packageName, @Nullable String attributionTag, IBinder token) {
    this(uid, packageName, attributionTag, token, null, null);
  }

  public AttributionSource(
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      IBinder token,
      @Nullable AttributionSource next) {
    this(uid, packageName, attributionTag, token, null, next);
  }

  public AttributionSource(
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable Set<String> renouncedPermissions,
      @Nullable AttributionSource next) {
    this(uid, packageName, attributionTag, UNREGISTERED, renouncedPermissions, next);
  }

  public AttributionSource(AttributionSource current, @Nullable AttributionSource next) {
    this(current.uid, current.packageName, current.tag, current.token, current.renounced, next);
  }

  private AttributionSource(
      int uid,
      @Nullable String packageName,
      @Nullable String tag,
      IBinder token,
      @Nullable Set<String> renounced,
      @Nullable AttributionSource next) {
    this.uid = uid;
    this.packageName = packageName;
    this.tag = tag;
    this.token = token;
    this.renounced = renounced == null ? Set.of() : Set.copyOf(renounced);
    this.next = next;
  }

  public static AttributionSource myAttributionSource() {
    AttributionSource source = PermissionClient.processAttributionSource();
    if (source == null) {
      throw new IllegalStateException("Failed to resolve AttributionSource");
    }
    return source;
  }

  public AttributionSource withNextAttributionSource(@Nullable AttributionSource newNext) {
    return new AttributionSource(uid, packageName, tag, UNREGISTERED, renounced, newNext);
  }

  public AttributionSource withPackageName(@Nullable String newPackageName) {
    return new AttributionSource(uid, newPackageName, tag, UNREGISTERED, renounced, next);
  }

  public AttributionSource withToken(Binder newToken) {
    return new AttributionSource(uid, packageName, tag, newToken, renounced, next);
  }

  public int getUid() {
    return uid;
  }

  public @Nullable String getPackageName() {
    return packageName;
  }

  public @Nullable String getAttributionTag() {
    return tag;
  }

  public IBinder getToken() {
    return token;
  }

  public Set<String> getRenouncedPermissions() {
    return renounced;
  }

  public @Nullable AttributionSource getNext() {
    return next;
  }

  public int getNextUid() {
    return next == null ? Process.INVALID_UID : next.uid;
  }

  public @Nullable String getNextPackageName() {
    return next == null ? null : next.packageName;
  }

  public @Nullable String getNextAttributionTag() {
    return next == null ? null : next.tag;
  }

  /** Whether the Binder caller may present this source: its own, or any if root or system (P37). */
  public boolean checkCallingUid() {
    int caller = Binder.getCallingUid();
    return caller == uid || caller == Process.SYSTEM_UID || caller == Process.ROOT_UID;
  }

  public void enforceCallingUid() {
    if (!checkCallingUid()) {
      throw new SecurityException(
          "Calling uid: " + Binder.getCallingUid() + " doesn't match source uid: " + uid);
    }
  }

  /** Whether the app that this source names registered it with the system (O20). */
  public boolean isTrusted(Context context) {
    return Aidl.call(
        () -> PermissionClient.service().isRegisteredAttributionSource(Attribution.chainOf(this)));
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeInt(uid);
    out.writeString(packageName);
    out.writeString(tag);
    // Every provider call carries a source, and most have no token worth the cost of sending.
    out.writeStrongBinder(token.equals(UNREGISTERED) ? null : token);
    out.writeInt(renounced.size());
    for (String permission : renounced) {
      out.writeString(permission);
    }
    out.writeInt(next == null ? 0 : 1);
    if (next != null) {
      next.writeToParcel(out, flags);
    }
  }

  private static AttributionSource read(Parcel in, int depth) {
    if (depth > MAX_LINKS) {
      throw new BadParcelableException("An attribution chain has over " + MAX_LINKS + " links");
    }
    int uid = in.readInt();
    String packageName = in.readString();
    String tag = in.readString();
    IBinder token = Objects.requireNonNullElse(in.readStrongBinder(), UNREGISTERED);
    Set<String> renounced = new HashSet<>();
    for (int left = in.readInt(); left > 0; left--) {
      String permission = in.readString();
      if (permission == null) {
        throw new BadParcelableException("An attribution source renounces a null permission");
      }
      renounced.add(permission);
    }
    AttributionSource next = in.readInt() == 0 ? null : read(in, depth + 1);
    return new AttributionSource(uid, packageName, tag, token, renounced, next);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AttributionSource source
        && uid == source.uid
        && token.equals(source.token)
        && renounced.equals(source.renounced)
        && Objects.equals(packageName, source.packageName)
        && Objects.equals(tag, source.tag)
        && Objects.equals(next, source.next);
  }

  @Override
  public int hashCode() {
    return Objects.hash(uid, packageName, tag, token, renounced, next);
  }

  @Override
  public String toString() {
    return "AttributionSource { uid = %s, packageName = %s, attributionTag = %s, token = %s, next = %s }"
        .formatted(uid, packageName, tag, token, next);
  }

  /** Builds one source, and cannot be used again. */
  public static final class Builder {
    private final int uid;
    private @Nullable String packageName;
    private @Nullable String tag;
    private @Nullable Set<String> renounced;
    private @Nullable AttributionSource next;
    private boolean built;

    public Builder(int uid) {
      this.uid = uid;
    }

    /** As on Android 13, only the uid of {@code current} reaches the result. */
    public Builder(@Nullable AttributionSource current) {
      if (current == null) {
        throw new IllegalArgumentException("current AttributionSource can not be null");
      }
      uid = current.uid;
    }

    public Builder setPackageName(@Nullable String value) {
      requireUnbuilt();
      packageName = value;
      return this;
    }

    public Builder setAttributionTag(@Nullable String value) {
      requireUnbuilt();
      tag = value;
      return this;
    }

    public Builder setRenouncedPermissions(@Nullable Set<String> value) {
      requireUnbuilt();
      renounced = value == null ? null : Set.copyOf(value);
      return this;
    }

    public Builder setNext(@Nullable AttributionSource value) {
      requireUnbuilt();
      if (value != null) {
        next = value;
      }
      return this;
    }

    public AttributionSource build() {
      requireUnbuilt();
      built = true;
      return new AttributionSource(uid, packageName, tag, renounced, next);
    }

    private void requireUnbuilt() {
      if (built) {
        throw new IllegalStateException(
            "This Builder should not be reused. Use a new Builder instance instead");
      }
    }
  }
}
