package dev.bindersim.sdk.internal.app;

import android.content.Context;
import dev.bindersim.sdk.internal.am.ActivityManagers;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import dev.bindersim.sdk.internal.pm.ClientPackageManager;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One context's system services. */
final class SystemServiceCache {
  /** The names of Android 13's other services. For these, null would be a wrong answer. */
  private static final String NOT_MODELLED =
      """
      accessibility account activity_task adb alarm ambient_context
      android.service.gatekeeper.IGateKeeperService app_binding app_hibernation app_integrity
      app_prediction app_search appwidget attention attestation_verification audio auth autofill
      backup batterymanager batterystats biometric blob_store bluetooth broadcastradio bugreport
      camera captioning carrier_config clipboard cloudsearch color_display companiondevice
      connectivity connectivity_diagnostics consumer_ir content_capture content_suggestions
      contexthub crossprofileapps dataloader_manager device_identifiers device_policy device_state
      display display_hash domain_verification download dream dropbox dynamic_system ethernet
      euicc euicc_card face file_integrity fingerprint font game hardware_properties hdmi_control
      idmap incident incidentcompanion incremental input input_method ipsec ircsmessage iris
      jobscheduler keyguard launcherapps layout_inflater legacy_permission lights locale location
      lowpan media_communication media_metrics media_projection media_router media_session
      media_transcoding midi mms music_recognition nearby netd netpolicy netstats
      network_management network_score network_stack network_watchlist nfc notification oem_lock
      overlay pac_proxy people performance_hint permission permission_checker
      permission_controller persistent_data_block phone platform_compat platform_compat_native
      power power_exemption powerstats print reboot_readiness recovery resolver resources
      restrictions role rollback rttmanager safety_center search search_ui secure_element
      selection_toolbar sensor sensor_privacy serial servicediscovery shortcut sip slice
      smartspace sms soundtrigger soundtrigger_middleware speech_recognition statsbootstrap
      statscompanion statsmanager statusbar storage storagestats system_config system_update
      systemhealth tare telecom telephony_ims telephony_registry telephony_subscription_service
      test_network tethering textclassification textservices texttospeech thermalservice
      time_detector time_zone_detector timezone translation transparency trust tv_input
      tv_interactive_app tv_tuner_resource_mgr ui_translation uimode updatelock uri_grants
      usagestats usb uwb vcn_management vibrator vibrator_manager virtualdevice voiceinteraction
      vpn_management vrmanager wallpaper wallpaper_effects_generation wifi wifiaware wifinl80211
      wifip2p wifirtt wifiscanner window
      """;

  private final Context context;
  private final Map<String, Object> created = new ConcurrentHashMap<>();

  SystemServiceCache(Context context) {
    this.context = context;
  }

  static @Nullable String nameOf(Class<?> serviceClass) {
    return switch (serviceClass.getName()) {
      case "android.app.ActivityManager" -> Context.ACTIVITY_SERVICE;
      case "android.app.AppOpsManager" -> Context.APP_OPS_SERVICE;
      case "android.os.UserManager" -> Context.USER_SERVICE;
      default -> null;
    };
  }

  /** Null for a name that Android does not know either. */
  @Nullable Object get(@Nullable String name) {
    return name == null ? null : created.computeIfAbsent(name, this::create);
  }

  private @Nullable Object create(String name) {
    return switch (name) {
      case Context.ACTIVITY_SERVICE -> ActivityManagers.create(context);
      case Context.APP_OPS_SERVICE -> PermissionClient.newAppOpsManager(context);
      case Context.USER_SERVICE -> ClientPackageManager.userManager(context);
      default -> {
        if (List.of(NOT_MODELLED.split("\\s+")).contains(name)) {
          throw MissingApi.notModelled("the system service \"" + name + "\"");
        }
        yield null;
      }
    };
  }
}
