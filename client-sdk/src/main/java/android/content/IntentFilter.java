package android.content;

import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.PatternMatcher;
import android.text.TextUtils;
import android.util.AndroidException;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The intents that a component accepts. Not thread-safe. */
public class IntentFilter implements Parcelable {
  public static final int SYSTEM_HIGH_PRIORITY = 1000;
  public static final int SYSTEM_LOW_PRIORITY = -1000;
  public static final int MATCH_CATEGORY_MASK = 0xfff0000;
  public static final int MATCH_ADJUSTMENT_MASK = 0xffff;
  public static final int MATCH_ADJUSTMENT_NORMAL = 0x8000;
  public static final int MATCH_CATEGORY_EMPTY = 0x100000;
  public static final int MATCH_CATEGORY_SCHEME = 0x200000;
  public static final int MATCH_CATEGORY_HOST = 0x300000;
  public static final int MATCH_CATEGORY_PORT = 0x400000;
  public static final int MATCH_CATEGORY_PATH = 0x500000;
  public static final int MATCH_CATEGORY_SCHEME_SPECIFIC_PART = 0x580000;
  public static final int MATCH_CATEGORY_TYPE = 0x600000;
  public static final int NO_MATCH_TYPE = -1;
  public static final int NO_MATCH_DATA = -2;
  public static final int NO_MATCH_ACTION = -3;
  public static final int NO_MATCH_CATEGORY = -4;
  public static final String SCHEME_HTTP = "http";
  public static final String SCHEME_HTTPS = "https";
  public static final String SCHEME_PACKAGE = "package";
  public static final String WILDCARD = "*";
  public static final String WILDCARD_PATH = "/*";

  public static final Parcelable.Creator<IntentFilter> CREATOR =
      Creators.of(IntentFilter::new, IntentFilter[]::new);

  /** The schemes that a filter with types and no scheme of its own accepts. */
  private static final Set<String> IMPLIED_SCHEMES = Set.of("", "content", "file");

  private final List<String> actions = new ArrayList<>();
  private final List<String> categories = new ArrayList<>();
  private final List<String> schemes = new ArrayList<>();
  private final List<String> mimeGroups = new ArrayList<>();

  /** A type with a wild subtype is kept, and reported, as its first half alone. */
  private final List<String> types = new ArrayList<>();

  private final List<PatternMatcher> schemeSpecificParts = new ArrayList<>();
  private final List<PatternMatcher> paths = new ArrayList<>();
  private final List<AuthorityEntry> authorities = new ArrayList<>();
  private int priority;
  private int order;
  private boolean autoVerify;

  public IntentFilter() {}

  public IntentFilter(String action) {
    addAction(action);
  }

  public IntentFilter(String action, String dataType) throws MalformedMimeTypeException {
    this(action);
    addDataType(dataType);
  }

  public IntentFilter(IntentFilter o) {
    actions.addAll(o.actions);
    categories.addAll(o.categories);
    schemes.addAll(o.schemes);
    mimeGroups.addAll(o.mimeGroups);
    types.addAll(o.types);
    schemeSpecificParts.addAll(o.schemeSpecificParts);
    paths.addAll(o.paths);
    authorities.addAll(o.authorities);
    priority = o.priority;
    order = o.order;
    autoVerify = o.autoVerify;
  }

  public IntentFilter(Parcel source) {
    List.of(actions, categories, schemes, mimeGroups, types).forEach(source::readStringList);
    source.readTypedList(schemeSpecificParts, PatternMatcher.CREATOR);
    source.readTypedList(paths, PatternMatcher.CREATOR);
    for (int left = source.readInt(); left > 0; left--) {
      addDataAuthority(
          Objects.requireNonNull(source.readString()), Integer.toString(source.readInt()));
    }
    priority = source.readInt();
    order = source.readInt();
    autoVerify = source.readBoolean();
  }

  @Override
  public final void writeToParcel(Parcel dest, int flags) {
    List.of(actions, categories, schemes, mimeGroups, types).forEach(dest::writeStringList);
    dest.writeTypedList(schemeSpecificParts);
    dest.writeTypedList(paths);
    dest.writeInt(authorities.size());
    for (AuthorityEntry authority : authorities) {
      dest.writeString(authority.host);
      dest.writeInt(authority.port);
    }
    dest.writeInt(priority);
    dest.writeInt(order);
    dest.writeBoolean(autoVerify);
  }

