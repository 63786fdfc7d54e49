package android.provider;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.ClipDescription;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.content.UriMatcher;
import android.content.pm.ProviderInfo;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.graphics.Point;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.os.ParcelableException;
import android.provider.DocumentsContract.Document;
import android.util.Log;
import dev.bindersim.sdk.internal.content.DocumentCalls;
import dev.bindersim.sdk.internal.content.QueryArguments;
import java.io.FileNotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A provider of the Storage Access Framework. The device has no picker: the provider's app, or a
 * holder of MANAGE_DOCUMENTS, grants what a user would have picked.
 */
@SuppressWarnings("EnumOrdinal") // UriMatcher wants a number for each route.
public abstract class DocumentsProvider extends ContentProvider {
  private static final String TAG = "DocumentsProvider";

  /** What a URI addresses. */
  private enum Route {
    ROOTS("root"),
    ROOT("root/*"),
    RECENT("root/*/recent"),
    SEARCH("root/*/search"),
    DOCUMENT("document/*"),
    CHILDREN("document/*/children"),
    TREE_DOCUMENT("tree/*/document/*"),
    TREE_CHILDREN("tree/*/document/*/children"),
    NONE("");

    private final String pattern;

    Route(String pattern) {
      this.pattern = pattern;
    }
  }

  // Written before onCreate, and so before any call.
  private final UriMatcher routes = new UriMatcher(UriMatcher.NO_MATCH);
  private String authority = "";

  public DocumentsProvider() {}

  @Override
  public void attachInfo(Context context, @Nullable ProviderInfo info) {
    authority = requireNonNull(requireNonNull(info).authority);
    for (Route route : Route.values()) {
      routes.addURI(authority, route.pattern, route.ordinal());
    }
    String guard = Manifest.permission.MANAGE_DOCUMENTS;
    demand(info.exported, "be exported");
    demand(info.grantUriPermissions, "grantUriPermissions");
    demand(
        guard.equals(info.readPermission) && guard.equals(info.writePermission),
        "be protected by MANAGE_DOCUMENTS");
    super.attachInfo(context, info);
  }

  private static void demand(boolean met, String demand) {
    if (!met) {
      throw new SecurityException("Provider must " + demand);
    }
  }

  // What a provider implements

  public abstract @Nullable Cursor queryRoots(String @Nullable [] projection)
      throws FileNotFoundException;

  public abstract @Nullable Cursor queryDocument(String id, String @Nullable [] projection)
      throws FileNotFoundException;

  public abstract @Nullable Cursor queryChildDocuments(
      String parentId, String @Nullable [] projection, @Nullable String order)
      throws FileNotFoundException;

