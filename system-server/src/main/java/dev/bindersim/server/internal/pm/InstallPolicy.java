package dev.bindersim.server.internal.pm;

import android.content.pm.ApplicationInfo;
import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.manifest.ManifestParser;
import dev.bindersim.server.internal.pm.model.DeviceUser;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.Partition;
import dev.bindersim.server.internal.pm.model.SharedUser;
import dev.bindersim.server.internal.pm.model.Signers;
import dev.bindersim.server.internal.pm.model.UsesPermission;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides whether a package may be installed, and as what (M55-M75). It changes nothing. */
final class InstallPolicy {
  private static final String SCAN = "Scanning Failed.: ";
  private static final String RECONCILE = "Reconciliation failed...: Reconcile failed: ";
  private static final String SIGNER_OF = "signer-of:";
  private static final int FIRST_RUNTIME_PERMISSION_SDK = 23;
  private static final int FIRST_INSTANT_SDK = 26;
  private static final int V2_SIGNATURE_FROM_SDK = 30;

  /**
   * An install that may go ahead.
   *
   * @param partition where the package counts as being; for an updated system app, the original's
   * @param sharedUser the shared user that it is in, which may not exist yet
   */
  record Admission(
      ParsedPackage manifest,
      Signers signers,
      Partition partition,
      boolean privileged,
      @Nullable String sharedUser) {}

  private final Catalog catalog;
  private final Definitions definitions;
  private final InstallSettings options;
  private final Consumer<String> warnings;

  InstallPolicy(
      Catalog catalog,
      Definitions definitions,
      InstallSettings options,
      Consumer<String> warnings) {
    this.catalog = catalog;
    this.definitions = definitions;
    this.options = options;
    this.warnings = warnings;
  }

