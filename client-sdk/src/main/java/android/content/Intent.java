package android.content;

import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.UserHandle;
import android.util.ArraySet;
import android.util.Log;
import dev.bindersim.sdk.internal.value.Contract;
import dev.bindersim.sdk.internal.value.Creators;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A request to a component: an action on data, with extras. Not thread-safe. Source bounds and
 * {@code IntentSender}s are not modelled.
 */
public class Intent implements Parcelable, Cloneable {
  public static final String ACTION_MAIN = "android.intent.action.MAIN";
  public static final String ACTION_VIEW = "android.intent.action.VIEW";
  public static final String EXTRA_FROM_STORAGE = "android.intent.extra.FROM_STORAGE";
  public static final String ACTION_DEFAULT = "android.intent.action.VIEW";
  public static final String ACTION_QUICK_VIEW = "android.intent.action.QUICK_VIEW";
  public static final String ACTION_ATTACH_DATA = "android.intent.action.ATTACH_DATA";
  public static final String ACTION_EDIT = "android.intent.action.EDIT";
  public static final String ACTION_INSERT_OR_EDIT = "android.intent.action.INSERT_OR_EDIT";
  public static final String ACTION_PICK = "android.intent.action.PICK";
  public static final String ACTION_CREATE_REMINDER = "android.intent.action.CREATE_REMINDER";
  public static final String ACTION_CREATE_SHORTCUT = "android.intent.action.CREATE_SHORTCUT";
  public static final String EXTRA_SHORTCUT_INTENT = "android.intent.extra.shortcut.INTENT";
  public static final String EXTRA_SHORTCUT_NAME = "android.intent.extra.shortcut.NAME";
  public static final String EXTRA_SHORTCUT_ICON = "android.intent.extra.shortcut.ICON";
  public static final String EXTRA_SHORTCUT_ICON_RESOURCE =
      "android.intent.extra.shortcut.ICON_RESOURCE";
  public static final String ACTION_APPLICATION_PREFERENCES =
      "android.intent.action.APPLICATION_PREFERENCES";
  public static final String ACTION_SHOW_APP_INFO = "android.intent.action.SHOW_APP_INFO";
  public static final String ACTION_CHOOSER = "android.intent.action.CHOOSER";
  public static final String ACTION_GET_CONTENT = "android.intent.action.GET_CONTENT";
  public static final String ACTION_DIAL = "android.intent.action.DIAL";
  public static final String ACTION_CALL = "android.intent.action.CALL";
  public static final String ACTION_CARRIER_SETUP = "android.intent.action.CARRIER_SETUP";
  public static final String ACTION_SENDTO = "android.intent.action.SENDTO";
  public static final String ACTION_SEND = "android.intent.action.SEND";
  public static final String ACTION_SEND_MULTIPLE = "android.intent.action.SEND_MULTIPLE";
  public static final String ACTION_ANSWER = "android.intent.action.ANSWER";
  public static final String ACTION_INSERT = "android.intent.action.INSERT";
  public static final String ACTION_PASTE = "android.intent.action.PASTE";
  public static final String ACTION_DELETE = "android.intent.action.DELETE";
  public static final String ACTION_RUN = "android.intent.action.RUN";
  public static final String ACTION_SYNC = "android.intent.action.SYNC";
  public static final String ACTION_PICK_ACTIVITY = "android.intent.action.PICK_ACTIVITY";
  public static final String ACTION_SEARCH = "android.intent.action.SEARCH";
  public static final String ACTION_SYSTEM_TUTORIAL = "android.intent.action.SYSTEM_TUTORIAL";
  public static final String ACTION_WEB_SEARCH = "android.intent.action.WEB_SEARCH";
  public static final String ACTION_ASSIST = "android.intent.action.ASSIST";
  public static final String EXTRA_ASSIST_PACKAGE = "android.intent.extra.ASSIST_PACKAGE";
  public static final String EXTRA_ASSIST_UID = "android.intent.extra.ASSIST_UID";
  public static final String EXTRA_ASSIST_CONTEXT = "android.intent.extra.ASSIST_CONTEXT";
  public static final String EXTRA_ASSIST_INPUT_HINT_KEYBOARD =
      "android.intent.extra.ASSIST_INPUT_HINT_KEYBOARD";
  public static final String EXTRA_ASSIST_INPUT_DEVICE_ID =
      "android.intent.extra.ASSIST_INPUT_DEVICE_ID";
  public static final String ACTION_ALL_APPS = "android.intent.action.ALL_APPS";
  public static final String ACTION_SHOW_WORK_APPS = "android.intent.action.SHOW_WORK_APPS";
  public static final String ACTION_SET_WALLPAPER = "android.intent.action.SET_WALLPAPER";
  public static final String ACTION_BUG_REPORT = "android.intent.action.BUG_REPORT";
  public static final String ACTION_FACTORY_TEST = "android.intent.action.FACTORY_TEST";
  public static final String ACTION_CALL_BUTTON = "android.intent.action.CALL_BUTTON";
  public static final String ACTION_VOICE_COMMAND = "android.intent.action.VOICE_COMMAND";
  public static final String ACTION_SEARCH_LONG_PRESS = "android.intent.action.SEARCH_LONG_PRESS";
  public static final String ACTION_APP_ERROR = "android.intent.action.APP_ERROR";
  public static final String ACTION_POWER_USAGE_SUMMARY =
      "android.intent.action.POWER_USAGE_SUMMARY";
  public static final String ACTION_MANAGE_NETWORK_USAGE =
      "android.intent.action.MANAGE_NETWORK_USAGE";
  public static final String ACTION_INSTALL_PACKAGE = "android.intent.action.INSTALL_PACKAGE";
  public static final String ACTION_INSTALL_FAILURE = "android.intent.action.INSTALL_FAILURE";
  public static final String EXTRA_INSTALLER_PACKAGE_NAME =
      "android.intent.extra.INSTALLER_PACKAGE_NAME";
  public static final String EXTRA_NOT_UNKNOWN_SOURCE = "android.intent.extra.NOT_UNKNOWN_SOURCE";
  public static final String EXTRA_ORIGINATING_URI = "android.intent.extra.ORIGINATING_URI";
  public static final String EXTRA_REFERRER = "android.intent.extra.REFERRER";
  public static final String EXTRA_REFERRER_NAME = "android.intent.extra.REFERRER_NAME";
  public static final String EXTRA_ALLOW_REPLACE = "android.intent.extra.ALLOW_REPLACE";
  public static final String EXTRA_RETURN_RESULT = "android.intent.extra.RETURN_RESULT";
  public static final String ACTION_UNINSTALL_PACKAGE = "android.intent.action.UNINSTALL_PACKAGE";
  public static final String ACTION_AUTO_REVOKE_PERMISSIONS =
      "android.intent.action.AUTO_REVOKE_PERMISSIONS";
  public static final String ACTION_MANAGE_UNUSED_APPS = "android.intent.action.MANAGE_UNUSED_APPS";
  public static final String ACTION_VIEW_PERMISSION_USAGE =
      "android.intent.action.VIEW_PERMISSION_USAGE";
  public static final String ACTION_VIEW_PERMISSION_USAGE_FOR_PERIOD =
      "android.intent.action.VIEW_PERMISSION_USAGE_FOR_PERIOD";
  public static final String EXTRA_PACKAGE_NAME = "android.intent.extra.PACKAGE_NAME";
  public static final String EXTRA_LOCALE_LIST = "android.intent.extra.LOCALE_LIST";
  public static final String EXTRA_SUSPENDED_PACKAGE_EXTRAS =
      "android.intent.extra.SUSPENDED_PACKAGE_EXTRAS";
  public static final String EXTRA_SPLIT_NAME = "android.intent.extra.SPLIT_NAME";
  public static final String EXTRA_COMPONENT_NAME = "android.intent.extra.COMPONENT_NAME";
  public static final String EXTRA_SHORTCUT_ID = "android.intent.extra.shortcut.ID";
  public static final String EXTRA_PERMISSION_GROUP_NAME =
      "android.intent.extra.PERMISSION_GROUP_NAME";
  public static final String EXTRA_DURATION_MILLIS = "android.intent.extra.DURATION_MILLIS";
  public static final String ACTION_SAFETY_CENTER = "android.intent.action.SAFETY_CENTER";
  public static final String ACTION_SCREEN_OFF = "android.intent.action.SCREEN_OFF";
  public static final String ACTION_SCREEN_ON = "android.intent.action.SCREEN_ON";
  public static final String ACTION_DREAMING_STOPPED = "android.intent.action.DREAMING_STOPPED";
  public static final String ACTION_DREAMING_STARTED = "android.intent.action.DREAMING_STARTED";
  public static final String ACTION_USER_PRESENT = "android.intent.action.USER_PRESENT";
  public static final String ACTION_TIME_TICK = "android.intent.action.TIME_TICK";
  public static final String ACTION_TIME_CHANGED = "android.intent.action.TIME_SET";
  public static final String ACTION_DATE_CHANGED = "android.intent.action.DATE_CHANGED";
  public static final String ACTION_TIMEZONE_CHANGED = "android.intent.action.TIMEZONE_CHANGED";
  public static final String ACTION_LOCKED_BOOT_COMPLETED =
      "android.intent.action.LOCKED_BOOT_COMPLETED";
  public static final String ACTION_BOOT_COMPLETED = "android.intent.action.BOOT_COMPLETED";
  public static final String ACTION_CLOSE_SYSTEM_DIALOGS =
      "android.intent.action.CLOSE_SYSTEM_DIALOGS";
  public static final String ACTION_PACKAGE_INSTALL = "android.intent.action.PACKAGE_INSTALL";
  public static final String ACTION_PACKAGE_ADDED = "android.intent.action.PACKAGE_ADDED";
  public static final String ACTION_PACKAGE_REPLACED = "android.intent.action.PACKAGE_REPLACED";
  public static final String ACTION_MY_PACKAGE_REPLACED =
      "android.intent.action.MY_PACKAGE_REPLACED";
  public static final String ACTION_PACKAGE_REMOVED = "android.intent.action.PACKAGE_REMOVED";
  public static final String ACTION_PACKAGE_FULLY_REMOVED =
      "android.intent.action.PACKAGE_FULLY_REMOVED";
  public static final String ACTION_PACKAGE_CHANGED = "android.intent.action.PACKAGE_CHANGED";
  public static final String ACTION_PACKAGE_RESTARTED = "android.intent.action.PACKAGE_RESTARTED";
  public static final String ACTION_PACKAGE_DATA_CLEARED =
      "android.intent.action.PACKAGE_DATA_CLEARED";
  public static final String ACTION_PACKAGES_SUSPENDED = "android.intent.action.PACKAGES_SUSPENDED";
  public static final String ACTION_PACKAGES_UNSUSPENDED =
      "android.intent.action.PACKAGES_UNSUSPENDED";
  public static final String ACTION_MY_PACKAGE_SUSPENDED =
      "android.intent.action.MY_PACKAGE_SUSPENDED";
  public static final String ACTION_MY_PACKAGE_UNSUSPENDED =
      "android.intent.action.MY_PACKAGE_UNSUSPENDED";
  public static final String ACTION_UID_REMOVED = "android.intent.action.UID_REMOVED";
  public static final String ACTION_PACKAGE_FIRST_LAUNCH =
      "android.intent.action.PACKAGE_FIRST_LAUNCH";
  public static final String ACTION_PACKAGE_NEEDS_VERIFICATION =
      "android.intent.action.PACKAGE_NEEDS_VERIFICATION";
  public static final String ACTION_PACKAGE_VERIFIED = "android.intent.action.PACKAGE_VERIFIED";
  public static final String ACTION_EXTERNAL_APPLICATIONS_AVAILABLE =
      "android.intent.action.EXTERNAL_APPLICATIONS_AVAILABLE";
  public static final String ACTION_EXTERNAL_APPLICATIONS_UNAVAILABLE =
      "android.intent.action.EXTERNAL_APPLICATIONS_UNAVAILABLE";
  public static final String ACTION_WALLPAPER_CHANGED = "android.intent.action.WALLPAPER_CHANGED";
  public static final String ACTION_CONFIGURATION_CHANGED =
      "android.intent.action.CONFIGURATION_CHANGED";
  public static final String ACTION_LOCALE_CHANGED = "android.intent.action.LOCALE_CHANGED";
  public static final String ACTION_APPLICATION_LOCALE_CHANGED =
      "android.intent.action.APPLICATION_LOCALE_CHANGED";
  public static final String ACTION_BATTERY_CHANGED = "android.intent.action.BATTERY_CHANGED";
  public static final String ACTION_BATTERY_LOW = "android.intent.action.BATTERY_LOW";
  public static final String ACTION_BATTERY_OKAY = "android.intent.action.BATTERY_OKAY";
  public static final String ACTION_POWER_CONNECTED =
      "android.intent.action.ACTION_POWER_CONNECTED";
  public static final String ACTION_POWER_DISCONNECTED =
      "android.intent.action.ACTION_POWER_DISCONNECTED";
  public static final String ACTION_SHUTDOWN = "android.intent.action.ACTION_SHUTDOWN";
  public static final String ACTION_DEVICE_STORAGE_LOW = "android.intent.action.DEVICE_STORAGE_LOW";
  public static final String ACTION_DEVICE_STORAGE_OK = "android.intent.action.DEVICE_STORAGE_OK";
  public static final String ACTION_MANAGE_PACKAGE_STORAGE =
      "android.intent.action.MANAGE_PACKAGE_STORAGE";
  public static final String ACTION_UMS_CONNECTED = "android.intent.action.UMS_CONNECTED";
  public static final String ACTION_UMS_DISCONNECTED = "android.intent.action.UMS_DISCONNECTED";
  public static final String ACTION_MEDIA_REMOVED = "android.intent.action.MEDIA_REMOVED";
  public static final String ACTION_MEDIA_UNMOUNTED = "android.intent.action.MEDIA_UNMOUNTED";
  public static final String ACTION_MEDIA_CHECKING = "android.intent.action.MEDIA_CHECKING";
  public static final String ACTION_MEDIA_NOFS = "android.intent.action.MEDIA_NOFS";
  public static final String ACTION_MEDIA_MOUNTED = "android.intent.action.MEDIA_MOUNTED";
  public static final String ACTION_MEDIA_SHARED = "android.intent.action.MEDIA_SHARED";
  public static final String ACTION_MEDIA_BAD_REMOVAL = "android.intent.action.MEDIA_BAD_REMOVAL";
  public static final String ACTION_MEDIA_UNMOUNTABLE = "android.intent.action.MEDIA_UNMOUNTABLE";
  public static final String ACTION_MEDIA_EJECT = "android.intent.action.MEDIA_EJECT";
  public static final String ACTION_MEDIA_SCANNER_STARTED =
      "android.intent.action.MEDIA_SCANNER_STARTED";
  public static final String ACTION_MEDIA_SCANNER_FINISHED =
      "android.intent.action.MEDIA_SCANNER_FINISHED";
  public static final String ACTION_MEDIA_SCANNER_SCAN_FILE =
      "android.intent.action.MEDIA_SCANNER_SCAN_FILE";
  public static final String ACTION_MEDIA_BUTTON = "android.intent.action.MEDIA_BUTTON";
  public static final String ACTION_CAMERA_BUTTON = "android.intent.action.CAMERA_BUTTON";
  public static final String ACTION_GTALK_SERVICE_CONNECTED =
      "android.intent.action.GTALK_CONNECTED";
  public static final String ACTION_GTALK_SERVICE_DISCONNECTED =
      "android.intent.action.GTALK_DISCONNECTED";
  public static final String ACTION_INPUT_METHOD_CHANGED =
      "android.intent.action.INPUT_METHOD_CHANGED";
  public static final String ACTION_AIRPLANE_MODE_CHANGED = "android.intent.action.AIRPLANE_MODE";
  public static final String ACTION_PROVIDER_CHANGED = "android.intent.action.PROVIDER_CHANGED";
  public static final String ACTION_HEADSET_PLUG = "android.intent.action.HEADSET_PLUG";
  public static final String ACTION_APPLICATION_RESTRICTIONS_CHANGED =
      "android.intent.action.APPLICATION_RESTRICTIONS_CHANGED";
  public static final String ACTION_NEW_OUTGOING_CALL = "android.intent.action.NEW_OUTGOING_CALL";
  public static final String ACTION_REBOOT = "android.intent.action.REBOOT";
  public static final String ACTION_DOCK_EVENT = "android.intent.action.DOCK_EVENT";
  public static final String ACTION_GET_RESTRICTION_ENTRIES =
      "android.intent.action.GET_RESTRICTION_ENTRIES";
  public static final String ACTION_USER_INITIALIZE = "android.intent.action.USER_INITIALIZE";
  public static final String ACTION_USER_FOREGROUND = "android.intent.action.USER_FOREGROUND";
  public static final String ACTION_USER_BACKGROUND = "android.intent.action.USER_BACKGROUND";
  public static final String ACTION_USER_ADDED = "android.intent.action.USER_ADDED";
  public static final String ACTION_USER_STARTED = "android.intent.action.USER_STARTED";
  public static final String ACTION_USER_STOPPED = "android.intent.action.USER_STOPPED";
  public static final String ACTION_USER_REMOVED = "android.intent.action.USER_REMOVED";
  public static final String ACTION_USER_UNLOCKED = "android.intent.action.USER_UNLOCKED";
  public static final String ACTION_MANAGED_PROFILE_ADDED =
      "android.intent.action.MANAGED_PROFILE_ADDED";
  public static final String ACTION_MANAGED_PROFILE_REMOVED =
      "android.intent.action.MANAGED_PROFILE_REMOVED";
  public static final String ACTION_MANAGED_PROFILE_UNLOCKED =
      "android.intent.action.MANAGED_PROFILE_UNLOCKED";
  public static final String ACTION_MANAGED_PROFILE_AVAILABLE =
      "android.intent.action.MANAGED_PROFILE_AVAILABLE";
  public static final String ACTION_MANAGED_PROFILE_UNAVAILABLE =
      "android.intent.action.MANAGED_PROFILE_UNAVAILABLE";
  public static final String ACTION_PROFILE_ACCESSIBLE = "android.intent.action.PROFILE_ACCESSIBLE";
  public static final String ACTION_PROFILE_INACCESSIBLE =
      "android.intent.action.PROFILE_INACCESSIBLE";
  public static final String ACTION_QUICK_CLOCK = "android.intent.action.QUICK_CLOCK";
  public static final String ACTION_OPEN_DOCUMENT = "android.intent.action.OPEN_DOCUMENT";
  public static final String ACTION_CREATE_DOCUMENT = "android.intent.action.CREATE_DOCUMENT";
  public static final String ACTION_OPEN_DOCUMENT_TREE = "android.intent.action.OPEN_DOCUMENT_TREE";
  public static final String ACTION_TRANSLATE = "android.intent.action.TRANSLATE";
  public static final String ACTION_DEFINE = "android.intent.action.DEFINE";
  public static final String ACTION_PROCESS_TEXT = "android.intent.action.PROCESS_TEXT";
  public static final String EXTRA_PROCESS_TEXT = "android.intent.extra.PROCESS_TEXT";
  public static final String EXTRA_PROCESS_TEXT_READONLY =
      "android.intent.extra.PROCESS_TEXT_READONLY";
  public static final String ACTION_VIEW_LOCUS = "android.intent.action.VIEW_LOCUS";
  public static final String CATEGORY_DEFAULT = "android.intent.category.DEFAULT";
  public static final String CATEGORY_BROWSABLE = "android.intent.category.BROWSABLE";
  public static final String CATEGORY_VOICE = "android.intent.category.VOICE";
  public static final String CATEGORY_ALTERNATIVE = "android.intent.category.ALTERNATIVE";
  public static final String CATEGORY_SELECTED_ALTERNATIVE =
      "android.intent.category.SELECTED_ALTERNATIVE";
  public static final String CATEGORY_TAB = "android.intent.category.TAB";
  public static final String CATEGORY_LAUNCHER = "android.intent.category.LAUNCHER";
  public static final String CATEGORY_LEANBACK_LAUNCHER =
      "android.intent.category.LEANBACK_LAUNCHER";
  public static final String CATEGORY_INFO = "android.intent.category.INFO";
  public static final String CATEGORY_HOME = "android.intent.category.HOME";
  public static final String CATEGORY_SECONDARY_HOME = "android.intent.category.SECONDARY_HOME";
  public static final String CATEGORY_PREFERENCE = "android.intent.category.PREFERENCE";
  public static final String CATEGORY_DEVELOPMENT_PREFERENCE =
      "android.intent.category.DEVELOPMENT_PREFERENCE";
  public static final String CATEGORY_EMBED = "android.intent.category.EMBED";
  public static final String CATEGORY_APP_MARKET = "android.intent.category.APP_MARKET";
  public static final String CATEGORY_MONKEY = "android.intent.category.MONKEY";
  public static final String CATEGORY_TEST = "android.intent.category.TEST";
  public static final String CATEGORY_UNIT_TEST = "android.intent.category.UNIT_TEST";
  public static final String CATEGORY_SAMPLE_CODE = "android.intent.category.SAMPLE_CODE";
  public static final String CATEGORY_OPENABLE = "android.intent.category.OPENABLE";
  public static final String CATEGORY_TYPED_OPENABLE = "android.intent.category.TYPED_OPENABLE";
  public static final String CATEGORY_FRAMEWORK_INSTRUMENTATION_TEST =
      "android.intent.category.FRAMEWORK_INSTRUMENTATION_TEST";
  public static final String CATEGORY_CAR_DOCK = "android.intent.category.CAR_DOCK";
  public static final String CATEGORY_DESK_DOCK = "android.intent.category.DESK_DOCK";
  public static final String CATEGORY_LE_DESK_DOCK = "android.intent.category.LE_DESK_DOCK";
  public static final String CATEGORY_HE_DESK_DOCK = "android.intent.category.HE_DESK_DOCK";
  public static final String CATEGORY_CAR_MODE = "android.intent.category.CAR_MODE";
  public static final String CATEGORY_VR_HOME = "android.intent.category.VR_HOME";
  public static final String CATEGORY_ACCESSIBILITY_SHORTCUT_TARGET =
      "android.intent.category.ACCESSIBILITY_SHORTCUT_TARGET";
  public static final String CATEGORY_APP_BROWSER = "android.intent.category.APP_BROWSER";
  public static final String CATEGORY_APP_CALCULATOR = "android.intent.category.APP_CALCULATOR";
  public static final String CATEGORY_APP_CALENDAR = "android.intent.category.APP_CALENDAR";
  public static final String CATEGORY_APP_CONTACTS = "android.intent.category.APP_CONTACTS";
  public static final String CATEGORY_APP_EMAIL = "android.intent.category.APP_EMAIL";
  public static final String CATEGORY_APP_GALLERY = "android.intent.category.APP_GALLERY";
  public static final String CATEGORY_APP_MAPS = "android.intent.category.APP_MAPS";
  public static final String CATEGORY_APP_MESSAGING = "android.intent.category.APP_MESSAGING";
  public static final String CATEGORY_APP_MUSIC = "android.intent.category.APP_MUSIC";
  public static final String CATEGORY_APP_FILES = "android.intent.category.APP_FILES";
  public static final String CATEGORY_APP_WEATHER = "android.intent.category.APP_WEATHER";
  public static final String CATEGORY_APP_FITNESS = "android.intent.category.APP_FITNESS";
  public static final String EXTRA_TEMPLATE = "android.intent.extra.TEMPLATE";
  public static final String EXTRA_TEXT = "android.intent.extra.TEXT";
  public static final String EXTRA_HTML_TEXT = "android.intent.extra.HTML_TEXT";
  public static final String EXTRA_STREAM = "android.intent.extra.STREAM";
  public static final String EXTRA_EMAIL = "android.intent.extra.EMAIL";
  public static final String EXTRA_CC = "android.intent.extra.CC";
  public static final String EXTRA_BCC = "android.intent.extra.BCC";
  public static final String EXTRA_SUBJECT = "android.intent.extra.SUBJECT";
  public static final String EXTRA_INTENT = "android.intent.extra.INTENT";
  public static final String EXTRA_ATTRIBUTION_TAGS = "android.intent.extra.ATTRIBUTION_TAGS";
  public static final String EXTRA_START_TIME = "android.intent.extra.START_TIME";
  public static final String EXTRA_END_TIME = "android.intent.extra.END_TIME";
  public static final String EXTRA_ALTERNATE_INTENTS = "android.intent.extra.ALTERNATE_INTENTS";
  public static final String EXTRA_EXCLUDE_COMPONENTS = "android.intent.extra.EXCLUDE_COMPONENTS";
  public static final String EXTRA_CHOOSER_TARGETS = "android.intent.extra.CHOOSER_TARGETS";
  public static final String EXTRA_CHOOSER_REFINEMENT_INTENT_SENDER =
      "android.intent.extra.CHOOSER_REFINEMENT_INTENT_SENDER";
  public static final String EXTRA_CONTENT_ANNOTATIONS = "android.intent.extra.CONTENT_ANNOTATIONS";
  public static final String EXTRA_RESULT_RECEIVER = "android.intent.extra.RESULT_RECEIVER";
  public static final String EXTRA_TITLE = "android.intent.extra.TITLE";
  public static final String EXTRA_INITIAL_INTENTS = "android.intent.extra.INITIAL_INTENTS";
  public static final String EXTRA_REPLACEMENT_EXTRAS = "android.intent.extra.REPLACEMENT_EXTRAS";
  public static final String EXTRA_CHOSEN_COMPONENT_INTENT_SENDER =
      "android.intent.extra.CHOSEN_COMPONENT_INTENT_SENDER";
  public static final String EXTRA_CHOSEN_COMPONENT = "android.intent.extra.CHOSEN_COMPONENT";
  public static final String EXTRA_KEY_EVENT = "android.intent.extra.KEY_EVENT";
  public static final String EXTRA_DONT_KILL_APP = "android.intent.extra.DONT_KILL_APP";
  public static final String EXTRA_USER_INITIATED = "android.intent.extra.USER_INITIATED";
  public static final String EXTRA_PHONE_NUMBER = "android.intent.extra.PHONE_NUMBER";
  public static final String EXTRA_UID = "android.intent.extra.UID";
  public static final String EXTRA_DATA_REMOVED = "android.intent.extra.DATA_REMOVED";
  public static final String EXTRA_REMOVED_FOR_ALL_USERS =
      "android.intent.extra.REMOVED_FOR_ALL_USERS";
  public static final String EXTRA_REPLACING = "android.intent.extra.REPLACING";
  public static final String EXTRA_ALARM_COUNT = "android.intent.extra.ALARM_COUNT";
  public static final String EXTRA_DOCK_STATE = "android.intent.extra.DOCK_STATE";
  public static final int EXTRA_DOCK_STATE_UNDOCKED = 0;
  public static final int EXTRA_DOCK_STATE_DESK = 1;
  public static final int EXTRA_DOCK_STATE_CAR = 2;
  public static final int EXTRA_DOCK_STATE_LE_DESK = 3;
  public static final int EXTRA_DOCK_STATE_HE_DESK = 4;
  public static final String METADATA_DOCK_HOME = "android.dock_home";
  public static final String EXTRA_BUG_REPORT = "android.intent.extra.BUG_REPORT";
  public static final String EXTRA_REMOTE_INTENT_TOKEN = "android.intent.extra.remote_intent_token";
  public static final String EXTRA_CHANGED_COMPONENT_NAME =
      "android.intent.extra.changed_component_name";
  public static final String EXTRA_CHANGED_COMPONENT_NAME_LIST =
      "android.intent.extra.changed_component_name_list";
  public static final String EXTRA_CHANGED_PACKAGE_LIST =
      "android.intent.extra.changed_package_list";
  public static final String EXTRA_CHANGED_UID_LIST = "android.intent.extra.changed_uid_list";
  public static final String EXTRA_LOCAL_ONLY = "android.intent.extra.LOCAL_ONLY";
  public static final String EXTRA_ALLOW_MULTIPLE = "android.intent.extra.ALLOW_MULTIPLE";
  public static final String EXTRA_USER_HANDLE = "android.intent.extra.user_handle";
  public static final String EXTRA_USER = "android.intent.extra.USER";
  public static final String EXTRA_RESTRICTIONS_LIST = "android.intent.extra.restrictions_list";
  public static final String EXTRA_RESTRICTIONS_BUNDLE = "android.intent.extra.restrictions_bundle";
  public static final String EXTRA_RESTRICTIONS_INTENT = "android.intent.extra.restrictions_intent";
  public static final String EXTRA_MIME_TYPES = "android.intent.extra.MIME_TYPES";
  public static final String EXTRA_SHUTDOWN_USERSPACE_ONLY =
      "android.intent.extra.SHUTDOWN_USERSPACE_ONLY";
  public static final String EXTRA_TIME = "android.intent.extra.TIME";
  public static final String EXTRA_TIMEZONE = "time-zone";
  public static final String EXTRA_INDEX = "android.intent.extra.INDEX";
  public static final String EXTRA_QUICK_VIEW_FEATURES = "android.intent.extra.QUICK_VIEW_FEATURES";
  public static final String EXTRA_QUIET_MODE = "android.intent.extra.QUIET_MODE";
  public static final String EXTRA_CONTENT_QUERY = "android.intent.extra.CONTENT_QUERY";
  public static final String EXTRA_AUTO_LAUNCH_SINGLE_CHOICE =
      "android.intent.extra.AUTO_LAUNCH_SINGLE_CHOICE";
  public static final String EXTRA_LOCUS_ID = "android.intent.extra.LOCUS_ID";
  public static final int FLAG_GRANT_READ_URI_PERMISSION = 0x1;
  public static final int FLAG_GRANT_WRITE_URI_PERMISSION = 0x2;
  public static final int FLAG_FROM_BACKGROUND = 0x4;
  public static final int FLAG_DEBUG_LOG_RESOLUTION = 0x8;
  public static final int FLAG_EXCLUDE_STOPPED_PACKAGES = 0x10;
  public static final int FLAG_INCLUDE_STOPPED_PACKAGES = 0x20;
  public static final int FLAG_GRANT_PERSISTABLE_URI_PERMISSION = 0x40;
  public static final int FLAG_GRANT_PREFIX_URI_PERMISSION = 0x80;
  public static final int FLAG_DIRECT_BOOT_AUTO = 0x100;
  public static final int FLAG_ACTIVITY_NO_HISTORY = 0x40000000;
  public static final int FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
  public static final int FLAG_ACTIVITY_NEW_TASK = 0x10000000;
  public static final int FLAG_ACTIVITY_MULTIPLE_TASK = 0x8000000;
  public static final int FLAG_ACTIVITY_CLEAR_TOP = 0x4000000;
  public static final int FLAG_ACTIVITY_FORWARD_RESULT = 0x2000000;
  public static final int FLAG_ACTIVITY_PREVIOUS_IS_TOP = 0x1000000;
  public static final int FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS = 0x800000;
  public static final int FLAG_ACTIVITY_BROUGHT_TO_FRONT = 0x400000;
  public static final int FLAG_ACTIVITY_RESET_TASK_IF_NEEDED = 0x200000;
  public static final int FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY = 0x100000;
  public static final int FLAG_ACTIVITY_CLEAR_WHEN_TASK_RESET = 0x80000;
  public static final int FLAG_ACTIVITY_NEW_DOCUMENT = 0x80000;
  public static final int FLAG_ACTIVITY_NO_USER_ACTION = 0x40000;
  public static final int FLAG_ACTIVITY_REORDER_TO_FRONT = 0x20000;
  public static final int FLAG_ACTIVITY_NO_ANIMATION = 0x10000;
  public static final int FLAG_ACTIVITY_CLEAR_TASK = 0x8000;
  public static final int FLAG_ACTIVITY_TASK_ON_HOME = 0x4000;
  public static final int FLAG_ACTIVITY_RETAIN_IN_RECENTS = 0x2000;
  public static final int FLAG_ACTIVITY_LAUNCH_ADJACENT = 0x1000;
  public static final int FLAG_ACTIVITY_MATCH_EXTERNAL = 0x800;
  public static final int FLAG_ACTIVITY_REQUIRE_NON_BROWSER = 0x400;
  public static final int FLAG_ACTIVITY_REQUIRE_DEFAULT = 0x200;
  public static final int FLAG_RECEIVER_REGISTERED_ONLY = 0x40000000;
  public static final int FLAG_RECEIVER_REPLACE_PENDING = 0x20000000;
  public static final int FLAG_RECEIVER_FOREGROUND = 0x10000000;
  public static final int FLAG_RECEIVER_NO_ABORT = 0x8000000;
  public static final int FLAG_RECEIVER_REGISTERED_ONLY_BEFORE_BOOT = 0x4000000;
  public static final int FLAG_RECEIVER_BOOT_UPGRADE = 0x2000000;
  public static final int FLAG_RECEIVER_INCLUDE_BACKGROUND = 0x1000000;
  public static final int FLAG_RECEIVER_EXCLUDE_BACKGROUND = 0x800000;
  public static final int FLAG_RECEIVER_FROM_SHELL = 0x400000;
  public static final int FLAG_RECEIVER_VISIBLE_TO_INSTANT_APPS = 0x200000;
  public static final int IMMUTABLE_FLAGS = 0xc3;
  public static final int URI_INTENT_SCHEME = 1;
  public static final int URI_ANDROID_APP_SCHEME = 2;
  public static final int URI_ALLOW_UNSAFE = 4;
  public static final int FILL_IN_ACTION = 1;
  public static final int FILL_IN_DATA = 2;
  public static final int FILL_IN_CATEGORIES = 4;
  public static final int FILL_IN_COMPONENT = 8;
  public static final int FILL_IN_PACKAGE = 16;
  public static final int FILL_IN_SOURCE_BOUNDS = 32;
  public static final int FILL_IN_SELECTOR = 64;
  public static final int FILL_IN_CLIP_DATA = 128;
  public static final int FILL_IN_IDENTIFIER = 256;

