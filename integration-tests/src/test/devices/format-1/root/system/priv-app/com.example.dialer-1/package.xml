<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<package source="dialer.xml" allStandIns="true">
    <element name="manifest" line="1">
        <plain name="package" text="com.example.dialer" />
        <attribute name="versionCode" type="SOURCE" text="1" />
        <element name="uses-sdk" line="1">
            <attribute name="targetSdkVersion" type="INTEGER" text="33" />
        </element>
        <element name="uses-permission" line="3">
            <attribute name="name" type="SOURCE" text="android.permission.CALL_PRIVILEGED" />
        </element>
        <element name="application" line="4" />
    </element>
</package>
