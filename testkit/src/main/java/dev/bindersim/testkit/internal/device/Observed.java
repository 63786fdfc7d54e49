package dev.bindersim.testkit.internal.device;

import java.util.List;

/** A fact that a watched process reported. The kinds and their fields are in control.proto. */
public record Observed(DeviceProcess process, String kind, List<String> fields) {}
