package dev.bindersim.server.internal.permission;

/** The platform permissions and SDK levels that the rules single out. */
final class Names {
  static final String ACCESS_BACKGROUND_LOCATION = "android.permission.ACCESS_BACKGROUND_LOCATION";
  static final String ACCESS_COARSE_LOCATION = "android.permission.ACCESS_COARSE_LOCATION";
  static final String ACCESS_FINE_LOCATION = "android.permission.ACCESS_FINE_LOCATION";
  static final String ACROSS_USERS = "android.permission.INTERACT_ACROSS_USERS";
  static final String ACROSS_USERS_FULL = "android.permission.INTERACT_ACROSS_USERS_FULL";
  static final String POST_NOTIFICATIONS = "android.permission.POST_NOTIFICATIONS";

  /** The first target SDK that asks for dangerous permissions at run time. */
  static final int RUNTIME_PERMISSIONS_SDK = 23;

  static final int SCOPED_STORAGE_SDK = 29;

  private Names() {}

  static boolean isMediaPermission(String permission) {
    return permission.startsWith("android.permission.READ_MEDIA_")
        || permission.equals("android.permission.ACCESS_MEDIA_LOCATION");
  }
}
