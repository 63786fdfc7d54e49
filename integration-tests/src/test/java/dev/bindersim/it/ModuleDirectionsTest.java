package dev.bindersim.it;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ModuleDirectionsTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.bindersim", "android");

  @Test
  void modulesDependInOneDirection() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .withOptionalLayers(true)
        .layer("proto")
        .definedBy("dev.bindersim.proto..")
        .layer("client-sdk")
        .definedBy("android..", "dev.bindersim.sdk..")
        .layer("app-host")
        .definedBy("dev.bindersim.host..")
        .layer("system-server")
        .definedBy("dev.bindersim.server..")
        .layer("testkit")
        .definedBy("dev.bindersim.testkit..")
        .layer("cli")
        .definedBy("dev.bindersim.cli..")
        .whereLayer("proto")
        .mayNotAccessAnyLayer()
        .whereLayer("client-sdk")
        .mayOnlyAccessLayers("proto")
        .whereLayer("app-host")
        .mayOnlyAccessLayers("client-sdk", "proto")
        .whereLayer("system-server")
        .mayOnlyAccessLayers("client-sdk", "proto")
        .whereLayer("testkit")
        .mayOnlyAccessLayers("client-sdk", "proto")
        .whereLayer("cli")
        .mayOnlyAccessLayers("testkit", "proto")
        .check(PRODUCT);
  }
}
