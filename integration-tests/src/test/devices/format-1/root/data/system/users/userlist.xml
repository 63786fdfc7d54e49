<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<users nextSerialNumber="11">
    <user id="0" serialNumber="0" name="Owner" />
    <user id="10" serialNumber="10" name="Second" />
</users>
