package dev.bindersim.sdk.internal.content;

import static dev.bindersim.sdk.internal.content.AccessPolicy.Direction.READ;
import static dev.bindersim.sdk.internal.content.AccessPolicy.Direction.WRITE;
import static dev.bindersim.sdk.internal.content.DocumentRequest.PARENT;
import static dev.bindersim.sdk.internal.content.DocumentRequest.RESULT;
import static dev.bindersim.sdk.internal.content.DocumentRequest.SUBJECT;
import static dev.bindersim.sdk.internal.content.DocumentRequest.TARGET;
import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsProvider;
import android.util.Log;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.app.MissingApi;
import dev.bindersim.sdk.internal.content.AccessPolicy.Direction;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import java.io.FileNotFoundException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A documents provider's side of one {@link DocumentRequest}. Nothing guards {@code call}, so each
 * request goes through gate 2 here, for every URI that it names.
 */
public final class DocumentCalls {
  private static final String TAG = "DocumentsProvider";

  private final DocumentsProvider provider;
  private final SecondGate gate;
  private final Bundle arguments;
  private final Bundle reply = new Bundle();

  public DocumentCalls(DocumentsProvider provider, Bundle arguments) {
    this.provider = provider;
    this.gate = Transport.of(provider).gate();
    this.arguments = arguments;
  }

  /**
   * Returns the document's id. A grant on a tree covers any id, so the provider must vouch for it.
   */
  @CanIgnoreReturnValue
  public static String idWithinTree(DocumentsProvider provider, Uri uri) {
    String id = DocumentsContract.getDocumentId(uri);
    String top = DocumentsContract.isTreeUri(uri) ? DocumentsContract.getTreeDocumentId(uri) : id;
    if (top.equals(id) || provider.isChildDocument(top, id)) {
      return id;
    }
    String denial = "Document " + id + " is not a descendant of " + top;
    Reasons reasons = new Reasons();
    reasons.failed(
        "%s.isChildDocument denies that %s lies in the tree %s",
        provider.getClass().getName(), id, top);
    reasons.remedy("name a document within the tree, or get a grant for this one");
    reasons.report(Outcome.REFUSED, denial);
    throw new SecurityException(denial);
  }

  /** Grants the caller, for a new URI, what it holds for an old one. */
  public static void carryGrantOver(DocumentsProvider provider, Uri old, Uri fresh) {
    Context context = provider.requireContext();
    int read = Intent.FLAG_GRANT_READ_URI_PERMISSION;
    int held = 0;
    for (int modes :
        new int[] {
          read,
          Intent.FLAG_GRANT_WRITE_URI_PERMISSION,
          read | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION
        }) {
      held |=
          context.checkCallingOrSelfUriPermission(old, modes) == PackageManager.PERMISSION_GRANTED
              ? modes
              : 0;
    }
    context.grantUriPermission(requireNonNull(provider.getCallingPackage()), fresh, held);
  }

  public @Nullable Bundle answer(String method, String authority) throws FileNotFoundException {
    for (String key : List.of(SUBJECT, PARENT, TARGET)) {
      Uri uri = arguments.getParcelable(key, Uri.class);
      if (uri != null && DocumentsContract.isTreeUri(uri)) {
        idWithinTree(provider, uri);
      }
    }
    for (String key : List.of(SUBJECT, TARGET, PARENT)) {
      Uri uri = arguments.getParcelable(key, Uri.class);
      arguments.putParcelable(key, uri == null ? null : gate.validate(uri));
    }
    if (method.equals(DocumentRequest.EJECT)) {
      enforce(WRITE, SUBJECT);
      provider.ejectRoot(DocumentsContract.getRootId(uri(SUBJECT)));
      return reply;
    }
    String id = id(SUBJECT);
    if (!authority.equals(uri(SUBJECT).getAuthority())) {
      throw new SecurityException(
          "Requested authority "
              + uri(SUBJECT).getAuthority()
              + " doesn't match provider "
              + authority);
    }
    if (method.equals(DocumentRequest.METADATA)) {
      return provider.getDocumentMetadata(id); // Android checks no permission for this one.
    }
    perform(method, id, authority);
    return reply;
  }

