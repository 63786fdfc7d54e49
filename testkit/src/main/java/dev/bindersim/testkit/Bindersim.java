package dev.bindersim.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each JUnit Jupiter test a fresh {@link Device} or {@link Cluster}, as a parameter.
 *
 * <pre>
 * &#64;Bindersim
 * class NotesTest {
 *   &#64;Test
 *   void startsEmpty(Device device) { ... }
 * }
 * </pre>
 *
 * <p>A test shares its device with its {@code BeforeEach} and {@code AfterEach} methods. A {@code
 * BeforeAll} method gets a different one, which lasts for the class: keep it in a static field to
 * share it between tests.
 *
 * <p>A crash that the test did not {@linkplain App#expectCrash expect} fails it. Any failure
 * carries the device's deaths, explanations and log, as a suppressed exception. Tests may run in
 * parallel.
 *
 * <p>The annotation on a method takes the place of its class's.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(BindersimExtension.class)
public @interface Bindersim {
  /** {@return how many devices a {@link Cluster} parameter has} */
  int clusterSize() default 2;

  /** {@return the real time that one step may take, as for {@link Device#setTimeout}} */
  int timeoutSeconds() default 60;
}
