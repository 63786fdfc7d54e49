package dev.bindersim.server.internal.pm.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <provider>}.
 *
 * @param authorities the names that it answers to, less those taken earlier in its package (M44)
 * @param readPermission null when reading needs no permission (M38)
 * @param uriPatterns when not empty, the only paths that can be granted (M41)
 */
public record ParsedProvider(
    Declaration declaration,
    List<String> authorities,
    @Nullable String readPermission,
    @Nullable String writePermission,
    boolean grantUriPermissions,
    boolean forceUriPermissions,
    List<ParsedUriPattern> uriPatterns,
    List<ParsedPathPermission> pathPermissions,
    boolean multiprocess,
    boolean syncable,
    int initOrder)
    implements ParsedComponent {}
