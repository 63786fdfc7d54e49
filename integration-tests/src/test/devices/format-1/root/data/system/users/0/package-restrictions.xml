<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<package-restrictions>
    <pkg name="android" />
    <pkg name="com.android.shell" />
    <pkg name="com.example.notes">
        <disabled-components>
            <item name="com.example.notes.Old" />
        </disabled-components>
    </pkg>
    <pkg name="com.example.helper" stopped="true" nl="true" />
    <pkg name="com.example.reader" />
    <pkg name="com.example.dialer" />
    <pkg name="com.example.gone" inst="false" stopped="true" nl="true" />
</package-restrictions>
