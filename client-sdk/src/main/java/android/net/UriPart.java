package android.net;

import android.os.Parcel;
import org.jspecify.annotations.Nullable;

/** One component of a URI, kept in the form it was given in. A null text is an absent component. */
record UriPart(@Nullable String text, boolean isEncoded) {
  static final UriPart ABSENT = new UriPart(null, true);
  static final UriPart BLANK = new UriPart("", true);

  static UriPart ofEncoded(@Nullable String text) {
    return new UriPart(text, true);
  }

  static UriPart ofDecoded(@Nullable String text) {
    return new UriPart(text, false);
  }

  static UriPart read(Parcel in) {
    int form = in.readInt();
    if (form != 1 && form != 2) {
      throw new IllegalArgumentException("Unknown representation: " + form);
    }
    return new UriPart(in.readString8(), form == 1);
  }

  void write(Parcel out) {
    out.writeInt(isEncoded ? 1 : 2);
    out.writeString8(text);
  }

  boolean isEmpty() {
    return text == null || text.isEmpty();
  }

  @Nullable String encoded() {
    return isEncoded ? text : Uri.encode(text);
  }

  @Nullable String encodedAsPath() {
    return isEncoded ? text : Uri.encode(text, "/");
  }

  @Nullable String decoded() {
    return isEncoded ? Uri.decode(text) : text;
  }

  /** This path with a leading slash, which it needs after a scheme or an authority. */
  UriPart rooted() {
    return text == null || text.isEmpty() || text.startsWith("/")
        ? this
        : new UriPart("/" + text, isEncoded);
  }
}