  @Override
  public final int describeContents() {
    return 0;
  }

  public static IntentFilter create(String action, String dataType) {
    try {
      return new IntentFilter(action, dataType);
    } catch (MalformedMimeTypeException malformed) {
      throw new RuntimeException("Bad MIME type", malformed);
    }
  }

  public final void setPriority(int priority) {
    this.priority = priority;
  }

  public final int getPriority() {
    return priority;
  }

  public final void setOrder(int order) {
    this.order = order;
  }

  public final int getOrder() {
    return order;
  }

  public final void setAutoVerify(boolean autoVerify) {
    this.autoVerify = autoVerify;
  }

  public final boolean getAutoVerify() {
    return autoVerify;
  }

  public final void addAction(String action) {
    addOnce(actions, action);
  }

  public final int countActions() {
    return actions.size();
  }

  public final String getAction(int index) {
    return actions.get(index);
  }

  public final Iterator<String> actionsIterator() {
    return actions.iterator();
  }

  public final boolean hasAction(@Nullable String action) {
    return actions.contains(action);
  }

  public final boolean matchAction(@Nullable String action) {
    return hasAction(action);
  }

  public final void addCategory(String category) {
    addOnce(categories, category);
  }

  public final boolean hasCategory(String category) {
    return categories.contains(category);
  }

  public final int countCategories() {
    return categories.size();
  }

  public final String getCategory(int index) {
    return categories.get(index);
  }

  public final @Nullable Iterator<String> categoriesIterator() {
    return iteratorOrNull(categories);
  }

  public final void addDataType(String type) throws MalformedMimeTypeException {
    String[] halves = type.split("/", 2);
    if (halves.length < 2 || halves[0].isEmpty() || halves[1].isEmpty()) {
      throw new MalformedMimeTypeException(type);
    }
    addOnce(types, halves[1].equals(WILDCARD) ? halves[0] : type);
  }

  public final boolean hasDataType(@Nullable String type) {
    if (type == null || types.isEmpty()) {
      return false;
    }
    if (type.equals("*/*") || types.contains(type) || types.contains(WILDCARD)) {
      return true;
    }
    int slash = type.indexOf('/');
    if (slash <= 0) {
      return false;
    }
    String family = type.substring(0, slash);
    return types.contains(family)
        || (type.equals(family + "/*")
            && types.stream().anyMatch(own -> own.startsWith(family + "/")));
  }

  public final boolean hasExactDataType(String type) {
    return types.contains(type);
  }

  public final int countDataTypes() {
    return types.size();
  }

  public final String getDataType(int index) {
    return types.get(index);
  }

  public final @Nullable Iterator<String> typesIterator() {
    return iteratorOrNull(types);
  }

  public final void addMimeGroup(String name) {
    addOnce(mimeGroups, name);
  }

  public final int countMimeGroups() {
    return mimeGroups.size();
  }

  public final String getMimeGroup(int index) {
    return mimeGroups.get(index);
  }

  public final @Nullable Iterator<String> mimeGroupsIterator() {
    return iteratorOrNull(mimeGroups);
  }

  public final void addDataScheme(String scheme) {
    addOnce(schemes, scheme);
  }

  public final boolean hasDataScheme(@Nullable String scheme) {
    return schemes.contains(scheme);
  }

  public final int countDataSchemes() {
    return schemes.size();
  }

  public final String getDataScheme(int index) {
    return schemes.get(index);
  }

  public final @Nullable Iterator<String> schemesIterator() {
    return iteratorOrNull(schemes);
  }

  public final void addDataSchemeSpecificPart(String ssp, int type) {
    addDataSchemeSpecificPart(new PatternMatcher(ssp, type));
  }

  public final void addDataSchemeSpecificPart(PatternMatcher ssp) {
    schemeSpecificParts.add(ssp);
  }

  public final boolean hasDataSchemeSpecificPart(@Nullable String data) {
    return schemeSpecificParts.stream().anyMatch(pattern -> pattern.match(data));
  }

  public final int countDataSchemeSpecificParts() {
    return schemeSpecificParts.size();
  }

  public final PatternMatcher getDataSchemeSpecificPart(int index) {
    return schemeSpecificParts.get(index);
  }

  public final @Nullable Iterator<PatternMatcher> schemeSpecificPartsIterator() {
    return iteratorOrNull(schemeSpecificParts);
  }

