package android.content;

import android.net.Uri;
import java.util.List;
import java.util.Objects;

/** Reads and writes the row id that ends a content URI. */
public class ContentUris {
  public ContentUris() {}

  public static long parseId(Uri contentUri) {
    return Long.parseLong(Objects.requireNonNullElse(contentUri.getLastPathSegment(), "-1"));
  }

  public static Uri.Builder appendId(Uri.Builder builder, long id) {
    return builder.appendEncodedPath(Long.toString(id));
  }

  public static Uri withAppendedId(Uri contentUri, long id) {
    return appendId(contentUri.buildUpon(), id).build();
  }

  public static Uri removeId(Uri contentUri) {
    List<String> segments = contentUri.getPathSegments();
    if (segments.isEmpty()) {
      throw new IllegalArgumentException("No path segments to remove");
    }
    parseId(contentUri); // Throws unless the last segment is a number.
    Uri.Builder parent = contentUri.buildUpon().path(null);
    segments.subList(0, segments.size() - 1).forEach(parent::appendPath);
    return parent.build();
  }
}