  public abstract @Nullable ParcelFileDescriptor openDocument(
      String id, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException;

  public @Nullable Cursor queryChildDocuments(
      String parentId, String @Nullable [] projection, @Nullable Bundle arguments)
      throws FileNotFoundException {
    return queryChildDocuments(parentId, projection, QueryArguments.sortOrder(arguments));
  }

  public Cursor queryRecentDocuments(String rootId, String @Nullable [] projection)
      throws FileNotFoundException {
    throw unsupported("Recent");
  }

  public @Nullable Cursor queryRecentDocuments(
      String rootId,
      String @Nullable [] projection,
      @Nullable Bundle arguments,
      @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    Bundle noneHonored = new Bundle();
    noneHonored.putStringArray(ContentResolver.EXTRA_HONORED_ARGS, new String[0]);
    Cursor recent = queryRecentDocuments(rootId, projection);
    recent.setExtras(noneHonored);
    return recent;
  }

  public @Nullable Cursor querySearchDocuments(
      String rootId, String query, String @Nullable [] projection) throws FileNotFoundException {
    throw unsupported("Search");
  }

  public @Nullable Cursor querySearchDocuments(
      String rootId, String @Nullable [] projection, @Nullable Bundle arguments)
      throws FileNotFoundException {
    Bundle given = requireNonNull(arguments, "queryArgs can not be null");
    return querySearchDocuments(
        rootId, given.getString(DocumentsContract.QUERY_ARG_DISPLAY_NAME, ""), projection);
  }

  public boolean isChildDocument(String parentId, String id) {
    return false;
  }

  public String createDocument(String parentId, @Nullable String mimeType, @Nullable String name)
      throws FileNotFoundException {
    throw unsupported("Create");
  }

  /** Returns the new id, or null if the document keeps its id. */
  public @Nullable String renameDocument(String id, @Nullable String name)
      throws FileNotFoundException {
    throw unsupported("Rename");
  }

  public void deleteDocument(String id) throws FileNotFoundException {
    throw unsupported("Delete");
  }

  public @Nullable String copyDocument(String id, String targetParentId)
      throws FileNotFoundException {
    throw unsupported("Copy");
  }

  public @Nullable String moveDocument(String id, String parentId, String targetParentId)
      throws FileNotFoundException {
    throw unsupported("Move");
  }

  public void removeDocument(String id, String parentId) throws FileNotFoundException {
    throw unsupported("Remove");
  }

  public DocumentsContract.Path findDocumentPath(@Nullable String topId, String id)
      throws FileNotFoundException {
    throw new UnsupportedOperationException("findDocumentPath not supported.");
  }

  public void ejectRoot(String rootId) {
    throw unsupported("Eject");
  }

  public @Nullable Bundle getDocumentMetadata(String id) throws FileNotFoundException {
    throw unsupported("Metadata");
  }

  public @Nullable AssetFileDescriptor openDocumentThumbnail(
      String id, @Nullable Point size, @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    throw unsupported("Thumbnails");
  }

  public @Nullable AssetFileDescriptor openTypedDocument(
      String id, String filter, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    throw new FileNotFoundException("The requested MIME type is not supported.");
  }

  public @Nullable String getDocumentType(String id) throws FileNotFoundException {
    try (Cursor row = requireNonNull(queryDocument(id, null))) {
      return row.moveToFirst() ? typeIn(row) : null;
    }
  }

  /** A document streams as its own type, unless it is virtual. */
  public String @Nullable [] getDocumentStreamTypes(String id, String filter) {
    try (Cursor row = requireNonNull(queryDocument(id, null))) {
      if (!row.moveToFirst()) {
        return null;
      }
      String type = typeIn(row);
      boolean virtual =
          (row.getLong(row.getColumnIndexOrThrow(Document.COLUMN_FLAGS))
                  & Document.FLAG_VIRTUAL_DOCUMENT)
              != 0;
      return virtual || type == null || !ClipDescription.compareMimeTypes(type, filter)
          ? null
          : new String[] {type};
    } catch (FileNotFoundException gone) {
      return null;
    }
  }

  private static @Nullable String typeIn(Cursor row) {
    return row.getString(row.getColumnIndexOrThrow(Document.COLUMN_MIME_TYPE));
  }

  /** Ends every grant on the document, and on the tree below it. */
  public final void revokeDocumentPermission(String id) {
    for (Uri uri :
        List.of(
            DocumentsContract.buildDocumentUri(authority, id),
            DocumentsContract.buildTreeDocumentUri(authority, id))) {
      requireContext().revokeUriPermission(uri, ~0);
    }
  }

  // ContentProvider's methods, in those terms

  @Override
  public final @Nullable Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable Bundle arguments,
      @Nullable CancellationSignal signal) {
    try {
      return switch (route(uri)) {
        case ROOTS -> queryRoots(projection);
        case RECENT ->
            queryRecentDocuments(DocumentsContract.getRootId(uri), projection, arguments, signal);
        case SEARCH ->
            querySearchDocuments(DocumentsContract.getRootId(uri), projection, arguments);
        case DOCUMENT, TREE_DOCUMENT -> queryDocument(idOf(uri), projection);
        case CHILDREN, TREE_CHILDREN -> children(uri, projection, arguments);
        case ROOT, NONE -> throw new UnsupportedOperationException("Unsupported Uri " + uri);
      };
    } catch (FileNotFoundException gone) {
      Log.w(TAG, "Failed during query", gone);
      return null;
    }
  }

  private @Nullable Cursor children(
      Uri uri, String @Nullable [] projection, @Nullable Bundle arguments)
      throws FileNotFoundException {
    String parentId = idOf(uri);
    if (uri.getBooleanQueryParameter("manage", false)) {
      throw unsupported("Manage"); // Only Android's own providers can implement that mode.
    }
    return queryChildDocuments(parentId, projection, arguments);
  }

