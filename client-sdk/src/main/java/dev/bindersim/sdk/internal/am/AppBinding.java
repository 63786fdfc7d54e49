package dev.bindersim.sdk.internal.am;

import android.content.pm.ApplicationInfo;
import java.util.List;

/**
 * What a new process is to become.
 *
 * @param providers the process's enabled providers, in the order to build them (P17); under a
 *     shared uid they may belong to other packages than {@code application}
 */
public record AppBinding(
    String processName, ApplicationInfo application, List<ProviderSpec> providers) {}
