package dev.bindersim.host.internal;

/** Does, in a spare JVM, the part of an app's start that needs no device. */
final class Preloader {
  private Preloader() {}

  static void run() {}
}
