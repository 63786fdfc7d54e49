package dev.bindersim.sdk.internal.content;

import android.content.pm.PathPermission;
import android.content.pm.ProviderInfo;
import dev.bindersim.sdk.internal.am.ProviderSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a provider declares about who may use it.
 *
 * @param uid the uid that hosts it
 * @param source {@code file:line} of its manifest element
 */
public record ProviderRules(
    String className,
    int uid,
    boolean exported,
    boolean singleUser,
    @Nullable String readPermission,
    @Nullable String writePermission,
    List<PathRule> paths,
    @Nullable String source) {

  /** A {@code <path-permission>}, and where it was declared. */
  public record PathRule(PathPermission permission, @Nullable String source) {}

  /** The rules as the manifest gives them. */
  public static ProviderRules of(ProviderSpec spec) {
    ProviderInfo info = spec.info();
    return new ProviderRules(
        info.name,
        info.applicationInfo.uid,
        info.exported,
        (info.flags & ProviderInfo.FLAG_SINGLE_USER) != 0,
        info.readPermission,
        info.writePermission,
        pathRules(info.pathPermissions, spec.pathPermissionSources()),
        spec.source());
  }

  static List<PathRule> pathRules(PathPermission @Nullable [] permissions, List<String> sources) {
    List<PathRule> rules = new ArrayList<>();
    for (int i = 0; permissions != null && i < permissions.length; i++) {
      rules.add(new PathRule(permissions[i], i < sources.size() ? sources.get(i) : null));
    }
    return rules;
  }
}