  public static final Parcelable.Creator<Intent> CREATOR = Creators.of(Intent::new, Intent[]::new);

  private @Nullable String action;
  private @Nullable Uri data;
  private @Nullable String type;
  private @Nullable String identifier;
  private @Nullable String packageName;
  private @Nullable ComponentName component;
  private @Nullable ArraySet<String> categories;
  private @Nullable Bundle extras;
  private @Nullable Intent selector;
  private @Nullable ClipData clip;
  private int flags;
  private int contentUser = UserHandle.USER_CURRENT;

  public Intent() {}

  public Intent(@Nullable String action) {
    this.action = action;
  }

  public Intent(@Nullable String action, @Nullable Uri uri) {
    this(action);
    data = uri;
  }

  public Intent(Context packageContext, Class<?> cls) {
    component = new ComponentName(packageContext, cls);
  }

  public Intent(@Nullable String action, @Nullable Uri uri, Context packageContext, Class<?> cls) {
    this(action, uri);
    component = new ComponentName(packageContext, cls);
  }

  public Intent(Intent o) {
    copyFilter(o);
    flags = o.flags;
    contentUser = o.contentUser;
    extras = o.extras == null ? null : new Bundle(o.extras);
    selector = o.selector == null ? null : new Intent(o.selector);
    clip = o.clip == null ? null : new ClipData(o.clip);
  }

