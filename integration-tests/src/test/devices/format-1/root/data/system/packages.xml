<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<packages>
    <version sdkVersion="33" databaseVersion="3" />
    <permission-trees>
        <item name="com.example.notes.tags" package="com.example.notes" />
    </permission-trees>
    <permissions>
        <item name="android.intent.category.MASTER_CLEAR.permission.C2D_MESSAGE" package="android" protection="2" />
        <item name="android.permission.ACCEPT_HANDOVER" package="android" protection="1" />
        <item name="android.permission.ACCESS_AMBIENT_CONTEXT_EVENT" package="android" protection="67108868" />
        <item name="android.permission.ACCESS_AMBIENT_LIGHT_STATS" package="android" protection="50" />
        <item name="android.permission.ACCESS_BACKGROUND_LOCATION" package="android" protection="4097" />
        <item name="android.permission.ACCESS_BLOBS_ACROSS_USERS" package="android" protection="67108914" />
        <item name="android.permission.ACCESS_BROADCAST_RADIO" package="android" protection="18" />
        <item name="android.permission.ACCESS_BROADCAST_RESPONSE_STATS" package="android" protection="50" />
        <item name="android.permission.ACCESS_CACHE_FILESYSTEM" package="android" protection="18" />
        <item name="android.permission.ACCESS_CHECKIN_PROPERTIES" package="android" protection="18" />
        <item name="android.permission.ACCESS_COARSE_LOCATION" package="android" protection="4097" />
        <item name="android.permission.ACCESS_CONTENT_PROVIDERS_EXTERNALLY" package="android" protection="2" />
        <item name="android.permission.ACCESS_CONTEXT_HUB" package="android" protection="18" />
        <item name="android.permission.ACCESS_DRM_CERTIFICATES" package="android" protection="18" />
        <item name="android.permission.ACCESS_FINE_LOCATION" package="android" protection="4097" />
        <item name="android.permission.ACCESS_FM_RADIO" package="android" protection="18" />
        <item name="android.permission.ACCESS_FPS_COUNTER" package="android" protection="18" />
        <item name="android.permission.ACCESS_IMS_CALL_SERVICE" package="android" protection="18" />
        <item name="android.permission.ACCESS_INPUT_FLINGER" package="android" protection="2" />
        <item name="android.permission.ACCESS_INSTANT_APPS" package="android" protection="67109634" />
        <item name="android.permission.ACCESS_KEYGUARD_SECURE_STORAGE" package="android" protection="2050" />
        <item name="android.permission.ACCESS_LOCATION_EXTRA_COMMANDS" package="android" />
        <item name="android.permission.ACCESS_LOCUS_ID_USAGE_STATS" package="android" protection="67108866" />
        <item name="android.permission.ACCESS_LOWPAN_STATE" package="android" protection="18" />
        <item name="android.permission.ACCESS_MEDIA_LOCATION" package="android" protection="1" />
        <item name="android.permission.ACCESS_MESSAGES_ON_ICC" package="android" protection="2" />
        <item name="android.permission.ACCESS_MOCK_LOCATION" package="android" protection="2" />
        <item name="android.permission.ACCESS_MTP" package="android" protection="18" />
        <item name="android.permission.ACCESS_NETWORK_CONDITIONS" package="android" protection="18" />
        <item name="android.permission.ACCESS_NETWORK_STATE" package="android" protection="4096" />
        <item name="android.permission.ACCESS_NOTIFICATIONS" package="android" protection="82" />
        <item name="android.permission.ACCESS_NOTIFICATION_POLICY" package="android" />
        <item name="android.permission.ACCESS_PDB_STATE" package="android" protection="67108866" />
        <item name="android.permission.ACCESS_RCS_USER_CAPABILITY_EXCHANGE" package="android" protection="67108868" />
        <item name="android.permission.ACCESS_SHARED_LIBRARIES" package="android" protection="258" />
        <item name="android.permission.ACCESS_SHORTCUTS" package="android" protection="67108866" />
        <item name="android.permission.ACCESS_SURFACE_FLINGER" package="android" protection="2" />
        <item name="android.permission.ACCESS_TUNED_INFO" package="android" protection="32786" />
        <item name="android.permission.ACCESS_TV_DESCRAMBLER" package="android" protection="32786" />
        <item name="android.permission.ACCESS_TV_SHARED_FILTER" package="android" protection="32786" />
        <item name="android.permission.ACCESS_TV_TUNER" package="android" protection="32786" />
        <item name="android.permission.ACCESS_UCE_OPTIONS_SERVICE" package="android" protection="18" />
        <item name="android.permission.ACCESS_UCE_PRESENCE_SERVICE" package="android" protection="18" />
        <item name="android.permission.ACCESS_ULTRASOUND" package="android" protection="18" />
        <item name="android.permission.ACCESS_VIBRATOR_STATE" package="android" protection="18" />
        <item name="android.permission.ACCESS_VOICE_INTERACTION_SERVICE" package="android" protection="2" />
        <item name="android.permission.ACCESS_VR_MANAGER" package="android" protection="2" />
        <item name="android.permission.ACCESS_VR_STATE" package="android" protection="1026" />
        <item name="android.permission.ACCESS_WIFI_STATE" package="android" />
        <item name="android.permission.ACCOUNT_MANAGER" package="android" protection="2" />
        <item name="android.permission.ACTIVITY_EMBEDDING" package="android" protection="18" />
        <item name="android.permission.ACTIVITY_RECOGNITION" package="android" protection="4097" />
        <item name="android.permission.ACT_AS_PACKAGE_FOR_ACCESSIBILITY" package="android" protection="2" />
        <item name="android.permission.ADD_ALWAYS_UNLOCKED_DISPLAY" package="android" protection="67108866" />
        <item name="android.permission.ADD_TRUSTED_DISPLAY" package="android" protection="67108866" />
        <item name="android.permission.ADJUST_RUNTIME_PERMISSIONS_POLICY" package="android" protection="258" />
        <item name="android.permission.ALLOCATE_AGGRESSIVE" package="android" protection="18" />
        <item name="android.permission.ALLOW_ANY_CODEC_FOR_PLAYBACK" package="android" protection="18" />
        <item name="android.permission.ALLOW_PLACE_IN_MULTI_PANE_SETTINGS" package="android" protection="2" />
        <item name="android.permission.ALLOW_SLIPPERY_TOUCHES" package="android" protection="100663314" />
        <item name="android.permission.AMBIENT_WALLPAPER" package="android" protection="1026" />
        <item name="android.permission.ANSWER_PHONE_CALLS" package="android" protection="8193" />
        <item name="android.permission.APPROVE_INCIDENT_REPORTS" package="android" protection="1048578" />
        <item name="android.permission.ASEC_ACCESS" package="android" protection="2" />
        <item name="android.permission.ASEC_CREATE" package="android" protection="2" />
        <item name="android.permission.ASEC_DESTROY" package="android" protection="2" />
        <item name="android.permission.ASEC_MOUNT_UNMOUNT" package="android" protection="2" />
        <item name="android.permission.ASEC_RENAME" package="android" protection="2" />
        <item name="android.permission.ASSOCIATE_COMPANION_DEVICES" package="android" protection="67108868" />
        <item name="android.permission.ASSOCIATE_INPUT_DEVICE_TO_DISPLAY" package="android" protection="2" />
        <item name="android.permission.AUTHENTICATE_ACCOUNTS" package="android" />
        <item name="android.permission.BACKGROUND_CAMERA" package="android" protection="67108868" />
        <item name="android.permission.BACKUP" package="android" protection="18" />
        <item name="android.permission.BATTERY_PREDICTION" package="android" protection="18" />
        <item name="android.permission.BATTERY_STATS" package="android" protection="50" />
        <item name="android.permission.BIND_ACCESSIBILITY_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_AMBIENT_CONTEXT_DETECTION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_APPWIDGET" package="android" protection="18" />
        <item name="android.permission.BIND_ATTENTION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_ATTESTATION_VERIFICATION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_AUGMENTED_AUTOFILL_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_AUTOFILL" package="android" protection="2" />
        <item name="android.permission.BIND_AUTOFILL_FIELD_CLASSIFICATION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_AUTOFILL_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CACHE_QUOTA_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CALL_DIAGNOSTIC_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CALL_REDIRECTION_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_CARRIER_MESSAGING_CLIENT_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CARRIER_MESSAGING_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_CARRIER_SERVICES" package="android" protection="18" />
        <item name="android.permission.BIND_CELL_BROADCAST_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CHOOSER_TARGET_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_COMPANION_DEVICE_MANAGER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_COMPANION_DEVICE_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CONDITION_PROVIDER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CONNECTION_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_CONTENT_CAPTURE_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CONTENT_SUGGESTIONS_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_CONTROLS" package="android" protection="2" />
        <item name="android.permission.BIND_DEVICE_ADMIN" package="android" protection="67108866" />
        <item name="android.permission.BIND_DIRECTORY_SEARCH" package="android" protection="18" />
        <item name="android.permission.BIND_DISPLAY_HASHING_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_DOMAIN_VERIFICATION_AGENT" package="android" protection="2" />
        <item name="android.permission.BIND_DREAM_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_EUICC_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_EXPLICIT_HEALTH_CHECK_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_EXTERNAL_STORAGE_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_GAME_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_GBA_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_HOTWORD_DETECTION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_IMS_SERVICE" package="android" protection="32786" />
        <item name="android.permission.BIND_INCALL_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_INLINE_SUGGESTION_RENDER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_INPUT_METHOD" package="android" protection="2" />
        <item name="android.permission.BIND_INTENT_FILTER_VERIFIER" package="android" protection="2" />
        <item name="android.permission.BIND_JOB_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_KEYGUARD_APPWIDGET" package="android" protection="18" />
        <item name="android.permission.BIND_MIDI_DEVICE_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_MUSIC_RECOGNITION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_NETWORK_RECOMMENDATION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_NFC_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_NOTIFICATION_ASSISTANT_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_NOTIFICATION_LISTENER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_PACKAGE_VERIFIER" package="android" protection="2" />
        <item name="android.permission.BIND_PHONE_ACCOUNT_SUGGESTION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_PRINT_RECOMMENDATION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_PRINT_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_PRINT_SPOOLER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_QUICK_ACCESS_WALLET_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_QUICK_SETTINGS_TILE" package="android" protection="2" />
        <item name="android.permission.BIND_REMOTEVIEWS" package="android" protection="18" />
        <item name="android.permission.BIND_REMOTE_DISPLAY" package="android" protection="2" />
        <item name="android.permission.BIND_RESOLVER_RANKER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_RESUME_ON_REBOOT_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_ROTATION_RESOLVER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_ROUTE_PROVIDER" package="android" protection="2" />
        <item name="android.permission.BIND_RUNTIME_PERMISSION_PRESENTER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_SCREENING_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_SELECTION_TOOLBAR_RENDER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_SETTINGS_SUGGESTIONS_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_SOUND_TRIGGER_DETECTION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TELECOM_CONNECTION_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_TELEPHONY_DATA_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TELEPHONY_NETWORK_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TEXTCLASSIFIER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TEXT_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TIME_ZONE_PROVIDER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TRACE_REPORT_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TRANSLATION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_TRUST_AGENT" package="android" protection="2" />
        <item name="android.permission.BIND_TV_INPUT" package="android" protection="18" />
        <item name="android.permission.BIND_TV_INTERACTIVE_APP" package="android" protection="18" />
        <item name="android.permission.BIND_TV_REMOTE_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_VISUAL_VOICEMAIL_SERVICE" package="android" protection="18" />
        <item name="android.permission.BIND_VOICE_INTERACTION" package="android" protection="2" />
        <item name="android.permission.BIND_VPN_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_VR_LISTENER_SERVICE" package="android" protection="2" />
        <item name="android.permission.BIND_WALLPAPER" package="android" protection="18" />
        <item name="android.permission.BIND_WALLPAPER_EFFECTS_GENERATION_SERVICE" package="android" protection="2" />
        <item name="android.permission.BLUETOOTH" package="android" />
        <item name="android.permission.BLUETOOTH_ADMIN" package="android" />
        <item name="android.permission.BLUETOOTH_ADVERTISE" package="android" protection="1" />
        <item name="android.permission.BLUETOOTH_CONNECT" package="android" protection="1" />
        <item name="android.permission.BLUETOOTH_MAP" package="android" protection="67108866" />
        <item name="android.permission.BLUETOOTH_PRIVILEGED" package="android" protection="18" />
        <item name="android.permission.BLUETOOTH_SCAN" package="android" protection="1" />
        <item name="android.permission.BLUETOOTH_STACK" package="android" protection="67108866" />
        <item name="android.permission.BODY_SENSORS" package="android" protection="1" />
        <item name="android.permission.BODY_SENSORS_BACKGROUND" package="android" protection="1" />
        <item name="android.permission.BRICK" package="android" protection="2" />
        <item name="android.permission.BRIGHTNESS_SLIDER_USAGE" package="android" protection="50" />
        <item name="android.permission.BROADCAST_CLOSE_SYSTEM_DIALOGS" package="android" protection="33554450" />
        <item name="android.permission.BROADCAST_NETWORK_PRIVILEGED" package="android" protection="18" />
        <item name="android.permission.BROADCAST_PACKAGE_REMOVED" package="android" protection="2" />
        <item name="android.permission.BROADCAST_SMS" package="android" protection="2" />
        <item name="android.permission.BROADCAST_STICKY" package="android" />
        <item name="android.permission.BROADCAST_WAP_PUSH" package="android" protection="2" />
        <item name="android.permission.BYPASS_ROLE_QUALIFICATION" package="android" protection="67108868" />
        <item name="android.permission.CACHE_CONTENT" package="android" protection="67108866" />
        <item name="android.permission.CALL_AUDIO_INTERCEPTION" package="android" protection="18" />
        <item name="android.permission.CALL_COMPANION_APP" package="android" />
        <item name="android.permission.CALL_PHONE" package="android" protection="1" />
        <item name="android.permission.CALL_PRIVILEGED" package="android" protection="18" />
        <item name="android.permission.CAMERA" package="android" protection="4097" />
        <item name="android.permission.CAMERA_DISABLE_TRANSMIT_LED" package="android" protection="18" />
        <item name="android.permission.CAMERA_INJECT_EXTERNAL_CAMERA" package="android" protection="2" />
        <item name="android.permission.CAMERA_OPEN_CLOSE_LISTENER" package="android" protection="2" />
        <item name="android.permission.CAMERA_SEND_SYSTEM_EVENTS" package="android" protection="18" />
        <item name="android.permission.CAPTURE_AUDIO_HOTWORD" package="android" protection="67108882" />
        <item name="android.permission.CAPTURE_AUDIO_OUTPUT" package="android" protection="67108882" />
        <item name="android.permission.CAPTURE_BLACKOUT_CONTENT" package="android" protection="2" />
        <item name="android.permission.CAPTURE_MEDIA_OUTPUT" package="android" protection="67108882" />
        <item name="android.permission.CAPTURE_SECURE_VIDEO_OUTPUT" package="android" protection="2" />
        <item name="android.permission.CAPTURE_TUNER_AUDIO_INPUT" package="android" protection="18" />
        <item name="android.permission.CAPTURE_TV_INPUT" package="android" protection="18" />
        <item name="android.permission.CAPTURE_VIDEO_OUTPUT" package="android" protection="2" />
        <item name="android.permission.CAPTURE_VOICE_COMMUNICATION_OUTPUT" package="android" protection="67108882" />
        <item name="android.permission.CARRIER_FILTER_SMS" package="android" protection="18" />
        <item name="android.permission.CHANGE_ACCESSIBILITY_VOLUME" package="android" protection="2" />
        <item name="android.permission.CHANGE_APP_IDLE_STATE" package="android" protection="18" />
        <item name="android.permission.CHANGE_APP_LAUNCH_TIME_ESTIMATE" package="android" protection="18" />
        <item name="android.permission.CHANGE_BACKGROUND_DATA_SETTING" package="android" protection="2" />
        <item name="android.permission.CHANGE_COMPONENT_ENABLED_STATE" package="android" protection="67108882" />
        <item name="android.permission.CHANGE_CONFIGURATION" package="android" protection="67108914" />
        <item name="android.permission.CHANGE_DEVICE_IDLE_TEMP_WHITELIST" package="android" protection="18" />
        <item name="android.permission.CHANGE_HDMI_CEC_ACTIVE_SOURCE" package="android" protection="18" />
        <item name="android.permission.CHANGE_LOWPAN_STATE" package="android" protection="18" />
        <item name="android.permission.CHANGE_NETWORK_STATE" package="android" />
        <item name="android.permission.CHANGE_OVERLAY_PACKAGES" package="android" protection="18" />
        <item name="android.permission.CHANGE_WIFI_MULTICAST_STATE" package="android" />
        <item name="android.permission.CHANGE_WIFI_STATE" package="android" />
        <item name="android.permission.CLEAR_APP_CACHE" package="android" protection="18" />
        <item name="android.permission.CLEAR_APP_GRANTED_URI_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.CLEAR_APP_USER_DATA" package="android" protection="258" />
        <item name="android.permission.CLEAR_FREEZE_PERIOD" package="android" protection="2" />
        <item name="android.permission.COMPANION_APPROVE_WIFI_CONNECTIONS" package="android" protection="18" />
        <item name="android.permission.CONFIGURE_DISPLAY_BRIGHTNESS" package="android" protection="50" />
        <item name="android.permission.CONFIGURE_DISPLAY_COLOR_MODE" package="android" protection="2" />
        <item name="android.permission.CONFIGURE_INTERACT_ACROSS_PROFILES" package="android" protection="67108866" />
        <item name="android.permission.CONFIGURE_WIFI_DISPLAY" package="android" protection="2" />
        <item name="android.permission.CONFIRM_FULL_BACKUP" package="android" protection="2" />
        <item name="android.permission.CONNECTIVITY_INTERNAL" package="android" protection="18" />
        <item name="android.permission.CONNECTIVITY_USE_RESTRICTED_NETWORKS" package="android" protection="18" />
        <item name="android.permission.CONTROL_ALWAYS_ON_VPN" package="android" protection="2" />
        <item name="android.permission.CONTROL_AUTOMOTIVE_GNSS" package="android" protection="18" />
        <item name="android.permission.CONTROL_DEVICE_LIGHTS" package="android" protection="18" />
        <item name="android.permission.CONTROL_DEVICE_STATE" package="android" protection="2" />
        <item name="android.permission.CONTROL_DISPLAY_BRIGHTNESS" package="android" protection="2" />
        <item name="android.permission.CONTROL_DISPLAY_COLOR_TRANSFORMS" package="android" protection="18" />
        <item name="android.permission.CONTROL_DISPLAY_SATURATION" package="android" protection="18" />
        <item name="android.permission.CONTROL_INCALL_EXPERIENCE" package="android" protection="67108882" />
        <item name="android.permission.CONTROL_KEYGUARD" package="android" protection="2" />
        <item name="android.permission.CONTROL_KEYGUARD_SECURE_NOTIFICATIONS" package="android" protection="18" />
        <item name="android.permission.CONTROL_LOCATION_UPDATES" package="android" protection="18" />
        <item name="android.permission.CONTROL_OEM_PAID_NETWORK_PREFERENCE" package="android" protection="2" />
        <item name="android.permission.CONTROL_REMOTE_APP_TRANSITION_ANIMATIONS" package="android" protection="18" />
        <item name="android.permission.CONTROL_UI_TRACING" package="android" protection="50" />
        <item name="android.permission.CONTROL_VPN" package="android" protection="18" />
        <item name="android.permission.CONTROL_WIFI_DISPLAY" package="android" protection="2" />
        <item name="android.permission.COPY_PROTECTED_DATA" package="android" protection="2" />
        <item name="android.permission.CREATE_USERS" package="android" protection="2" />
        <item name="android.permission.CREATE_VIRTUAL_DEVICE" package="android" protection="67108868" />
        <item name="android.permission.CRYPT_KEEPER" package="android" protection="67108882" />
        <item name="android.permission.DELETE_CACHE_FILES" package="android" protection="18" />
        <item name="android.permission.DELETE_PACKAGES" package="android" protection="67108882" />
        <item name="android.permission.DELIVER_COMPANION_MESSAGES" package="android" />
        <item name="android.permission.DEVICE_POWER" package="android" protection="67108866" />
        <item name="android.permission.DIAGNOSTIC" package="android" protection="2" />
        <item name="android.permission.DISABLE_HIDDEN_API_CHECKS" package="android" protection="2" />
        <item name="android.permission.DISABLE_INPUT_DEVICE" package="android" protection="2" />
        <item name="android.permission.DISABLE_KEYGUARD" package="android" />
        <item name="android.permission.DISABLE_SYSTEM_SOUND_EFFECTS" package="android" protection="18" />
        <item name="android.permission.DISPATCH_NFC_MESSAGE" package="android" protection="18" />
        <item name="android.permission.DISPATCH_PROVISIONING_MESSAGE" package="android" protection="18" />
        <item name="android.permission.DOMAIN_VERIFICATION_AGENT" package="android" protection="20" />
        <item name="android.permission.DUMP" package="android" protection="50" />
        <item name="android.permission.DVB_DEVICE" package="android" protection="18" />
        <item name="android.permission.ENABLE_TEST_HARNESS_MODE" package="android" protection="2" />
        <item name="android.permission.ENTER_CAR_MODE_PRIORITIZED" package="android" protection="18" />
        <item name="android.permission.EXEMPT_FROM_AUDIO_RECORD_RESTRICTIONS" package="android" protection="67108882" />
        <item name="android.permission.EXPAND_STATUS_BAR" package="android" />
        <item name="android.permission.FACTORY_TEST" package="android" protection="2" />
        <item name="android.permission.FILTER_EVENTS" package="android" protection="2" />
        <item name="android.permission.FLASHLIGHT" package="android" />
        <item name="android.permission.FORCE_BACK" package="android" protection="2" />
        <item name="android.permission.FORCE_DEVICE_POLICY_MANAGER_LOGS" package="android" protection="2" />
        <item name="android.permission.FORCE_PERSISTABLE_URI_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.FORCE_STOP_PACKAGES" package="android" protection="18" />
        <item name="android.permission.FOREGROUND_SERVICE" package="android" protection="4096" />
        <item name="android.permission.FRAME_STATS" package="android" protection="2" />
        <item name="android.permission.FREEZE_SCREEN" package="android" protection="2" />
        <item name="android.permission.GET_ACCOUNTS" package="android" protection="1" />
        <item name="android.permission.GET_ACCOUNTS_PRIVILEGED" package="android" protection="18" />
        <item name="android.permission.GET_APP_GRANTED_URI_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.GET_APP_OPS_STATS" package="android" protection="50" />
        <item name="android.permission.GET_DETAILED_TASKS" package="android" protection="2" />
        <item name="android.permission.GET_HISTORICAL_APP_OPS_STATS" package="android" protection="67108868" />
        <item name="android.permission.GET_INTENT_SENDER_INTENT" package="android" protection="2" />
        <item name="android.permission.GET_PACKAGE_SIZE" package="android" />
        <item name="android.permission.GET_PASSWORD" package="android" protection="2" />
        <item name="android.permission.GET_PEOPLE_TILE_PREVIEW" package="android" protection="33554434" />
        <item name="android.permission.GET_PROCESS_STATE_AND_OOM_SCORE" package="android" protection="50" />
        <item name="android.permission.GET_RUNTIME_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.GET_TASKS" package="android" />
        <item name="android.permission.GET_TOP_ACTIVITY_INFO" package="android" protection="33554434" />
        <item name="android.permission.GLOBAL_SEARCH" package="android" protection="18" />
        <item name="android.permission.GLOBAL_SEARCH_CONTROL" package="android" protection="2" />
        <item name="android.permission.GRANT_PROFILE_OWNER_DEVICE_IDS_ACCESS" package="android" protection="2" />
        <item name="android.permission.GRANT_RUNTIME_PERMISSIONS" package="android" protection="770" />
        <item name="android.permission.GRANT_RUNTIME_PERMISSIONS_TO_TELEPHONY_DEFAULTS" package="android" protection="2" />
        <item name="android.permission.HANDLE_CAR_MODE_CHANGES" package="android" protection="18" />
        <item name="android.permission.HARDWARE_TEST" package="android" protection="2" />
        <item name="android.permission.HDMI_CEC" package="android" protection="32786" />
        <item name="android.permission.HIDE_NON_SYSTEM_OVERLAY_WINDOWS" package="android" protection="1026" />
        <item name="android.permission.HIDE_OVERLAY_WINDOWS" package="android" />
        <item name="android.permission.HIGH_SAMPLING_RATE_SENSORS" package="android" />
        <item name="android.permission.INJECT_EVENTS" package="android" protection="2" />
        <item name="android.permission.INPUT_CONSUMER" package="android" protection="2" />
        <item name="android.permission.INSTALL_DPC_PACKAGES" package="android" protection="67108866" />
        <item name="android.permission.INSTALL_DYNAMIC_SYSTEM" package="android" protection="18" />
        <item name="android.permission.INSTALL_GRANT_RUNTIME_PERMISSIONS" package="android" protection="770" />
        <item name="android.permission.INSTALL_LOCATION_PROVIDER" package="android" protection="18" />
        <item name="android.permission.INSTALL_LOCATION_TIME_ZONE_PROVIDER_SERVICE" package="android" protection="18" />
        <item name="android.permission.INSTALL_PACKAGES" package="android" protection="18" />
        <item name="android.permission.INSTALL_PACKAGE_UPDATES" package="android" protection="18" />
        <item name="android.permission.INSTALL_SELF_UPDATES" package="android" protection="18" />
        <item name="android.permission.INSTALL_TEST_ONLY_PACKAGE" package="android" protection="2" />
        <item name="android.permission.INSTANT_APP_FOREGROUND_SERVICE" package="android" protection="4194" />
        <item name="android.permission.INTENT_FILTER_VERIFICATION_AGENT" package="android" protection="18" />
        <item name="android.permission.INTERACT_ACROSS_PROFILES" package="android" protection="66" />
        <item name="android.permission.INTERACT_ACROSS_USERS" package="android" protection="67108914" />
        <item name="android.permission.INTERACT_ACROSS_USERS_FULL" package="android" protection="67109122" />
        <item name="android.permission.INTERNAL_DELETE_CACHE_FILES" package="android" protection="2" />
        <item name="android.permission.INTERNAL_SYSTEM_WINDOW" package="android" protection="2" />
        <item name="android.permission.INTERNET" package="android" protection="4096" />
        <item name="android.permission.INVOKE_CARRIER_SETUP" package="android" protection="18" />
        <item name="android.permission.KEEP_UNINSTALLED_PACKAGES" package="android" protection="2" />
        <item name="android.permission.KEYPHRASE_ENROLLMENT_APPLICATION" package="android" protection="18" />
        <item name="android.permission.KILL_BACKGROUND_PROCESSES" package="android" />
        <item name="android.permission.KILL_UID" package="android" protection="258" />
        <item name="android.permission.LAUNCH_DEVICE_MANAGER_SETUP" package="android" protection="67108866" />
        <item name="android.permission.LAUNCH_MULTI_PANE_SETTINGS_DEEP_LINK" package="android" protection="1026" />
        <item name="android.permission.LAUNCH_TRUST_AGENT_SETTINGS" package="android" protection="18" />
        <item name="android.permission.LISTEN_ALWAYS_REPORTED_SIGNAL_STRENGTH" package="android" protection="67108866" />
        <item name="android.permission.LOADER_USAGE_STATS" package="android" protection="82" />
        <item name="android.permission.LOCAL_MAC_ADDRESS" package="android" protection="18" />
        <item name="android.permission.LOCATION_BYPASS" package="android" protection="18" />
        <item name="android.permission.LOCATION_HARDWARE" package="android" protection="67108882" />
        <item name="android.permission.LOCK_DEVICE" package="android" protection="18" />
        <item name="android.permission.LOG_COMPAT_CHANGE" package="android" protection="18" />
        <item name="android.permission.LOOP_RADIO" package="android" protection="18" />
        <item name="android.permission.MAKE_UID_VISIBLE" package="android" protection="2" />
        <item name="android.permission.MANAGE_ACCESSIBILITY" package="android" protection="33556482" />
        <item name="android.permission.MANAGE_ACCOUNTS" package="android" />
        <item name="android.permission.MANAGE_ACTIVITY_STACKS" package="android" protection="2" />
        <item name="android.permission.MANAGE_ACTIVITY_TASKS" package="android" protection="33554434" />
        <item name="android.permission.MANAGE_APPOPS" package="android" protection="2" />
        <item name="android.permission.MANAGE_APP_HIBERNATION" package="android" protection="258" />
        <item name="android.permission.MANAGE_APP_OPS_MODES" package="android" protection="67109634" />
        <item name="android.permission.MANAGE_APP_OPS_RESTRICTIONS" package="android" protection="258" />
        <item name="android.permission.MANAGE_APP_PREDICTIONS" package="android" protection="67108866" />
        <item name="android.permission.MANAGE_APP_TOKENS" package="android" protection="2" />
        <item name="android.permission.MANAGE_AUDIO_POLICY" package="android" protection="2" />
        <item name="android.permission.MANAGE_AUTO_FILL" package="android" protection="2" />
        <item name="android.permission.MANAGE_BIND_INSTANT_SERVICE" package="android" protection="2" />
        <item name="android.permission.MANAGE_BIOMETRIC" package="android" protection="2" />
        <item name="android.permission.MANAGE_BIOMETRIC_DIALOG" package="android" protection="2" />
        <item name="android.permission.MANAGE_BLUETOOTH_WHEN_WIRELESS_CONSENT_REQUIRED" package="android" protection="2" />
        <item name="android.permission.MANAGE_CAMERA" package="android" protection="2" />
        <item name="android.permission.MANAGE_CARRIER_OEM_UNLOCK_STATE" package="android" protection="18" />
        <item name="android.permission.MANAGE_CA_CERTIFICATES" package="android" protection="18" />
        <item name="android.permission.MANAGE_CLOUDSEARCH" package="android" protection="67108882" />
        <item name="android.permission.MANAGE_COMPANION_DEVICES" package="android" protection="67108866" />
        <item name="android.permission.MANAGE_CONTENT_CAPTURE" package="android" protection="2" />
        <item name="android.permission.MANAGE_CONTENT_SUGGESTIONS" package="android" protection="2" />
        <item name="android.permission.MANAGE_CRATES" package="android" protection="2" />
        <item name="android.permission.MANAGE_CREDENTIAL_MANAGEMENT_APP" package="android" protection="2" />
        <item name="android.permission.MANAGE_DEBUGGING" package="android" protection="18" />
        <item name="android.permission.MANAGE_DEVICE_ADMINS" package="android" protection="67108866" />
        <item name="android.permission.MANAGE_DOCUMENTS" package="android" protection="67108866" />
        <item name="android.permission.MANAGE_DYNAMIC_SYSTEM" package="android" protection="2" />
        <item name="android.permission.MANAGE_ETHERNET_NETWORKS" package="android" protection="2" />
        <item name="android.permission.MANAGE_EXTERNAL_STORAGE" package="android" protection="1090" />
        <item name="android.permission.MANAGE_FACTORY_RESET_PROTECTION" package="android" protection="18" />
        <item name="android.permission.MANAGE_FINGERPRINT" package="android" protection="18" />
        <item name="android.permission.MANAGE_GAME_ACTIVITY" package="android" protection="18" />
        <item name="android.permission.MANAGE_GAME_MODE" package="android" protection="18" />
        <item name="android.permission.MANAGE_HOTWORD_DETECTION" package="android" protection="1028" />
        <item name="android.permission.MANAGE_IPSEC_TUNNELS" package="android" protection="66" />
        <item name="android.permission.MANAGE_LOWPAN_INTERFACES" package="android" protection="18" />
        <item name="android.permission.MANAGE_LOW_POWER_STANDBY" package="android" protection="18" />
        <item name="android.permission.MANAGE_MEDIA" package="android" protection="1090" />
        <item name="android.permission.MANAGE_MEDIA_PROJECTION" package="android" protection="2" />
        <item name="android.permission.MANAGE_MUSIC_RECOGNITION" package="android" protection="67108882" />
        <item name="android.permission.MANAGE_NETWORK_POLICY" package="android" protection="2" />
        <item name="android.permission.MANAGE_NOTIFICATIONS" package="android" protection="2" />
        <item name="android.permission.MANAGE_NOTIFICATION_LISTENERS" package="android" protection="258" />
        <item name="android.permission.MANAGE_ONE_TIME_PERMISSION_SESSIONS" package="android" protection="258" />
        <item name="android.permission.MANAGE_ONGOING_CALLS" package="android" protection="66" />
        <item name="android.permission.MANAGE_OWN_CALLS" package="android" />
        <item name="android.permission.MANAGE_PROFILE_AND_DEVICE_OWNERS" package="android" protection="67108866" />
        <item name="android.permission.MANAGE_ROLE_HOLDERS" package="android" protection="258" />
        <item name="android.permission.MANAGE_ROLLBACKS" package="android" protection="18" />
        <item name="android.permission.MANAGE_ROTATION_RESOLVER" package="android" protection="2" />
        <item name="android.permission.MANAGE_SAFETY_CENTER" package="android" protection="67109124" />
        <item name="android.permission.MANAGE_SCOPED_ACCESS_DIRECTORY_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.MANAGE_SEARCH_UI" package="android" protection="67108866" />
        <item name="android.permission.MANAGE_SENSORS" package="android" protection="2" />
        <item name="android.permission.MANAGE_SENSOR_PRIVACY" package="android" protection="67109124" />
        <item name="android.permission.MANAGE_SLICE_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.MANAGE_SMARTSPACE" package="android" protection="2" />
        <item name="android.permission.MANAGE_SOUND_TRIGGER" package="android" protection="67108882" />
        <item name="android.permission.MANAGE_SPEECH_RECOGNITION" package="android" protection="2" />
        <item name="android.permission.MANAGE_SUBSCRIPTION_PLANS" package="android" protection="18" />
        <item name="android.permission.MANAGE_TEST_NETWORKS" package="android" protection="2" />
        <item name="android.permission.MANAGE_TIME_AND_ZONE_DETECTION" package="android" protection="18" />
        <item name="android.permission.MANAGE_TOAST_RATE_LIMITING" package="android" protection="2" />
        <item name="android.permission.MANAGE_UI_TRANSLATION" package="android" protection="67108882" />
        <item name="android.permission.MANAGE_USB" package="android" protection="18" />
        <item name="android.permission.MANAGE_USERS" package="android" protection="18" />
        <item name="android.permission.MANAGE_USER_OEM_UNLOCK_STATE" package="android" protection="18" />
        <item name="android.permission.MANAGE_VOICE_KEYPHRASES" package="android" protection="18" />
        <item name="android.permission.MANAGE_WALLPAPER_EFFECTS_GENERATION" package="android" protection="18" />
        <item name="android.permission.MANAGE_WEAK_ESCROW_TOKEN" package="android" protection="18" />
        <item name="android.permission.MANAGE_WIFI_COUNTRY_CODE" package="android" protection="2" />
        <item name="android.permission.MANAGE_WIFI_INTERFACES" package="android" protection="134217746" />
        <item name="android.permission.MANAGE_WIFI_NETWORK_SELECTION" package="android" protection="134217746" />
        <item name="android.permission.MARK_DEVICE_ORGANIZATION_OWNED" package="android" protection="67108866" />
        <item name="android.permission.MASTER_CLEAR" package="android" protection="67108882" />
        <item name="android.permission.MEDIA_CONTENT_CONTROL" package="android" protection="18" />
        <item name="android.permission.MEDIA_RESOURCE_OVERRIDE_PID" package="android" protection="2" />
        <item name="android.permission.MODIFY_ACCESSIBILITY_DATA" package="android" protection="2" />
        <item name="android.permission.MODIFY_APPWIDGET_BIND_PERMISSIONS" package="android" protection="18" />
        <item name="android.permission.MODIFY_AUDIO_ROUTING" package="android" protection="67108882" />
        <item name="android.permission.MODIFY_AUDIO_SETTINGS" package="android" />
        <item name="android.permission.MODIFY_CELL_BROADCASTS" package="android" protection="18" />
        <item name="android.permission.MODIFY_DAY_NIGHT_MODE" package="android" protection="18" />
        <item name="android.permission.MODIFY_DEFAULT_AUDIO_EFFECTS" package="android" protection="18" />
        <item name="android.permission.MODIFY_NETWORK_ACCOUNTING" package="android" protection="18" />
        <item name="android.permission.MODIFY_PARENTAL_CONTROLS" package="android" protection="18" />
        <item name="android.permission.MODIFY_PHONE_STATE" package="android" protection="67108882" />
        <item name="android.permission.MODIFY_QUIET_MODE" package="android" protection="67108914" />
        <item name="android.permission.MODIFY_REFRESH_RATE_SWITCHING_TYPE" package="android" protection="2" />
        <item name="android.permission.MODIFY_SETTINGS_OVERRIDEABLE_BY_RESTORE" package="android" protection="2050" />
        <item name="android.permission.MODIFY_THEME_OVERLAY" package="android" protection="2" />
        <item name="android.permission.MODIFY_TOUCH_MODE_STATE" package="android" protection="2" />
        <item name="android.permission.MODIFY_USER_PREFERRED_DISPLAY_MODE" package="android" protection="2" />
        <item name="android.permission.MONITOR_DEFAULT_SMS_PACKAGE" package="android" protection="18" />
        <item name="android.permission.MONITOR_DEVICE_CONFIG_ACCESS" package="android" protection="2" />
        <item name="android.permission.MONITOR_INPUT" package="android" protection="33554434" />
        <item name="android.permission.MOUNT_FORMAT_FILESYSTEMS" package="android" protection="18" />
        <item name="android.permission.MOUNT_UNMOUNT_FILESYSTEMS" package="android" protection="18" />
        <item name="android.permission.MOVE_PACKAGE" package="android" protection="18" />
        <item name="android.permission.NEARBY_WIFI_DEVICES" package="android" protection="1" />
        <item name="android.permission.NETWORK_AIRPLANE_MODE" package="android" protection="2" />
        <item name="android.permission.NETWORK_BYPASS_PRIVATE_DNS" package="android" protection="2" />
        <item name="android.permission.NETWORK_CARRIER_PROVISIONING" package="android" protection="18" />
        <item name="android.permission.NETWORK_FACTORY" package="android" protection="67108866" />
        <item name="android.permission.NETWORK_MANAGED_PROVISIONING" package="android" protection="67108866" />
        <item name="android.permission.NETWORK_SCAN" package="android" protection="18" />
        <item name="android.permission.NETWORK_SETTINGS" package="android" protection="2" />
        <item name="android.permission.NETWORK_SETUP_WIZARD" package="android" protection="2050" />
        <item name="android.permission.NETWORK_SIGNAL_STRENGTH_WAKEUP" package="android" protection="18" />
        <item name="android.permission.NETWORK_STACK" package="android" protection="2" />
        <item name="android.permission.NETWORK_STATS_PROVIDER" package="android" protection="2" />
        <item name="android.permission.NET_ADMIN" package="android" protection="67108866" />
        <item name="android.permission.NET_TUNNELING" package="android" protection="67108866" />
        <item name="android.permission.NFC" package="android" />
        <item name="android.permission.NFC_HANDOVER_STATUS" package="android" protection="18" />
        <item name="android.permission.NFC_PREFERRED_PAYMENT_INFO" package="android" />
        <item name="android.permission.NFC_SET_CONTROLLER_ALWAYS_ON" package="android" protection="18" />
        <item name="android.permission.NFC_TRANSACTION_EVENT" package="android" />
        <item name="android.permission.NOTIFICATION_DURING_SETUP" package="android" protection="18" />
        <item name="android.permission.NOTIFY_PENDING_SYSTEM_UPDATE" package="android" protection="18" />
        <item name="android.permission.NOTIFY_TV_INPUTS" package="android" protection="18" />
        <item name="android.permission.OBSERVE_APP_USAGE" package="android" protection="18" />
        <item name="android.permission.OBSERVE_GRANT_REVOKE_PERMISSIONS" package="android" protection="18" />
        <item name="android.permission.OBSERVE_NETWORK_POLICY" package="android" protection="2" />
        <item name="android.permission.OBSERVE_ROLE_HOLDERS" package="android" protection="258" />
        <item name="android.permission.OBSERVE_SENSOR_PRIVACY" package="android" protection="67109124" />
        <item name="android.permission.OEM_UNLOCK_STATE" package="android" protection="2" />
        <item name="android.permission.OPEN_ACCESSIBILITY_DETAILS_SETTINGS" package="android" protection="258" />
        <item name="android.permission.OVERRIDE_COMPAT_CHANGE_CONFIG" package="android" protection="18" />
        <item name="android.permission.OVERRIDE_COMPAT_CHANGE_CONFIG_ON_RELEASE_BUILD" package="android" protection="18" />
        <item name="android.permission.OVERRIDE_DISPLAY_MODE_REQUESTS" package="android" protection="2" />
        <item name="android.permission.OVERRIDE_WIFI_CONFIG" package="android" protection="134217746" />
        <item name="android.permission.PACKAGE_ROLLBACK_AGENT" package="android" protection="2" />
        <item name="android.permission.PACKAGE_USAGE_STATS" package="android" protection="16777330" />
        <item name="android.permission.PACKAGE_VERIFICATION_AGENT" package="android" protection="18" />
        <item name="android.permission.PACKET_KEEPALIVE_OFFLOAD" package="android" protection="18" />
        <item name="android.permission.PEEK_DROPBOX_DATA" package="android" protection="2" />
        <item name="android.permission.PEERS_MAC_ADDRESS" package="android" protection="67110914" />
        <item name="android.permission.PERFORM_CDMA_PROVISIONING" package="android" protection="67108882" />
        <item name="android.permission.PERFORM_IMS_SINGLE_REGISTRATION" package="android" protection="67108868" />
        <item name="android.permission.PERFORM_SIM_ACTIVATION" package="android" protection="18" />
        <item name="android.permission.PERSISTENT_ACTIVITY" package="android" />
        <item name="android.permission.POST_NOTIFICATIONS" package="android" protection="4097" />
        <item name="android.permission.POWER_SAVER" package="android" protection="18" />
        <item name="android.permission.PROCESS_OUTGOING_CALLS" package="android" protection="1" />
        <item name="android.permission.PROVIDE_RESOLVER_RANKER_SERVICE" package="android" protection="18" />
        <item name="android.permission.PROVIDE_TRUST_AGENT" package="android" protection="18" />
        <item name="android.permission.PROVISION_DEMO_DEVICE" package="android" protection="2050" />
        <item name="android.permission.QUERY_ADMIN_POLICY" package="android" protection="67108866" />
        <item name="android.permission.QUERY_ALL_PACKAGES" package="android" />
        <item name="android.permission.QUERY_AUDIO_STATE" package="android" protection="67108866" />
        <item name="android.permission.QUERY_DO_NOT_ASK_CREDENTIALS_ON_BOOT" package="android" protection="2" />
        <item name="android.permission.QUERY_TIME_ZONE_RULES" package="android" protection="18" />
        <item name="android.permission.QUERY_USERS" package="android" protection="67108866" />
        <item name="android.permission.RADIO_SCAN_WITHOUT_LOCATION" package="android" protection="8388610" />
        <item name="android.permission.READ_ACTIVE_EMERGENCY_SESSION" package="android" protection="2" />
        <item name="android.permission.READ_APP_SPECIFIC_LOCALES" package="android" protection="2" />
        <item name="android.permission.READ_ASSISTANT_APP_SEARCH_DATA" package="android" protection="67108868" />
        <item name="android.permission.READ_BASIC_PHONE_STATE" package="android" />
        <item name="android.permission.READ_BLOCKED_NUMBERS" package="android" protection="2" />
        <item name="android.permission.READ_CALENDAR" package="android" protection="1" />
        <item name="android.permission.READ_CALL_LOG" package="android" protection="1" />
        <item name="android.permission.READ_CARRIER_APP_INFO" package="android" protection="2" />
        <item name="android.permission.READ_CELL_BROADCASTS" package="android" protection="1" />
        <item name="android.permission.READ_CLIPBOARD_IN_BACKGROUND" package="android" protection="67108866" />
        <item name="android.permission.READ_COMPAT_CHANGE_CONFIG" package="android" protection="18" />
        <item name="android.permission.READ_CONTACTS" package="android" protection="1" />
        <item name="android.permission.READ_CONTENT_RATING_SYSTEMS" package="android" protection="18" />
        <item name="android.permission.READ_DEVICE_CONFIG" package="android" protection="1026" />
        <item name="android.permission.READ_DREAM_STATE" package="android" protection="18" />
        <item name="android.permission.READ_DREAM_SUPPRESSION" package="android" protection="2" />
        <item name="android.permission.READ_EXTERNAL_STORAGE" package="android" protection="1" />
        <item name="android.permission.READ_FRAME_BUFFER" package="android" protection="33554434" />
        <item name="android.permission.READ_GLOBAL_APP_SEARCH_DATA" package="android" protection="67108868" />
        <item name="android.permission.READ_HOME_APP_SEARCH_DATA" package="android" protection="67108868" />
        <item name="android.permission.READ_INPUT_STATE" package="android" protection="2" />
        <item name="android.permission.READ_INSTALL_SESSIONS" package="android" />
        <item name="android.permission.READ_LOGS" package="android" protection="50" />
        <item name="android.permission.READ_LOWPAN_CREDENTIAL" package="android" protection="18" />
        <item name="android.permission.READ_MEDIA_AUDIO" package="android" protection="1" />
        <item name="android.permission.READ_MEDIA_IMAGES" package="android" protection="1" />
        <item name="android.permission.READ_MEDIA_VIDEO" package="android" protection="1" />
        <item name="android.permission.READ_NEARBY_STREAMING_POLICY" package="android" />
        <item name="android.permission.READ_NETWORK_USAGE_HISTORY" package="android" protection="18" />
        <item name="android.permission.READ_OEM_UNLOCK_STATE" package="android" protection="18" />
        <item name="android.permission.READ_PEOPLE_DATA" package="android" protection="100663298" />
        <item name="android.permission.READ_PHONE_NUMBERS" package="android" protection="4097" />
        <item name="android.permission.READ_PHONE_STATE" package="android" protection="1" />
        <item name="android.permission.READ_PRECISE_PHONE_STATE" package="android" protection="18" />
        <item name="android.permission.READ_PRINT_SERVICES" package="android" protection="1026" />
        <item name="android.permission.READ_PRINT_SERVICE_RECOMMENDATIONS" package="android" protection="1026" />
        <item name="android.permission.READ_PRIVILEGED_PHONE_STATE" package="android" protection="67108882" />
        <item name="android.permission.READ_PROFILE" package="android" />
        <item name="android.permission.READ_PROJECTION_STATE" package="android" protection="2" />
        <item name="android.permission.READ_RUNTIME_PROFILES" package="android" protection="18" />
        <item name="android.permission.READ_SAFETY_CENTER_STATUS" package="android" protection="18" />
        <item name="android.permission.READ_SEARCH_INDEXABLES" package="android" protection="18" />
        <item name="android.permission.READ_SMS" package="android" protection="1" />
        <item name="android.permission.READ_SOCIAL_STREAM" package="android" />
        <item name="android.permission.READ_SYNC_SETTINGS" package="android" />
        <item name="android.permission.READ_SYNC_STATS" package="android" />
        <item name="android.permission.READ_SYSTEM_UPDATE_INFO" package="android" protection="18" />
        <item name="android.permission.READ_USER_DICTIONARY" package="android" />
        <item name="android.permission.READ_WALLPAPER_INTERNAL" package="android" protection="18" />
        <item name="android.permission.READ_WIFI_CREDENTIAL" package="android" protection="18" />
        <item name="android.permission.REAL_GET_TASKS" package="android" protection="18" />
        <item name="android.permission.REBOOT" package="android" protection="18" />
        <item name="android.permission.RECEIVE_BLUETOOTH_MAP" package="android" protection="18" />
        <item name="android.permission.RECEIVE_BOOT_COMPLETED" package="android" />
        <item name="android.permission.RECEIVE_DATA_ACTIVITY_CHANGE" package="android" protection="18" />
        <item name="android.permission.RECEIVE_DEVICE_CUSTOMIZATION_READY" package="android" protection="1026" />
        <item name="android.permission.RECEIVE_EMERGENCY_BROADCAST" package="android" protection="18" />
        <item name="android.permission.RECEIVE_MEDIA_RESOURCE_USAGE" package="android" protection="18" />
        <item name="android.permission.RECEIVE_MMS" package="android" protection="1" />
        <item name="android.permission.RECEIVE_SMS" package="android" protection="1" />
        <item name="android.permission.RECEIVE_STK_COMMANDS" package="android" protection="18" />
        <item name="android.permission.RECEIVE_WAP_PUSH" package="android" protection="1" />
        <item name="android.permission.RECEIVE_WIFI_CREDENTIAL_CHANGE" package="android" protection="18" />
        <item name="android.permission.RECORD_AUDIO" package="android" protection="4097" />
        <item name="android.permission.RECORD_BACKGROUND_AUDIO" package="android" protection="67108868" />
        <item name="android.permission.RECOVERY" package="android" protection="18" />
        <item name="android.permission.RECOVER_KEYSTORE" package="android" protection="18" />
        <item name="android.permission.REGISTER_CALL_PROVIDER" package="android" protection="18" />
        <item name="android.permission.REGISTER_CONNECTION_MANAGER" package="android" protection="18" />
        <item name="android.permission.REGISTER_MEDIA_RESOURCE_OBSERVER" package="android" protection="18" />
        <item name="android.permission.REGISTER_SIM_SUBSCRIPTION" package="android" protection="18" />
        <item name="android.permission.REGISTER_STATS_PULL_ATOM" package="android" protection="18" />
        <item name="android.permission.REGISTER_WINDOW_MANAGER_LISTENERS" package="android" protection="2" />
        <item name="android.permission.REMOTE_AUDIO_PLAYBACK" package="android" protection="2" />
        <item name="android.permission.REMOTE_DISPLAY_PROVIDER" package="android" protection="18" />
        <item name="android.permission.REMOVE_DRM_CERTIFICATES" package="android" protection="18" />
        <item name="android.permission.REMOVE_TASKS" package="android" protection="100663298" />
        <item name="android.permission.RENOUNCE_PERMISSIONS" package="android" protection="18" />
        <item name="android.permission.REORDER_TASKS" package="android" />
        <item name="android.permission.REQUEST_COMPANION_PROFILE_APP_STREAMING" package="android" protection="18" />
        <item name="android.permission.REQUEST_COMPANION_PROFILE_AUTOMOTIVE_PROJECTION" package="android" protection="67108868" />
        <item name="android.permission.REQUEST_COMPANION_PROFILE_COMPUTER" package="android" protection="18" />
        <item name="android.permission.REQUEST_COMPANION_PROFILE_WATCH" package="android" />
        <item name="android.permission.REQUEST_COMPANION_RUN_IN_BACKGROUND" package="android" />
        <item name="android.permission.REQUEST_COMPANION_SELF_MANAGED" package="android" protection="18" />
        <item name="android.permission.REQUEST_COMPANION_START_FOREGROUND_SERVICES_FROM_BACKGROUND" package="android" />
        <item name="android.permission.REQUEST_COMPANION_USE_DATA_IN_BACKGROUND" package="android" />
        <item name="android.permission.REQUEST_DELETE_PACKAGES" package="android" />
        <item name="android.permission.REQUEST_IGNORE_BATTERY_OPTIMIZATIONS" package="android" />
        <item name="android.permission.REQUEST_INCIDENT_REPORT_APPROVAL" package="android" protection="18" />
        <item name="android.permission.REQUEST_INSTALL_PACKAGES" package="android" protection="66" />
        <item name="android.permission.REQUEST_NETWORK_SCORES" package="android" protection="2050" />
        <item name="android.permission.REQUEST_NOTIFICATION_ASSISTANT_SERVICE" package="android" protection="67108882" />
        <item name="android.permission.REQUEST_OBSERVE_COMPANION_DEVICE_PRESENCE" package="android" />
        <item name="android.permission.REQUEST_PASSWORD_COMPLEXITY" package="android" />
        <item name="android.permission.REQUEST_UNIQUE_ID_ATTESTATION" package="android" protection="2" />
        <item name="android.permission.RESET_APP_ERRORS" package="android" protection="2" />
        <item name="android.permission.RESET_FINGERPRINT_LOCKOUT" package="android" protection="2" />
        <item name="android.permission.RESET_PASSWORD" package="android" protection="18" />
        <item name="android.permission.RESET_SHORTCUT_MANAGER_THROTTLING" package="android" protection="2" />
        <item name="android.permission.RESTART_PACKAGES" package="android" />
        <item name="android.permission.RESTART_WIFI_SUBSYSTEM" package="android" protection="18" />
        <item name="android.permission.RESTORE_RUNTIME_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.RESTRICTED_VR_ACCESS" package="android" protection="1026" />
        <item name="android.permission.RETRIEVE_WINDOW_CONTENT" package="android" protection="18" />
        <item name="android.permission.RETRIEVE_WINDOW_TOKEN" package="android" protection="2" />
        <item name="android.permission.REVIEW_ACCESSIBILITY_SERVICES" package="android" protection="2" />
        <item name="android.permission.REVOKE_POST_NOTIFICATIONS_WITHOUT_KILL" package="android" protection="2" />
        <item name="android.permission.REVOKE_RUNTIME_PERMISSIONS" package="android" protection="770" />
        <item name="android.permission.ROTATE_SURFACE_FLINGER" package="android" protection="33554434" />
        <item name="android.permission.RUN_IN_BACKGROUND" package="android" protection="2" />
        <item name="android.permission.SCHEDULE_EXACT_ALARM" package="android" protection="64" />
        <item name="android.permission.SCHEDULE_PRIORITIZED_ALARM" package="android" protection="18" />
        <item name="android.permission.SCORE_NETWORKS" package="android" protection="18" />
        <item name="android.permission.SECURE_ELEMENT_PRIVILEGED_OPERATION" package="android" protection="18" />
        <item name="android.permission.SEND_CATEGORY_CAR_NOTIFICATIONS" package="android" protection="18" />
        <item name="android.permission.SEND_DEVICE_CUSTOMIZATION_READY" package="android" protection="18" />
        <item name="android.permission.SEND_EMBMS_INTENTS" package="android" protection="18" />
        <item name="android.permission.SEND_RESPOND_VIA_MESSAGE" package="android" protection="18" />
        <item name="android.permission.SEND_SAFETY_CENTER_UPDATE" package="android" protection="20" />
        <item name="android.permission.SEND_SHOW_SUSPENDED_APP_DETAILS" package="android" protection="2" />
        <item name="android.permission.SEND_SMS" package="android" protection="1" />
        <item name="android.permission.SEND_SMS_NO_CONFIRMATION" package="android" protection="18" />
        <item name="android.permission.SERIAL_PORT" package="android" protection="18" />
        <item name="android.permission.SET_ACTIVITY_WATCHER" package="android" protection="2" />
        <item name="android.permission.SET_ALWAYS_FINISH" package="android" protection="50" />
        <item name="android.permission.SET_AND_VERIFY_LOCKSCREEN_CREDENTIALS" package="android" protection="2" />
        <item name="android.permission.SET_ANIMATION_SCALE" package="android" protection="50" />
        <item name="android.permission.SET_CLIP_SOURCE" package="android" protection="33554434" />
        <item name="android.permission.SET_DEBUG_APP" package="android" protection="50" />
        <item name="android.permission.SET_DEFAULT_ACCOUNT_FOR_CONTACTS" package="android" protection="67108868" />
        <item name="android.permission.SET_DISPLAY_OFFSET" package="android" protection="18" />
        <item name="android.permission.SET_GAME_SERVICE" package="android" protection="2" />
        <item name="android.permission.SET_HARMFUL_APP_WARNINGS" package="android" protection="514" />
        <item name="android.permission.SET_INITIAL_LOCK" package="android" protection="2050" />
        <item name="android.permission.SET_INPUT_CALIBRATION" package="android" protection="2" />
        <item name="android.permission.SET_KEYBOARD_LAYOUT" package="android" protection="2" />
        <item name="android.permission.SET_MEDIA_KEY_LISTENER" package="android" protection="50" />
        <item name="android.permission.SET_ORIENTATION" package="android" protection="33554434" />
        <item name="android.permission.SET_POINTER_SPEED" package="android" protection="2" />
        <item name="android.permission.SET_PREFERRED_APPLICATIONS" package="android" protection="770" />
        <item name="android.permission.SET_PROCESS_LIMIT" package="android" protection="50" />
        <item name="android.permission.SET_SCREEN_COMPATIBILITY" package="android" protection="2" />
        <item name="android.permission.SET_SYSTEM_AUDIO_CAPTION" package="android" protection="67108866" />
        <item name="android.permission.SET_TIME" package="android" protection="67108882" />
        <item name="android.permission.SET_TIME_ZONE" package="android" protection="67108882" />
        <item name="android.permission.SET_UNRESTRICTED_KEEP_CLEAR_AREAS" package="android" protection="18" />
        <item name="android.permission.SET_VOLUME_KEY_LONG_PRESS_LISTENER" package="android" protection="50" />
        <item name="android.permission.SET_WALLPAPER" package="android" />
        <item name="android.permission.SET_WALLPAPER_COMPONENT" package="android" protection="18" />
        <item name="android.permission.SET_WALLPAPER_DIM_AMOUNT" package="android" protection="18" />
        <item name="android.permission.SET_WALLPAPER_HINTS" package="android" />
        <item name="android.permission.SHOW_KEYGUARD_MESSAGE" package="android" protection="18" />
        <item name="android.permission.SHUTDOWN" package="android" protection="67108882" />
        <item name="android.permission.SIGNAL_PERSISTENT_PROCESSES" package="android" protection="50" />
        <item name="android.permission.SIGNAL_REBOOT_READINESS" package="android" protection="18" />
        <item name="android.permission.SMS_FINANCIAL_TRANSACTIONS" package="android" protection="66" />
        <item name="android.permission.SOUNDTRIGGER_DELEGATE_IDENTITY" package="android" protection="18" />
        <item name="android.permission.SOUND_TRIGGER_RUN_IN_BATTERY_SAVER" package="android" protection="18" />
        <item name="android.permission.START_ACTIVITIES_FROM_BACKGROUND" package="android" protection="67158546" />
        <item name="android.permission.START_ACTIVITY_AS_CALLER" package="android" protection="2" />
        <item name="android.permission.START_ANY_ACTIVITY" package="android" protection="2" />
        <item name="android.permission.START_CROSS_PROFILE_ACTIVITIES" package="android" protection="67108866" />
        <item name="android.permission.START_FOREGROUND_SERVICES_FROM_BACKGROUND" package="android" protection="67158546" />
        <item name="android.permission.START_REVIEW_PERMISSION_DECISIONS" package="android" protection="258" />
        <item name="android.permission.START_TASKS_FROM_RECENTS" package="android" protection="33554450" />
        <item name="android.permission.START_VIEW_APP_FEATURES" package="android" protection="258" />
        <item name="android.permission.START_VIEW_PERMISSION_USAGE" package="android" protection="258" />
        <item name="android.permission.STATSCOMPANION" package="android" protection="2" />
        <item name="android.permission.STATUS_BAR" package="android" protection="33554450" />
        <item name="android.permission.STATUS_BAR_SERVICE" package="android" protection="2" />
        <item name="android.permission.STOP_APP_SWITCHES" package="android" protection="33554450" />
        <item name="android.permission.STORAGE_INTERNAL" package="android" protection="2" />
        <item name="android.permission.SUBSCRIBED_FEEDS_READ" package="android" />
        <item name="android.permission.SUBSCRIBED_FEEDS_WRITE" package="android" />
        <item name="android.permission.SUBSCRIBE_TO_KEYGUARD_LOCKED_STATE" package="android" protection="67108868" />
        <item name="android.permission.SUBSTITUTE_NOTIFICATION_APP_NAME" package="android" protection="18" />
        <item name="android.permission.SUBSTITUTE_SHARE_TARGET_APP_NAME_AND_ICON" package="android" protection="18" />
        <item name="android.permission.SUGGEST_EXTERNAL_TIME" package="android" protection="18" />
        <item name="android.permission.SUGGEST_MANUAL_TIME_AND_ZONE" package="android" protection="2" />
        <item name="android.permission.SUGGEST_TELEPHONY_TIME_AND_ZONE" package="android" protection="2" />
        <item name="android.permission.SUPPRESS_CLIPBOARD_ACCESS_NOTIFICATION" package="android" protection="2" />
        <item name="android.permission.SUSPEND_APPS" package="android" protection="67108866" />
        <item name="android.permission.SYSTEM_ALERT_WINDOW" package="android" protection="2530" />
        <item name="android.permission.SYSTEM_APPLICATION_OVERLAY" package="android" protection="100663554" />
        <item name="android.permission.SYSTEM_CAMERA" package="android" protection="67108882" />
        <item name="android.permission.TABLET_MODE" package="android" protection="2" />
        <item name="android.permission.TEMPORARY_ENABLE_ACCESSIBILITY" package="android" protection="2" />
        <item name="android.permission.TEST_BIOMETRIC" package="android" protection="2" />
        <item name="android.permission.TEST_BLACKLISTED_PASSWORD" package="android" protection="2" />
        <item name="android.permission.TEST_MANAGE_ROLLBACKS" package="android" protection="2" />
        <item name="android.permission.TETHER_PRIVILEGED" package="android" protection="18" />
        <item name="android.permission.TIS_EXTENSION_INTERFACE" package="android" protection="32786" />
        <item name="android.permission.TOGGLE_AUTOMOTIVE_PROJECTION" package="android" protection="67108868" />
        <item name="android.permission.TRANSMIT_IR" package="android" />
        <item name="android.permission.TRIGGER_LOST_MODE" package="android" protection="67108866" />
        <item name="android.permission.TRIGGER_SHELL_BUGREPORT" package="android" protection="2" />
        <item name="android.permission.TRIGGER_SHELL_PROFCOLLECT_UPLOAD" package="android" protection="2" />
        <item name="android.permission.TRIGGER_TIME_ZONE_RULES_CHECK" package="android" protection="2" />
        <item name="android.permission.TRUST_LISTENER" package="android" protection="2" />
        <item name="android.permission.TUNER_RESOURCE_ACCESS" package="android" protection="32786" />
        <item name="android.permission.TV_INPUT_HARDWARE" package="android" protection="32786" />
        <item name="android.permission.TV_VIRTUAL_REMOTE_CONTROLLER" package="android" protection="18" />
        <item name="android.permission.UNLIMITED_SHORTCUTS_API_CALLS" package="android" protection="67108866" />
        <item name="android.permission.UNLIMITED_TOASTS" package="android" protection="2" />
        <item name="android.permission.UPDATE_APP_OPS_STATS" package="android" protection="67109138" />
        <item name="android.permission.UPDATE_CONFIG" package="android" protection="18" />
        <item name="android.permission.UPDATE_DEVICE_MANAGEMENT_RESOURCES" package="android" protection="67108866" />
        <item name="android.permission.UPDATE_DEVICE_STATS" package="android" protection="67108882" />
        <item name="android.permission.UPDATE_DOMAIN_VERIFICATION_USER_SELECTION" package="android" protection="2" />
        <item name="android.permission.UPDATE_FONTS" package="android" protection="18" />
        <item name="android.permission.UPDATE_LOCK" package="android" protection="18" />
        <item name="android.permission.UPDATE_LOCK_TASK_PACKAGES" package="android" protection="2050" />
        <item name="android.permission.UPDATE_PACKAGES_WITHOUT_USER_ACTION" package="android" />
        <item name="android.permission.UPDATE_TIME_ZONE_RULES" package="android" protection="18" />
        <item name="android.permission.UPGRADE_RUNTIME_PERMISSIONS" package="android" protection="2" />
        <item name="android.permission.USER_ACTIVITY" package="android" protection="18" />
        <item name="android.permission.USE_ATTESTATION_VERIFICATION_SERVICE" package="android" protection="2" />
        <item name="android.permission.USE_BIOMETRIC" package="android" />
        <item name="android.permission.USE_BIOMETRIC_INTERNAL" package="android" protection="2" />
        <item name="android.permission.USE_COLORIZED_NOTIFICATIONS" package="android" protection="67110914" />
        <item name="android.permission.USE_CREDENTIALS" package="android" />
        <item name="android.permission.USE_DATA_IN_BACKGROUND" package="android" protection="2" />
        <item name="android.permission.USE_EXACT_ALARM" package="android" />
        <item name="android.permission.USE_FINGERPRINT" package="android" />
        <item name="android.permission.USE_FULL_SCREEN_INTENT" package="android" />
        <item name="android.permission.USE_ICC_AUTH_WITH_DEVICE_IDENTIFIER" package="android" protection="66" />
        <item name="android.permission.USE_RESERVED_DISK" package="android" protection="18" />
        <item name="android.permission.USE_SIP" package="android" protection="1" />
        <item name="android.permission.UWB_PRIVILEGED" package="android" protection="18" />
        <item name="android.permission.UWB_RANGING" package="android" protection="1" />
        <item name="android.permission.VERIFY_ATTESTATION" package="android" protection="2" />
        <item name="android.permission.VIBRATE" package="android" protection="4096" />
        <item name="android.permission.VIBRATE_ALWAYS_ON" package="android" protection="2" />
        <item name="android.permission.VIEW_INSTANT_APPS" package="android" protection="1026" />
        <item name="android.permission.VIRTUAL_INPUT_DEVICE" package="android" protection="2" />
        <item name="android.permission.WAKE_LOCK" package="android" protection="4096" />
        <item name="android.permission.WATCH_APPOPS" package="android" protection="18" />
        <item name="android.permission.WHITELIST_AUTO_REVOKE_PERMISSIONS" package="android" protection="258" />
        <item name="android.permission.WHITELIST_RESTRICTED_PERMISSIONS" package="android" protection="258" />
        <item name="android.permission.WIFI_ACCESS_COEX_UNSAFE_CHANNELS" package="android" protection="67108866" />
        <item name="android.permission.WIFI_SET_DEVICE_MOBILITY_STATE" package="android" protection="18" />
        <item name="android.permission.WIFI_UPDATE_COEX_UNSAFE_CHANNELS" package="android" protection="67108866" />
        <item name="android.permission.WIFI_UPDATE_USABILITY_STATS_SCORE" package="android" protection="18" />
        <item name="android.permission.WRITE_APN_SETTINGS" package="android" protection="18" />
        <item name="android.permission.WRITE_BLOCKED_NUMBERS" package="android" protection="2" />
        <item name="android.permission.WRITE_CALENDAR" package="android" protection="1" />
        <item name="android.permission.WRITE_CALL_LOG" package="android" protection="1" />
        <item name="android.permission.WRITE_CONTACTS" package="android" protection="1" />
        <item name="android.permission.WRITE_DEVICE_CONFIG" package="android" protection="524802" />
        <item name="android.permission.WRITE_DREAM_STATE" package="android" protection="18" />
        <item name="android.permission.WRITE_EMBEDDED_SUBSCRIPTIONS" package="android" protection="50" />
        <item name="android.permission.WRITE_EXTERNAL_STORAGE" package="android" protection="1" />
        <item name="android.permission.WRITE_GSERVICES" package="android" protection="18" />
        <item name="android.permission.WRITE_MEDIA_STORAGE" package="android" protection="18" />
        <item name="android.permission.WRITE_OBB" package="android" protection="18" />
        <item name="android.permission.WRITE_PROFILE" package="android" />
        <item name="android.permission.WRITE_SECURE_SETTINGS" package="android" protection="67109170" />
        <item name="android.permission.WRITE_SECURITY_LOG" package="android" protection="18" />
        <item name="android.permission.WRITE_SETTINGS" package="android" protection="67110082" />
        <item name="android.permission.WRITE_SETTINGS_HOMEPAGE_DATA" package="android" protection="18" />
        <item name="android.permission.WRITE_SMS" package="android" />
        <item name="android.permission.WRITE_SOCIAL_STREAM" package="android" />
        <item name="android.permission.WRITE_SYNC_SETTINGS" package="android" />
        <item name="android.permission.WRITE_USER_DICTIONARY" package="android" />
        <item name="com.android.alarm.permission.SET_ALARM" package="android" />
        <item name="com.android.browser.permission.READ_HISTORY_BOOKMARKS" package="android" />
        <item name="com.android.browser.permission.WRITE_HISTORY_BOOKMARKS" package="android" />
        <item name="com.android.launcher.permission.INSTALL_SHORTCUT" package="android" />
        <item name="com.android.launcher.permission.UNINSTALL_SHORTCUT" package="android" />
        <item name="com.android.permission.INSTALL_EXISTING_PACKAGES" package="android" protection="67108882" />
        <item name="com.android.permission.USE_INSTALLER_V2" package="android" protection="18" />
        <item name="com.android.permission.USE_SYSTEM_DATA_LOADERS" package="android" protection="2" />
        <item name="com.android.voicemail.permission.ADD_VOICEMAIL" package="android" protection="1" />
        <item name="com.android.voicemail.permission.READ_VOICEMAIL" package="android" protection="67108882" />
        <item name="com.android.voicemail.permission.WRITE_VOICEMAIL" package="android" protection="67108882" />
        <item name="com.example.notes.READ" package="com.example.notes" protection="1" />
    </permissions>
    <package name="android" codePath="/system/framework" nativeLibraryPath="/system/framework/lib" publicFlags="9" privateFlags="1048648" ft="11e8f7d4c00" it="11e8f7d4c00" ut="11e8f7d4c00" version="33" sharedUserId="1000">
        <sigs count="1" schemeVersion="3">
            <cert index="0" key="3081cd308180020101300506032b657030133111300f06035504030c08706c6174666f726d301e170d3038303130313030303030305a170d3439313233313233353935395a30133111300f06035504030c08706c6174666f726d302a300506032b657003210010cdbe166ee1c5bff2d65cc714dd04ffe0c0e747fe15935a876c7cd0b8f315fd300506032b657003410000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" />
        </sigs>
    </package>
    <package name="com.android.shell" codePath="/system/priv-app/Shell" nativeLibraryPath="/system/priv-app/Shell/lib" publicFlags="5" privateFlags="1048648" ft="11e8f7d4c00" it="11e8f7d4c00" ut="11e8f7d4c00" version="33" sharedUserId="2000">
        <sigs count="1" schemeVersion="3">
            <cert index="0" />
        </sigs>
    </package>
    <package name="com.example.notes" codePath="/data/app/com.example.notes-1" nativeLibraryPath="/data/app/com.example.notes-1/lib" publicFlags="805339204" privateFlags="0" ft="1a29818b3d4" it="1a29818b3d4" ut="1a29818b3d4" version="0" sharedUserId="10000">
        <sigs count="1" schemeVersion="3">
            <cert index="1" key="3081c6307a020101300506032b65703010310e300c06035504030c057375697465301e170d3038303130313030303030305a170d3439313233313233353935395a3010310e300c06035504030c057375697465302a300506032b6570032100284c8b207b5fc535a29f5cc6cae998f0be54b655f1efe05f852102af2ea1748f300506032b657003410000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" />
        </sigs>
    </package>
    <package name="com.example.helper" codePath="/data/app/com.example.helper-1" nativeLibraryPath="/data/app/com.example.helper-1/lib" publicFlags="805339204" privateFlags="0" ft="1a29818b3d4" it="1a29818b3d4" ut="1a29818b3d4" version="0" sharedUserId="10000">
        <sigs count="1" schemeVersion="3">
            <cert index="1" />
        </sigs>
    </package>
    <package name="com.example.reader" codePath="/data/app/com.example.reader-1" nativeLibraryPath="/data/app/com.example.reader-1/lib" publicFlags="805339204" privateFlags="0" ft="1a29818b3d4" it="1a29818b3d4" ut="1a29818b3d4" version="0" userId="10001">
        <sigs count="1" schemeVersion="3">
            <cert index="2" key="3081e1308194020101300506032b6570301d311b301906035504030c12636f6d2e6578616d706c652e726561646572301e170d3038303130313030303030305a170d3439313233313233353935395a301d311b301906035504030c12636f6d2e6578616d706c652e726561646572302a300506032b6570032100ad5c458b0a32a1589d0785acd25da241648a630014ae506ebd86df634c93db5a300506032b657003410000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" />
        </sigs>
    </package>
    <package name="com.example.dialer" codePath="/data/app/com.example.dialer-1" nativeLibraryPath="/data/app/com.example.dialer-1/lib" publicFlags="805339333" privateFlags="8" ft="1a29818b3d4" it="1a29818b3d4" ut="1a29818b3d4" version="2" userId="10002">
        <sigs count="1" schemeVersion="3">
            <cert index="3" key="3081e1308194020101300506032b6570301d311b301906035504030c12636f6d2e6578616d706c652e6469616c6572301e170d3038303130313030303030305a170d3439313233313233353935395a301d311b301906035504030c12636f6d2e6578616d706c652e6469616c6572302a300506032b6570032100b91b98edff8e909d5474024ad72c1918f822fd6f231a69ad7dc10b9a44f5c842300506032b657003410000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" />
        </sigs>
    </package>
    <package name="com.example.gone" codePath="/data/app/com.example.gone-1" nativeLibraryPath="/data/app/com.example.gone-1/lib" publicFlags="805339204" privateFlags="0" ft="1a29818b3d4" it="1a29818b3d4" ut="1a29818b3d4" version="0" userId="10003">
        <sigs count="1" schemeVersion="3">
            <cert index="4" key="3081dd308190020101300506032b6570301b3119301706035504030c10636f6d2e6578616d706c652e676f6e65301e170d3038303130313030303030305a170d3439313233313233353935395a301b3119301706035504030c10636f6d2e6578616d706c652e676f6e65302a300506032b6570032100212a8360f3d801f5c36f688d856af047b2df9e4953f5da98ef1f80260b5ad660300506032b657003410000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" />
        </sigs>
    </package>
    <shared-user name="android.uid.system" userId="1000">
        <sigs count="1" schemeVersion="3">
            <cert index="0" />
        </sigs>
    </shared-user>
    <shared-user name="android.uid.phone" userId="1001" />
    <shared-user name="android.uid.bluetooth" userId="1002" />
    <shared-user name="android.uid.log" userId="1007" />
    <shared-user name="android.uid.nfc" userId="1027" />
    <shared-user name="android.uid.se" userId="1068" />
    <shared-user name="android.uid.networkstack" userId="1073" />
    <shared-user name="android.uid.uwb" userId="1083" />
    <shared-user name="android.uid.shell" userId="2000">
        <sigs count="1" schemeVersion="3">
            <cert index="0" />
        </sigs>
    </shared-user>
    <shared-user name="com.example.suite" userId="10000">
        <sigs count="1" schemeVersion="3">
            <cert index="1" />
        </sigs>
    </shared-user>
</packages>
