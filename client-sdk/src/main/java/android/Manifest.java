package android;

/**
 * Names of the platform's permissions: those that an ordinary app can hold, and those that guard
 * what is simulated. Compilers inline them, so code that names any other still runs.
 */
public final class Manifest {
  public Manifest() {}

  /** Permission names. */
  public static final class permission {
    public static final String READ_CONTACTS = "android.permission.READ_CONTACTS";
    public static final String WRITE_CONTACTS = "android.permission.WRITE_CONTACTS";
    public static final String READ_CALENDAR = "android.permission.READ_CALENDAR";
    public static final String WRITE_CALENDAR = "android.permission.WRITE_CALENDAR";
    public static final String SEND_SMS = "android.permission.SEND_SMS";
    public static final String RECEIVE_SMS = "android.permission.RECEIVE_SMS";
    public static final String READ_SMS = "android.permission.READ_SMS";
    public static final String RECEIVE_WAP_PUSH = "android.permission.RECEIVE_WAP_PUSH";
    public static final String RECEIVE_MMS = "android.permission.RECEIVE_MMS";
    public static final String READ_CELL_BROADCASTS = "android.permission.READ_CELL_BROADCASTS";
    public static final String READ_EXTERNAL_STORAGE = "android.permission.READ_EXTERNAL_STORAGE";
    public static final String READ_MEDIA_AUDIO = "android.permission.READ_MEDIA_AUDIO";
    public static final String READ_MEDIA_VIDEO = "android.permission.READ_MEDIA_VIDEO";
    public static final String READ_MEDIA_IMAGES = "android.permission.READ_MEDIA_IMAGES";
    public static final String WRITE_EXTERNAL_STORAGE = "android.permission.WRITE_EXTERNAL_STORAGE";
    public static final String ACCESS_MEDIA_LOCATION = "android.permission.ACCESS_MEDIA_LOCATION";
    public static final String MANAGE_EXTERNAL_STORAGE =
        "android.permission.MANAGE_EXTERNAL_STORAGE";
    public static final String MANAGE_MEDIA = "android.permission.MANAGE_MEDIA";
    public static final String ACCESS_FINE_LOCATION = "android.permission.ACCESS_FINE_LOCATION";
    public static final String ACCESS_COARSE_LOCATION = "android.permission.ACCESS_COARSE_LOCATION";
    public static final String ACCESS_BACKGROUND_LOCATION =
        "android.permission.ACCESS_BACKGROUND_LOCATION";
    public static final String READ_CALL_LOG = "android.permission.READ_CALL_LOG";
    public static final String WRITE_CALL_LOG = "android.permission.WRITE_CALL_LOG";
    public static final String PROCESS_OUTGOING_CALLS = "android.permission.PROCESS_OUTGOING_CALLS";
    public static final String READ_PHONE_STATE = "android.permission.READ_PHONE_STATE";
    public static final String READ_BASIC_PHONE_STATE = "android.permission.READ_BASIC_PHONE_STATE";
    public static final String READ_PHONE_NUMBERS = "android.permission.READ_PHONE_NUMBERS";
    public static final String CALL_PHONE = "android.permission.CALL_PHONE";
    public static final String ADD_VOICEMAIL = "com.android.voicemail.permission.ADD_VOICEMAIL";
    public static final String USE_SIP = "android.permission.USE_SIP";
    public static final String ANSWER_PHONE_CALLS = "android.permission.ANSWER_PHONE_CALLS";
    public static final String MANAGE_OWN_CALLS = "android.permission.MANAGE_OWN_CALLS";
    public static final String CALL_COMPANION_APP = "android.permission.CALL_COMPANION_APP";
    public static final String ACCEPT_HANDOVER = "android.permission.ACCEPT_HANDOVER";
    public static final String RECORD_AUDIO = "android.permission.RECORD_AUDIO";
    public static final String ACTIVITY_RECOGNITION = "android.permission.ACTIVITY_RECOGNITION";
    public static final String CAMERA = "android.permission.CAMERA";
    public static final String HIGH_SAMPLING_RATE_SENSORS =
        "android.permission.HIGH_SAMPLING_RATE_SENSORS";
    public static final String BODY_SENSORS = "android.permission.BODY_SENSORS";
    public static final String BODY_SENSORS_BACKGROUND =
        "android.permission.BODY_SENSORS_BACKGROUND";
    public static final String USE_FINGERPRINT = "android.permission.USE_FINGERPRINT";
    public static final String USE_BIOMETRIC = "android.permission.USE_BIOMETRIC";
    public static final String POST_NOTIFICATIONS = "android.permission.POST_NOTIFICATIONS";
    public static final String READ_PROFILE = "android.permission.READ_PROFILE";
    public static final String WRITE_PROFILE = "android.permission.WRITE_PROFILE";
    public static final String READ_SOCIAL_STREAM = "android.permission.READ_SOCIAL_STREAM";
    public static final String WRITE_SOCIAL_STREAM = "android.permission.WRITE_SOCIAL_STREAM";
    public static final String READ_USER_DICTIONARY = "android.permission.READ_USER_DICTIONARY";
    public static final String WRITE_USER_DICTIONARY = "android.permission.WRITE_USER_DICTIONARY";
    public static final String WRITE_SMS = "android.permission.WRITE_SMS";
    public static final String READ_HISTORY_BOOKMARKS =
        "com.android.browser.permission.READ_HISTORY_BOOKMARKS";
    public static final String WRITE_HISTORY_BOOKMARKS =
        "com.android.browser.permission.WRITE_HISTORY_BOOKMARKS";
    public static final String AUTHENTICATE_ACCOUNTS = "android.permission.AUTHENTICATE_ACCOUNTS";
    public static final String MANAGE_ACCOUNTS = "android.permission.MANAGE_ACCOUNTS";
    public static final String USE_CREDENTIALS = "android.permission.USE_CREDENTIALS";
    public static final String SUBSCRIBED_FEEDS_READ = "android.permission.SUBSCRIBED_FEEDS_READ";
    public static final String SUBSCRIBED_FEEDS_WRITE = "android.permission.SUBSCRIBED_FEEDS_WRITE";
    public static final String FLASHLIGHT = "android.permission.FLASHLIGHT";
    public static final String SET_ALARM = "com.android.alarm.permission.SET_ALARM";
    public static final String ACCESS_LOCATION_EXTRA_COMMANDS =
        "android.permission.ACCESS_LOCATION_EXTRA_COMMANDS";
    public static final String INTERNET = "android.permission.INTERNET";
    public static final String ACCESS_NETWORK_STATE = "android.permission.ACCESS_NETWORK_STATE";
    public static final String ACCESS_WIFI_STATE = "android.permission.ACCESS_WIFI_STATE";
    public static final String CHANGE_WIFI_STATE = "android.permission.CHANGE_WIFI_STATE";
    public static final String MANAGE_IPSEC_TUNNELS = "android.permission.MANAGE_IPSEC_TUNNELS";
    public static final String BLUETOOTH = "android.permission.BLUETOOTH";
    public static final String BLUETOOTH_SCAN = "android.permission.BLUETOOTH_SCAN";
    public static final String BLUETOOTH_CONNECT = "android.permission.BLUETOOTH_CONNECT";
    public static final String BLUETOOTH_ADVERTISE = "android.permission.BLUETOOTH_ADVERTISE";
    public static final String UWB_RANGING = "android.permission.UWB_RANGING";
    public static final String NEARBY_WIFI_DEVICES = "android.permission.NEARBY_WIFI_DEVICES";
    public static final String BLUETOOTH_ADMIN = "android.permission.BLUETOOTH_ADMIN";
    public static final String NFC = "android.permission.NFC";
    public static final String NFC_TRANSACTION_EVENT = "android.permission.NFC_TRANSACTION_EVENT";
    public static final String NFC_PREFERRED_PAYMENT_INFO =
        "android.permission.NFC_PREFERRED_PAYMENT_INFO";
    public static final String GET_ACCOUNTS = "android.permission.GET_ACCOUNTS";
    public static final String CHANGE_WIFI_MULTICAST_STATE =
        "android.permission.CHANGE_WIFI_MULTICAST_STATE";
    public static final String VIBRATE = "android.permission.VIBRATE";
    public static final String WAKE_LOCK = "android.permission.WAKE_LOCK";
    public static final String TRANSMIT_IR = "android.permission.TRANSMIT_IR";
    public static final String MODIFY_AUDIO_SETTINGS = "android.permission.MODIFY_AUDIO_SETTINGS";
    public static final String GRANT_RUNTIME_PERMISSIONS_TO_TELEPHONY_DEFAULTS =
        "android.permission.GRANT_RUNTIME_PERMISSIONS_TO_TELEPHONY_DEFAULTS";
    public static final String READ_PRIVILEGED_PHONE_STATE =
        "android.permission.READ_PRIVILEGED_PHONE_STATE";
    public static final String USE_ICC_AUTH_WITH_DEVICE_IDENTIFIER =
        "android.permission.USE_ICC_AUTH_WITH_DEVICE_IDENTIFIER";
    public static final String MANAGE_ONGOING_CALLS = "android.permission.MANAGE_ONGOING_CALLS";
    public static final String MANAGE_DOCUMENTS = "android.permission.MANAGE_DOCUMENTS";
    public static final String DISABLE_KEYGUARD = "android.permission.DISABLE_KEYGUARD";
    public static final String REQUEST_PASSWORD_COMPLEXITY =
        "android.permission.REQUEST_PASSWORD_COMPLEXITY";
    public static final String GET_TASKS = "android.permission.GET_TASKS";
    public static final String REAL_GET_TASKS = "android.permission.REAL_GET_TASKS";
    public static final String INTERACT_ACROSS_USERS = "android.permission.INTERACT_ACROSS_USERS";
    public static final String INTERACT_ACROSS_USERS_FULL =
        "android.permission.INTERACT_ACROSS_USERS_FULL";
    public static final String INTERACT_ACROSS_PROFILES =
        "android.permission.INTERACT_ACROSS_PROFILES";
    public static final String CONFIGURE_INTERACT_ACROSS_PROFILES =
        "android.permission.CONFIGURE_INTERACT_ACROSS_PROFILES";
    public static final String MANAGE_USERS = "android.permission.MANAGE_USERS";
    public static final String REORDER_TASKS = "android.permission.REORDER_TASKS";
    public static final String START_ANY_ACTIVITY = "android.permission.START_ANY_ACTIVITY";
    public static final String RESTART_PACKAGES = "android.permission.RESTART_PACKAGES";
    public static final String KILL_BACKGROUND_PROCESSES =
        "android.permission.KILL_BACKGROUND_PROCESSES";
    public static final String SYSTEM_ALERT_WINDOW = "android.permission.SYSTEM_ALERT_WINDOW";
    public static final String REQUEST_COMPANION_RUN_IN_BACKGROUND =
        "android.permission.REQUEST_COMPANION_RUN_IN_BACKGROUND";
    public static final String REQUEST_COMPANION_START_FOREGROUND_SERVICES_FROM_BACKGROUND =
        "android.permission.REQUEST_COMPANION_START_FOREGROUND_SERVICES_FROM_BACKGROUND";
    public static final String REQUEST_COMPANION_USE_DATA_IN_BACKGROUND =
        "android.permission.REQUEST_COMPANION_USE_DATA_IN_BACKGROUND";
    public static final String REQUEST_COMPANION_PROFILE_WATCH =
        "android.permission.REQUEST_COMPANION_PROFILE_WATCH";
    public static final String HIDE_OVERLAY_WINDOWS = "android.permission.HIDE_OVERLAY_WINDOWS";
    public static final String SET_WALLPAPER = "android.permission.SET_WALLPAPER";
    public static final String SET_WALLPAPER_HINTS = "android.permission.SET_WALLPAPER_HINTS";
    public static final String EXPAND_STATUS_BAR = "android.permission.EXPAND_STATUS_BAR";
    public static final String INSTALL_SHORTCUT =
        "com.android.launcher.permission.INSTALL_SHORTCUT";
    public static final String UNINSTALL_SHORTCUT =
        "com.android.launcher.permission.UNINSTALL_SHORTCUT";
    public static final String READ_SYNC_SETTINGS = "android.permission.READ_SYNC_SETTINGS";
    public static final String WRITE_SYNC_SETTINGS = "android.permission.WRITE_SYNC_SETTINGS";
    public static final String READ_SYNC_STATS = "android.permission.READ_SYNC_STATS";
    public static final String WRITE_SETTINGS = "android.permission.WRITE_SETTINGS";
    public static final String FORCE_STOP_PACKAGES = "android.permission.FORCE_STOP_PACKAGES";
    public static final String PERSISTENT_ACTIVITY = "android.permission.PERSISTENT_ACTIVITY";
    public static final String GET_PACKAGE_SIZE = "android.permission.GET_PACKAGE_SIZE";
    public static final String RECEIVE_BOOT_COMPLETED = "android.permission.RECEIVE_BOOT_COMPLETED";
    public static final String BROADCAST_STICKY = "android.permission.BROADCAST_STICKY";
    public static final String CHANGE_NETWORK_STATE = "android.permission.CHANGE_NETWORK_STATE";
    public static final String BIND_JOB_SERVICE = "android.permission.BIND_JOB_SERVICE";
    public static final String WRITE_SECURE_SETTINGS = "android.permission.WRITE_SECURE_SETTINGS";
    public static final String DUMP = "android.permission.DUMP";
    public static final String READ_LOGS = "android.permission.READ_LOGS";
    public static final String GET_APP_OPS_STATS = "android.permission.GET_APP_OPS_STATS";
    public static final String GET_HISTORICAL_APP_OPS_STATS =
        "android.permission.GET_HISTORICAL_APP_OPS_STATS";
    public static final String UPDATE_APP_OPS_STATS = "android.permission.UPDATE_APP_OPS_STATS";
    public static final String MANAGE_APP_OPS_RESTRICTIONS =
        "android.permission.MANAGE_APP_OPS_RESTRICTIONS";
    public static final String MANAGE_APP_OPS_MODES = "android.permission.MANAGE_APP_OPS_MODES";
    public static final String BIND_ACCESSIBILITY_SERVICE =
        "android.permission.BIND_ACCESSIBILITY_SERVICE";
    public static final String BIND_VPN_SERVICE = "android.permission.BIND_VPN_SERVICE";
    public static final String SCHEDULE_EXACT_ALARM = "android.permission.SCHEDULE_EXACT_ALARM";
    public static final String USE_EXACT_ALARM = "android.permission.USE_EXACT_ALARM";
    public static final String REQUEST_INSTALL_PACKAGES =
        "android.permission.REQUEST_INSTALL_PACKAGES";
    public static final String REQUEST_DELETE_PACKAGES =
        "android.permission.REQUEST_DELETE_PACKAGES";
    public static final String INSTALL_PACKAGES = "android.permission.INSTALL_PACKAGES";
    public static final String CLEAR_APP_USER_DATA = "android.permission.CLEAR_APP_USER_DATA";
    public static final String GET_APP_GRANTED_URI_PERMISSIONS =
        "android.permission.GET_APP_GRANTED_URI_PERMISSIONS";
    public static final String CLEAR_APP_GRANTED_URI_PERMISSIONS =
        "android.permission.CLEAR_APP_GRANTED_URI_PERMISSIONS";
    public static final String FORCE_PERSISTABLE_URI_PERMISSIONS =
        "android.permission.FORCE_PERSISTABLE_URI_PERMISSIONS";
    public static final String DELETE_PACKAGES = "android.permission.DELETE_PACKAGES";
    public static final String CHANGE_COMPONENT_ENABLED_STATE =
        "android.permission.CHANGE_COMPONENT_ENABLED_STATE";
    public static final String GRANT_RUNTIME_PERMISSIONS =
        "android.permission.GRANT_RUNTIME_PERMISSIONS";
    public static final String REVOKE_RUNTIME_PERMISSIONS =
        "android.permission.REVOKE_RUNTIME_PERMISSIONS";
    public static final String REQUEST_OBSERVE_COMPANION_DEVICE_PRESENCE =
        "android.permission.REQUEST_OBSERVE_COMPANION_DEVICE_PRESENCE";
    public static final String DELIVER_COMPANION_MESSAGES =
        "android.permission.DELIVER_COMPANION_MESSAGES";
    public static final String BROADCAST_SMS = "android.permission.BROADCAST_SMS";
    public static final String BROADCAST_WAP_PUSH = "android.permission.BROADCAST_WAP_PUSH";
    public static final String PACKAGE_USAGE_STATS = "android.permission.PACKAGE_USAGE_STATS";
    public static final String LOADER_USAGE_STATS = "android.permission.LOADER_USAGE_STATS";
    public static final String REQUEST_IGNORE_BATTERY_OPTIMIZATIONS =
        "android.permission.REQUEST_IGNORE_BATTERY_OPTIMIZATIONS";
    public static final String GLOBAL_SEARCH = "android.permission.GLOBAL_SEARCH";
    public static final String GLOBAL_SEARCH_CONTROL = "android.permission.GLOBAL_SEARCH_CONTROL";
    public static final String ACCESS_CONTENT_PROVIDERS_EXTERNALLY =
        "android.permission.ACCESS_CONTENT_PROVIDERS_EXTERNALLY";
    public static final String ACCESS_NOTIFICATIONS = "android.permission.ACCESS_NOTIFICATIONS";
    public static final String ACCESS_NOTIFICATION_POLICY =
        "android.permission.ACCESS_NOTIFICATION_POLICY";
    public static final String BIND_NOTIFICATION_LISTENER_SERVICE =
        "android.permission.BIND_NOTIFICATION_LISTENER_SERVICE";
    public static final String READ_INSTALL_SESSIONS = "android.permission.READ_INSTALL_SESSIONS";
    public static final String NOTIFICATION_DURING_SETUP =
        "android.permission.NOTIFICATION_DURING_SETUP";
    public static final String INSTANT_APP_FOREGROUND_SERVICE =
        "android.permission.INSTANT_APP_FOREGROUND_SERVICE";
    public static final String FOREGROUND_SERVICE = "android.permission.FOREGROUND_SERVICE";
    public static final String SMS_FINANCIAL_TRANSACTIONS =
        "android.permission.SMS_FINANCIAL_TRANSACTIONS";
    public static final String USE_FULL_SCREEN_INTENT = "android.permission.USE_FULL_SCREEN_INTENT";
    public static final String QUERY_ALL_PACKAGES = "android.permission.QUERY_ALL_PACKAGES";
    public static final String READ_NEARBY_STREAMING_POLICY =
        "android.permission.READ_NEARBY_STREAMING_POLICY";
    public static final String UPDATE_PACKAGES_WITHOUT_USER_ACTION =
        "android.permission.UPDATE_PACKAGES_WITHOUT_USER_ACTION";
    public static final String WRITE_SECURITY_LOG = "android.permission.WRITE_SECURITY_LOG";