  private void perform(String method, String id, String authority) throws FileNotFoundException {
    switch (method) {
      case DocumentRequest.IS_CHILD -> {
        enforce(READ, SUBJECT);
        String child = id(TARGET);
        reply.putBoolean(
            RESULT,
            authority.equals(uri(TARGET).getAuthority()) && provider.isChildDocument(id, child));
      }
      case DocumentRequest.CREATE -> {
        enforce(WRITE, SUBJECT);
        reply.putParcelable(
            SUBJECT,
            beside(
                provider.createDocument(
                    id, arguments.getString(Document.COLUMN_MIME_TYPE), displayName())));
      }
      case DocumentRequest.RENAME -> {
        enforce(WRITE, SUBJECT);
        String renamed = provider.renameDocument(id, displayName());
        if (renamed != null) {
          handOver(renamed);
          provider.revokeDocumentPermission(id);
        }
      }
      case DocumentRequest.DELETE -> {
        enforce(WRITE, SUBJECT);
        provider.deleteDocument(id);
        provider.revokeDocumentPermission(id);
      }
      case DocumentRequest.COPY -> {
        enforce(READ, SUBJECT);
        enforce(WRITE, TARGET);
        handOver(provider.copyDocument(id, id(TARGET)));
      }
      case DocumentRequest.MOVE -> {
        enforce(WRITE, SUBJECT);
        enforce(READ, PARENT);
        enforce(WRITE, TARGET);
        handOver(provider.moveDocument(id, id(PARENT), id(TARGET)));
      }
      case DocumentRequest.REMOVE -> {
        enforce(READ, PARENT);
        enforce(WRITE, SUBJECT);
        provider.removeDocument(id, id(PARENT));
      }
      case DocumentRequest.FIND_PATH -> reply.putParcelable(RESULT, pathTo(id));
      case DocumentRequest.WEB_LINK -> {
        enforce(WRITE, SUBJECT);
        throw MissingApi.notModelled(
            "IntentSender, and so not DocumentsProvider.createWebLinkIntent");
      }
      default -> throw new UnsupportedOperationException("Method not supported " + method);
    }
  }

  /** The holder of a tree learns nothing of what lies above it, whatever the provider answers. */
  private DocumentsContract.Path pathTo(String id) throws FileNotFoundException {
    if (!DocumentsContract.isTreeUri(uri(SUBJECT))) {
      provider
          .requireContext()
          .enforceCallingPermission(Manifest.permission.MANAGE_DOCUMENTS, null);
      return provider.findDocumentPath(null, id);
    }
    enforce(READ, SUBJECT);
    String top = DocumentsContract.getTreeDocumentId(uri(SUBJECT));
    DocumentsContract.Path given = provider.findDocumentPath(top, id);
    List<String> ids = given.getPath();
    int start = ids.contains(top) ? ids.indexOf(top) : ids.size() - 1;
    DocumentsContract.Path shown = new DocumentsContract.Path(null, ids.subList(start, ids.size()));
    if (!shown.equals(given)) {
      Log.e(TAG, "The provider's " + given + " reaches above the tree " + top);
    }
    return shown;
  }

  /** Answers with a new document. Within a tree, the tree's grant already covers it. */
  private void handOver(@Nullable String newId) {
    if (newId == null) {
      return;
    }
    Uri fresh = beside(newId);
    if (!DocumentsContract.isTreeUri(fresh)) {
      carryGrantOver(provider, uri(SUBJECT), fresh);
    }
    reply.putParcelable(SUBJECT, fresh);
  }

  private Uri beside(String newId) {
    Uri subject = uri(SUBJECT);
    return DocumentsContract.isTreeUri(subject)
        ? DocumentsContract.buildDocumentUriUsingTree(subject, newId)
        : DocumentsContract.buildDocumentUri(requireNonNull(subject.getAuthority()), newId);
  }

  /** Only a hard denial stops a request: Android disregards an app-op's soft one here. */
  private void enforce(Direction direction, String key) {
    gate.allows(direction, requireNonNull(provider.getCallingAttributionSource()), uri(key));
  }

  private @Nullable String displayName() {
    return arguments.getString(Document.COLUMN_DISPLAY_NAME);
  }

  private String id(String key) {
    return DocumentsContract.getDocumentId(uri(key));
  }

  private Uri uri(String key) {
    return requireNonNull(arguments.getParcelable(key, Uri.class), key);
  }
}
