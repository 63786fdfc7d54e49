package android.app;

import android.content.AttributionSource;
import android.content.Context;
import android.os.Binder;
import android.os.IBinder;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.permission.AppOpsClient;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * App ops: a second switch beside a permission. The methods without {@code NoThrow} in their name
 * throw a {@link SecurityException} in place of returning {@link #MODE_ERRORED} (O14).
 */
public class AppOpsManager {
  public static final int MODE_ALLOWED = 0;
  public static final int MODE_IGNORED = 1;
  public static final int MODE_ERRORED = 2;
  public static final int MODE_DEFAULT = 3;
  public static final int MODE_FOREGROUND = 4;
  public static final int WATCH_FOREGROUND_CHANGES = 1;
  public static final int OP_NONE = -1;
  public static final int OP_COARSE_LOCATION = 0;
  public static final int OP_FINE_LOCATION = 1;
  public static final int OP_READ_CONTACTS = 4;
  public static final int OP_WRITE_CONTACTS = 5;
  public static final int OP_READ_CALL_LOG = 6;
  public static final int OP_WRITE_CALL_LOG = 7;
  public static final int OP_READ_CALENDAR = 8;
  public static final int OP_WRITE_CALENDAR = 9;
  public static final int OP_POST_NOTIFICATION = 11;
  public static final int OP_READ_SMS = 14;
  public static final int OP_WRITE_SMS = 15;
  public static final int OP_READ_ICC_SMS = 21;
  public static final int OP_WRITE_ICC_SMS = 22;
  public static final int OP_WRITE_SETTINGS = 23;
  public static final int OP_SYSTEM_ALERT_WINDOW = 24;
  public static final int OP_CAMERA = 26;
  public static final int OP_RECORD_AUDIO = 27;
  public static final int OP_GET_USAGE_STATS = 43;
  public static final int OP_READ_EXTERNAL_STORAGE = 59;
  public static final int OP_WRITE_EXTERNAL_STORAGE = 60;
  public static final String OPSTR_COARSE_LOCATION = "android:coarse_location";
  public static final String OPSTR_FINE_LOCATION = "android:fine_location";
  public static final String OPSTR_MONITOR_LOCATION = "android:monitor_location";
  public static final String OPSTR_MONITOR_HIGH_POWER_LOCATION =
      "android:monitor_location_high_power";
  public static final String OPSTR_GET_USAGE_STATS = "android:get_usage_stats";
  public static final String OPSTR_ACTIVATE_VPN = "android:activate_vpn";
  public static final String OPSTR_READ_CONTACTS = "android:read_contacts";
  public static final String OPSTR_WRITE_CONTACTS = "android:write_contacts";
  public static final String OPSTR_READ_CALL_LOG = "android:read_call_log";
  public static final String OPSTR_WRITE_CALL_LOG = "android:write_call_log";
  public static final String OPSTR_READ_CALENDAR = "android:read_calendar";
  public static final String OPSTR_WRITE_CALENDAR = "android:write_calendar";
  public static final String OPSTR_CALL_PHONE = "android:call_phone";
  public static final String OPSTR_READ_SMS = "android:read_sms";
  public static final String OPSTR_RECEIVE_SMS = "android:receive_sms";
  public static final String OPSTR_RECEIVE_MMS = "android:receive_mms";
  public static final String OPSTR_RECEIVE_WAP_PUSH = "android:receive_wap_push";
  public static final String OPSTR_SEND_SMS = "android:send_sms";
  public static final String OPSTR_CAMERA = "android:camera";
  public static final String OPSTR_RECORD_AUDIO = "android:record_audio";
  public static final String OPSTR_READ_PHONE_STATE = "android:read_phone_state";
  public static final String OPSTR_ADD_VOICEMAIL = "android:add_voicemail";
  public static final String OPSTR_USE_SIP = "android:use_sip";
  public static final String OPSTR_PROCESS_OUTGOING_CALLS = "android:process_outgoing_calls";
  public static final String OPSTR_USE_FINGERPRINT = "android:use_fingerprint";
  public static final String OPSTR_BODY_SENSORS = "android:body_sensors";
  public static final String OPSTR_READ_CELL_BROADCASTS = "android:read_cell_broadcasts";
  public static final String OPSTR_MOCK_LOCATION = "android:mock_location";
  public static final String OPSTR_READ_EXTERNAL_STORAGE = "android:read_external_storage";
  public static final String OPSTR_WRITE_EXTERNAL_STORAGE = "android:write_external_storage";
  public static final String OPSTR_SYSTEM_ALERT_WINDOW = "android:system_alert_window";
  public static final String OPSTR_WRITE_SETTINGS = "android:write_settings";
  public static final String OPSTR_GET_ACCOUNTS = "android:get_accounts";
  public static final String OPSTR_READ_PHONE_NUMBERS = "android:read_phone_numbers";
  public static final String OPSTR_PICTURE_IN_PICTURE = "android:picture_in_picture";
  public static final String OPSTR_INSTANT_APP_START_FOREGROUND =
      "android:instant_app_start_foreground";
  public static final String OPSTR_ANSWER_PHONE_CALLS = "android:answer_phone_calls";
  public static final String OPSTR_ACCEPT_HANDOVER = "android:accept_handover";
  public static final String OPSTR_GPS = "android:gps";
  public static final String OPSTR_VIBRATE = "android:vibrate";
  public static final String OPSTR_WIFI_SCAN = "android:wifi_scan";
  public static final String OPSTR_POST_NOTIFICATION = "android:post_notification";
  public static final String OPSTR_NEIGHBORING_CELLS = "android:neighboring_cells";
  public static final String OPSTR_WRITE_SMS = "android:write_sms";
  public static final String OPSTR_RECEIVE_EMERGENCY_BROADCAST =
      "android:receive_emergency_broadcast";
  public static final String OPSTR_READ_ICC_SMS = "android:read_icc_sms";
  public static final String OPSTR_WRITE_ICC_SMS = "android:write_icc_sms";
  public static final String OPSTR_ACCESS_NOTIFICATIONS = "android:access_notifications";
  public static final String OPSTR_PLAY_AUDIO = "android:play_audio";
  public static final String OPSTR_READ_CLIPBOARD = "android:read_clipboard";
  public static final String OPSTR_WRITE_CLIPBOARD = "android:write_clipboard";
  public static final String OPSTR_TAKE_MEDIA_BUTTONS = "android:take_media_buttons";
  public static final String OPSTR_TAKE_AUDIO_FOCUS = "android:take_audio_focus";
  public static final String OPSTR_AUDIO_MASTER_VOLUME = "android:audio_master_volume";
  public static final String OPSTR_AUDIO_VOICE_VOLUME = "android:audio_voice_volume";
  public static final String OPSTR_AUDIO_RING_VOLUME = "android:audio_ring_volume";
  public static final String OPSTR_AUDIO_MEDIA_VOLUME = "android:audio_media_volume";
  public static final String OPSTR_AUDIO_ALARM_VOLUME = "android:audio_alarm_volume";
  public static final String OPSTR_AUDIO_NOTIFICATION_VOLUME = "android:audio_notification_volume";
  public static final String OPSTR_AUDIO_BLUETOOTH_VOLUME = "android:audio_bluetooth_volume";
  public static final String OPSTR_WAKE_LOCK = "android:wake_lock";
  public static final String OPSTR_MUTE_MICROPHONE = "android:mute_microphone";
  public static final String OPSTR_TOAST_WINDOW = "android:toast_window";
  public static final String OPSTR_PROJECT_MEDIA = "android:project_media";
  public static final String OPSTR_WRITE_WALLPAPER = "android:write_wallpaper";
  public static final String OPSTR_ASSIST_STRUCTURE = "android:assist_structure";
  public static final String OPSTR_ASSIST_SCREENSHOT = "android:assist_screenshot";
  public static final String OPSTR_TURN_SCREEN_ON = "android:turn_screen_on";
  public static final String OPSTR_RUN_IN_BACKGROUND = "android:run_in_background";
  public static final String OPSTR_AUDIO_ACCESSIBILITY_VOLUME =
      "android:audio_accessibility_volume";
  public static final String OPSTR_REQUEST_INSTALL_PACKAGES = "android:request_install_packages";
  public static final String OPSTR_RUN_ANY_IN_BACKGROUND = "android:run_any_in_background";
  public static final String OPSTR_CHANGE_WIFI_STATE = "android:change_wifi_state";
  public static final String OPSTR_REQUEST_DELETE_PACKAGES = "android:request_delete_packages";
  public static final String OPSTR_BIND_ACCESSIBILITY_SERVICE =
      "android:bind_accessibility_service";
  public static final String OPSTR_MANAGE_IPSEC_TUNNELS = "android:manage_ipsec_tunnels";
  public static final String OPSTR_START_FOREGROUND = "android:start_foreground";
  public static final String OPSTR_BLUETOOTH_SCAN = "android:bluetooth_scan";
  public static final String OPSTR_BLUETOOTH_CONNECT = "android:bluetooth_connect";
  public static final String OPSTR_BLUETOOTH_ADVERTISE = "android:bluetooth_advertise";
  public static final String OPSTR_USE_BIOMETRIC = "android:use_biometric";
  public static final String OPSTR_ACTIVITY_RECOGNITION = "android:activity_recognition";
  public static final String OPSTR_SMS_FINANCIAL_TRANSACTIONS =
      "android:sms_financial_transactions";
  public static final String OPSTR_READ_MEDIA_AUDIO = "android:read_media_audio";
  public static final String OPSTR_WRITE_MEDIA_AUDIO = "android:write_media_audio";
  public static final String OPSTR_READ_MEDIA_VIDEO = "android:read_media_video";
  public static final String OPSTR_WRITE_MEDIA_VIDEO = "android:write_media_video";
  public static final String OPSTR_READ_MEDIA_IMAGES = "android:read_media_images";
  public static final String OPSTR_WRITE_MEDIA_IMAGES = "android:write_media_images";
  public static final String OPSTR_LEGACY_STORAGE = "android:legacy_storage";
  public static final String OPSTR_ACCESS_MEDIA_LOCATION = "android:access_media_location";
  public static final String OPSTR_ACCESS_ACCESSIBILITY = "android:access_accessibility";
  public static final String OPSTR_READ_DEVICE_IDENTIFIERS = "android:read_device_identifiers";
  public static final String OPSTR_QUERY_ALL_PACKAGES = "android:query_all_packages";
  public static final String OPSTR_MANAGE_EXTERNAL_STORAGE = "android:manage_external_storage";
  public static final String OPSTR_AUTO_REVOKE_PERMISSIONS_IF_UNUSED =
      "android:auto_revoke_permissions_if_unused";
  public static final String OPSTR_AUTO_REVOKE_MANAGED_BY_INSTALLER =
      "android:auto_revoke_managed_by_installer";
  public static final String OPSTR_INTERACT_ACROSS_PROFILES = "android:interact_across_profiles";
  public static final String OPSTR_ACTIVATE_PLATFORM_VPN = "android:activate_platform_vpn";
  public static final String OPSTR_LOADER_USAGE_STATS = "android:loader_usage_stats";
  public static final String OPSTR_MANAGE_ONGOING_CALLS = "android:manage_ongoing_calls";
  public static final String OPSTR_NO_ISOLATED_STORAGE = "android:no_isolated_storage";
  public static final String OPSTR_PHONE_CALL_MICROPHONE = "android:phone_call_microphone";
  public static final String OPSTR_PHONE_CALL_CAMERA = "android:phone_call_camera";
  public static final String OPSTR_RECORD_AUDIO_HOTWORD = "android:record_audio_hotword";
  public static final String OPSTR_MANAGE_CREDENTIALS = "android:manage_credentials";
  public static final String OPSTR_USE_ICC_AUTH_WITH_DEVICE_IDENTIFIER =
      "android:use_icc_auth_with_device_identifier";
  public static final String OPSTR_RECORD_AUDIO_OUTPUT = "android:record_audio_output";
  public static final String OPSTR_SCHEDULE_EXACT_ALARM = "android:schedule_exact_alarm";
  public static final String OPSTR_FINE_LOCATION_SOURCE = "android:fine_location_source";
  public static final String OPSTR_COARSE_LOCATION_SOURCE = "android:coarse_location_source";
  public static final String OPSTR_MANAGE_MEDIA = "android:manage_media";
  public static final String OPSTR_UWB_RANGING = "android:uwb_ranging";
  public static final String OPSTR_NEARBY_WIFI_DEVICES = "android:nearby_wifi_devices";
  public static final String OPSTR_ACTIVITY_RECOGNITION_SOURCE =
      "android:activity_recognition_source";
  public static final String OPSTR_RECORD_INCOMING_PHONE_AUDIO =
      "android:record_incoming_phone_audio";
  public static final String OPSTR_ESTABLISH_VPN_SERVICE = "android:establish_vpn_service";
  public static final String OPSTR_ESTABLISH_VPN_MANAGER = "android:establish_vpn_manager";
  public static final String OPSTR_ACCESS_RESTRICTED_SETTINGS =
      "android:access_restricted_settings";
  public static final String OPSTR_RECEIVE_AMBIENT_TRIGGER_AUDIO =
      "android:receive_ambient_trigger_audio";

  /** Hears of changes to an op's mode, on a Binder thread. */
  public interface OnOpChangedListener {
    void onOpChanged(String op, @Nullable String packageName);
  }

  /** Hears when a lasting access starts or finishes. */
  public interface OnOpActiveChangedListener {
    void onOpActiveChanged(String op, int uid, String packageName, boolean active);
  }

  private final Context context;

  AppOpsManager(Context context) {
    this.context = context;
  }

  public static @Nullable String permissionToOp(String permission) {
    Op op = PlatformTables.opOfPermission(permission);
    return op == null ? null : op.publicName();
  }

  public static int permissionToOpCode(String permission) {
    Op op = PlatformTables.opOfPermission(permission);
    return op == null ? OP_NONE : op.code();
  }

  public static int strOpToOp(String op) {
    Op found = PlatformTables.opWithPublicName(op);
    if (found == null) {
      throw new IllegalArgumentException("Unknown operation string: " + op);
    }
    return found.code();
  }

  public static int opToSwitch(int op) {
    return PlatformTables.ops().get(op).switchCode();
  }

  public static String opToName(int op) {
    if (op == OP_NONE) {
      return "NONE";
    }
    return op < getNumOps() ? PlatformTables.ops().get(op).name() : "Unknown(" + op + ")";
  }

  public static String opToPublicName(int op) {
    return PlatformTables.ops().get(op).publicName();
  }

  public static @Nullable String opToPermission(int op) {
    return PlatformTables.ops().get(op).permission();
  }

  public static @Nullable String opToPermission(String op) {
    return opToPermission(strOpToOp(op));
  }

  public static int opToDefaultMode(int op) {
    return PlatformTables.ops().get(op).defaultMode();
  }

  public static int opToDefaultMode(String op) {
    return opToDefaultMode(strOpToOp(op));
  }

  public static String modeToName(int mode) {
    boolean known = mode >= 0 && mode < PlatformTables.MODE_NAMES.size();
    return known ? PlatformTables.MODE_NAMES.get(mode) : "mode=" + mode;
  }

  public static int getNumOps() {
    return PlatformTables.ops().size();
  }

  /** Throws unless the package has that uid (O11). */
  public void checkPackage(int uid, String packageName) {
    if (Aidl.call(() -> AppOpsClient.service().checkPackage(uid, packageName)) != MODE_ALLOWED) {
      throw new SecurityException("Package " + packageName + " does not belong to " + uid);
    }
  }

  public int checkOp(int op, int uid, String packageName) {
    return unlessDenied(checkOpNoThrow(op, uid, packageName), op, uid, packageName);
  }

  public int checkOp(String op, int uid, String packageName) {
    return checkOp(strOpToOp(op), uid, packageName);
  }

  public int checkOpNoThrow(int op, int uid, String packageName) {
    return Aidl.call(() -> AppOpsClient.service().checkOperation(op, uid, packageName, false));
  }

  public int checkOpNoThrow(String op, int uid, String packageName) {
    return checkOpNoThrow(strOpToOp(op), uid, packageName);
  }

  public int unsafeCheckOp(String op, int uid, String packageName) {
    return checkOp(op, uid, packageName);
  }

  public int unsafeCheckOpNoThrow(String op, int uid, String packageName) {
    return checkOpNoThrow(op, uid, packageName);
  }

  /** Despite its name, this one does not throw on Android either. */
  public int unsafeCheckOpRaw(String op, int uid, String packageName) {
    return unsafeCheckOpRawNoThrow(op, uid, packageName);
  }

  public int unsafeCheckOpRawNoThrow(String op, int uid, String packageName) {
    return unsafeCheckOpRawNoThrow(strOpToOp(op), uid, packageName);
  }

  public int unsafeCheckOpRawNoThrow(int op, int uid, String packageName) {
    return Aidl.call(() -> AppOpsClient.service().checkOperation(op, uid, packageName, true));
  }

  public int noteOp(String op, int uid, @Nullable String packageName) {
    return noteOp(op, uid, packageName, null, null);
  }

  public int noteOp(int op, int uid, @Nullable String packageName) {
    return noteOp(op, uid, packageName, null, null);
  }

  public int noteOp(
      String op,
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    return noteOp(strOpToOp(op), uid, packageName, attributionTag, message);
  }

  public int noteOp(
      int op,
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    return unlessDenied(
        noteOpNoThrow(op, uid, packageName, attributionTag, message), op, uid, packageName);
  }

  public int noteOpNoThrow(String op, int uid, @Nullable String packageName) {
    return noteOpNoThrow(op, uid, packageName, null, null);
  }

  public int noteOpNoThrow(int op, int uid, @Nullable String packageName) {
    return noteOpNoThrow(op, uid, packageName, null, null);
  }

  public int noteOpNoThrow(
      String op,
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    return noteOpNoThrow(strOpToOp(op), uid, packageName, attributionTag, message);
  }

  public int noteOpNoThrow(
      int op,
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    Attribution accessor = Attribution.of(uid, packageName, attributionTag);
    return Aidl.call(() -> AppOpsClient.service().noteOperation(op, accessor));
  }

  public int noteProxyOp(String op, @Nullable String proxiedPackageName) {
    return noteProxyOp(op, proxiedPackageName, Binder.getCallingUid(), null, null);
  }

  public int noteProxyOp(
      String op,
      @Nullable String proxiedPackageName,
      int proxiedUid,
      @Nullable String proxiedAttributionTag,
      @Nullable String message) {
    int mode =
        noteProxyOpNoThrow(op, proxiedPackageName, proxiedUid, proxiedAttributionTag, message);
    return unlessProxyDenied(mode, op, proxiedUid, proxiedPackageName);
  }

  public int noteProxyOpNoThrow(String op, @Nullable String proxiedPackageName) {
    return noteProxyOpNoThrow(op, proxiedPackageName, Binder.getCallingUid());
  }

  public int noteProxyOpNoThrow(String op, @Nullable String proxiedPackageName, int proxiedUid) {
    return noteProxyOpNoThrow(op, proxiedPackageName, proxiedUid, null, null);
  }

  public int noteProxyOpNoThrow(
      String op,
      @Nullable String proxiedPackageName,
      int proxiedUid,
      @Nullable String proxiedAttributionTag,
      @Nullable String message) {
    int code = strOpToOp(op);
    Attribution proxied = Attribution.of(proxiedUid, proxiedPackageName, proxiedAttributionTag);
    return Aidl.call(() -> AppOpsClient.service().noteProxyOperation(code, self(), proxied, false));
  }

  public int startOp(String op, int uid, @Nullable String packageName) {
    return startOp(op, uid, packageName, null, null);
  }

  public int startOp(
      String op,
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    int mode = startOpNoThrow(op, uid, packageName, attributionTag, message);
    return unlessDenied(mode, strOpToOp(op), uid, packageName);
  }

  public int startOpNoThrow(String op, int uid, @Nullable String packageName) {
    return startOpNoThrow(op, uid, packageName, null, null);
  }

  public int startOpNoThrow(
      String op,
      int uid,
      @Nullable String packageName,
      @Nullable String attributionTag,
      @Nullable String message) {
    int code = strOpToOp(op);
    Attribution accessor = Attribution.of(uid, packageName, attributionTag);
    return Aidl.call(
        () -> AppOpsClient.service().startOperation(AppOpsClient.ID, code, accessor, false));
  }

  public int startProxyOp(
      String op,
      int proxiedUid,
      String proxiedPackageName,
      @Nullable String proxiedAttributionTag,
      @Nullable String message) {
    int mode =
        startProxyOpNoThrow(op, proxiedUid, proxiedPackageName, proxiedAttributionTag, message);
    return unlessProxyDenied(mode, op, proxiedUid, proxiedPackageName);
  }

  public int startProxyOpNoThrow(
      String op,
      int proxiedUid,
      String proxiedPackageName,
      @Nullable String proxiedAttributionTag,
      @Nullable String message) {
    int code = strOpToOp(op);
    Attribution proxied = Attribution.of(proxiedUid, proxiedPackageName, proxiedAttributionTag);
    return Aidl.call(
        () -> AppOpsClient.service().startProxyOperation(AppOpsClient.ID, code, self(), proxied));
  }

  public void finishOp(String op, int uid, String packageName) {
    finishOp(op, uid, packageName, null);
  }

  public void finishOp(String op, int uid, String packageName, @Nullable String attributionTag) {
    int code = strOpToOp(op);
    Attribution accessor = Attribution.of(uid, packageName, attributionTag);
    Aidl.run(() -> AppOpsClient.service().finishOperation(AppOpsClient.ID, code, accessor));
  }

  public void finishProxyOp(
      String op,
      int proxiedUid,
      String proxiedPackageName,
      @Nullable String proxiedAttributionTag) {
    int code = strOpToOp(op);
    Attribution proxied = Attribution.of(proxiedUid, proxiedPackageName, proxiedAttributionTag);
    Aidl.run(
        () -> AppOpsClient.service().finishProxyOperation(AppOpsClient.ID, code, self(), proxied));
  }

  public boolean isOpActive(String op, int uid, String packageName) {
    int code = strOpToOp(op);
    return Aidl.call(() -> AppOpsClient.service().isOperationActive(code, uid, packageName));
  }

  public void setMode(int op, int uid, String packageName, int mode) {
    Aidl.run(() -> AppOpsClient.service().setMode(op, uid, packageName, mode));
  }

  public void setMode(String op, int uid, String packageName, int mode) {
    setMode(strOpToOp(op), uid, packageName, mode);
  }

  public void setUidMode(int op, int uid, int mode) {
    Aidl.run(() -> AppOpsClient.service().setUidMode(op, uid, mode));
  }

  public void setUidMode(String op, int uid, int mode) {
    setUidMode(strOpToOp(op), uid, mode);
  }

  public void resetAllModes() {
    Aidl.run(() -> AppOpsClient.service().resetAllModes(UserHandle.myUserId(), null));
  }

  public void setUserRestriction(int op, boolean restricted, IBinder token) {
    int userId = UserHandle.myUserId();
    Aidl.run(() -> AppOpsClient.service().setUserRestriction(op, restricted, token, userId));
  }

  public void startWatchingMode(
      String op, @Nullable String packageName, OnOpChangedListener listener) {
    startWatchingMode(op, packageName, 0, listener);
  }

  public void startWatchingMode(
      String op, @Nullable String packageName, int flags, OnOpChangedListener listener) {
    AppOpsClient.watchMode(strOpToOp(op), packageName, flags, listener);
  }

  public void stopWatchingMode(OnOpChangedListener listener) {
    AppOpsClient.stopWatchingMode(listener);
  }

  public void startWatchingActive(
      String[] ops, Executor executor, OnOpActiveChangedListener listener) {
    AppOpsClient.watchActive(ops, executor, listener);
  }

  public void stopWatchingActive(OnOpActiveChangedListener listener) {
    AppOpsClient.stopWatchingActive(listener);
  }

  private Attribution self() {
    AttributionSource source = context.getAttributionSource();
    return Attribution.of(source.getUid(), source.getPackageName(), source.getAttributionTag());
  }

  private static int unlessDenied(int mode, int op, int uid, @Nullable String packageName) {
    if (mode == MODE_ERRORED) {
      throw new SecurityException(notAllowed(packageName, uid, op));
    }
    return mode;
  }

  private int unlessProxyDenied(int mode, String op, int uid, @Nullable String packageName) {
    if (mode == MODE_ERRORED) {
      String proxy = "Proxy package " + self().packageName() + " from uid " + Process.myUid();
      throw new SecurityException(
          proxy + " or calling package " + notAllowed(packageName, uid, strOpToOp(op)));
    }
    return mode;
  }

  private static String notAllowed(@Nullable String packageName, int uid, int op) {
    return packageName + " from uid " + uid + " not allowed to perform " + opToName(op);
  }
}
