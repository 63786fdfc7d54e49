package dev.bindersim.sdk.internal.am;

import android.content.pm.ProviderInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A provider's declaration, with the manifest positions that explanations cite.
 *
 * @param source {@code file:line} of the provider element
 * @param pathPermissionSources {@code file:line} of each of {@code info.pathPermissions}
 */
public record ProviderSpec(
    ProviderInfo info, @Nullable String source, List<String> pathPermissionSources) {}
