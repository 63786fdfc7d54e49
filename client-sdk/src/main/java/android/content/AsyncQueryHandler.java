package android.content;

import static java.util.Objects.requireNonNull;

import android.database.Cursor;
import android.net.Uri;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.Message;
import android.util.Log;
import org.jspecify.annotations.Nullable;

/** Makes a resolver's calls on a worker thread, and reports on the thread that created it. */
public abstract class AsyncQueryHandler extends Handler {
  private static final int QUERY = 1;
  private static final int INSERT = 2;
  private static final int UPDATE = 3;
  private static final int DELETE = 4;

  /** One thread serves the whole process. */
  private static final HandlerThread WORKER = new HandlerThread("AsyncQueryWorker");

  static {
    WORKER.setDaemon(true);
    WORKER.start();
  }

  /** A call, and then its result. */
  @SuppressWarnings("NullAway.Init") // Whoever makes one fills in its public fields.
  protected static final class WorkerArgs {
    public Uri uri;
    public Handler handler;
    public String @Nullable [] projection;
    public @Nullable String selection;
    public String @Nullable [] selectionArgs;
    public @Nullable String orderBy;
    public @Nullable ContentValues values;
    public @Nullable Object cookie;
    public @Nullable Object result;
  }

  /** Makes the calls. Apps extend it to catch what those throw. */
  protected class WorkerHandler extends Handler {
    public WorkerHandler(Looper looper) {
      super(looper);
    }

    @Override
    public void handleMessage(Message request) {
      WorkerArgs call = (WorkerArgs) requireNonNull(request.obj);
      call.result =
          switch (request.arg1) {
            case QUERY -> filledCursor(call);
            case INSERT -> resolver.insert(call.uri, call.values);
            case UPDATE ->
                resolver.update(call.uri, call.values, call.selection, call.selectionArgs);
            default -> resolver.delete(call.uri, call.selection, call.selectionArgs);
          };
      call.handler.obtainMessage(request.what, request.arg1, 0, call).sendToTarget();
    }
  }

  private final ContentResolver resolver;
  private final Handler worker;

  public AsyncQueryHandler(ContentResolver resolver) {
    this.resolver = resolver;
    this.worker = createHandler(WORKER.getLooper());
  }

  protected Handler createHandler(Looper looper) {
    return new WorkerHandler(looper);
  }

  public void startQuery(
      int token,
      @Nullable Object cookie,
      Uri uri,
      String @Nullable [] projection,
      @Nullable String where,
      String @Nullable [] values,
      @Nullable String order) {
    WorkerArgs call = call(cookie, uri, null, where, values);
    call.projection = projection;
    call.orderBy = order;
    start(token, QUERY, call);
  }

  public final void startInsert(
      int token, @Nullable Object cookie, Uri uri, @Nullable ContentValues row) {
    start(token, INSERT, call(cookie, uri, row, null, null));
  }

  public final void startUpdate(
      int token,
      @Nullable Object cookie,
      Uri uri,
      @Nullable ContentValues row,
      @Nullable String where,
      String @Nullable [] values) {
    start(token, UPDATE, call(cookie, uri, row, where, values));
  }

  public final void startDelete(
      int token,
      @Nullable Object cookie,
      Uri uri,
      @Nullable String where,
      String @Nullable [] values) {
    start(token, DELETE, call(cookie, uri, null, where, values));
  }

  /** Drops the calls with this token that have not begun. */
  public final void cancelOperation(int token) {
    worker.removeMessages(token);
  }

  protected void onQueryComplete(int token, @Nullable Object cookie, @Nullable Cursor cursor) {}

  protected void onInsertComplete(int token, @Nullable Object cookie, @Nullable Uri uri) {}

  protected void onUpdateComplete(int token, @Nullable Object cookie, int count) {}

  protected void onDeleteComplete(int token, @Nullable Object cookie, int count) {}

  @Override
  public void handleMessage(Message reply) {
    WorkerArgs call = (WorkerArgs) requireNonNull(reply.obj);
    switch (reply.arg1) {
      case QUERY -> onQueryComplete(reply.what, call.cookie, (Cursor) call.result);
      case INSERT -> onInsertComplete(reply.what, call.cookie, (Uri) call.result);
      case UPDATE ->
          onUpdateComplete(reply.what, call.cookie, (Integer) requireNonNull(call.result));
      case DELETE ->
          onDeleteComplete(reply.what, call.cookie, (Integer) requireNonNull(call.result));
      default -> {}
    }
  }

  private WorkerArgs call(
      @Nullable Object cookie,
      Uri uri,
      @Nullable ContentValues row,
      @Nullable String where,
      String @Nullable [] values) {
    WorkerArgs call = new WorkerArgs();
    call.handler = this;
    call.cookie = cookie;
    call.uri = uri;
    call.values = row;
    call.selection = where;
    call.selectionArgs = values;
    return call;
  }

  private void start(int token, int operation, WorkerArgs call) {
    worker.obtainMessage(token, operation, 0, call).sendToTarget();
  }

  /** A query that fails gives null. A write that fails crashes the app. */
  private @Nullable Cursor filledCursor(WorkerArgs call) {
    try {
      Cursor rows =
          resolver.query(
              call.uri, call.projection, call.selection, call.selectionArgs, call.orderBy);
      if (rows != null) {
        rows.getCount();
      }
      return rows;
    } catch (RuntimeException e) {
      Log.w("AsyncQuery", "Exception thrown during handling EVENT_ARG_QUERY", e);
      return null;
    }
  }
}
