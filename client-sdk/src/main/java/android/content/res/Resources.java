package android.content.res;

import static java.util.Objects.requireNonNull;

import android.util.DisplayMetrics;
import android.util.TypedValue;
import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.res.PackageResources;
import dev.bindersim.sdk.internal.res.ResourceEntry;
import dev.bindersim.sdk.internal.res.ResourceTable;
import dev.bindersim.sdk.internal.res.ResourceValue;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package's resources. Android's own, such as {@code android.R.string.ok}, are not modelled. */
public class Resources {
  public static final int ID_NULL = 0;

  /** No resource has that id, or it is of another type. */
  public static class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotFoundException() {}

    public NotFoundException(String name) {
      super(name);
    }

    public NotFoundException(String name, Exception cause) {
      super(name, cause);
    }
  }

  private final AssetManager assets;
  private final DisplayMetrics metrics;
  private final Configuration configuration;

  public Resources(AssetManager assets, DisplayMetrics metrics, Configuration config) {
    this.assets = assets;
    this.metrics = metrics;
    this.configuration = config;
  }

  public static Resources getSystem() {
    return PackageResources.empty();
  }

  public final AssetManager getAssets() {
    return assets;
  }

  public DisplayMetrics getDisplayMetrics() {
    return metrics;
  }

  public Configuration getConfiguration() {
    return configuration;
  }

  // Text

  public CharSequence getText(int id) {
    String text = value(id, "String resource").asText();
    if (text == null) {
      throw notFound("String resource", id);
    }
    return text;
  }

  public @Nullable CharSequence getText(int id, @Nullable CharSequence fallback) {
    try {
      return getText(id);
    } catch (NotFoundException e) {
      return fallback;
    }
  }

  public String getString(int id) {
    return getText(id).toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The pattern is a resource.
  public String getString(int id, Object... formatArgs) {
    return String.format(Locale.US, getString(id), formatArgs);
  }

  /** English tells one from any other number. */
  public CharSequence getQuantityText(int id, int quantity) {
    String wanted = Math.abs(quantity) == 1 ? "one" : "other";
    List<ResourceEntry.Item> items = items(id, "Plural resource");
    for (String word : List.of(wanted, "other")) {
      for (ResourceEntry.Item item : items) {
        if (item.key() == ResourceEntry.FIRST_QUANTITY + ResourceEntry.QUANTITIES.indexOf(word)) {
          return String.valueOf(resolve(item.value()).asText());
        }
      }
    }
    throw new NotFoundException(
        "Plural resource ID #0x"
            + Integer.toHexString(id)
            + " quantity="
            + quantity
            + " item="
            + wanted);
  }

  public String getQuantityString(int id, int quantity) {
    return getQuantityText(id, quantity).toString();
  }

  public String getQuantityString(int id, int quantity, Object... formatArgs) {
    return String.format(Locale.US, getQuantityString(id, quantity), formatArgs);
  }

  public CharSequence[] getTextArray(int id) {
    return strings(id, "Text array resource").toArray(CharSequence[]::new);
  }

  public String[] getStringArray(int id) {
    return strings(id, "String array resource").toArray(String[]::new);
  }

  // Numbers

  public int[] getIntArray(int id) {
    return items(id, "Int array resource").stream()
        .map(item -> resolve(item.value()))
        .mapToInt(value -> value.isInteger() ? value.data() : 0)
        .toArray();
  }

  public boolean getBoolean(int id) {
    return getInteger(id) != 0;
  }

  public int getInteger(int id) {
    return data(id, TypedValue.TYPE_FIRST_INT, TypedValue.TYPE_LAST_INT);
  }

  public int getColor(int id) {
    if (value(id, "Resource").type() == TypedValue.TYPE_STRING) {
      throw MissingApi.notModelled("colour state lists, such as " + getResourceName(id));
    }
    return getInteger(id);
  }

  public float getFloat(int id) {
    return Float.intBitsToFloat(data(id, TypedValue.TYPE_FLOAT, TypedValue.TYPE_FLOAT));
  }

  public float getDimension(int id) {
    return TypedValue.complexToDimension(dimension(id), metrics);
  }

  public int getDimensionPixelOffset(int id) {
    return TypedValue.complexToDimensionPixelOffset(dimension(id), metrics);
  }

  public int getDimensionPixelSize(int id) {
    return TypedValue.complexToDimensionPixelSize(dimension(id), metrics);
  }

  public void getValue(int id, TypedValue outValue, boolean resolveRefs) {
    refusePlatform(id);
    ResourceEntry entry =
        resolveRefs ? assets.table().follow(id) : assets.table().entries().get(id);
    if (entry == null || (entry.value() == null && entry.items() == null)) {
      throw notFound("Resource", id);
    }
    ResourceValue value =
        entry.value() != null
            ? entry.value()
            : ResourceValue.of(TypedValue.TYPE_REFERENCE, entry.id());
    outValue.type = value.type();
    outValue.data = value.data();
    outValue.string = value.type() == TypedValue.TYPE_STRING ? value.text() : null;
    outValue.resourceId = entry.id();
  }

  public void getValue(String name, TypedValue outValue, boolean resolveRefs) {
    int id = getIdentifier(name, "string", null);
    if (id == 0) {
      throw new NotFoundException("String resource name " + name);
    }
    getValue(id, outValue, resolveRefs);
  }

  // Files

  public XmlResourceParser getXml(int id) {
    String path = path(id);
    try {
      return assets.openXmlResourceParser(path);
    } catch (IOException e) {
      throw new NotFoundException(
          "File " + path + " from xml type xml resource ID #0x" + Integer.toHexString(id), e);
    }
  }

  public InputStream openRawResource(int id) {
    try {
      return assets.openNonAsset(path(id));
    } catch (IOException e) {
      throw unreadable(id, e);
    }
  }

  public InputStream openRawResource(int id, TypedValue value) {
    getValue(id, value, true);
    return openRawResource(id);
  }

  public AssetFileDescriptor openRawResourceFd(int id) {
    try {
      return assets.openNonAssetFd(path(id));
    } catch (IOException e) {
      throw unreadable(id, e);
    }
  }

  // Names

  /** {@code name} is {@code [package:][type/]entry}; the defaults fill in what it leaves out. */
  public int getIdentifier(String name, @Nullable String defType, @Nullable String defPackage) {
    if (requireNonNull(name, "name is null").matches("[-+]?\\d{1,10}")
        && Long.parseLong(name) == (int) Long.parseLong(name)) {
      return Integer.parseInt(name);
    }
    String full = name.startsWith("@") ? name.substring(1) : name;
    int colon = full.indexOf(':');
    int slash = full.indexOf('/', colon + 1);
    String owner = colon < 0 ? defPackage : full.substring(0, colon);
    String type = slash < 0 ? defType : full.substring(colon + 1, slash);
    if ("android".equals(owner)) {
      throw MissingApi.notModelled("Android's own resources, such as " + name);
    }
    return type == null || !assets.table().packageName().equals(owner)
        ? 0
        : assets.table().identifier(type, full.substring(Math.max(colon, slash) + 1));
  }

  public String getResourceName(int id) {
    return getResourcePackageName(id) + ":" + named(id).type() + "/" + named(id).name();
  }

  public String getResourcePackageName(int id) {
    named(id);
    return assets.table().packageName();
  }

  public String getResourceTypeName(int id) {
    return named(id).type();
  }

  public String getResourceEntryName(int id) {
    return named(id).name();
  }

  private ResourceEntry named(int id) {
    refusePlatform(id);
    ResourceEntry entry = assets.table().entries().get(id);
    if (entry == null) {
      throw notFound("Unable to find resource", id);
    }
    return entry;
  }

  private ResourceValue value(int id, String kind) {
    refusePlatform(id);
    ResourceEntry entry = assets.table().follow(id);
    if (entry == null || (entry.value() == null && entry.items() == null)) {
      throw notFound(kind, id);
    }
    ResourceValue value = entry.value();
    return value == null ? ResourceValue.of(TypedValue.TYPE_REFERENCE, entry.id()) : known(value);
  }

  private ResourceValue resolve(ResourceValue value) {
    return value.isReference() && value.data() != 0
        ? value(value.data(), "Resource")
        : known(value);
  }

  /** Refuses a reference that leaves the package, rather than pass it off as the value. */
  private static ResourceValue known(ResourceValue value) {
    if (value.isReference()) {
      refusePlatform(value.data());
      if (value.text() != null) {
        throw MissingApi.notModelled("resources from outside the package, such as " + value.text());
      }
    }
    return value;
  }

  private List<ResourceEntry.Item> items(int id, String kind) {
    refusePlatform(id);
    ResourceEntry entry = assets.table().follow(id);
    if (entry == null || entry.items() == null) {
      throw notFound(kind, id);
    }
    return entry.items();
  }

  private Stream<@Nullable String> strings(int id, String kind) {
    return items(id, kind).stream().map(item -> resolve(item.value()).text());
  }

  private int data(int id, int firstType, int lastType) {
    return typed(id, firstType, lastType).data();
  }

  private int dimension(int id) {
    return data(id, TypedValue.TYPE_DIMENSION, TypedValue.TYPE_DIMENSION);
  }

  private String path(int id) {
    return String.valueOf(typed(id, TypedValue.TYPE_STRING, TypedValue.TYPE_STRING).text());
  }

  private ResourceValue typed(int id, int firstType, int lastType) {
    ResourceValue value = value(id, "Resource");
    if (value.type() < firstType || value.type() > lastType) {
      throw new NotFoundException(
          "Resource ID #0x"
              + Integer.toHexString(id)
              + " type #0x"
              + Integer.toHexString(value.type())
              + " is not valid");
    }
    return value;
  }

  private NotFoundException unreadable(int id, IOException cause) {
    return new NotFoundException(
        "File " + path(id) + " from resource ID #0x" + Integer.toHexString(id), cause);
  }

  private static NotFoundException notFound(String kind, int id) {
    return new NotFoundException(kind + " ID #0x" + Integer.toHexString(id));
  }

  private static void refusePlatform(int id) {
    if (ResourceTable.isPlatformId(id)) {
      throw MissingApi.notModelled(
          "Android's own resources, such as #0x" + Integer.toHexString(id));
    }
  }
}
