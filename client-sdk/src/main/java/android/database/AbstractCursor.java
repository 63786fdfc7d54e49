package android.database;

import static java.util.Objects.requireNonNull;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;
import dev.bindersim.sdk.internal.database.WindowFiller;
import dev.bindersim.sdk.internal.watch.OpenResources;
import dev.bindersim.sdk.internal.watch.Watch;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The position, observers and extras that all cursors share. */
public abstract class AbstractCursor implements CrossProcessCursor {
  protected int mPos = -1;
  protected boolean mClosed;
  protected @Nullable ContentResolver mContentResolver;

  private final DataSetObservable dataSetObservers = new DataSetObservable();
  private final ContentObservable contentObservers = new ContentObservable();
  private volatile @Nullable Subscription subscription;
  private Bundle extras = Bundle.EMPTY;

  public AbstractCursor() {
    if (Watch.on()) {
      follow(this);
    }
  }

  private static void follow(AbstractCursor opened) {
    if (opened instanceof AbstractWindowedCursor) {
      OpenResources.opened("cursor", opened, cursor -> !cursor.mClosed);
    } else {
      OpenResources.allocated("cursor", opened, cursor -> !cursor.mClosed);
    }
  }

  @Override
  public abstract int getCount();

  @Override
  public abstract String[] getColumnNames();

  @Override
  public abstract @Nullable String getString(int column);

  @Override
  public abstract short getShort(int column);

  @Override
  public abstract int getInt(int column);

  @Override
  public abstract long getLong(int column);

  @Override
  public abstract float getFloat(int column);

  @Override
  public abstract double getDouble(int column);

  @Override
  public abstract boolean isNull(int column);

  @Override
  public int getType(int column) {
    return FIELD_TYPE_STRING;
  }

  @Override
  public byte @Nullable [] getBlob(int column) {
    throw new UnsupportedOperationException("getBlob is not supported");
  }

  @Override
  public void copyStringToBuffer(int column, CharArrayBuffer buffer) {
    buffer.fill(getString(column));
  }

  @Override
  public @Nullable CursorWindow getWindow() {
    return null;
  }

  @Override
  public void fillWindow(int position, CursorWindow window) {
    WindowFiller.fill(this, position, window);
  }

  @Override
  public int getColumnCount() {
    return getColumnNames().length;
  }

  @Override
  public String getColumnName(int column) {
    return getColumnNames()[column];
  }

  @Override
  public int getColumnIndex(String name) {
    String bare = withoutTable(name, "Cursor");
    int column = 0;
    for (String candidate : getColumnNames()) {
      if (candidate.equalsIgnoreCase(bare)) {
        return column;
      }
      column++;
    }
    return -1;
  }

  private static String withoutTable(String name, String tag) {
    String bare = name.substring(name.lastIndexOf('.') + 1);
    if (bare.length() != name.length()) {
      Log.e(tag, "requesting column name with table name -- " + name);
    }
    return bare;
  }

  @Override
  public int getColumnIndexOrThrow(String name) {
    int column = getColumnIndex(name);
    if (column >= 0) {
      return column;
    }
    throw new IllegalArgumentException(
        "column '"
            + name
            + "' does not exist. Available columns: "
            + Arrays.toString(getColumnNames()));
  }

  @Override
  public final int getPosition() {
    return mPos;
  }

  @Override
  public boolean onMove(int oldPosition, int newPosition) {
    return true;
  }

  @Override
  public final boolean moveToPosition(int position) {
    int rows = getCount();
    if (position < 0 || position >= rows) {
      mPos = position >= rows ? rows : -1;
      return false;
    }
    boolean arrived = position == mPos || onMove(mPos, position);
    mPos = arrived ? position : -1;
    return arrived;
  }

  @Override
  public final boolean move(int offset) {
    return moveToPosition(mPos + offset);
  }

  @Override
  public final boolean moveToFirst() {
    return moveToPosition(0);
  }

  @Override
  public final boolean moveToLast() {
    return moveToPosition(getCount() - 1);
  }

  @Override
  public final boolean moveToNext() {
    return move(1);
  }

  @Override
  public final boolean moveToPrevious() {
    return move(-1);
  }

  @Override
  public final boolean isFirst() {
    return mPos == 0 && getCount() > 0;
  }

  @Override
  public final boolean isLast() {
    return getCount() == mPos + 1 && mPos >= 0;
  }

  @Override
  public final boolean isBeforeFirst() {
    return getCount() == 0 || mPos == -1;
  }