  protected Intent(Parcel in) {
    readFromParcel(in);
  }

  private void copyFilter(Intent from) {
    action = from.action;
    data = from.data;
    type = from.type;
    identifier = from.identifier;
    packageName = from.packageName;
    component = from.component;
    categories = from.categories == null ? null : new ArraySet<>(from.categories);
  }

  @Override
  public Object clone() {
    return new Intent(this);
  }

  public Intent cloneFilter() {
    Intent copy = new Intent();
    copy.copyFilter(this);
    return copy;
  }

  public static Intent makeMainActivity(@Nullable ComponentName mainActivity) {
    return new Intent(ACTION_MAIN).addCategory(CATEGORY_LAUNCHER).setComponent(mainActivity);
  }

  public static Intent makeMainSelectorActivity(String selectorAction, String selectorCategory) {
    Intent main = makeMainActivity(null);
    main.setSelector(new Intent(selectorAction).addCategory(selectorCategory));
    return main;
  }

  public static Intent makeRestartActivityTask(ComponentName mainActivity) {
    return makeMainActivity(mainActivity)
        .addFlags(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_CLEAR_TASK);
  }

  public static Intent createChooser(Intent target, @Nullable CharSequence title) {
    return IntentContent.chooser(target, title);
  }

  public static Intent parseUri(String uri, int flags) throws URISyntaxException {
    return new IntentUriReader(uri, flags).read();
  }

