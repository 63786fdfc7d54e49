package android.net;

import android.os.Parcel;
import android.os.Parcelable;
import android.text.TextUtils;
import dev.bindersim.sdk.internal.value.Contract;
import dev.bindersim.sdk.internal.value.Creators;
import dev.bindersim.sdk.internal.value.PercentCoding;
import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable URI reference. As on Android nothing is validated: any text gives some answer. */
public abstract class Uri implements Parcelable, Comparable<Uri> {
  private static final int PARCELLED_NULL = 0;
  private static final int PARCELLED_TEXT = 1;
  private static final int PARCELLED_OPAQUE = 2;
  private static final int PARCELLED_TREE = 3;
  private static final Set<String> PERSONAL_SCHEMES =
      Set.of("tel", "sip", "sms", "smsto", "mailto", "nfc");

  @SuppressWarnings(
      "ClassInitializationDeadlock") // The subclass is private and reached only through Uri.
  public static final Uri EMPTY =
      new HierarchicalUri(
          UriLayout.tree(null, UriPart.ABSENT, UriPart.BLANK, UriPart.ABSENT, UriPart.ABSENT));

  @SuppressWarnings(
      "NullAway") // writeToParcel(Parcel, Uri) can write a null, which is read back as one.
  public static final Parcelable.Creator<Uri> CREATOR = Creators.of(Uri::read, Uri[]::new);

  private final UriLayout layout;
  private volatile @Nullable List<String> segments;

  private Uri(UriLayout layout) {
    this.layout = layout;
  }

  public static Uri parse(String uriString) {
    return new StringUri(UriLayout.parse(Objects.requireNonNull(uriString, "uriString")));
  }

  public static Uri fromFile(File file) {
    return new Builder()
        .scheme("file")
        .authority("")
        .path(Objects.requireNonNull(file, "file").getAbsolutePath())
        .build();
  }

  public static Uri fromParts(String scheme, String ssp, @Nullable String fragment) {
    return new Builder()
        .scheme(Objects.requireNonNull(scheme, "scheme"))
        .opaquePart(Objects.requireNonNull(ssp, "ssp"))
        .fragment(fragment)
        .build();
  }

  public static Uri withAppendedPath(Uri baseUri, String pathSegment) {
    return baseUri.buildUpon().appendEncodedPath(pathSegment).build();
  }

  @Contract("!null -> !null")
  public static @Nullable String encode(@Nullable String s) {
    return encode(s, null);
  }

  @Contract("!null, _ -> !null")
  public static @Nullable String encode(@Nullable String s, @Nullable String allow) {
    return s == null ? null : PercentCoding.encode(s, allow == null ? "" : allow);
  }

  @Contract("!null -> !null")
  public static @Nullable String decode(@Nullable String s) {
    return s == null ? null : PercentCoding.decode(s, false);
  }

  public boolean isHierarchical() {
    return layout.hierarchical();
  }

  public boolean isOpaque() {
    return !layout.hierarchical();
  }

  public boolean isRelative() {
    return layout.scheme() == null;
  }

  public boolean isAbsolute() {
    return layout.scheme() != null;
  }

  public @Nullable String getScheme() {
    return layout.scheme();
  }

  @SuppressWarnings("NullAway") // Null only if a builder was given a null opaque part.
  public String getSchemeSpecificPart() {
    return layout.schemeSpecific().decoded();
  }

  @SuppressWarnings("NullAway") // Null only if a builder was given a null opaque part.
  public String getEncodedSchemeSpecificPart() {
    return layout.schemeSpecific().encoded();
  }

  public @Nullable String getAuthority() {
    return layout.authority().decoded();
  }

  public @Nullable String getEncodedAuthority() {
    return layout.authority().encoded();
  }

  public @Nullable String getUserInfo() {
    return decode(layout.encodedUserInfo());
  }

  public @Nullable String getEncodedUserInfo() {
    return layout.encodedUserInfo();
  }

  public @Nullable String getHost() {
    return decode(layout.encodedHost());
  }

  public int getPort() {
    return layout.port();
  }

  public @Nullable String getPath() {
    return layout.path().decoded();
  }

  public @Nullable String getEncodedPath() {
    return layout.path().encodedAsPath();
  }

  public @Nullable String getQuery() {
    return layout.query().decoded();
  }

  public @Nullable String getEncodedQuery() {
    return layout.query().encoded();
  }

  public @Nullable String getFragment() {
    return layout.fragment().decoded();
  }

  public @Nullable String getEncodedFragment() {
    return layout.fragment().encoded();
  }

  public List<String> getPathSegments() {
    List<String> known = segments;
    if (known == null) {
      known = layout.segments();
      segments = known;
    }
    return known;
  }