    public permission() {}
  }

  /** Permission group names. */
  public static final class permission_group {
    public static final String UNDEFINED = "android.permission-group.UNDEFINED";
    public static final String CONTACTS = "android.permission-group.CONTACTS";
    public static final String CALENDAR = "android.permission-group.CALENDAR";
    public static final String SMS = "android.permission-group.SMS";
    public static final String STORAGE = "android.permission-group.STORAGE";
    public static final String READ_MEDIA_AURAL = "android.permission-group.READ_MEDIA_AURAL";
    public static final String READ_MEDIA_VISUAL = "android.permission-group.READ_MEDIA_VISUAL";
    public static final String LOCATION = "android.permission-group.LOCATION";
    public static final String CALL_LOG = "android.permission-group.CALL_LOG";
    public static final String PHONE = "android.permission-group.PHONE";
    public static final String MICROPHONE = "android.permission-group.MICROPHONE";
    public static final String ACTIVITY_RECOGNITION =
        "android.permission-group.ACTIVITY_RECOGNITION";
    public static final String CAMERA = "android.permission-group.CAMERA";
    public static final String NEARBY_DEVICES = "android.permission-group.NEARBY_DEVICES";
    public static final String SENSORS = "android.permission-group.SENSORS";
    public static final String NOTIFICATIONS = "android.permission-group.NOTIFICATIONS";

    public permission_group() {}
  }
}
