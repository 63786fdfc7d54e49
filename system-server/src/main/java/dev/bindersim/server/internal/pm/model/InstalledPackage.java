package dev.bindersim.server.internal.pm.model;

import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.pm.PackageCode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A package on the device. Immutable.
 *
 * @param sharedUser the name of the shared user that it is in, or null
 * @param privileged in a {@code priv-app} folder, or treated so through its shared user
 * @param platformSigned whether it has the signer of package {@code android}
 * @param users its state by user id; a user without an entry does not have it
 */
public record InstalledPackage(
    ParsedPackage manifest,
    int appId,
    @Nullable String sharedUser,
    Signers signers,
    boolean privileged,
    boolean platformSigned,
    Origin origin,
    PackageCode code,
    Map<Integer, PackageUserState> users) {

  /** The name of the platform's own package. */
  public static final String PLATFORM = "android";

  /** The name of the shell's package. */
  public static final String SHELL = "com.android.shell";

  /** Returns the package name. */
  public String name() {
    return manifest.name();
  }

  /** Returns the manifest's targetSdkVersion. */
  public int targetSdk() {
    return manifest.targetSdk();
  }

  /** Returns its uid in that user. */
  public int uid(int userId) {
    return UserHandle.getUid(userId, appId);
  }

  /** Returns whether it is part of the system image, updated or not. */
  public boolean isSystem() {
    return origin.partition().isSystem();
  }

  /** Returns whether it is on the vendor partition. */
  public boolean isVendor() {
    return origin.partition() == Partition.VENDOR_PRIV_APP;
  }

  /** Returns whether it is one of the packages that every device starts with. */
  public boolean isBuiltIn() {
    return name().equals(PLATFORM) || name().equals(SHELL);
  }

  /** Returns whether its main process is kept running; only a system app's can be (M23). */
  public boolean isPersistent() {
    return manifest.application().has(ApplicationInfo.FLAG_PERSISTENT);
  }

  /** Returns whether the manifest says {@code android:debuggable}. */
  public boolean isDebuggable() {
    return manifest.application().has(ApplicationInfo.FLAG_DEBUGGABLE);
  }

  /** Returns its state in that user. */
  public PackageUserState state(int userId) {
    return users.getOrDefault(userId, PackageUserState.ABSENT);
  }

  /** Returns whether that user has it. */
  public boolean isInstalled(int userId) {
    return state(userId).installed();
  }

  /** Returns whether that user has it as an instant app. */
  public boolean isInstant(int userId) {
    return state(userId).instant();
  }

  /** Returns whether the application is enabled in that user. */
  public boolean isEnabled(int userId) {
    int setting = state(userId).enabledSetting();
    return setting == PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
        ? manifest.application().enabled()
        : setting == PackageManager.COMPONENT_ENABLED_STATE_ENABLED;
  }

  /** Returns whether both the application and the component are enabled in that user. */
  public boolean isEnabled(ParsedComponent component, int userId) {
    return isEnabled(userId)
        && state(userId)
            .componentOverrides()
            .getOrDefault(component.className(), component.declaration().enabled());
  }

  /** Returns a copy with another state in one user. */
  public InstalledPackage withState(int userId, PackageUserState state) {
    Map<Integer, PackageUserState> changed = new HashMap<>(users);
    changed.put(userId, state);
    return withUsers(changed);
  }

  /** Returns a copy with other states in all users. */
  public InstalledPackage withUsers(Map<Integer, PackageUserState> states) {
    return new InstalledPackage(
        manifest,
        appId,
        sharedUser,
        signers,
        privileged,
        platformSigned,
        origin,
        code,
        Map.copyOf(states));
  }

  @Override
  public String toString() {
    return name();
  }
}
