package dev.bindersim.it.android;

import android.accounts.Account;
import android.graphics.Point;
import android.net.Uri;
import android.provider.DocumentsContract;
import java.util.List;

/** Experiments on the URIs and values that Android's provider contracts define. */
final class ContractProbes extends Probe {
  @Override
  void run() {
    String id = given(text(3, "a", "/", ":", " ", "tree", "document"));
    Uri uri =
        given(
            Uri.parse(
                "content://a"
                    + text(5, "/tree", "/document", "/root", "/x%2Fy", "/children", "?query=q")));
    see("tree", () -> DocumentsContract.isTreeUri(uri));
    see("root id", () -> DocumentsContract.getRootId(uri));
    see("tree id", () -> DocumentsContract.getTreeDocumentId(uri));
    see("document id", () -> DocumentsContract.getDocumentId(uri));
    see("query", () -> DocumentsContract.getSearchDocumentsQuery(uri));
    see("in tree", () -> DocumentsContract.buildDocumentUriUsingTree(uri, id));
    see("children in tree", () -> DocumentsContract.buildChildDocumentsUriUsingTree(uri, id));
    see(
        "built",
        () ->
            List.of(
                DocumentsContract.buildRootsUri("a"),
                DocumentsContract.buildRootUri("a", id),
                DocumentsContract.buildRecentDocumentsUri("a", id),
                DocumentsContract.buildSearchDocumentsUri("a", id, id),
                DocumentsContract.buildDocumentUri("a", id),
                DocumentsContract.buildChildDocumentsUri("a", id),
                DocumentsContract.buildTreeDocumentUri("a", id)));
    see(
        "path",
        () ->
            new DocumentsContract.Path(
                pick(id, null), id.isEmpty() ? List.of() : List.of(id, "b")));
    see("account", () -> withHash(new Account(id, pick("type", "", null))));
    see("point", () -> withHash(new Point(below(9), -below(9))));
  }

  private static String withHash(Object value) {
    return value + " " + value.hashCode();
  }
}
