package dev.bindersim.server.internal.pm.model;

import java.util.Set;

/** What kind of device this is, as far as manifests can tell. */
public final class DeviceProfile {
  /** The API level. */
  public static final int SDK = 33;

  /** The system features. There is no hardware, and none of the software that these stand for. */
  public static final Set<String> FEATURES = Set.of();

  /** The Java shared libraries of a stock phone (M72). Their classes are not on the device. */
  public static final Set<String> LIBRARIES =
      Set.of(
          "android.ext.shared",
          "android.hidl.base-V1.0-java",
          "android.hidl.manager-V1.0-java",
          "android.net.ipsec.ike",
          "android.test.base",
          "android.test.mock",
          "android.test.runner",
          "androidx.camera.extensions.impl",
          "androidx.window.extensions",
          "androidx.window.sidecar",
          "com.android.future.usb.accessory",
          "com.android.location.provider",
          "com.android.media.remotedisplay",
          "com.android.mediadrm.signer",
          "com.android.nfc_extras",
          "com.google.android.maps",
          "javax.obex",
          "org.apache.http.legacy");

  private DeviceProfile() {}
}
