<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<app-ops v="1">
    <uid n="2000">
        <op n="26" m="4" />
        <op n="27" m="4" />
        <op n="56" m="4" />
        <op n="87" m="1" />
    </uid>
    <uid n="10001">
        <op n="4" m="1" />
    </uid>
    <uid n="1002000">
        <op n="26" m="4" />
        <op n="27" m="4" />
        <op n="56" m="4" />
        <op n="87" m="1" />
    </uid>
    <pkg n="com.example.reader">
        <uid n="10001">
            <op n="23" m="0" />
        </uid>
    </pkg>
</app-ops>
