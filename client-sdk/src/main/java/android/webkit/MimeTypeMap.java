package android.webkit;

import android.text.TextUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps file extensions to MIME types and back, ignoring case. */
public class MimeTypeMap {
  private static final Pattern PLAIN_FILE_NAME = Pattern.compile("[\\w.()%-]*\\.([\\w()%-]*)");
  private static final MimeTypeMap INSTANCE = new MimeTypeMap();

  private final Map<String, String> typeByExtension = new HashMap<>();
  private final Map<String, String> extensionByType = new HashMap<>();

  private MimeTypeMap() {
    try (InputStream table =
        Objects.requireNonNull(MimeTypeMap.class.getResourceAsStream("mime-types.tsv"))) {
      new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t", 2))
          .forEach(
              row ->
                  (row[0].contains("/") ? extensionByType : typeByExtension).put(row[0], row[1]));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the table of MIME types", e);
    }
  }

  public static MimeTypeMap getSingleton() {
    return INSTANCE;
  }

  /** Empty if there is none, and also if the file name has a space or another unusual character. */
  public static String getFileExtensionFromUrl(@Nullable String url) {
    String path = beforeLast(beforeLast(TextUtils.emptyIfNull(url), '#'), '?');
    Matcher name = PLAIN_FILE_NAME.matcher(path.substring(path.lastIndexOf('/') + 1));
    return name.matches() ? name.group(1) : "";
  }

  private static String beforeLast(String text, char mark) {
    int at = text.lastIndexOf(mark);
    return at > 0 ? text.substring(0, at) : text;
  }

  public @Nullable String getMimeTypeFromExtension(@Nullable String extension) {
    return lookUp(typeByExtension, extension);
  }

  public @Nullable String getExtensionFromMimeType(@Nullable String mimeType) {
    return lookUp(extensionByType, mimeType);
  }

  public boolean hasExtension(@Nullable String extension) {
    return getMimeTypeFromExtension(extension) != null;
  }

  public boolean hasMimeType(@Nullable String mimeType) {
    return getExtensionFromMimeType(mimeType) != null;
  }

  private static @Nullable String lookUp(Map<String, String> table, @Nullable String key) {
    return table.get(TextUtils.emptyIfNull(key).toLowerCase(Locale.ROOT));
  }
}
