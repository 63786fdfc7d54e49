<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<package source="helper.xml" allStandIns="true">
    <element name="manifest" line="1">
        <plain name="package" text="com.example.helper" />
        <attribute name="sharedUserId" type="SOURCE" text="com.example.suite" />
        <element name="uses-sdk" line="1">
            <attribute name="targetSdkVersion" type="INTEGER" text="33" />
        </element>
        <element name="uses-permission" line="3">
            <attribute name="name" type="SOURCE" text="android.permission.INTERNET" />
        </element>
        <element name="application" line="4" />
    </element>
</package>