  public final void addDataAuthority(String host, @Nullable String port) {
    addDataAuthority(new AuthorityEntry(host, port));
  }

  public final void addDataAuthority(AuthorityEntry ent) {
    authorities.add(ent);
  }

  public final boolean hasDataAuthority(@Nullable Uri data) {
    return matchDataAuthority(data) >= 0;
  }

  public final int countDataAuthorities() {
    return authorities.size();
  }

  public final AuthorityEntry getDataAuthority(int index) {
    return authorities.get(index);
  }

  public final @Nullable Iterator<AuthorityEntry> authoritiesIterator() {
    return iteratorOrNull(authorities);
  }

  public final void addDataPath(String path, int type) {
    addDataPath(new PatternMatcher(path, type));
  }

  public final void addDataPath(PatternMatcher path) {
    paths.add(path);
  }

  public final boolean hasDataPath(@Nullable String data) {
    return paths.stream().anyMatch(pattern -> pattern.match(data));
  }

  public final int countDataPaths() {
    return paths.size();
  }

  public final PatternMatcher getDataPath(int index) {
    return paths.get(index);
  }

  public final @Nullable Iterator<PatternMatcher> pathsIterator() {
    return iteratorOrNull(paths);
  }

  private static void addOnce(List<String> list, String item) {
    if (!list.contains(Objects.requireNonNull(item))) {
      list.add(item);
    }
  }

  private static <T> @Nullable Iterator<T> iteratorOrNull(List<T> list) {
    return list.isEmpty() ? null : list.iterator();
  }

  public Predicate<Intent> asPredicate() {
    return intent -> match(intent, intent.getType()) >= 0;
  }

  public Predicate<Intent> asPredicateWithTypeResolution(ContentResolver resolver) {
    Objects.requireNonNull(resolver);
    return intent -> match(intent, intent.resolveType(resolver)) >= 0;
  }

  public final int match(
      @Nullable ContentResolver resolver, Intent intent, boolean resolve, @Nullable String logTag) {
    return match(
        intent, resolve ? intent.resolveType(Objects.requireNonNull(resolver)) : intent.getType());
  }

  private int match(Intent intent, @Nullable String type) {
    return match(
        intent.getAction(),
        type,
        intent.getScheme(),
        intent.getData(),
        intent.getCategories(),
        null);
  }

  /** A {@code MATCH_CATEGORY} with its adjustment, or a negative {@code NO_MATCH} code. */
  public final int match(
      @Nullable String action,
      @Nullable String type,
      @Nullable String scheme,
      @Nullable Uri data,
      @Nullable Set<String> categories,
      @Nullable String logTag) {
    return match(action, type, scheme, data, categories, logTag, false, null);
  }

  /**
   * With {@code supportWildcards}, the request may hold stars, as one from {@code <queries>} does.
   */
  public final int match(
      @Nullable String action,
      @Nullable String type,
      @Nullable String scheme,
      @Nullable Uri data,
      @Nullable Set<String> categories,
      @Nullable String logTag,
      boolean supportWildcards,
      @Nullable Collection<String> ignoreActions) {
    boolean anyAction = supportWildcards && WILDCARD.equals(action);
    if (action != null
        && actions.stream()
            .filter(own -> ignoreActions == null || !ignoreActions.contains(own))
            .noneMatch(own -> anyAction || own.equals(action))) {
      return NO_MATCH_ACTION;
    }
    int quality = matchData(type, scheme, data, supportWildcards);
    return quality >= 0 && matchCategories(categories) != null ? NO_MATCH_CATEGORY : quality;
  }

  /** The first of the categories that this filter lacks. */
  public final @Nullable String matchCategories(@Nullable Set<String> categories) {
    return categories == null
        ? null
        : categories.stream().filter(category -> !hasCategory(category)).findFirst().orElse(null);
  }

  public final int matchData(@Nullable String type, @Nullable String scheme, @Nullable Uri data) {
    return matchData(type, scheme, data, false);
  }