  public static Intent getIntent(String uri) throws URISyntaxException {
    return parseUri(uri, 0);
  }

  public static boolean isAccessUriMode(int modeFlags) {
    return (modeFlags & (FLAG_GRANT_READ_URI_PERMISSION | FLAG_GRANT_WRITE_URI_PERMISSION)) != 0;
  }

  @Contract("!null -> !null")
  public static @Nullable String normalizeMimeType(@Nullable String type) {
    return type == null ? null : type.trim().toLowerCase(Locale.ROOT).split(";", 2)[0];
  }

  public @Nullable String getAction() {
    return action;
  }

  public Intent setAction(@Nullable String action) {
    this.action = action;
    return this;
  }

  public @Nullable Uri getData() {
    return data;
  }

  public @Nullable String getDataString() {
    return Objects.toString(data, null);
  }

  public @Nullable String getScheme() {
    return data == null ? null : data.getScheme();
  }

  public @Nullable String getType() {
    return type;
  }

  /** Clears the type. */
  public Intent setData(@Nullable Uri data) {
    return setDataAndType(data, null);
  }

  /** Clears the data. */
  public Intent setType(@Nullable String type) {
    return setDataAndType(null, type);
  }

  public Intent setDataAndType(@Nullable Uri data, @Nullable String type) {
    this.data = data;
    this.type = type;
    return this;
  }

