package dev.bindersim.sdk.internal.pm;

import java.util.List;

/**
 * What an app process needs to load a package. Paths are absolute paths on the host.
 *
 * @param folder the package's own folder under the device's {@code /data/app}
 * @param classPath JARs and class folders, in search order; empty for a package without code
 * @param resources source {@code res} folders or APKs, the strongest first
 * @param allStandIns whether every component, and the application, is a stand-in
 * @param standInClasses the classes that are stand-ins although the package has code
 */
public record PackageCode(
    String folder,
    List<String> classPath,
    List<String> resources,
    boolean allStandIns,
    List<String> standInClasses) {

  /** Copies the lists. */
  public PackageCode {
    classPath = List.copyOf(classPath);
    resources = List.copyOf(resources);
    standInClasses = List.copyOf(standInClasses);
  }

  /** Returns whether the class of that full name is replaced by a stand-in. */
  public boolean isStandIn(String className) {
    return allStandIns || standInClasses.contains(className);
  }
}
