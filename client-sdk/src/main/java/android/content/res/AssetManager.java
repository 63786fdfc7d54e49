package android.content.res;

import static java.util.Objects.requireNonNull;

import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.res.CompiledXmlParser;
import dev.bindersim.sdk.internal.res.PackedFile;
import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.TableFormat;
import dev.bindersim.sdk.internal.res.XmlNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;

/** A package's assets. */
public final class AssetManager implements AutoCloseable {
  public static final int ACCESS_UNKNOWN = 0;
  public static final int ACCESS_RANDOM = 1;
  public static final int ACCESS_STREAMING = 2;
  public static final int ACCESS_BUFFER = 3;

  private static final String ASSETS = "assets/";

  private volatile ResourceTable table = ResourceTable.EMPTY;
  private volatile Path folder = Path.of("");

  public AssetManager() {}

  /** Takes the table that an install compiled, in place of Android's APK. */
  public int addAssetPath(String path) {
    if (!path.endsWith(TableFormat.FILE_NAME) || !table.equals(ResourceTable.EMPTY)) {
      throw MissingApi.notModelled("AssetManager.addAssetPath");
    }
    folder = Path.of(path).resolveSibling("");
    table = TableFormat.read(Path.of(path));
    return 1;
  }

  ResourceTable table() {
    return table;
  }

  public InputStream open(String fileName) throws IOException {
    return find(ASSETS, fileName).open(folder);
  }

  public InputStream open(String fileName, int accessMode) throws IOException {
    return open(fileName);
  }

  public AssetFileDescriptor openFd(String fileName) throws IOException {
    return find(ASSETS, fileName).openDescriptor(folder);
  }

  public InputStream openNonAsset(String fileName) throws IOException {
    return find("", fileName).open(folder);
  }

  public AssetFileDescriptor openNonAssetFd(String fileName) throws IOException {
    return find("", fileName).openDescriptor(folder);
  }

  public XmlResourceParser openXmlResourceParser(String fileName) throws IOException {
    XmlNode root = table.documents().get(fileName);
    if (root != null) {
      return new CompiledXmlParser(root);
    }
    if (!table.files().containsKey(fileName)) {
      throw new FileNotFoundException(fileName);
    }
    throw new UnsupportedOperationException(
        "bindersim parses only resources of type xml, not " + fileName);
  }

  /** Lists the files and folders directly in a folder of the assets. */
  public String[] list(String path) throws IOException {
    String prefix = ASSETS + path + (path.isEmpty() || path.endsWith("/") ? "" : "/");
    SortedSet<String> names = new TreeSet<>();
    for (String file : table.files().subMap(prefix, prefix + Character.MAX_VALUE).keySet()) {
      names.add(file.substring(prefix.length()).split("/", 2)[0]);
    }
    return names.toArray(String[]::new);
  }

  /** Nothing is held open. */
  @Override
  public void close() {}

  private PackedFile find(String prefix, String fileName) throws FileNotFoundException {
    PackedFile file = table.files().get(prefix + requireNonNull(fileName, "fileName"));
    if (file == null) {
      throw new FileNotFoundException(fileName);
    }
    return file;
  }
}