  public Intent setDataAndNormalize(Uri data) {
    return setData(data.normalizeScheme());
  }

  public Intent setTypeAndNormalize(@Nullable String type) {
    return setType(normalizeMimeType(type));
  }

  public Intent setDataAndTypeAndNormalize(Uri data, @Nullable String type) {
    return setDataAndType(data.normalizeScheme(), normalizeMimeType(type));
  }

  public @Nullable String resolveType(Context context) {
    return resolveType(context.getContentResolver());
  }

  public @Nullable String resolveType(ContentResolver resolver) {
    return type == null && data != null && "content".equals(data.getScheme())
        ? resolver.getType(data)
        : type;
  }

  /** Spares the provider a call when the target is named and its filters will not be consulted. */
  public @Nullable String resolveTypeIfNeeded(ContentResolver resolver) {
    int uid = android.os.Process.myUid();
    boolean privileged = uid == android.os.Process.ROOT_UID || uid == android.os.Process.SYSTEM_UID;
    return component != null
            && (privileged || component.getPackageName().equals(resolver.getPackageName()))
        ? type
        : resolveType(resolver);
  }

  public @Nullable String getIdentifier() {
    return identifier;
  }

  public Intent setIdentifier(@Nullable String identifier) {
    this.identifier = identifier;
    return this;
  }

