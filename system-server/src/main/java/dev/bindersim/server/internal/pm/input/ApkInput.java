package dev.bindersim.server.internal.pm.input;

import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.XmlNode;
import dev.bindersim.server.internal.pm.apk.Apk;
import dev.bindersim.server.internal.pm.apk.Archive;
import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.manifest.SourceLiterals;
import dev.bindersim.server.internal.pm.manifest.Value;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Signers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads an APK. One that is signed is held to the device's rules on packaging too (M75). */
final class ApkInput {
  private static final String STORED_NAME = "base.apk";
  private static final int MAPPED_TABLE_FROM_SDK = 30;

  private ApkInput() {}

  static PackageInput read(Archive archive, InputRequest request, Path folder)
      throws InstallException, IOException {
    if (request.packageName() != null
        || request.targetSdk() != null
        || !request.placeholders().isEmpty()
        || !request.resources().isEmpty()) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_APK,
          request.displayName()
              + " is an APK, and so already built; --package, --target-sdk, --placeholder and --res are for source manifests");
    }
    Apk apk = new Apk(archive);
    XmlNode root = apk.manifest();
    Signers signers = apk.signers();
    Apk.checkDexFiles(archive);
    ResourceTable table =
        apk.resources(Objects.requireNonNullElse(root.attribute("package"), ""), STORED_NAME);
    ManifestElement manifest =
        new BinaryManifest(table.entries(), entry -> apk.varies(entry.id())).convert(root);

    PackageContents contents = new PackageContents(folder);
    contents.addApk(archive, STORED_NAME);
    for (Path code : request.code()) {
      contents.addCode(code);
    }
    if (signers != null) {
      checkPackaging(apk, manifest, contents.hasCode(), request.displayName());
    }
    return new PackageInput(manifest, signers, contents.classPath(), contents.store(table));
  }

  private static void checkPackaging(
      Apk apk, ManifestElement manifest, boolean hasCode, String shownName)
      throws InstallException {
    Integer target =
        SourceLiterals.integer(
            attribute(
                manifest,
                "uses-sdk",
                "targetSdkVersion",
                attribute(manifest, "uses-sdk", "minSdkVersion", "1")));
    if (apk.hasUnmappableTable() && target != null && target >= MAPPED_TABLE_FROM_SDK) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_RESOURCES_ARSC_COMPRESSED,
          "Failed parse during installPackageLI: Targeting R+ (version 30 and above) requires the resources.arsc of installed APKs to be stored uncompressed and aligned on a 4-byte boundary");
    }
    if (!hasCode
        && attribute(manifest, "application", "hasCode", "true").equals("true")
        && manifest.children().stream().anyMatch(child -> child.name().equals("application"))) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_APK,
          "Scanning Failed.: Package " + shownName + " code is missing");
    }
  }

  private static String attribute(
      ManifestElement manifest, String element, String name, String absent) {
    return manifest.children().stream()
        .filter(child -> child.name().equals(element))
        .findFirst()
        .map(child -> child.attributes().get(name))
        .map(Value::text)
        .orElse(absent);
  }
}
