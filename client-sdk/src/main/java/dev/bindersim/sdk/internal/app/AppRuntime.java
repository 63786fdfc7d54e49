package dev.bindersim.sdk.internal.app;

import android.content.ContentProvider;
import android.content.pm.ApplicationInfo;

/** What the host program supplies to run apps with. */
public interface AppRuntime {
  /** Finds a package's code. May call the package manager. */
  AppCode codeOf(ApplicationInfo application);

  /** A provider that answers in place of one whose code is not to run. */
  ContentProvider newStandInProvider();
}
