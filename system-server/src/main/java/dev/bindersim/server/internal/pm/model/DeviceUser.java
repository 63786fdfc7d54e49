package dev.bindersim.server.internal.pm.model;

/** A user of the device. Every user that exists is started and unlocked. */
public record DeviceUser(int id, String name, int serialNumber) {}
