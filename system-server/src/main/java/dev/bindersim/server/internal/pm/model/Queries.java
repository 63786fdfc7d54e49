package dev.bindersim.server.internal.pm.model;

import android.content.Intent;
import java.util.List;
import java.util.Map;

/** The {@code <queries>} of a manifest (M28). Each key maps to its {@code file:line}. */
public record Queries(
    Map<String, String> packages, Map<String, String> authorities, List<QueriedIntent> intents) {
  public static final Queries NONE = new Queries(Map.of(), Map.of(), List.of());

  /** An {@code <intent>}; shared by every snapshot, so never to be changed. */
  public record QueriedIntent(Intent intent, String source) {}
}
