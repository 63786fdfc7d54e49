package android.provider;

import static dev.bindersim.sdk.internal.content.DocumentRequest.COPY;
import static dev.bindersim.sdk.internal.content.DocumentRequest.CREATE;
import static dev.bindersim.sdk.internal.content.DocumentRequest.DELETE;
import static dev.bindersim.sdk.internal.content.DocumentRequest.EJECT;
import static dev.bindersim.sdk.internal.content.DocumentRequest.FIND_PATH;
import static dev.bindersim.sdk.internal.content.DocumentRequest.IS_CHILD;
import static dev.bindersim.sdk.internal.content.DocumentRequest.METADATA;
import static dev.bindersim.sdk.internal.content.DocumentRequest.MOVE;
import static dev.bindersim.sdk.internal.content.DocumentRequest.REMOVE;
import static dev.bindersim.sdk.internal.content.DocumentRequest.RENAME;
import static java.util.Objects.requireNonNull;

import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Log;
import dev.bindersim.sdk.internal.content.DocumentRequest;
import dev.bindersim.sdk.internal.value.Creators;
import java.io.FileNotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The URIs and calls by which a client reaches a {@link DocumentsProvider}. */
public final class DocumentsContract {
  public static final String PROVIDER_INTERFACE = "android.content.action.DOCUMENTS_PROVIDER";
  public static final String ACTION_DOCUMENT_SETTINGS = "android.provider.action.DOCUMENT_SETTINGS";
  public static final String EXTRA_ERROR = "error";
  public static final String EXTRA_EXCLUDE_SELF = "android.provider.extra.EXCLUDE_SELF";
  public static final String EXTRA_INFO = "info";
  public static final String EXTRA_INITIAL_URI = "android.provider.extra.INITIAL_URI";
  public static final String EXTRA_LOADING = "loading";
  public static final String EXTRA_ORIENTATION = "android.provider.extra.ORIENTATION";
  public static final String EXTRA_PROMPT = "android.provider.extra.PROMPT";
  public static final String METADATA_EXIF = "android:documentExif";
  public static final String METADATA_TREE_COUNT = "android:metadataTreeCount";
  public static final String METADATA_TREE_SIZE = "android:metadataTreeSize";
  public static final String METADATA_TYPES = "android:documentMetadataTypes";
  public static final String QUERY_ARG_DISPLAY_NAME = "android:query-arg-display-name";
  public static final String QUERY_ARG_EXCLUDE_MEDIA = "android:query-arg-exclude-media";
  public static final String QUERY_ARG_FILE_SIZE_OVER = "android:query-arg-file-size-over";
  public static final String QUERY_ARG_LAST_MODIFIED_AFTER =
      "android:query-arg-last-modified-after";
  public static final String QUERY_ARG_MIME_TYPES = "android:query-arg-mime-types";

  /** The columns of a document, and its flags. */
  public static final class Document {
    public static final String COLUMN_DOCUMENT_ID = "document_id";
    public static final String COLUMN_MIME_TYPE = "mime_type";
    public static final String COLUMN_DISPLAY_NAME = "_display_name";
    public static final String COLUMN_SUMMARY = "summary";
    public static final String COLUMN_LAST_MODIFIED = "last_modified";
    public static final String COLUMN_ICON = "icon";
    public static final String COLUMN_FLAGS = "flags";
    public static final String COLUMN_SIZE = "_size";
    public static final String MIME_TYPE_DIR = "vnd.android.document/directory";
    public static final int FLAG_SUPPORTS_THUMBNAIL = 1;
    public static final int FLAG_SUPPORTS_WRITE = 2;
    public static final int FLAG_SUPPORTS_DELETE = 4;
    public static final int FLAG_DIR_SUPPORTS_CREATE = 8;
    public static final int FLAG_DIR_PREFERS_GRID = 16;
    public static final int FLAG_DIR_PREFERS_LAST_MODIFIED = 32;
    public static final int FLAG_SUPPORTS_RENAME = 64;
    public static final int FLAG_SUPPORTS_COPY = 128;
    public static final int FLAG_SUPPORTS_MOVE = 256;
    public static final int FLAG_VIRTUAL_DOCUMENT = 512;
    public static final int FLAG_SUPPORTS_REMOVE = 1024;
    public static final int FLAG_SUPPORTS_SETTINGS = 2048;
    public static final int FLAG_WEB_LINKABLE = 4096;
    public static final int FLAG_PARTIAL = 8192;
    public static final int FLAG_SUPPORTS_METADATA = 16384;
    public static final int FLAG_DIR_BLOCKS_OPEN_DOCUMENT_TREE = 32768;

