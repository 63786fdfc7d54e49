package dev.bindersim.testkit.internal.fuzz.view;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An installed package.
 *
 * @param defined the protection level of each permission that it defines
 * @param runtime its runtime permissions, and whether each was granted when it was looked at
 */
public record InstalledApp(
    String name,
    int appId,
    List<Provider> providers,
    List<Component> components,
    Map<String, Integer> defined,
    Map<String, Boolean> runtime,
    AppCode code) {

  /** An activity, service or receiver. */
  public record Component(String kind, String name, String process) {}

  /** The names of its processes, the main one first. */
  public List<String> processes() {
    return Stream.of(
            Stream.of(name),
            providers.stream().map(Provider::process),
            components.stream().map(Component::process))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }
}
