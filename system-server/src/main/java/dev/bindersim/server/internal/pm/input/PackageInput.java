package dev.bindersim.server.internal.pm.input;

import dev.bindersim.server.internal.pm.manifest.ManifestElement;
import dev.bindersim.server.internal.pm.model.Signers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input file, read and copied into the package's folder. The install keeps all of this, so an
 * input is never read a second time.
 *
 * @param manifest with every resource reference already followed
 * @param signers null for an unsigned input, which is signed as {@code --cert} says
 * @param classPath JARs, class folders and APKs, relative to the package's folder; empty for no
 *     code
 * @param resources the compiled resource table, relative to that folder; empty for no resources
 */
public record PackageInput(
    ManifestElement manifest,
    @Nullable Signers signers,
    List<String> classPath,
    List<String> resources) {}