  static Set<String> requestedNames(ParsedPackage manifest) {
    return manifest.usesPermissions().stream()
        .map(UsesPermission::name)
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Checks in Android's order. {@code versionForgotten} holds the retained packages that a reboot
   * has come over: Android no longer has their manifests, and so allows any version.
   */
  Admission admit(
      ManifestElement tree,
      String file,
      @Nullable Signers inputSigners,
      Set<String> versionForgotten)
      throws InstallException {
    ManifestParser.Header header = ManifestParser.header(tree, file);
    String name = header.packageName();
    InstalledPackage known = catalog.known(name);
    InstalledPackage current = catalog.packages.get(name);
    if (current != null && current.isBuiltIn()) {
      throw name.equals(InstalledPackage.PLATFORM)
          ? new InstallException(
              InstallCode.INSTALL_FAILED_DUPLICATE_PACKAGE,
              SCAN + "Core android package being redefined.  Skipping.")
          : new InstallException(
              InstallCode.INSTALL_FAILED_UPDATE_INCOMPATIBLE,
              name + " is built into the device and cannot be replaced");
    }
    if (known != null && (current != null || !versionForgotten.contains(name))) {
      checkVersion(header.versionCode(), known.manifest().versionCode());
    }
    Signers signers =
        inputSigners != null
            ? inputSigners
            : signersNamed(Objects.requireNonNullElse(options.certificate(), name));
    Partition partition =
        options.partition().isSystem() || current == null
            ? options.partition()
            : current.origin().partition();
    boolean privileged = partition.isPrivileged() || borrowsPrivilege(header, signers);
    ParsedPackage manifest =
        ManifestParser.parse(
            tree, file, new ManifestParser.Standing(partition.isSystem(), privileged), warnings);
    checkKind(manifest, signers, current);
    InstalledPackage replaced = options.has(InstallSettings.Flag.NO_REPLACE) ? null : current;
    if (replaced != null) {
      checkReplaceable(replaced, manifest);
    }
    if (known != null) {
      checkSameSigner(known, signers);
    }
    manifest =
        new DefinitionPolicy(catalog, definitions, manifest, signers, warnings)
            .check(partition.isSystem(), options.partition().isSystem());
    if (replaced != null) {
      checkSameSharedUser(replaced.manifest(), manifest);
      checkStillInstant(replaced);
    } else if (current != null) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_ALREADY_EXISTS,
          "Attempt to re-install " + name + " without first uninstalling.");
    }
    checkScan(manifest, signers, partition);
    boolean outside =
        manifest.leavingSharedUser() && (known == null || known.sharedUser() == null); // M6
    Admission admission =
        new Admission(
            manifest, signers, partition, privileged, outside ? null : manifest.sharedUserId());
    checkSharedUserSigner(admission);
    if (!options.partition().isSystem()) {
      checkLibraries(manifest); // A real image would bring the libraries of its own apps.
    }
    return admission;
  }

  /** The shell may always downgrade with {@code -d}. */
  private void checkVersion(long offered, long installed) throws InstallException {
    if (offered < installed && !options.has(InstallSettings.Flag.ALLOW_DOWNGRADE)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_VERSION_DOWNGRADE,
          "Downgrade detected: Update version code "
              + (int) offered
              + " is older than current "
              + installed);
    }
  }

  /** A member of a privileged shared user is privileged too, unless the platform signed it. */
  private boolean borrowsPrivilege(ManifestParser.Header header, Signers signers) {
    SharedUser shared =
        header.sharedUserId() == null ? null : catalog.sharedUsers.get(header.sharedUserId());
    return shared != null
        && shared.privileged()
        && !signers.sameAs(BuiltInPackages.PLATFORM_SIGNERS);
  }

  private void checkKind(
      ParsedPackage manifest, Signers signers, @Nullable InstalledPackage current)
      throws InstallException {
    if (options.has(InstallSettings.Flag.INSTANT)) {
      refuseInstantIf(
          manifest.targetSdk() < FIRST_INSTANT_SDK, "Instant app package must target at least O");
      refuseInstantIf(
          manifest.sharedUserId() != null, "Instant app package may not declare a sharedUserId");
      refuseInstantIf(
          signers.schemeVersion() < 2,
          "Instant app package must be signed with APK Signature Scheme v2 or greater");
      refuseInstantIf(
          options.partition().isSystem() || (current != null && current.isSystem()),
          "Cannot update a system app with an instant app");
    }
    if (manifest.application().has(ApplicationInfo.FLAG_TEST_ONLY)
        && !options.has(InstallSettings.Flag.ALLOW_TEST)) {
      throw new InstallException(InstallCode.INSTALL_FAILED_TEST_ONLY, "installPackageLI");
    }
  }

  private void checkStillInstant(InstalledPackage replaced) throws InstallException {
    for (DeviceUser user : catalog.users) {
      boolean concerned =
          options.userId() == PackageListener.ALL_USERS || options.userId() == user.id();
      refuseInstantIf(
          options.has(InstallSettings.Flag.INSTANT) && concerned && !replaced.isInstant(user.id()),
          "Can't replace full app with instant app: "
              + replaced.name()
              + " for user: "
              + user.id());
    }
  }

  private static void refuseInstantIf(boolean refused, String message) throws InstallException {
    if (refused) {
      throw new InstallException(InstallCode.INSTALL_FAILED_SESSION_INVALID, message);
    }
  }

  private static void checkReplaceable(InstalledPackage old, ParsedPackage manifest)
      throws InstallException {
    if (old.targetSdk() >= FIRST_RUNTIME_PERMISSION_SDK
        && manifest.targetSdk() < FIRST_RUNTIME_PERMISSION_SDK) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_PERMISSION_MODEL_DOWNGRADE,
          "Package "
              + old.name()
              + " new target SDK "
              + manifest.targetSdk()
              + " doesn't support runtime permissions but the old target SDK "
              + old.targetSdk()
              + " does.");
    }
    if (old.isPersistent()) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_INVALID_APK,
          "Package " + old.name() + " is a persistent app. Persistent apps are not updateable.");
    }
  }

  private static void checkSameSigner(InstalledPackage known, Signers signers)
      throws InstallException {
    if (!signers.trusts(known.signers(), Signers.INSTALLED_DATA)
        && !known.signers().trusts(signers, Signers.ROLLBACK)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_UPDATE_INCOMPATIBLE,
          "Existing package " + known.name() + " signatures do not match newer version; ignoring!");
    }
  }

  private static void checkSameSharedUser(ParsedPackage old, ParsedPackage manifest)
      throws InstallException {
    String before = Objects.requireNonNullElse(old.sharedUserId(), "<nothing>");
    String after = Objects.requireNonNullElse(manifest.sharedUserId(), "<nothing>");
    if (!before.equals(after)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_UID_CHANGED,
          "Package " + old.name() + " shared user changed from " + before + " to " + after);
    }
    if (old.leavingSharedUser() && !manifest.leavingSharedUser()) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_UID_CHANGED,
          "Package " + old.name() + " attempting to rejoin " + after);
    }
  }

  private void checkScan(ParsedPackage manifest, Signers signers, Partition partition)
      throws InstallException {
    String inPackage = " (in package " + manifest.name() + ")";
    for (ParsedProvider provider : manifest.providers()) {
      for (String authority : provider.authorities()) {
        Catalog.ProviderEntry holder = catalog.index.providersByAuthority.get(authority);
        if (holder != null && !holder.packageName().equals(manifest.name())) {
          throw new InstallException(
              InstallCode.INSTALL_FAILED_CONFLICTING_PROVIDER,
              SCAN
                  + "Can't install because provider name "
                  + authority
                  + inPackage
                  + " is already used by "
                  + holder.packageName());
        }
      }
    }
    checkProcess(manifest, "application tag", manifest.application().processName());
    for (ComponentKind<?> kind : ComponentKind.all()) {
      for (ParsedComponent component : kind.of(manifest)) {
        checkProcess(manifest, kind.tag() + " " + component.className(), component.processName());
      }
    }
    if (manifest.targetSdk() >= V2_SIGNATURE_FROM_SDK
        && signers.schemeVersion() < 2
        && !partition.isSystem()) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_NO_CERTIFICATES,
          SCAN
              + "No signature found in package of version 2 or newer for package "
              + manifest.name());
    }
  }

  private static void checkProcess(ParsedPackage manifest, String user, String process)
      throws InstallException {
    Map<String, Set<String>> listed = manifest.application().processes();
    if (!listed.isEmpty() && !listed.containsKey(process)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_PROCESS_NOT_DEFINED,
          SCAN
              + "Can't install because "
              + user
              + "'s process attribute "
              + process
              + " (in package "
              + manifest.name()
              + ") is not included in the <processes> list");
    }
  }

  private void checkSharedUserSigner(Admission admission) throws InstallException {
    SharedUser shared =
        admission.sharedUser() == null ? null : catalog.sharedUsers.get(admission.sharedUser());
    if (shared == null || (shared.signers() == null && admission.partition().isSystem())) {
      return;
    }
    // A real image has members in every built-in shared user, so an empty one is not up for grabs.
    Signers required =
        Objects.requireNonNullElse(shared.signers(), BuiltInPackages.PLATFORM_SIGNERS);
    Signers offered = admission.signers();
    String name = admission.manifest().name();
    boolean onlyMember = List.of(name).equals(catalog.index.namesByAppId.get(shared.appId()));
    if (!onlyMember
        && !offered.trusts(required, Signers.SHARED_USER)
        && !required.trusts(offered, Signers.SHARED_USER)) {
      throw new InstallException(
          InstallCode.INSTALL_FAILED_SHARED_USER_INCOMPATIBLE,
          RECONCILE
              + "Package "
              + name
              + " has no signatures that match those in shared user "
              + shared.name()
              + "; ignoring!");
    }
  }

  private void checkLibraries(ParsedPackage manifest) throws InstallException {
    for (String library : manifest.application().requiredLibraries()) {
      if (!catalog.index.libraries.contains(library)) {
        throw new InstallException(
            InstallCode.INSTALL_FAILED_MISSING_SHARED_LIBRARY,
            RECONCILE
                + "Package "
                + manifest.name()
                + " requires unavailable shared library "
                + library
                + "; failing!");
      }
    }
  }

  /** An APK's real certificate has no name, so {@code --cert} can also borrow an app's. */
  private Signers signersNamed(String certificate) throws InstallException {
    if (!certificate.startsWith(SIGNER_OF)) {
      return Certificates.named(certificate);
    }
    InstalledPackage lender = catalog.packages.get(certificate.substring(SIGNER_OF.length()));
    if (lender == null) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_NO_CERTIFICATES,
          "--cert " + certificate + " names no installed package");
    }
    return lender.signers();
  }
}