  private int matchData(
      @Nullable String type, @Nullable String scheme, @Nullable Uri data, boolean wildcards) {
    boolean anyType = wildcards && !mimeGroups.isEmpty();
    if (types.isEmpty() && schemes.isEmpty() && !anyType && (type != null || data != null)) {
      return NO_MATCH_DATA;
    }
    boolean wantsNothing = types.isEmpty() && schemes.isEmpty() && !anyType;
    int quality =
        wantsNothing
            ? MATCH_CATEGORY_EMPTY
            : matchLocation(TextUtils.emptyIfNull(scheme), data, wildcards);
    if (quality < 0) {
      return quality;
    }
    if (anyType) {
      return MATCH_CATEGORY_TYPE;
    }
    if (types.isEmpty()) {
      return type == null ? quality + MATCH_ADJUSTMENT_NORMAL : NO_MATCH_TYPE;
    }
    return hasDataType(type) ? MATCH_CATEGORY_TYPE + MATCH_ADJUSTMENT_NORMAL : NO_MATCH_TYPE;
  }

  /** Hosts count only under a scheme, and paths only under a host. */
  private int matchLocation(String scheme, @Nullable Uri data, boolean wildcards) {
    Collection<String> accepted = schemes.isEmpty() ? IMPLIED_SCHEMES : schemes;
    if (!accepted.contains(scheme) && !(wildcards && scheme.equals(WILDCARD))) {
      return NO_MATCH_DATA;
    }
    if (schemes.isEmpty()) {
      return MATCH_CATEGORY_EMPTY;
    }
    if (data == null) {
      return authorities.isEmpty() ? MATCH_CATEGORY_SCHEME : NO_MATCH_DATA;
    }
    String body = data.getSchemeSpecificPart();
    if (!schemeSpecificParts.isEmpty()
        && (hasDataSchemeSpecificPart(body) || (wildcards && WILDCARD.equals(body)))) {
      return MATCH_CATEGORY_SCHEME_SPECIFIC_PART;
    }
    if (authorities.isEmpty()) {
      return schemeSpecificParts.isEmpty() ? MATCH_CATEGORY_SCHEME : NO_MATCH_DATA;
    }
    int quality = matchDataAuthority(data, wildcards);
    if (quality < 0 || paths.isEmpty()) {
      return quality;
    }
    return hasDataPath(data.getPath()) || (wildcards && WILDCARD_PATH.equals(data.getPath()))
        ? MATCH_CATEGORY_PATH
        : NO_MATCH_DATA;
  }

  public final int matchDataAuthority(@Nullable Uri data) {
    return matchDataAuthority(data, false);
  }

  public final int matchDataAuthority(@Nullable Uri data, boolean wildcardSupported) {
    return data == null
        ? NO_MATCH_DATA
        : authorities.stream()
            .mapToInt(authority -> authority.match(data, wildcardSupported))
            .filter(quality -> quality >= 0)
            .findFirst()
            .orElse(NO_MATCH_DATA);
  }

  /** A host, which may start with a star, and an optional port. */
  public static final class AuthorityEntry {
    private final String host;
    private final int port;

    public AuthorityEntry(String host, @Nullable String port) {
      this.host = Objects.requireNonNull(host);
      this.port = port == null ? -1 : Integer.parseInt(port);
    }

    public String getHost() {
      return host;
    }

    public int getPort() {
      return port;
    }

    public int match(Uri data) {
      return match(data, false);
    }

    public int match(Uri data, boolean wildcardSupported) {
      if (!acceptsHost(data.getHost(), wildcardSupported)) {
        return NO_MATCH_DATA;
      }
      if (port < 0 || wildcardSupported) {
        return MATCH_CATEGORY_HOST;
      }
      return port == data.getPort() ? MATCH_CATEGORY_PORT : NO_MATCH_DATA;
    }

    private boolean acceptsHost(@Nullable String asked, boolean wildcards) {
      if (asked == null) {
        return wildcards && host.equals(WILDCARD);
      }
      int suffix = host.length() - 1;
      return (wildcards && asked.equals(WILDCARD))
          || (host.startsWith(WILDCARD)
              ? asked.regionMatches(true, asked.length() - suffix, host, 1, suffix)
              : asked.equalsIgnoreCase(host));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof AuthorityEntry entry && host.equals(entry.host) && port == entry.port;
    }

    @Override
    public int hashCode() {
      return Objects.hash(host, port);
    }
  }

  /** A type that is not two words around a slash. */
  @SuppressWarnings("serial") // Never serialised across versions.
  public static class MalformedMimeTypeException extends AndroidException {
    public MalformedMimeTypeException() {}

    public MalformedMimeTypeException(String name) {
      super(name);
    }
  }
}