  @Override
  public final boolean isAfterLast() {
    int rows = getCount();
    return rows == 0 || mPos == rows;
  }

  /** Throws unless the cursor is on a row (B54). */
  protected void checkPosition() {
    int rows = getCount();
    if (mPos == -1 || mPos == rows) {
      throw new CursorIndexOutOfBoundsException(mPos, rows);
    }
  }

  @Override
  public void deactivate() {
    onDeactivateOrClose();
  }

  @Override
  public boolean requery() {
    Subscription current = subscription;
    if (current != null) {
      current.resume();
    }
    dataSetObservers.notifyChanged();
    return true;
  }

  @Override
  public boolean isClosed() {
    return mClosed;
  }

  @Override
  public void close() {
    mClosed = true;
    contentObservers.unregisterAll();
    onDeactivateOrClose();
  }

  protected void onDeactivateOrClose() {
    suspendSubscription();
    dataSetObservers.notifyInvalidated();
  }

  @Override
  public void registerContentObserver(ContentObserver observer) {
    contentObservers.registerObserver(observer);
  }

  @Override
  public void unregisterContentObserver(ContentObserver observer) {
    // Closing has dropped them all already.
    if (!mClosed) {
      contentObservers.unregisterObserver(observer);
    }
  }

  @Override
  public void registerDataSetObserver(DataSetObserver observer) {
    dataSetObservers.registerObserver(observer);
  }

  @Override
  public void unregisterDataSetObserver(DataSetObserver observer) {
    dataSetObservers.unregisterObserver(observer);
  }

  /** Tells this cursor's observers, and everybody else's if the cursor made the change itself. */
  protected void onChange(boolean selfChange) {
    contentObservers.dispatchChange(selfChange, null);
    Subscription current = subscription;
    if (selfChange && current != null) {
      current.announce();
    }
  }

  @Override
  public void setNotificationUri(ContentResolver resolver, Uri uri) {
    setNotificationUris(resolver, Collections.singletonList(uri));
  }

  @Override
  public void setNotificationUris(ContentResolver resolver, List<Uri> uris) {
    Subscription next =
        new Subscription(requireNonNull(resolver), uris, new SelfContentObserver(this));
    suspendSubscription();
    mContentResolver = resolver;
    subscription = next;
    next.resume();
  }

  @Override
  public @Nullable Uri getNotificationUri() {
    Subscription current = subscription;
    return current == null ? null : current.first;
  }

  @Override
  public @Nullable List<Uri> getNotificationUris() {
    Subscription current = subscription;
    return current == null ? null : current.uris;
  }

  private void suspendSubscription() {
    Subscription current = subscription;
    if (current != null) {
      current.suspend();
    }
  }

  @Override
  public boolean getWantsAllOnMoveCalls() {
    return false;
  }

  @Override
  public void setExtras(@Nullable Bundle extras) {
    this.extras = extras != null ? extras : Bundle.EMPTY;
  }

  @Override
  public Bundle getExtras() {
    return extras;
  }

  @Override
  public Bundle respond(Bundle extras) {
    return Bundle.EMPTY;
  }

  protected boolean isFieldUpdated(int column) {
    return false;
  }

  protected @Nullable Object getUpdatedField(int column) {
    return null;
  }

  /** Passes changes to a cursor without keeping it alive. */
  protected static class SelfContentObserver extends ContentObserver {
    private final WeakReference<AbstractCursor> owner;

    public SelfContentObserver(AbstractCursor cursor) {
      super(null);
      owner = new WeakReference<>(cursor);
    }

    @Override
    public void onChange(boolean selfChange) {
      AbstractCursor alive = owner.get();
      if (alive != null) {
        alive.onChange(false);
      }
    }
  }

  /** The cursor's registration for its notification URIs (P59). */
  private static final class Subscription {
    final List<Uri> uris;
    final Uri first;
    private final ContentResolver resolver;
    private final ContentObserver observer;
    private final AtomicBoolean registered = new AtomicBoolean();

    Subscription(ContentResolver resolver, List<Uri> uris, ContentObserver observer) {
      this.resolver = resolver;
      this.uris = uris;
      this.first = uris.get(0);
      this.observer = observer;
    }

    void resume() {
      if (!registered.getAndSet(true)) {
        uris.forEach(uri -> resolver.registerContentObserver(uri, true, observer));
      }
    }

    void suspend() {
      if (registered.getAndSet(false)) {
        resolver.unregisterContentObserver(observer);
      }
    }

    void announce() {
      uris.forEach(uri -> resolver.notifyChange(uri, observer));
    }
  }
}
