package dev.bindersim.sdk.internal.content;

import android.content.ContentResolver;
import android.content.res.AssetFileDescriptor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import dev.bindersim.sdk.internal.res.PackageResources;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.Objects;

/** The schemes that a ContentResolver opens itself, with no provider. */
public final class LocalUris {
  private LocalUris() {}

  public static boolean isLocal(Uri uri) {
    return ContentResolver.SCHEME_FILE.equals(uri.getScheme())
        || ContentResolver.SCHEME_ANDROID_RESOURCE.equals(uri.getScheme());
  }

  static AssetFileDescriptor openAssetFile(Uri uri, String mode) throws FileNotFoundException {
    if (ContentResolver.SCHEME_FILE.equals(uri.getScheme())) {
      File file = new File(Objects.requireNonNull(uri.getPath(), "path"));
      return new AssetFileDescriptor(
          ParcelFileDescriptor.open(file, ParcelFileDescriptor.parseMode(mode)),
          0,
          AssetFileDescriptor.UNKNOWN_LENGTH);
    }
    if (!mode.equals("r")) {
      throw new FileNotFoundException("Can't write resources: " + uri);
    }
    return PackageResources.openDescriptor(uri);
  }
}
