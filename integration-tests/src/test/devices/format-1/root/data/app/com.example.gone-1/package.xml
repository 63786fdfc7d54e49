<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<package source="gone.xml" allStandIns="true">
    <element name="manifest" line="1">
        <plain name="package" text="com.example.gone" />
        <element name="uses-sdk" line="1">
            <attribute name="targetSdkVersion" type="INTEGER" text="33" />
        </element>
        <element name="application" line="2" />
    </element>
</package>
