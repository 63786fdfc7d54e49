package dev.bindersim.sdk.internal.res;

import android.content.pm.ApplicationInfo;
import android.content.res.AssetFileDescriptor;
import android.content.res.AssetManager;
import android.content.res.Resources;
import android.net.Uri;
import android.os.UserHandle;
import dev.bindersim.sdk.internal.pm.ClientPackageManager;
import dev.bindersim.sdk.internal.pm.PackageCode;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each package's {@link Resources}. */
public final class PackageResources {
  private PackageResources() {}

  /** Asks the package manager. Returns null if the caller cannot see such a package. */
  public static @Nullable Resources of(String packageName, int userId) {
    PackageCode code = ClientPackageManager.codeOf(packageName, userId);
    return code == null ? null : of(code.resources());
  }

  /** Returns the resources of a package that is loaded into this process. */
  public static Resources of(ApplicationInfo app) {
    Resources resources = of(app.packageName, UserHandle.getUserId(app.uid));
    if (resources == null) {
      throw new IllegalStateException("The package " + app.packageName + " is no longer installed");
    }
    return resources;
  }

  /** Returns resources that have the device's configuration, and no entries. */
  public static Resources empty() {
    return of(List.of());
  }

  private static Resources of(List<String> tables) {
    AssetManager assets = new AssetManager();
    tables.forEach(assets::addAssetPath);
    return new Resources(assets, DisplayProfile.metrics(), DisplayProfile.configuration());
  }

  /**
   * Opens {@code android.resource://PACKAGE/ID} or {@code android.resource://PACKAGE/TYPE/NAME}.
   */
  public static AssetFileDescriptor openDescriptor(Uri uri) throws FileNotFoundException {
    Resources resources = ownerOf(uri);
    try {
      return resources.openRawResourceFd(idOf(uri, resources));
    } catch (Resources.NotFoundException e) {
      throw new FileNotFoundException("Resource does not exist: " + uri);
    }
  }

  /** Unlike a descriptor, a stream can be had of a compressed resource too. */
  public static InputStream openStream(Uri uri) throws FileNotFoundException {
    Resources resources = ownerOf(uri);
    try {
      return resources.openRawResource(idOf(uri, resources));
    } catch (Resources.NotFoundException e) {
      throw new FileNotFoundException("Resource does not exist: " + uri);
    }
  }

  private static Resources ownerOf(Uri uri) throws FileNotFoundException {
    String authority = uri.getAuthority();
    if (authority == null || authority.isEmpty()) {
      throw new FileNotFoundException("No authority: " + uri);
    }
    Resources resources = of(authority, UserHandle.myUserId());
    if (resources == null) {
      throw new FileNotFoundException("No package found for authority: " + uri);
    }
    return resources;
  }

  private static int idOf(Uri uri, Resources resources) throws FileNotFoundException {
    List<String> path = uri.getPathSegments();
    int id;
    if (path.size() == 1) {
      try {
        id = Integer.parseInt(path.get(0));
      } catch (NumberFormatException e) {
        throw new FileNotFoundException("Single path segment is not a resource ID: " + uri);
      }
    } else if (path.size() == 2) {
      id = resources.getIdentifier(path.get(1), path.get(0), uri.getAuthority());
    } else {
      throw new FileNotFoundException("More than two path segments: " + uri);
    }
    if (id == 0) {
      throw new FileNotFoundException("No resource found for: " + uri);
    }
    return id;
  }
}