  @Override
  public final Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String where,
      String @Nullable [] values,
      @Nullable String order) {
    throw new UnsupportedOperationException("Pre-Android-O query format not supported.");
  }

  @Override
  public final @Nullable String getType(Uri uri) {
    try {
      return switch (route(uri)) {
        case ROOT -> DocumentsContract.Root.MIME_TYPE_ITEM;
        case DOCUMENT, TREE_DOCUMENT -> getDocumentType(idOf(uri));
        default -> null;
      };
    } catch (FileNotFoundException gone) {
      Log.w(TAG, "Failed during getType", gone);
      return null;
    }
  }

  /** Turns a document within a tree into a plain one, and grants that to the caller. */
  @Override
  public @Nullable Uri canonicalize(Uri uri) {
    if (route(uri) != Route.TREE_DOCUMENT) {
      return null;
    }
    Uri plain = DocumentsContract.buildDocumentUri(authority, idOf(uri));
    DocumentCalls.carryGrantOver(this, uri, plain);
    return plain;
  }

  @Override
  public final Uri insert(Uri uri, @Nullable ContentValues row) {
    throw unsupported("Insert");
  }

  @Override
  public final int update(
      Uri uri, @Nullable ContentValues row, @Nullable String where, String @Nullable [] values) {
    throw unsupported("Update");
  }

  @Override
  public final int delete(Uri uri, @Nullable String where, String @Nullable [] values) {
    throw unsupported("Delete");
  }

  @Override
  public @Nullable Bundle call(String method, @Nullable String arg, @Nullable Bundle extras) {
    try {
      return method.startsWith("android:")
          ? new DocumentCalls(this, new Bundle(requireNonNull(extras))).answer(method, authority)
          : null;
    } catch (FileNotFoundException gone) {
      throw new ParcelableException(gone);
    }
  }

  @Override
  public String @Nullable [] getStreamTypes(Uri uri, String filter) {
    return getDocumentStreamTypes(idOf(uri), filter);
  }

  @Override
  public final @Nullable ParcelFileDescriptor openFile(Uri uri, String mode)
      throws FileNotFoundException {
    return openFile(uri, mode, null);
  }

  @Override
  public final @Nullable ParcelFileDescriptor openFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    return openDocument(idOf(uri), mode, signal);
  }

  @Override
  public final @Nullable AssetFileDescriptor openAssetFile(Uri uri, String mode)
      throws FileNotFoundException {
    return openAssetFile(uri, mode, null);
  }

  @Override
  public final @Nullable AssetFileDescriptor openAssetFile(
      Uri uri, String mode, @Nullable CancellationSignal signal) throws FileNotFoundException {
    ParcelFileDescriptor whole = openFile(uri, mode, signal);
    return whole == null
        ? null
        : new AssetFileDescriptor(whole, 0, AssetFileDescriptor.UNKNOWN_LENGTH);
  }

  @Override
  public final @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String filter, @Nullable Bundle options) throws FileNotFoundException {
    return openTypedAssetFile(uri, filter, options, null);
  }

  @Override
  public final @Nullable AssetFileDescriptor openTypedAssetFile(
      Uri uri, String filter, @Nullable Bundle options, @Nullable CancellationSignal signal)
      throws FileNotFoundException {
    String id = idOf(uri);
    if (options != null && options.containsKey(ContentResolver.EXTRA_SIZE)) {
      return openDocumentThumbnail(
          id, options.getParcelable(ContentResolver.EXTRA_SIZE, Point.class), signal);
    }
    return filter.equals("*/*") || isOfType(uri, filter)
        ? openAssetFile(uri, "r")
        : openTypedDocument(id, filter, options, signal);
  }

  private boolean isOfType(Uri uri, String filter) {
    String type = getType(uri);
    return type != null && ClipDescription.compareMimeTypes(type, filter);
  }

  private Route route(Uri uri) {
    int match = routes.match(uri);
    return match == UriMatcher.NO_MATCH ? Route.NONE : Route.values()[match];
  }

  private String idOf(Uri uri) {
    return DocumentCalls.idWithinTree(this, uri);
  }

  private static UnsupportedOperationException unsupported(String operation) {
    return new UnsupportedOperationException(operation + " not supported");
  }
}
