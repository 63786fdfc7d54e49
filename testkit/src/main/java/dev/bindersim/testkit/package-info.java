/**
 * Runs simulated Android 13 devices from Java, with or without JUnit.
 *
 * <p>A {@link dev.bindersim.testkit.Device} installs apps, and each {@link
 * dev.bindersim.testkit.App} runs lambdas in its own process. {@link
 * dev.bindersim.testkit.Bindersim} gives every JUnit Jupiter test a fresh device.
 *
 * <p>Every method that acts on a device returns once the device has settled: calls delivered,
 * deaths and the kills they cause handled, restarts published. A test never sleeps or polls.
 *
 * <p>The packages under {@code internal} are no API, and change without notice.
 */
@NullMarked
package dev.bindersim.testkit;

import org.jspecify.annotations.NullMarked;