  public @Nullable String getLastPathSegment() {
    List<String> all = getPathSegments();
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  public Set<String> getQueryParameterNames() {
    List<UriLayout.Parameter> all = parameters();
    String query = getEncodedQuery();
    // A final ampersand opens no further name, though the getters below find an empty one there.
    int count = query != null && query.endsWith("&") ? all.size() - 1 : all.size();
    Set<String> names = new LinkedHashSet<>();
    all.subList(0, count)
        .forEach(parameter -> names.add(PercentCoding.decode(parameter.name(), false)));
    return Collections.unmodifiableSet(names);
  }

  /** Unlike {@link #getQueryParameter}, form-encodes the key and leaves a plus in values alone. */
  public List<String> getQueryParameters(String key) {
    List<UriLayout.Parameter> all = parameters();
    String name = URLEncoder.encode(Objects.requireNonNull(key, "key"), StandardCharsets.UTF_8);
    return all.stream()
        .filter(parameter -> parameter.name().equals(name))
        .map(parameter -> PercentCoding.decode(parameter.value(), false))
        .toList();
  }

  public @Nullable String getQueryParameter(String key) {
    List<UriLayout.Parameter> all = parameters();
    String name = PercentCoding.encode(Objects.requireNonNull(key, "key"), "");
    return all.stream()
        .filter(parameter -> parameter.name().equals(name))
        .map(parameter -> PercentCoding.decode(parameter.value(), true))
        .findFirst()
        .orElse(null);
  }

  public boolean getBooleanQueryParameter(String key, boolean defaultValue) {
    String value = getQueryParameter(key);
    return value == null
        ? defaultValue
        : !Set.of("false", "0").contains(value.toLowerCase(Locale.ROOT));
  }

  private List<UriLayout.Parameter> parameters() {
    if (isOpaque()) {
      throw new UnsupportedOperationException("This isn't a hierarchical URI.");
    }
    return layout.parameters();
  }

  public Uri normalizeScheme() {
    String scheme = layout.scheme();
    String lower = scheme == null ? null : scheme.toLowerCase(Locale.ROOT);
    return Objects.equals(scheme, lower) ? this : buildUpon().scheme(lower).build();
  }

  /** Whether {@code prefix} has this scheme and authority and a leading run of these segments. */
  public boolean isPathPrefixMatch(Uri prefix) {
    List<String> own = getPathSegments();
    List<String> leading = prefix.getPathSegments();
    return Objects.equals(getScheme(), prefix.getScheme())
        && Objects.equals(getAuthority(), prefix.getAuthority())
        && own.size() >= leading.size()
        && own.subList(0, leading.size()).equals(leading);
  }

  /** The form that logs and exception messages show: no path, query, user or address. */
  public String toSafeString() {
    String scheme = layout.scheme();
    if (scheme == null) {
      return "";
    }
    StringBuilder safe = new StringBuilder(scheme).append(':');
    if (PERSONAL_SCHEMES.stream().anyMatch(scheme::equalsIgnoreCase)) {
      TextUtils.emptyIfNull(getSchemeSpecificPart())
          .chars()
          .forEach(c -> safe.append("-@.".indexOf(c) < 0 ? 'x' : (char) c));
    } else if (getAuthority() != null) {
      safe.append("//")
          .append(getHost())
          .append(getPort() < 0 ? "" : ":" + getPort())
          .append("/...");
    } else if (getPath() != null) {
      safe.append("/...");
    }
    return safe.toString();
  }

  public Builder buildUpon() {
    Builder builder = new Builder().scheme(layout.scheme());
    builder.fragment = layout.fragment();
    if (layout.hierarchical()) {
      builder.authority = layout.authority();
      builder.path = layout.path();
      builder.query = layout.query();
    } else {
      builder.opaque = layout.schemeSpecific();
    }
    return builder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Uri uri && layout.text().equals(uri.layout.text());
  }

  @Override
  public int hashCode() {
    return layout.text().hashCode();
  }

  @Override
  public int compareTo(Uri other) {
    return layout.text().compareTo(other.layout.text());
  }

  @Override
  public String toString() {
    return layout.text();
  }

  @Override
  public int describeContents() {
    return 0;
  }

  public static void writeToParcel(Parcel out, @Nullable Uri uri) {
    if (uri != null) {
      uri.writeToParcel(out, 0);
    } else {
      out.writeInt(PARCELLED_NULL);
    }
  }

  private static @Nullable Uri read(Parcel in) {
    int form = in.readInt();
    return switch (form) {
      case PARCELLED_NULL -> null;
      case PARCELLED_TEXT -> parse(Objects.requireNonNull(in.readString8(), "uriString"));
      case PARCELLED_OPAQUE ->
          new OpaqueUri(UriLayout.opaque(in.readString8(), UriPart.read(in), UriPart.read(in)));
      case PARCELLED_TREE -> readTree(in);
      default -> throw new IllegalArgumentException("Unknown URI type: " + form);
    };
  }

  private static Uri readTree(Parcel in) {
    String scheme = in.readString8();
    UriPart authority = UriPart.read(in);
    UriPart path = UriPart.read(in);
    // Otherwise a sender could make the path run into the authority in the text.
    boolean needsRoot = !TextUtils.isEmpty(scheme) || !authority.isEmpty();
    return new HierarchicalUri(
        UriLayout.tree(
            scheme,
            authority,
            needsRoot ? path.rooted() : path,
            UriPart.read(in),
            UriPart.read(in)));
  }

  // The three forms carry Android's class names, which a parcel holds and so count towards its
  // size.
  private static final class StringUri extends Uri {
    StringUri(UriLayout layout) {
      super(layout);
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
      out.writeInt(PARCELLED_TEXT);
      out.writeString8(toString());
    }
  }

  private static final class OpaqueUri extends Uri {
    OpaqueUri(UriLayout layout) {
      super(layout);
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
      out.writeInt(PARCELLED_OPAQUE);
      out.writeString8(getScheme());
      super.layout.schemeSpecific().write(out);
      super.layout.fragment().write(out);
    }
  }

  private static final class HierarchicalUri extends Uri {
    HierarchicalUri(UriLayout layout) {
      super(layout);
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
      UriLayout parts = super.layout;
      out.writeInt(PARCELLED_TREE);
      out.writeString8(parts.scheme());
      List.of(parts.authority(), parts.path(), parts.query(), parts.fragment())
          .forEach(part -> part.write(out));
    }
  }

  /** Assembles a URI. Setting an authority, path or query drops an opaque part set before it. */
  public static final class Builder {
    private @Nullable String scheme;
    private @Nullable UriPart opaque;
    private UriPart authority = UriPart.ABSENT;
    private UriPart path = UriPart.ABSENT;
    private UriPart query = UriPart.ABSENT;
    private UriPart fragment = UriPart.ABSENT;

    public Builder() {}

    public Builder scheme(@Nullable String scheme) {
      this.scheme = scheme;
      return this;
    }

    public Builder opaquePart(@Nullable String opaquePart) {
      opaque = UriPart.ofDecoded(opaquePart);
      return this;
    }

    public Builder encodedOpaquePart(@Nullable String opaquePart) {
      opaque = UriPart.ofEncoded(opaquePart);
      return this;
    }

    public Builder authority(@Nullable String authority) {
      this.authority = UriPart.ofDecoded(authority);
      return hierarchical();
    }

    public Builder encodedAuthority(@Nullable String authority) {
      this.authority = UriPart.ofEncoded(authority);
      return hierarchical();
    }

    public Builder path(@Nullable String path) {
      this.path = UriPart.ofDecoded(path);
      return hierarchical();
    }

    public Builder encodedPath(@Nullable String path) {
      this.path = UriPart.ofEncoded(path);
      return hierarchical();
    }

    public Builder appendPath(@Nullable String newSegment) {
      return appendEncodedPath(encode(newSegment));
    }

    public Builder appendEncodedPath(@Nullable String newSegment) {
      String before = Objects.requireNonNullElse(path.encodedAsPath(), "");
      return encodedPath(before + (before.endsWith("/") ? "" : "/") + newSegment);
    }

    public Builder query(@Nullable String query) {
      this.query = UriPart.ofDecoded(query);
      return hierarchical();
    }

    public Builder encodedQuery(@Nullable String query) {
      this.query = UriPart.ofEncoded(query);
      return hierarchical();
    }

    public Builder appendQueryParameter(@Nullable String key, @Nullable String value) {
      return encodedQuery(
          (query.isEmpty() ? "" : query.encoded() + "&") + encode(key) + "=" + encode(value));
    }

    public Builder clearQuery() {
      return encodedQuery(null);
    }

    public Builder fragment(@Nullable String fragment) {
      this.fragment = UriPart.ofDecoded(fragment);
      return this;
    }

    public Builder encodedFragment(@Nullable String fragment) {
      this.fragment = UriPart.ofEncoded(fragment);
      return this;
    }

    private Builder hierarchical() {
      opaque = null;
      return this;
    }

    public Uri build() {
      if (opaque == null) {
        // A path that was set to null in decoded form stays null, as on Android.
        UriPart present = path.equals(UriPart.ABSENT) ? UriPart.BLANK : path;
        boolean needsRoot = scheme != null || authority.text() != null;
        return new HierarchicalUri(
            UriLayout.tree(
                scheme, authority, needsRoot ? present.rooted() : present, query, fragment));
      }
      if (scheme == null) {
        throw new UnsupportedOperationException("An opaque URI must have a scheme.");
      }
      return new OpaqueUri(UriLayout.opaque(scheme, opaque, fragment));
    }

    @Override
    public String toString() {
      return build().toString();
    }
  }
}
