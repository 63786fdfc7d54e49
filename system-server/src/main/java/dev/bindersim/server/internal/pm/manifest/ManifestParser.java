package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedApplication;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a manifest's element tree into a {@link ParsedPackage}, by Android 13's rules (M1-M44). */
public final class ManifestParser {
  static final String APP_DETAILS_ACTIVITY = "android.app.AppDetailsActivity";
  private static final int APPLICATION_REQUIRED_FROM_SDK = 30;
  private static final int MAX_OVERLAY_PRIORITY = 9999;

  /** What a package may do because of where it is installed (M23, M34). */
  public record Standing(boolean system, boolean privileged) {
    public static final Standing ORDINARY = new Standing(false, false);
  }

  /**
   * What Android's light pre-parse reads, ahead of the rest (M54).
   *
   * @param sharedUserId not yet checked for its syntax
   */
  public record Header(String packageName, long versionCode, @Nullable String sharedUserId) {}

  private final ParseSession session;
  private final ApplicationParser components = new ApplicationParser();
  private final DefinitionParser definitions = new DefinitionParser();
  private final RequestParser requests = new RequestParser();
  private final QueriesParser queries = new QueriesParser();
  private final AttributionParser attributions = new AttributionParser();
  private final List<String> adoptPermissions = new ArrayList<>();
  private final List<String> protectedBroadcasts = new ArrayList<>();
  private final List<String> instrumented = new ArrayList<>();
  private final Map<String, Boolean> features = new LinkedHashMap<>();
  private SdkLevels sdk = SdkLevels.ABSENT;
  private @Nullable String sdkSource;
  private @Nullable ParsedApplication application;

  private ManifestParser(ParseSession session) {
    this.session = session;
  }