  /** The live set, or null if there is no category. */
  public @Nullable Set<String> getCategories() {
    return categories;
  }

  public boolean hasCategory(String category) {
    return categories != null && categories.contains(category);
  }

  public Intent addCategory(String category) {
    if (categories == null) {
      categories = new ArraySet<>();
    }
    categories.add(Objects.requireNonNull(category));
    return this;
  }

  public void removeCategory(String category) {
    if (categories != null && categories.remove(category) && categories.isEmpty()) {
      categories = null;
    }
  }

  public @Nullable Intent getSelector() {
    return selector;
  }

  @SuppressWarnings("ReferenceEquality") // The fault is a cycle.
  public void setSelector(@Nullable Intent selector) {
    if (selector != null && (selector == this || packageName != null)) {
      throw new IllegalArgumentException(
          selector == this
              ? "Intent being set as a selector of itself"
              : "Can't set selector when package name is already set");
    }
    this.selector = selector;
  }

  public @Nullable String getPackage() {
    return packageName;
  }

  public Intent setPackage(@Nullable String packageName) {
    if (selector != null && packageName != null) {
      throw new IllegalArgumentException("Can't set package name when selector is already set");
    }
    this.packageName = packageName;
    return this;
  }

  /** An {@code android-app:} URI can give an intent both, though the setters refuse to. */
  void setPackageBesideSelector(String packageName) {
    this.packageName = packageName;
  }

  public @Nullable ComponentName getComponent() {
    return component;
  }

  public Intent setComponent(@Nullable ComponentName component) {
    this.component = component;
    return this;
  }

  public Intent setClassName(Context packageContext, String className) {
    return setComponent(new ComponentName(packageContext, className));
  }

  public Intent setClassName(String packageName, String className) {
    return setComponent(new ComponentName(packageName, className));
  }

  public Intent setClass(Context packageContext, Class<?> cls) {
    return setComponent(new ComponentName(packageContext, cls));
  }

  public @Nullable ComponentName resolveActivity(PackageManager pm) {
    ActivityInfo found = component == null ? resolveActivityInfo(pm, 0) : null;
    return found == null ? component : found.getComponentName();
  }

  public @Nullable ActivityInfo resolveActivityInfo(PackageManager pm, int flags) {
    if (component == null) {
      ResolveInfo best = pm.resolveActivity(this, flags | PackageManager.MATCH_DEFAULT_ONLY);
      return best == null ? null : best.activityInfo;
    }
    try {
      return pm.getActivityInfo(component, flags);
    } catch (PackageManager.NameNotFoundException e) {
      return null;
    }
  }

  public int getFlags() {
    return flags;
  }

  public Intent setFlags(int flags) {
    this.flags = flags;
    return this;
  }

  public Intent addFlags(int flags) {
    this.flags |= flags;
    return this;
  }

  public void removeFlags(int flags) {
    this.flags &= ~flags;
  }

  public boolean isExcludingStopped() {
    return (flags & FLAG_EXCLUDE_STOPPED_PACKAGES) != 0
        && (flags & FLAG_INCLUDE_STOPPED_PACKAGES) == 0;
  }

  public boolean hasWebURI() {
    return "http".equals(getScheme()) || "https".equals(getScheme());
  }

  public boolean isWebIntent() {
    return hasWebURI() && ACTION_VIEW.equals(action);
  }

  public @Nullable ClipData getClipData() {
    return clip;
  }

  public void setClipData(@Nullable ClipData clip) {
    this.clip = clip;
  }

  /** A copy of the extras, or null if none were ever put. */
  public @Nullable Bundle getExtras() {
    return extras == null ? null : new Bundle(extras);
  }

  public boolean hasExtra(String name) {
    return readable().containsKey(name);
  }

  public boolean hasFileDescriptors() {
    return readable().hasFileDescriptors();
  }

  public void setExtrasClassLoader(@Nullable ClassLoader loader) {
    if (extras != null) {
      extras.setClassLoader(loader);
    }
  }

  public void setAllowFds(boolean allowFds) {
    if (extras != null) {
      extras.setAllowFds(allowFds);
    }
  }

  public Intent putExtras(Bundle extras) {
    writable().putAll(extras);
    return this;
  }

  public Intent putExtras(Intent src) {
    if (extras == null) {
      return replaceExtras(src);
    }
    return putExtras(src.readable());
  }

  public Intent replaceExtras(Intent src) {
    return replaceExtras(src.extras);
  }

  public Intent replaceExtras(@Nullable Bundle extras) {
    this.extras = extras == null ? null : new Bundle(extras);
    return this;
  }

