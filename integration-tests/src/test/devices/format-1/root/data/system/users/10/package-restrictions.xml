<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<package-restrictions>
    <pkg name="android" />
    <pkg name="com.android.shell" />
    <pkg name="com.example.notes" inst="false" stopped="true" nl="true" />
    <pkg name="com.example.helper" inst="false" stopped="true" nl="true" />
    <pkg name="com.example.reader" stopped="true" nl="true" />
    <pkg name="com.example.dialer" />
    <pkg name="com.example.gone" inst="false" stopped="true" nl="true" />
</package-restrictions>
