<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<permissions>
    <permission name="android.permission.BLUETOOTH_ADMIN">
        <group gid="net_bt_admin" />
    </permission>
    <permission name="android.permission.BLUETOOTH">
        <group gid="net_bt" />
    </permission>
    <permission name="android.permission.BLUETOOTH_STACK">
        <group gid="bluetooth" />
        <group gid="wakelock" />
        <group gid="uhid" />
    </permission>
    <permission name="android.permission.VIRTUAL_INPUT_DEVICE">
        <group gid="uhid" />
    </permission>
    <permission name="android.permission.NET_TUNNELING">
        <group gid="vpn" />
    </permission>
    <permission name="android.permission.INTERNET">
        <group gid="inet" />
    </permission>
    <permission name="android.permission.READ_LOGS">
        <group gid="log" />
    </permission>
    <permission name="android.permission.ACCESS_MTP">
        <group gid="mtp" />
    </permission>
    <permission name="android.permission.NET_ADMIN">
        <group gid="net_admin" />
    </permission>
    <permission name="android.permission.MAINLINE_NETWORK_STACK">
        <group gid="net_admin" />
        <group gid="net_raw" />
    </permission>
    <permission name="android.permission.ACCESS_CACHE_FILESYSTEM">
        <group gid="cache" />
    </permission>
    <permission name="android.permission.DIAGNOSTIC">
        <group gid="input" />
        <group gid="diag" />
    </permission>
    <permission name="android.permission.READ_NETWORK_USAGE_HISTORY">
        <group gid="net_bw_stats" />
    </permission>
    <permission name="android.permission.UPDATE_DEVICE_STATS">
        <group gid="net_bw_acct" />
    </permission>
    <permission name="android.permission.LOOP_RADIO">
        <group gid="loop_radio" />
    </permission>
    <permission name="android.permission.MANAGE_VOICE_KEYPHRASES">
        <group gid="audio" />
    </permission>
    <permission name="android.permission.ACCESS_BROADCAST_RADIO">
        <group gid="media" />
    </permission>
    <permission name="android.permission.USE_RESERVED_DISK">
        <group gid="reserved_disk" />
    </permission>
    <permission name="android.permission.WRITE_SECURITY_LOG">
        <group gid="security_log_writer" />
    </permission>
    <assign-permission name="android.permission.MODIFY_AUDIO_SETTINGS" uid="media" />
    <assign-permission name="android.permission.ACCESS_SURFACE_FLINGER" uid="media" />
    <assign-permission name="android.permission.WAKE_LOCK" uid="media" />
    <assign-permission name="android.permission.UPDATE_DEVICE_STATS" uid="media" />
    <assign-permission name="android.permission.UPDATE_APP_OPS_STATS" uid="media" />
    <assign-permission name="android.permission.GET_PROCESS_STATE_AND_OOM_SCORE" uid="media" />
    <assign-permission name="android.permission.PACKAGE_USAGE_STATS" uid="media" />
    <assign-permission name="android.permission.REGISTER_MEDIA_RESOURCE_OBSERVER" uid="media" />
    <assign-permission name="android.permission.REGISTER_STATS_PULL_ATOM" uid="media" />
    <assign-permission name="android.permission.INTERACT_ACROSS_USERS" uid="media" />
    <assign-permission name="android.permission.INTERNET" uid="media" />
    <assign-permission name="android.permission.INTERNET" uid="shell" />
    <assign-permission name="android.permission.MODIFY_AUDIO_SETTINGS" uid="audioserver" />
    <assign-permission name="android.permission.ACCESS_SURFACE_FLINGER" uid="audioserver" />
    <assign-permission name="android.permission.WAKE_LOCK" uid="audioserver" />
    <assign-permission name="android.permission.UPDATE_DEVICE_STATS" uid="audioserver" />
    <assign-permission name="android.permission.UPDATE_APP_OPS_STATS" uid="audioserver" />
    <assign-permission name="android.permission.PACKAGE_USAGE_STATS" uid="audioserver" />
    <assign-permission name="android.permission.INTERACT_ACROSS_USERS" uid="audioserver" />
    <assign-permission name="android.permission.OBSERVE_SENSOR_PRIVACY" uid="audioserver" />
    <assign-permission name="android.permission.MODIFY_AUDIO_SETTINGS" uid="cameraserver" />
    <assign-permission name="android.permission.ACCESS_SURFACE_FLINGER" uid="cameraserver" />
    <assign-permission name="android.permission.WAKE_LOCK" uid="cameraserver" />
    <assign-permission name="android.permission.UPDATE_DEVICE_STATS" uid="cameraserver" />
    <assign-permission name="android.permission.UPDATE_APP_OPS_STATS" uid="cameraserver" />
    <assign-permission name="android.permission.GET_PROCESS_STATE_AND_OOM_SCORE" uid="cameraserver" />
    <assign-permission name="android.permission.PACKAGE_USAGE_STATS" uid="cameraserver" />
    <assign-permission name="android.permission.WATCH_APPOPS" uid="cameraserver" />
    <assign-permission name="android.permission.MANAGE_APP_OPS_MODES" uid="cameraserver" />
    <assign-permission name="android.permission.OBSERVE_SENSOR_PRIVACY" uid="cameraserver" />
    <assign-permission name="android.permission.REAL_GET_TASKS" uid="cameraserver" />
    <assign-permission name="android.permission.ACCESS_SURFACE_FLINGER" uid="graphics" />
    <assign-permission name="android.permission.DUMP" uid="incidentd" />
    <assign-permission name="android.permission.PACKAGE_USAGE_STATS" uid="incidentd" />
    <assign-permission name="android.permission.INTERACT_ACROSS_USERS" uid="incidentd" />
    <assign-permission name="android.permission.REQUEST_INCIDENT_REPORT_APPROVAL" uid="incidentd" />
    <assign-permission name="android.permission.PEEK_DROPBOX_DATA" uid="incidentd" />
    <assign-permission name="android.permission.ACCESS_LOWPAN_STATE" uid="lowpan" />
    <assign-permission name="android.permission.MANAGE_LOWPAN_INTERFACES" uid="lowpan" />
    <assign-permission name="android.permission.DUMP" uid="statsd" />
    <assign-permission name="android.permission.PACKAGE_USAGE_STATS" uid="statsd" />
    <assign-permission name="android.permission.STATSCOMPANION" uid="statsd" />
    <assign-permission name="android.permission.UPDATE_APP_OPS_STATS" uid="statsd" />
    <assign-permission name="android.permission.REGISTER_STATS_PULL_ATOM" uid="gpu_service" />
    <assign-permission name="android.permission.REGISTER_STATS_PULL_ATOM" uid="keystore" />
    <split-permission name="android.permission.ACCESS_FINE_LOCATION">
        <new-permission name="android.permission.ACCESS_COARSE_LOCATION" />
    </split-permission>
    <split-permission name="android.permission.WRITE_EXTERNAL_STORAGE">
        <new-permission name="android.permission.READ_EXTERNAL_STORAGE" />
    </split-permission>
    <split-permission name="android.permission.READ_CONTACTS" targetSdk="16">
        <new-permission name="android.permission.READ_CALL_LOG" />
    </split-permission>
    <split-permission name="android.permission.WRITE_CONTACTS" targetSdk="16">
        <new-permission name="android.permission.WRITE_CALL_LOG" />
    </split-permission>
    <split-permission name="android.permission.ACCESS_FINE_LOCATION" targetSdk="29">
        <new-permission name="android.permission.ACCESS_BACKGROUND_LOCATION" />
    </split-permission>
    <split-permission name="android.permission.ACCESS_COARSE_LOCATION" targetSdk="29">
        <new-permission name="android.permission.ACCESS_BACKGROUND_LOCATION" />
    </split-permission>
    <split-permission name="android.permission.READ_EXTERNAL_STORAGE" targetSdk="29">
        <new-permission name="android.permission.ACCESS_MEDIA_LOCATION" />
    </split-permission>
    <split-permission name="android.permission.WRITE_EXTERNAL_STORAGE" targetSdk="29">
        <new-permission name="android.permission.ACCESS_MEDIA_LOCATION" />
    </split-permission>
    <split-permission name="android.permission.BLUETOOTH" targetSdk="31">
        <new-permission name="android.permission.BLUETOOTH_SCAN" />
    </split-permission>
    <split-permission name="android.permission.BLUETOOTH" targetSdk="31">
        <new-permission name="android.permission.BLUETOOTH_CONNECT" />
    </split-permission>
    <split-permission name="android.permission.BLUETOOTH" targetSdk="31">
        <new-permission name="android.permission.BLUETOOTH_ADVERTISE" />
    </split-permission>
    <split-permission name="android.permission.BLUETOOTH_ADMIN" targetSdk="31">
        <new-permission name="android.permission.BLUETOOTH_SCAN" />
    </split-permission>
    <split-permission name="android.permission.BLUETOOTH_ADMIN" targetSdk="31">
        <new-permission name="android.permission.BLUETOOTH_CONNECT" />
    </split-permission>
    <split-permission name="android.permission.BLUETOOTH_ADMIN" targetSdk="31">
        <new-permission name="android.permission.BLUETOOTH_ADVERTISE" />
    </split-permission>
    <split-permission name="android.permission.BODY_SENSORS" targetSdk="33">
        <new-permission name="android.permission.BODY_SENSORS_BACKGROUND" />
    </split-permission>
    <split-permission name="android.permission.READ_EXTERNAL_STORAGE" targetSdk="33">
        <new-permission name="android.permission.READ_MEDIA_AUDIO" />
    </split-permission>
    <split-permission name="android.permission.READ_EXTERNAL_STORAGE" targetSdk="33">
        <new-permission name="android.permission.READ_MEDIA_VIDEO" />
    </split-permission>
    <split-permission name="android.permission.READ_EXTERNAL_STORAGE" targetSdk="33">
        <new-permission name="android.permission.READ_MEDIA_IMAGES" />
    </split-permission>
    <split-permission name="android.permission.WRITE_EXTERNAL_STORAGE" targetSdk="33">
        <new-permission name="android.permission.READ_MEDIA_AUDIO" />
    </split-permission>
    <split-permission name="android.permission.WRITE_EXTERNAL_STORAGE" targetSdk="33">
        <new-permission name="android.permission.READ_MEDIA_VIDEO" />
    </split-permission>
    <split-permission name="android.permission.WRITE_EXTERNAL_STORAGE" targetSdk="33">
        <new-permission name="android.permission.READ_MEDIA_IMAGES" />
    </split-permission>
</permissions>
