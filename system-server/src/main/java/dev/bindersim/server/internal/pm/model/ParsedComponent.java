package dev.bindersim.server.internal.pm.model;

import android.content.ComponentName;
import android.content.pm.ProviderInfo;
import java.util.List;

/** An activity, receiver, service or provider, with inheritance and defaults applied. */
public sealed interface ParsedComponent permits ParsedActivity, ParsedService, ParsedProvider {
  /** Returns the part that all kinds share. */
  Declaration declaration();

  /** Returns the package and class. */
  default ComponentName name() {
    return declaration().name();
  }

  /** Returns the class's full name. */
  default String className() {
    return name().getClassName();
  }

  /** Returns the full name of the process that it runs in (M13). */
  default String processName() {
    return declaration().processName();
  }

  /** Returns whether other app ids may reach it (M30, M34). */
  default boolean exported() {
    return declaration().exported();
  }

  /** Returns its intent filters, in manifest order. */
  default List<ParsedFilter> filters() {
    return declaration().filters();
  }

  /** Returns its place in the manifest, as {@code file:line}. */
  default String source() {
    return declaration().source();
  }

  /** Returns whether it asks to run in user 0 only (C52). The bit is the same for every kind. */
  default boolean singleUser() {
    return (declaration().flags() & ProviderInfo.FLAG_SINGLE_USER) != 0;
  }

  /** Returns whether it asks to be seen by instant apps. The bit is the same for every kind. */
  default boolean visibleToInstantApps() {
    return (declaration().flags() & ProviderInfo.FLAG_VISIBLE_TO_INSTANT_APP) != 0;
  }
}
