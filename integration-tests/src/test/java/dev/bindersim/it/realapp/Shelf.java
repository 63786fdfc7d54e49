package dev.bindersim.it.realapp;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract;
import android.provider.DocumentsProvider;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A documents provider whose ids are paths, such as {@code top/a}. */
public class Shelf extends DocumentsProvider {
  private final Set<String> ids =
      Collections.synchronizedSet(new TreeSet<>(List.of("top", "top/in", "top/in/a", "top/out")));

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor queryRoots(String[] projection) {
    return rows(Stream.of("top"));
  }

  @Override
  public Cursor queryDocument(String id, String[] projection) throws FileNotFoundException {
    return rows(Stream.of(existing(id)));
  }

  @Override
  public Cursor queryChildDocuments(String parent, String[] projection, String order) {
    return rows(ids.stream().filter(id -> isChildDocument(parent, id)));
  }

  @Override
  public boolean isChildDocument(String parent, String id) {
    return id.startsWith(parent + "/");
  }

  @Override
  public String createDocument(String parent, String type, String name) {
    ids.add(parent + "/" + name);
    return parent + "/" + name;
  }

  @Override
  public void deleteDocument(String id) throws FileNotFoundException {
    ids.remove(existing(id));
  }

  @Override
  public String renameDocument(String id, String name) throws FileNotFoundException {
    deleteDocument(id);
    return createDocument(id.substring(0, id.lastIndexOf('/')), null, name);
  }

  /** Always starts at the root, as a careless provider would. */
  @Override
  public DocumentsContract.Path findDocumentPath(String top, String id) {
    return new DocumentsContract.Path("root", List.of("top", "top/in", id));
  }

  @Override
  public ParcelFileDescriptor openDocument(String id, String mode, CancellationSignal signal)
      throws FileNotFoundException {
    return ParcelFileDescriptor.open(
        new File(getContext().getFilesDir(), existing(id).replace('/', '_')),
        ParcelFileDescriptor.parseMode(mode));
  }

  private String existing(String id) throws FileNotFoundException {
    if (!ids.contains(id)) {
      throw new FileNotFoundException(id);
    }
    return id;
  }

  private static Cursor rows(Stream<String> ids) {
    MatrixCursor rows = new MatrixCursor(new String[] {"document_id", "mime_type"});
    ids.forEach(id -> rows.addRow(List.of(id, "text/plain")));
    return rows;
  }
}
