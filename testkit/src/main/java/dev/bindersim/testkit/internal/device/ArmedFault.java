package dev.bindersim.testkit.internal.device;

/**
 * A fault that is armed.
 *
 * @param process a process name, for any user, or one that ends in {@code @N}
 * @param point as in the shell, such as {@code query} or {@code query:after}
 * @param action {@code kill}, {@code crash}, {@code hang} or {@code throw=CLASS}
 * @param times how often it will still fire
 */
public record ArmedFault(
    String process, String point, String action, int times, boolean clientsFirst) {
  boolean aimsAt(DeviceProcess target) {
    return target.role() != Role.SHELL
        && (process.equals(target.name()) || process.equals(target.name() + "@" + target.userId()));
  }
}
