package android.database;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;
import java.io.Closeable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Random access to the rows of a result. Not safe for use by several threads at once. */
public interface Cursor extends Closeable {
  int FIELD_TYPE_NULL = 0;
  int FIELD_TYPE_INTEGER = 1;
  int FIELD_TYPE_FLOAT = 2;
  int FIELD_TYPE_STRING = 3;
  int FIELD_TYPE_BLOB = 4;

  int getCount();

  int getPosition();

  boolean move(int offset);

  boolean moveToPosition(int position);

  boolean moveToFirst();

  boolean moveToLast();

  boolean moveToNext();

  boolean moveToPrevious();

  boolean isFirst();

  boolean isLast();

  boolean isBeforeFirst();

  boolean isAfterLast();

  int getColumnIndex(String name);

  int getColumnIndexOrThrow(String name);

  String getColumnName(int column);

  String[] getColumnNames();

  int getColumnCount();

  byte @Nullable [] getBlob(int column);

  @Nullable String getString(int column);

  void copyStringToBuffer(int column, CharArrayBuffer buffer);

  short getShort(int column);

  int getInt(int column);

  long getLong(int column);

  float getFloat(int column);

  double getDouble(int column);

  int getType(int column);

  boolean isNull(int column);

  void deactivate();

  boolean requery();

  @Override
  void close();

  boolean isClosed();

  void registerContentObserver(ContentObserver observer);

  void unregisterContentObserver(ContentObserver observer);

  void registerDataSetObserver(DataSetObserver observer);

  void unregisterDataSetObserver(DataSetObserver observer);

  void setNotificationUri(ContentResolver resolver, Uri uri);

  @Nullable Uri getNotificationUri();

  boolean getWantsAllOnMoveCalls();

  void setExtras(@Nullable Bundle extras);

  Bundle getExtras();

  Bundle respond(Bundle extras);

  default void setNotificationUris(ContentResolver resolver, List<Uri> uris) {
    setNotificationUri(resolver, uris.get(0));
  }

  default @Nullable List<Uri> getNotificationUris() {
    Uri only = getNotificationUri();
    return only == null ? null : Collections.singletonList(only);
  }
}
