package android.content;

import android.os.Parcel;
import android.os.Parcelable;
import android.os.PersistableBundle;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The label and the MIME types of a {@link ClipData}. */
public class ClipDescription implements Parcelable {
  public static final String MIMETYPE_TEXT_PLAIN = "text/plain";
  public static final String MIMETYPE_TEXT_HTML = "text/html";
  public static final String MIMETYPE_TEXT_URILIST = "text/uri-list";
  public static final String MIMETYPE_TEXT_INTENT = "text/vnd.android.intent";
  public static final String MIMETYPE_UNKNOWN = "application/octet-stream";
  public static final String EXTRA_IS_SENSITIVE = "android.content.extra.IS_SENSITIVE";

  public static final Parcelable.Creator<ClipDescription> CREATOR =
      Creators.of(ClipDescription::read, ClipDescription[]::new);

  private final @Nullable CharSequence label;
  private final List<String> types;
  private @Nullable PersistableBundle extras;

  public ClipDescription(@Nullable CharSequence label, String[] mimeTypes) {
    this.label = label;
    types = new ArrayList<>(Arrays.asList(Objects.requireNonNull(mimeTypes, "mimeTypes is null")));
  }

  /** Leaves the extras behind, as Android does. */
  public ClipDescription(ClipDescription o) {
    this(o.label, o.types.toArray(String[]::new));
  }

  /** Only {@code desiredType} may hold stars. */
  public static boolean compareMimeTypes(String concreteType, String desiredType) {
    int subtype = desiredType.indexOf('/') + 1;
    if (subtype <= 1) {
      return false;
    }
    if (!desiredType.substring(subtype).equals("*")) {
      return desiredType.equals(concreteType);
    }
    return desiredType.equals("*/*") || concreteType.startsWith(desiredType.substring(0, subtype));
  }

  public @Nullable CharSequence getLabel() {
    return label;
  }

  public int getMimeTypeCount() {
    return types.size();
  }

  public String getMimeType(int index) {
    return types.get(index);
  }

  public boolean hasMimeType(String mimeType) {
    return filterMimeTypes(mimeType) != null;
  }

  public String @Nullable [] filterMimeTypes(String mimeType) {
    String[] matching =
        types.stream().filter(type -> compareMimeTypes(type, mimeType)).toArray(String[]::new);
    return matching.length == 0 ? null : matching;
  }

  public @Nullable PersistableBundle getExtras() {
    return extras;
  }

  public void setExtras(PersistableBundle extras) {
    this.extras = new PersistableBundle(extras);
  }

  void addTypes(String... more) {
    Arrays.stream(more)
        .distinct()
        .filter(type -> !types.contains(type))
        .toList()
        .forEach(types::add);
  }

  List<String> words(boolean redacted) {
    List<String> words = new ArrayList<>(types);
    if (label != null) {
      words.add(redacted ? "hasLabel(" + label.length() + ")" : "\"" + label + "\"");
    }
    if (extras != null) {
      words.add(
          redacted
              ? "hasExtras" + (extras.isParcelled() ? "" : "(" + extras.size() + ")")
              : extras.toString());
    }
    return words;
  }

  @Override
  public String toString() {
    return "ClipDescription { " + String.join(" ", words(true)) + " }";
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int flags) {
    dest.writeString8(Objects.toString(label, null));
    dest.writeStringArray(types.toArray(String[]::new));
    dest.writeTypedObject(extras, flags);
  }

  private static ClipDescription read(Parcel in) {
    ClipDescription description =
        new ClipDescription(in.readString8(), Objects.requireNonNull(in.createStringArray()));
    description.extras = in.readTypedObject(PersistableBundle.CREATOR);
    return description;
  }
}