    private Document() {}
  }

  /** The columns of a root, and its flags. */
  public static final class Root {
    public static final String COLUMN_ROOT_ID = "root_id";
    public static final String COLUMN_FLAGS = "flags";
    public static final String COLUMN_ICON = "icon";
    public static final String COLUMN_TITLE = "title";
    public static final String COLUMN_SUMMARY = "summary";
    public static final String COLUMN_DOCUMENT_ID = "document_id";
    public static final String COLUMN_AVAILABLE_BYTES = "available_bytes";
    public static final String COLUMN_CAPACITY_BYTES = "capacity_bytes";
    public static final String COLUMN_MIME_TYPES = "mime_types";
    public static final String COLUMN_QUERY_ARGS = "query_args";
    public static final String MIME_TYPE_ITEM = "vnd.android.document/root";
    public static final int FLAG_SUPPORTS_CREATE = 1;
    public static final int FLAG_LOCAL_ONLY = 2;
    public static final int FLAG_SUPPORTS_RECENTS = 4;
    public static final int FLAG_SUPPORTS_SEARCH = 8;
    public static final int FLAG_SUPPORTS_IS_CHILD = 16;
    public static final int FLAG_SUPPORTS_EJECT = 32;
    public static final int FLAG_EMPTY = 64;

    private Root() {}
  }

  /** The ids of the documents that lead down to one, the topmost first. */
  public static final class Path implements Parcelable {
    public static final Creator<Path> CREATOR =
        Creators.of(
            in -> new Path(in.readString(), requireNonNull(in.createStringArrayList())),
            Path[]::new);

    private final @Nullable String rootId;
    private final List<String> ids;

    public Path(@Nullable String rootId, List<String> path) {
      if (requireNonNull(path, "path must not be null").isEmpty()) {
        throw new IllegalArgumentException("path is empty");
      }
      this.rootId = rootId;
      this.ids = List.copyOf(path);
    }

    public @Nullable String getRootId() {
      return rootId;
    }

    public List<String> getPath() {
      return ids;
    }

    @Override
    public int describeContents() {
      return 0;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
      out.writeString(rootId);
      out.writeStringList(ids);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Path that
          && ids.equals(that.ids)
          && Objects.equals(rootId, that.rootId);
    }

    @Override
    public int hashCode() {
      return Objects.hash(rootId, ids);
    }

    @Override
    public String toString() {
      return "DocumentsContract.Path{rootId=" + rootId + ", path=" + ids + "}";
    }
  }

  private DocumentsContract() {}

  // Building URIs

  public static Uri buildRootsUri(String authority) {
    return uri(authority, "root");
  }

  public static Uri buildRootUri(String authority, String rootId) {
    return uri(authority, "root", rootId);
  }

  public static Uri buildRecentDocumentsUri(String authority, String rootId) {
    return uri(authority, "root", rootId, "recent");
  }

  public static Uri buildSearchDocumentsUri(String authority, String rootId, String query) {
    return uri(authority, "root", rootId, "search")
        .buildUpon()
        .appendQueryParameter("query", query)
        .build();
  }

  public static Uri buildDocumentUri(String authority, String id) {
    return uri(authority, "document", id);
  }

  public static Uri buildChildDocumentsUri(String authority, String parentId) {
    return uri(authority, "document", parentId, "children");
  }

  public static Uri buildTreeDocumentUri(String authority, String id) {
    return uri(authority, "tree", id);
  }

  public static Uri buildDocumentUriUsingTree(Uri tree, String id) {
    return uri(tree.getAuthority(), "tree", getTreeDocumentId(tree), "document", id);
  }

  public static Uri buildChildDocumentsUriUsingTree(Uri tree, String parentId) {
    return Uri.withAppendedPath(buildDocumentUriUsingTree(tree, parentId), "children");
  }

  private static Uri uri(@Nullable String authority, String... segments) {
    Uri.Builder uri = new Uri.Builder().scheme("content").authority(authority);
    Stream.of(segments).forEach(uri::appendPath);
    return uri.build();
  }

  // Reading URIs

  public static String getRootId(Uri uri) {
    return idAfter("root", 0, uri);
  }

  public static String getTreeDocumentId(Uri uri) {
    return idAfter("tree", 0, uri);
  }

  public static String getDocumentId(Uri uri) {
    return idAfter("document", isTreeUri(uri) ? 2 : 0, uri);
  }

  public static @Nullable String getSearchDocumentsQuery(Uri uri) {
    return uri.getQueryParameter("query");
  }

