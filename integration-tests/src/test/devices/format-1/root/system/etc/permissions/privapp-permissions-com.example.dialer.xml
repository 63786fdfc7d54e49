<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<permissions>
    <privapp-permissions package="com.example.dialer">
        <permission name="android.permission.CALL_PRIVILEGED" />
    </privapp-permissions>
</permissions>