  public void removeExtra(String name) {
    readable().remove(name);
    if (readable().isEmpty()) {
      extras = null;
    }
  }

  Bundle readable() {
    return extras == null ? Bundle.EMPTY : extras;
  }

  Bundle writable() {
    if (extras == null) {
      extras = new Bundle();
    }
    return extras;
  }

  public boolean getBooleanExtra(String name, boolean defaultValue) {
    return readable().getBoolean(name, defaultValue);
  }

  public Intent putExtra(String name, boolean value) {
    writable().putBoolean(name, value);
    return this;
  }

  public byte getByteExtra(String name, byte defaultValue) {
    return readable().getByte(name, defaultValue);
  }

  public Intent putExtra(String name, byte value) {
    writable().putByte(name, value);
    return this;
  }

  public short getShortExtra(String name, short defaultValue) {
    return readable().getShort(name, defaultValue);
  }

  public Intent putExtra(String name, short value) {
    writable().putShort(name, value);
    return this;
  }

  public char getCharExtra(String name, char defaultValue) {
    return readable().getChar(name, defaultValue);
  }

  public Intent putExtra(String name, char value) {
    writable().putChar(name, value);
    return this;
  }

  public int getIntExtra(String name, int defaultValue) {
    return readable().getInt(name, defaultValue);
  }

  public Intent putExtra(String name, int value) {
    writable().putInt(name, value);
    return this;
  }

  public long getLongExtra(String name, long defaultValue) {
    return readable().getLong(name, defaultValue);
  }

  public Intent putExtra(String name, long value) {
    writable().putLong(name, value);
    return this;
  }

  public float getFloatExtra(String name, float defaultValue) {
    return readable().getFloat(name, defaultValue);
  }

  public Intent putExtra(String name, float value) {
    writable().putFloat(name, value);
    return this;
  }

  public double getDoubleExtra(String name, double defaultValue) {
    return readable().getDouble(name, defaultValue);
  }

  public Intent putExtra(String name, double value) {
    writable().putDouble(name, value);
    return this;
  }

  public @Nullable String getStringExtra(String name) {
    return readable().getString(name);
  }

  public Intent putExtra(String name, @Nullable String value) {
    writable().putString(name, value);
    return this;
  }

  public @Nullable CharSequence getCharSequenceExtra(String name) {
    return readable().getCharSequence(name);
  }

  public Intent putExtra(String name, @Nullable CharSequence value) {
    writable().putCharSequence(name, value);
    return this;
  }

  public @Nullable Bundle getBundleExtra(String name) {
    return readable().getBundle(name);
  }

  public Intent putExtra(String name, @Nullable Bundle value) {
    writable().putBundle(name, value);
    return this;
  }

  public @Nullable Serializable getSerializableExtra(String name) {
    return readable().getSerializable(name);
  }

  public Intent putExtra(String name, @Nullable Serializable value) {
    writable().putSerializable(name, value);
    return this;
  }

  public boolean @Nullable [] getBooleanArrayExtra(String name) {
    return readable().getBooleanArray(name);
  }

  public Intent putExtra(String name, boolean @Nullable [] value) {
    writable().putBooleanArray(name, value);
    return this;
  }

  public byte @Nullable [] getByteArrayExtra(String name) {
    return readable().getByteArray(name);
  }

  public Intent putExtra(String name, byte @Nullable [] value) {
    writable().putByteArray(name, value);
    return this;
  }

  public short @Nullable [] getShortArrayExtra(String name) {
    return readable().getShortArray(name);
  }

  public Intent putExtra(String name, short @Nullable [] value) {
    writable().putShortArray(name, value);
    return this;
  }

  public char @Nullable [] getCharArrayExtra(String name) {
    return readable().getCharArray(name);
  }

  public Intent putExtra(String name, char @Nullable [] value) {
    writable().putCharArray(name, value);
    return this;
  }

  public int @Nullable [] getIntArrayExtra(String name) {
    return readable().getIntArray(name);
  }

  public Intent putExtra(String name, int @Nullable [] value) {
    writable().putIntArray(name, value);
    return this;
  }

  public long @Nullable [] getLongArrayExtra(String name) {
    return readable().getLongArray(name);
  }

  public Intent putExtra(String name, long @Nullable [] value) {
    writable().putLongArray(name, value);
    return this;
  }

  public float @Nullable [] getFloatArrayExtra(String name) {
    return readable().getFloatArray(name);
  }

  public Intent putExtra(String name, float @Nullable [] value) {
    writable().putFloatArray(name, value);
    return this;
  }

  public double @Nullable [] getDoubleArrayExtra(String name) {
    return readable().getDoubleArray(name);
  }

  public Intent putExtra(String name, double @Nullable [] value) {
    writable().putDoubleArray(name, value);
    return this;
  }

  public String @Nullable [] getStringArrayExtra(String name) {
    return readable().getStringArray(name);
  }

  public Intent putExtra(String name, String @Nullable [] value) {
    writable().putStringArray(name, value);
    return this;
  }

  public CharSequence @Nullable [] getCharSequenceArrayExtra(String name) {
    return readable().getCharSequenceArray(name);
  }

  public Intent putExtra(String name, CharSequence @Nullable [] value) {
    writable().putCharSequenceArray(name, value);
    return this;
  }

  public Parcelable @Nullable [] getParcelableArrayExtra(String name) {
    return readable().getParcelableArray(name);
  }

  public Intent putExtra(String name, Parcelable @Nullable [] value) {
    writable().putParcelableArray(name, value);
    return this;
  }

  public @Nullable ArrayList<Integer> getIntegerArrayListExtra(String name) {
    return readable().getIntegerArrayList(name);
  }

  public Intent putIntegerArrayListExtra(String name, @Nullable ArrayList<Integer> value) {
    writable().putIntegerArrayList(name, value);
    return this;
  }

  public @Nullable ArrayList<String> getStringArrayListExtra(String name) {
    return readable().getStringArrayList(name);
  }

  public Intent putStringArrayListExtra(String name, @Nullable ArrayList<String> value) {
    writable().putStringArrayList(name, value);
    return this;
  }

  public @Nullable ArrayList<CharSequence> getCharSequenceArrayListExtra(String name) {
    return readable().getCharSequenceArrayList(name);
  }

  public Intent putCharSequenceArrayListExtra(
      String name, @Nullable ArrayList<CharSequence> value) {
    writable().putCharSequenceArrayList(name, value);
    return this;
  }

  public <T extends Serializable> @Nullable T getSerializableExtra(String name, Class<T> clazz) {
    return readable().getSerializable(name, clazz);
  }

  public <T extends Parcelable> @Nullable T getParcelableExtra(String name) {
    return readable().getParcelable(name);
  }

  public <T> @Nullable T getParcelableExtra(String name, Class<T> clazz) {
    return readable().getParcelable(name, clazz);
  }

  public Intent putExtra(String name, @Nullable Parcelable value) {
    writable().putParcelable(name, value);
    return this;
  }

  public <T> T @Nullable [] getParcelableArrayExtra(String name, Class<T> clazz) {
    return readable().getParcelableArray(name, clazz);
  }

  public <T extends Parcelable> @Nullable ArrayList<T> getParcelableArrayListExtra(String name) {
    return readable().getParcelableArrayList(name);
  }

  public <T> @Nullable ArrayList<T> getParcelableArrayListExtra(
      String name, Class<? extends T> clazz) {
    return readable().getParcelableArrayList(name, clazz);
  }

