<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<package source="notes.xml" allStandIns="true">
    <resources name="resources.table" />
    <element name="manifest" line="1">
        <plain name="package" text="com.example.notes" />
        <attribute name="sharedUserId" type="SOURCE" text="com.example.suite" />
        <element name="uses-sdk" line="1">
            <attribute name="targetSdkVersion" type="INTEGER" text="33" />
        </element>
        <element name="permission" line="3">
            <attribute name="name" type="SOURCE" text=".READ" />
            <attribute name="protectionLevel" type="SOURCE" text="dangerous" />
        </element>
        <element name="permission-tree" line="4">
            <attribute name="name" type="SOURCE" text="com.example.notes.tags" />
        </element>
        <element name="queries" line="5">
            <element name="package" line="5">
                <attribute name="name" type="SOURCE" text="com.example.reader" />
            </element>
        </element>
        <element name="application" line="6">
            <element name="provider" line="7">
                <attribute name="name" type="SOURCE" text=".Notes" />
                <attribute name="authorities" type="SOURCE" text="notes" />
                <attribute name="exported" type="SOURCE" text="true" />
                <attribute name="permission" type="SOURCE" text="com.example.notes.READ" />
                <element name="path-permission" line="9">
                    <attribute name="pathPattern" type="SOURCE" text="/admin/.*" />
                    <attribute name="permission" type="SOURCE" text="android.permission.DUMP" />
                </element>
            </element>
            <element name="provider" line="11">
                <attribute name="name" type="SOURCE" text=".Files" />
                <attribute name="authorities" type="STRING" text="notes.files" resourceId="2130771968" />
                <attribute name="grantUriPermissions" type="SOURCE" text="true" />
            </element>
            <element name="provider" line="12">
                <attribute name="name" type="SOURCE" text=".Old" />
                <attribute name="authorities" type="SOURCE" text="notes.old" />
                <attribute name="exported" type="SOURCE" text="true" />
            </element>
        </element>
    </element>
</package>
