<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<package source="reader.xml" allStandIns="true">
    <element name="manifest" line="1">
        <plain name="package" text="com.example.reader" />
        <element name="uses-sdk" line="1">
            <attribute name="targetSdkVersion" type="INTEGER" text="33" />
        </element>
        <element name="uses-permission" line="2">
            <attribute name="name" type="SOURCE" text="com.example.notes.READ" />
        </element>
        <element name="uses-permission" line="3">
            <attribute name="name" type="SOURCE" text="android.permission.READ_CONTACTS" />
        </element>
        <element name="uses-permission" line="4">
            <attribute name="name" type="SOURCE" text="android.permission.WRITE_SETTINGS" />
        </element>
        <element name="queries" line="5">
            <element name="provider" line="5">
                <attribute name="authorities" type="SOURCE" text="notes" />
            </element>
        </element>
        <element name="application" line="6" />
    </element>
</package>