  public static boolean isTreeUri(Uri uri) {
    return hasIdAfter("tree", 0, uri);
  }

  public static boolean isDocumentUri(Context context, @Nullable Uri uri) {
    int start = uri != null && isTreeUri(uri) ? 2 : 0;
    return isServed(context, uri, "document", start, start + 2);
  }

  public static boolean isRootsUri(Context context, @Nullable Uri uri) {
    return isServed(context, uri, "root", 0, 1);
  }

  public static boolean isRootUri(Context context, @Nullable Uri uri) {
    return isServed(context, uri, "root", 0, 2);
  }

  private static boolean hasIdAfter(String word, int index, Uri uri) {
    List<String> segments = uri.getPathSegments();
    return index + 1 < segments.size() && segments.get(index).equals(word);
  }

  private static String idAfter(String word, int index, Uri uri) {
    if (!hasIdAfter(word, index, uri)) {
      throw new IllegalArgumentException("Invalid URI: " + uri);
    }
    return uri.getPathSegments().get(index + 1);
  }

  /** Whether a documents provider that the app can see has the URI, whose path has that shape. */
  private static boolean isServed(
      Context context, @Nullable Uri uri, String word, int index, int length) {
    return uri != null
        && "content".equals(uri.getScheme())
        && uri.getPathSegments().size() == length
        && uri.getPathSegments().get(index).equals(word)
        && context
            .getPackageManager()
            .queryIntentContentProviders(new Intent(PROVIDER_INTERFACE), 0)
            .stream()
            .anyMatch(
                match ->
                    Objects.equals(
                        requireNonNull(match.providerInfo).authority, uri.getAuthority()));
  }

  // Calls. An app that targets a level below 26 gets null or false in place of any exception.

  public static @Nullable Uri createDocument(
      ContentResolver content, Uri parent, String mimeType, String displayName)
      throws FileNotFoundException {
    return new DocumentRequest(CREATE, parent)
        .with(Document.COLUMN_MIME_TYPE, mimeType)
        .with(Document.COLUMN_DISPLAY_NAME, displayName)
        .send(content, DocumentRequest::uriIn);
  }

  public static @Nullable Uri renameDocument(
      ContentResolver content, Uri document, String displayName) throws FileNotFoundException {
    return new DocumentRequest(RENAME, document)
        .with(Document.COLUMN_DISPLAY_NAME, displayName)
        .send(content, reply -> Objects.requireNonNullElse(DocumentRequest.uriIn(reply), document));
  }

  public static @Nullable Uri copyDocument(ContentResolver content, Uri document, Uri targetParent)
      throws FileNotFoundException {
    return new DocumentRequest(COPY, document)
        .to(targetParent)
        .send(content, DocumentRequest::uriIn);
  }

  public static @Nullable Uri moveDocument(
      ContentResolver content, Uri document, Uri parent, Uri targetParent)
      throws FileNotFoundException {
    return new DocumentRequest(MOVE, document)
        .from(parent)
        .to(targetParent)
        .send(content, DocumentRequest::uriIn);
  }

  public static boolean deleteDocument(ContentResolver content, Uri document)
      throws FileNotFoundException {
    return new DocumentRequest(DELETE, document).holds(content, reply -> true);
  }

  public static boolean removeDocument(ContentResolver content, Uri document, Uri parent)
      throws FileNotFoundException {
    return new DocumentRequest(REMOVE, document).from(parent).holds(content, reply -> true);
  }

  public static boolean isChildDocument(ContentResolver content, Uri parent, Uri child)
      throws FileNotFoundException {
    return new DocumentRequest(IS_CHILD, parent)
        .to(child)
        .holds(content, reply -> requireNonNull(reply).getBoolean(DocumentRequest.RESULT));
  }

  public static @Nullable Path findDocumentPath(ContentResolver content, Uri document)
      throws FileNotFoundException {
    return new DocumentRequest(FIND_PATH, document)
        .send(
            content,
            reply -> requireNonNull(reply).getParcelable(DocumentRequest.RESULT, Path.class));
  }

  public static @Nullable Bundle getDocumentMetadata(ContentResolver content, Uri document)
      throws FileNotFoundException {
    return new DocumentRequest(METADATA, document).send(content, reply -> reply);
  }

  /** Never throws. */
  public static void ejectRoot(ContentResolver content, Uri root) {
    try {
      new DocumentRequest(EJECT, root).holds(content, reply -> true);
    } catch (FileNotFoundException | RuntimeException e) {
      Log.w("DocumentsContract", "Failed to eject", e);
    }
  }
}
