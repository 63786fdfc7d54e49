package dev.bindersim.host.internal.component;

import dev.bindersim.host.internal.verb.Verb;
import java.util.Map;

/** The verbs {@code uri}, {@code am} and {@code bind}. */
public final class ComponentVerbs {
  private ComponentVerbs() {}

  public static Map<String, Verb> verbs() {
    return Map.of();
  }
}