  /** Reads the header of the manifest that messages call {@code file}. */
  public static Header header(ManifestElement root, String file) throws InstallException {
    if (!root.name().equals("manifest")) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_MANIFEST_MALFORMED, "No <manifest> tag");
    }
    String name = root.plainAttributes().getOrDefault("package", "");
    String fault =
        name.equals(InstalledPackage.PLATFORM) ? null : NameSyntax.packageNameFault(name);
    if (fault != null) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_BAD_PACKAGE_NAME, "Invalid manifest package: " + fault);
    }
    ParseSession quiet = new ParseSession(file, name, false, Standing.ORDINARY, warning -> {});
    for (ManifestElement child : root.children()) {
      if (child.name().equals("uses-sdk")) {
        SdkLevels.parse(new Tag(quiet, child));
      }
    }
    Tag tag = new Tag(quiet, root);
    long versionCode =
        ((long) tag.integer("versionCodeMajor") << 32)
            | Integer.toUnsignedLong(tag.integer("versionCode"));
    String sharedUserId = tag.string("sharedUserId");
    return new Header(
        name, versionCode, sharedUserId == null || sharedUserId.isEmpty() ? null : sharedUserId);
  }

  /** Reads the whole manifest. What Android would log goes to {@code warnings}. */
  public static ParsedPackage parse(
      ManifestElement root, String file, Standing standing, Consumer<String> warnings)
      throws InstallException {
    Header header = header(root, file);
    ParseSession session =
        new ParseSession(
            file, header.packageName(), header.sharedUserId() != null, standing, warnings);
    Tag tag = new Tag(session, root);
    String split = root.plainAttributes().getOrDefault("split", "");
    if (!split.isEmpty()) {
      throw tag.error(
          InstallCode.INSTALL_PARSE_FAILED_BAD_PACKAGE_NAME,
          "Expected base APK, but found split " + split);
    }
    String sharedUserId = header.sharedUserId();
    String fault = sharedUserId == null ? null : NameSyntax.packageNameFault(sharedUserId);
    if (fault != null) {
      throw tag.error(
          InstallCode.INSTALL_PARSE_FAILED_BAD_SHARED_USER_ID,
          "<manifest> specifies bad sharedUserId name \"" + sharedUserId + "\": " + fault);
    }
    return new ManifestParser(session).read(tag, header, root.line());
  }

  private ParsedPackage read(Tag root, Header header, int line) throws InstallException {
    root.readChildren(this::readChild);
    ParsedApplication parsed = application;
    if (parsed == null) {
      if (instrumented.isEmpty()) {
        session.failFromTarget(
            APPLICATION_REQUIRED_FROM_SDK,
            root,
            "<manifest> does not contain an <application> or <instrumentation>");
      }
      parsed =
          components.parse(
              new Tag(
                  session,
                  new ManifestElement("application", line, Map.of(), Map.of(), List.of())));
    }
    List<String> attributionTags = attributions.result(root);
    int leavesAfter = root.integer("sharedUserMaxSdkVersion");
    boolean system = session.standing.system();
    return new ParsedPackage(
        header.packageName(),
        header.versionCode(),
        root.displayText("versionName"),
        sdk.min(),
        sdk.target(),
        root.integer("compileSdkVersion"),
        root.string("compileSdkVersionCodename"),
        header.sharedUserId(),
        header.sharedUserId() != null && leavesAfter != 0 && leavesAfter < DeviceProfile.SDK,
        parsed,
        components.activities(),
        components.receivers(),
        components.services(),
        components.providers(),
        definitions.permissions(),
        definitions.groups(),
        requests.result(sdk.target(), sdkSource != null ? sdkSource : root.source()),
        system ? List.copyOf(adoptPermissions) : List.of(),
        system ? List.copyOf(protectedBroadcasts) : List.of(),
        queries.result(),
        Collections.unmodifiableMap(features),
        attributionTags,
        List.copyOf(instrumented),
        root.source());
  }

  private boolean readChild(Tag tag) throws InstallException {
    switch (tag.name()) {
      case "application" -> {
        if (application != null) {
          session.warn("<manifest> has more than one <application>");
          return false;
        }
        application = components.parse(tag);
      }
      case "uses-sdk" -> {
        sdk = SdkLevels.parse(tag);
        sdkSource = tag.source();
        session.setTargetSdk(sdk.target());
      }
      case "permission" -> definitions.permission(tag);
      case "permission-tree" -> definitions.tree(tag);
      case "permission-group" -> definitions.group(tag);
      case "uses-permission", "uses-permission-sdk-23", "uses-permission-sdk-m" ->
          requests.parse(tag);
      case "queries" -> queries.parse(tag);
      case "attribution", "feature" -> attributions.parse(tag);
      case "instrumentation" -> {
        tag.qualifiedName("<instrumentation>");
        instrumented.add(Objects.requireNonNullElse(tag.literal("targetPackage"), ""));
      }
      case "overlay" -> checkOverlay(tag);
      case "key-sets",
          "feature-group",
          "uses-gl-texture",
          "compatible-screens",
          "supports-input",
          "eat-comment" -> {}
      default -> {
        return readLeaf(tag);
      }
    }
    return true;
  }

  private static void checkOverlay(Tag tag) throws InstallException {
    if (!tag.mentions("targetPackage")) {
      throw tag.malformed("<overlay> does not specify a target package");
    }
    int priority = tag.integer("priority");
    if (priority < 0 || priority > MAX_OVERLAY_PRIORITY) {
      throw tag.malformed("<overlay> priority must be between 0 and " + MAX_OVERLAY_PRIORITY);
    }
  }

  private boolean readLeaf(Tag tag) throws InstallException {
    switch (tag.name()) {
      case "protected-broadcast" ->
          Optional.ofNullable(tag.literal("name")).ifPresent(protectedBroadcasts::add);
      case "adopt-permissions" ->
          Optional.ofNullable(tag.string("name")).ifPresent(adoptPermissions::add);
      case "uses-feature" -> {
        String feature = tag.literal("name");
        if (feature != null) {
          features.put(feature, tag.bool("required", true));
        }
      }
      case "uses-configuration", "supports-screens", "original-package", "restrict-update" -> {}
      default -> {
        return tag.skipUnder("<manifest>");
      }
    }
    return false;
  }
}