  public Intent putParcelableArrayListExtra(
      String name, @Nullable ArrayList<? extends Parcelable> value) {
    writable().putParcelableArrayList(name, value);
    return this;
  }

  /**
   * Takes from {@code other} the fields that are unset here or that {@code flags} names. A
   * component or a selector is taken only when named.
   *
   * @return the {@code FILL_IN} bits of the fields that were taken
   */
  public int fillIn(Intent other, int flags) {
    int taken = other.setFields() & (flags | ~(setFields() | FILL_IN_COMPONENT | FILL_IN_SELECTOR));
    if (selector != null) {
      taken &= ~FILL_IN_PACKAGE;
    }
    if (packageName != null || (taken & FILL_IN_PACKAGE) != 0) {
      taken &= ~FILL_IN_SELECTOR;
    }
    for (int left = taken; left != 0; left &= left - 1) {
      take(Integer.lowestOneBit(left), other);
    }
    this.flags |= other.flags;
    boolean tookExtras = other.extras != null && underlayExtras(other.extras);
    boolean mayHaveNewUris = tookExtras || (taken & (FILL_IN_DATA | FILL_IN_CLIP_DATA)) != 0;
    if (mayHaveNewUris) {
      prepareToLeaveUser(other.contentUser);
    }
    return taken;
  }

  private int setFields() {
    return bit(action, FILL_IN_ACTION)
        | bit(data, FILL_IN_DATA)
        | bit(type, FILL_IN_DATA)
        | bit(identifier, FILL_IN_IDENTIFIER)
        | bit(categories, FILL_IN_CATEGORIES)
        | bit(packageName, FILL_IN_PACKAGE)
        | bit(selector, FILL_IN_SELECTOR)
        | bit(clip, FILL_IN_CLIP_DATA)
        | bit(component, FILL_IN_COMPONENT);
  }

  private static int bit(@Nullable Object field, int bit) {
    return field == null ? 0 : bit;
  }

  private void take(int field, Intent from) {
    switch (field) {
      case FILL_IN_ACTION -> action = from.action;
      case FILL_IN_DATA -> setDataAndType(from.data, from.type);
      case FILL_IN_IDENTIFIER -> identifier = from.identifier;
      case FILL_IN_CATEGORIES -> categories = new ArraySet<>(from.categories);
      case FILL_IN_PACKAGE -> packageName = from.packageName;
      case FILL_IN_SELECTOR -> selector = new Intent(Objects.requireNonNull(from.selector));
      case FILL_IN_CLIP_DATA -> clip = from.clip;
      case FILL_IN_COMPONENT -> component = from.component;
      default -> throw new AssertionError(field);
    }
  }

  private boolean underlayExtras(Bundle defaults) {
    try {
      Bundle merged = new Bundle(defaults);
      if (extras != null) {
        merged.putAll(extras);
      }
      extras = merged;
      return true;
    } catch (RuntimeException unreadable) {
      Log.w("Intent", "Failure filling in extras", unreadable);
      return false;
    }
  }

  /** Whether both would resolve alike. A package that only repeats the component's is ignored. */
  public boolean filterEquals(@Nullable Intent other) {
    return other != null && filterFields(true).equals(other.filterFields(true));
  }

  public int filterHashCode() {
    return filterFields(false).stream().mapToInt(Objects::hashCode).sum();
  }

  private List<@Nullable Object> filterFields(boolean dropImpliedPackage) {
    boolean implied =
        dropImpliedPackage && component != null && component.getPackageName().equals(packageName);
    return Arrays.asList(
        action, data, type, identifier, implied ? null : packageName, component, categories);
  }

  /** Copies what is being shared into the clip data, where URI grants can see it (G19). */
  public boolean migrateExtraStreamToClipData() {
    return IntentContent.migrateToClip(this);
  }

  public boolean migrateExtraStreamToClipData(Context context) {
    return migrateExtraStreamToClipData();
  }

  public void prepareToLeaveProcess(Context context) {
    String target = component != null ? component.getPackageName() : packageName;
    prepareToLeaveProcess(!context.getPackageName().equals(target));
  }

  /** Forbids descriptors, and {@code file:} URIs that would leave the package (G23). */
  public void prepareToLeaveProcess(boolean leavingPackage) {
    IntentContent.checkLeaving(this, leavingPackage);
  }

  /** The user whose providers the URIs mean, or {@code USER_CURRENT} for the holder's. */
  public int getContentUserHint() {
    return contentUser;
  }

  public void prepareToLeaveUser(int userId) {
    contentUser = contentUser == UserHandle.USER_CURRENT ? userId : contentUser;
  }

  /** In an app, turns the content user into the user part of each content URI. */
  public void prepareToEnterProcess(
      boolean fromProtectedComponent, @Nullable AttributionSource source) {
    if (selector != null) {
      selector.prepareToEnterProcess(false, source);
    }
    if (clip != null) {
      clip.nestedIntents().forEach(nested -> nested.prepareToEnterProcess(false, source));
    }
    if (contentUser != UserHandle.USER_CURRENT
        && !UserHandle.isSameApp(android.os.Process.myUid(), android.os.Process.SYSTEM_UID)) {
      fixUris(contentUser);
      contentUser = UserHandle.USER_CURRENT;
    }
  }

  public void fixUris(int contentUserHint) {
    IntentContent.addUser(this, contentUserHint);
  }

  public String toUri(int flags) {
    return IntentText.uri(this, flags);
  }

  public String toURI() {
    return toUri(0);
  }

  public String toShortString(boolean secure, boolean comp, boolean extras, boolean clip) {
    return IntentText.describe(this, secure, comp, extras, clip);
  }

  public String toInsecureString() {
    return "Intent { " + toShortString(false, true, true, false) + " }";
  }

  @Override
  public String toString() {
    return "Intent { " + toShortString(true, true, true, false) + " }";
  }

  boolean hasExtras() {
    return extras != null;
  }

  @Override
  public int describeContents() {
    return readable().describeContents();
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeString8(action);
    Uri.writeToParcel(out, data);
    out.writeString8(type);
    out.writeString8(identifier);
    out.writeInt(this.flags);
    out.writeString8(packageName);
    ComponentName.writeToParcel(component, out);
    out.writeStringList(categories == null ? null : new ArrayList<>(categories));
    out.writeTypedObject(selector, flags);
    out.writeTypedObject(clip, flags);
    out.writeInt(contentUser);
    out.writeBundle(extras);
  }

  public void readFromParcel(Parcel in) {
    action = in.readString8();
    data = Uri.CREATOR.createFromParcel(in);
    type = in.readString8();
    identifier = in.readString8();
    flags = in.readInt();
    packageName = in.readString8();
    component = ComponentName.readFromParcel(in);
    List<String> listed = in.createStringArrayList();
    categories = listed == null || listed.isEmpty() ? null : new ArraySet<>(listed);
    selector = in.readTypedObject(CREATOR);
    clip = in.readTypedObject(ClipData.CREATOR);
    contentUser = in.readInt();
    extras = in.readBundle();
  }

  /** A map key that compares intents by {@link Intent#filterEquals}. */
  public static final class FilterComparison {
    private final Intent intent;
    private final int hash;

    public FilterComparison(Intent intent) {
      this.intent = intent;
      hash = intent.filterHashCode();
    }

    public Intent getIntent() {
      return intent;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof FilterComparison key && intent.filterEquals(key.intent);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
