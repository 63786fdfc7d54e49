package android.os;

import android.content.Context;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.pm.ClientPackageManager;
import dev.bindersim.sdk.internal.pm.IPackageManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The users of the device. Each is a full user, started and unlocked, without restrictions. */
public class UserManager {
  private final Context context;

  /** Apps get theirs from {@link Context#getSystemService}. The second argument is not used. */
  public UserManager(Context context, @Nullable IUserManager service) {
    this.context = context;
  }

  private static Optional<IPackageManager.User> find(Predicate<IPackageManager.User> wanted) {
    return Aidl.call(() -> ClientPackageManager.service().getUsers()).stream()
        .filter(wanted)
        .findFirst();
  }

  public static boolean supportsMultipleUsers() {
    return true;
  }

  public static boolean isHeadlessSystemUserMode() {
    return false;
  }

  public boolean isSystemUser() {
    return context.getUserId() == 0;
  }

  /** User 0 is always the one in the foreground. */
  public boolean isUserForeground() {
    return isSystemUser();
  }

  public boolean isUserUnlocked() {
    return isUserUnlocked(UserHandle.of(context.getUserId()));
  }

  public boolean isUserUnlocked(UserHandle user) {
    return isUserRunning(user);
  }

  public boolean isUserRunning(UserHandle user) {
    return getSerialNumberForUser(user) >= 0;
  }

  public boolean isManagedProfile() {
    return false;
  }

  public boolean isProfile() {
    return false;
  }

  public boolean isDemoUser() {
    return false;
  }

  public boolean hasUserRestriction(String restrictionKey) {
    return false;
  }

  public Bundle getUserRestrictions() {
    return new Bundle();
  }

  public List<UserHandle> getUserProfiles() {
    return new ArrayList<>(List.of(UserHandle.of(context.getUserId())));
  }

  public long getSerialNumberForUser(UserHandle user) {
    return find(candidate -> candidate.id() == user.getIdentifier())
        .map(IPackageManager.User::serialNumber)
        .orElse(-1);
  }

  public @Nullable UserHandle getUserForSerialNumber(long serialNumber) {
    return find(candidate -> candidate.serialNumber() == serialNumber)
        .map(user -> UserHandle.of(user.id()))
        .orElse(null);
  }
}
