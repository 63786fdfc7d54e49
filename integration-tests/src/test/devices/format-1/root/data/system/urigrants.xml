<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<uri-grants>
    <uri-grant sourceUserId="0" targetUserId="0" sourcePkg="com.example.notes" targetPkg="com.example.reader" uri="content://notes.files/a" prefix="true" modeFlags="1" createdTime="1797848085460" />
</uri-grants>
