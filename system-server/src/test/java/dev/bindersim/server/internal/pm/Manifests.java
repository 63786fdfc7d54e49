package dev.bindersim.server.internal.pm;

import dev.bindersim.sdk.internal.pm.PackageCode;
import dev.bindersim.server.internal.pm.input.InputRequest;
import dev.bindersim.server.internal.pm.input.PackageInputs;
import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.manifest.ManifestParser;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.Origin;
import dev.bindersim.server.internal.pm.model.PackageUserState;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.store.HostFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes packages from manifest text, for tests of policy. */
public final class Manifests {
  public static final String NAMESPACE =
      "xmlns:android='http://schemas.android.com/apk/res/android'";

  private Manifests() {}

  /**
   * Returns a manifest; in {@code attributes} and {@code body}, {@code a:} is short for {@code
   * android:}.
   */
  public static String xml(String packageName, int targetSdk, String attributes, String body) {
    String text =
        " "
            + attributes
            + ">\n<uses-sdk a:targetSdkVersion='"
            + targetSdk
            + "'/>\n"
            + body
            + "</manifest>";
    return "<manifest "
        + NAMESPACE
        + " package='"
        + packageName
        + "'"
        + text.replace(" a:", " android:");
  }

  /** Compiles manifest text, which is called {@code m.xml}. */
  public static ManifestElement tree(String xml) throws InstallException {
    try {
      Path folder = Files.createTempDirectory("manifest");
      try {
        return PackageInputs.read(
                InputRequest.of(Files.writeString(folder.resolve("m.xml"), xml)), folder)
            .manifest();
      } finally {
        HostFiles.deleteTree(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a package that user 0 has and has launched, signed with a certificate of its name. */
  public static InstalledPackage installed(String xml, int appId, Partition partition)
      throws InstallException {
    ParsedPackage manifest =
        ManifestParser.parse(
            tree(xml),
            "m.xml",
            new ManifestParser.Standing(partition.isSystem(), partition.isPrivileged()),
            warning -> {});
    return new InstalledPackage(
        manifest,
        appId,
        manifest.sharedUserId(),
        Certificates.named(manifest.name()),
        partition.isPrivileged(),
        false,
        new Origin(
            partition,
            partition.folder() + "/" + manifest.name(),
            false,
            Set.of(),
            null,
            false,
            0,
            0),
        new PackageCode("/", List.of(), List.of(), true, List.of()),
        Map.of(0, PackageUserState.fresh(false, false).withStopped(false)));
  }

  /** Returns an ordinary app that targets 33. */
  public static InstalledPackage app(String name, int appId, String body) throws InstallException {
    return installed(xml(name, 33, "", body), appId, Partition.DATA);
  }

  /** Returns a device with user 0 and these packages. */
  public static PackageSnapshot device(InstalledPackage... packages) {
    return PackageSnapshot.of(List.of(packages), List.of(), List.of(new DeviceUser(0, "Owner", 0)));
  }
}
