package dev.bindersim.it.permission.app;

import android.app.AppOpsManager;
import android.content.AttributionSource;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.content.ContextParams;
import android.content.PermissionChecker;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.Process;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** A provider with one row, whose {@code call} tries one thing and answers with what came of it. */
public class Lab extends ContentProvider {
  private static final String CONTACTS = "android.permission.READ_CONTACTS";
  private static final String CONTACTS_OP = AppOpsManager.OPSTR_READ_CONTACTS;

  private final List<String> notices = new CopyOnWriteArrayList<>();

  /** The same provider under a second name, which a manifest can guard differently. */
  public static class Guarded extends Lab {}

  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    Bundle reply = new Bundle();
    reply.putString("answer", attempt(() -> run(method, arg)));
    return reply;
  }

  @SuppressWarnings({"deprecation", "AddressSelection"}) // Apps still use these.
  private Object run(String method, String arg) throws Exception {
    Context context = getContext();
    AppOpsManager ops = context.getSystemService(AppOpsManager.class);
    PackageManager packages = context.getPackageManager();
    return switch (method) {
      case "checks" ->
          List.of(
              context.checkSelfPermission(arg),
              context.checkCallingPermission(arg),
              context.checkCallingOrSelfPermission(arg));
      case "enforceCalling" -> done(() -> context.enforceCallingPermission(arg, null));
      case "enforceOrSelf" -> done(() -> context.enforceCallingOrSelfPermission(arg, "vault"));
      case "noteSelf" -> ops.noteOp(arg, Process.myUid(), context.getPackageName());
      case "noteCaller" -> ops.noteOp(CONTACTS_OP, Binder.getCallingUid(), getCallingPackage());
      case "noteProxy" -> ops.noteProxyOp(arg, getCallingPackage());
      case "falseName" ->
          List.of(
              ops.checkOpNoThrow(CONTACTS_OP, Process.myUid(), arg),
              ops.noteOpNoThrow(CONTACTS_OP, Process.myUid(), arg));
      case "setMode" -> done(() -> ops.setMode(arg, Process.myUid(), context.getPackageName(), 0));
      case "startOp" -> ops.startOp(arg, Process.myUid(), context.getPackageName());
      case "watch" ->
          done(
              () ->
                  ops.startWatchingMode(arg, null, (op, name) -> notices.add(op + " of " + name)));
      case "notices" -> notices;
      case "relay" ->
          rows(
              context.createContext(
                  new ContextParams.Builder()
                      .setNextAttributionSource(getCallingAttributionSource())
                      .build()));
      case "relayUnregistered" ->
          PermissionChecker.checkPermissionForPreflight(
              context,
              CONTACTS,
              new AttributionSource(context.getAttributionSource(), getCallingAttributionSource()));
      case "addPermission" -> {
        PermissionInfo info = new PermissionInfo();
        info.name = arg;
        info.nonLocalizedLabel = "Made at run time";
        yield packages.addPermission(info);
      }
      case "label" -> packages.getPermissionInfo(arg, 0).nonLocalizedLabel;
      case "socket" -> {
        new ServerSocket(0, 1, InetAddress.getLoopbackAddress()).close();
        yield "done";
      }
      case "channel" -> {
        SocketChannel.open().close();
        yield "done";
      }
      case "lookup" -> InetAddress.getByName("localhost").isLoopbackAddress();
      default -> throw new IllegalArgumentException(method);
    };
  }

  private static int rows(Context context) {
    try (Cursor cursor =
        context
            .getContentResolver()
            .query(Uri.parse("content://contacts"), new String[] {"id"}, null, null)) {
      return cursor.getCount();
    }
  }

  private static String done(Runnable action) {
    action.run();
    return "done";
  }

  private static String attempt(Callable<Object> action) {
    try {
      return String.valueOf(action.call());
    } catch (Exception e) {
      return e.toString();
    }
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String selection, String[] args, String order) {
    MatrixCursor cursor = new MatrixCursor(new String[] {"id"});
    cursor.addRow(new Object[] {1});
    return cursor;
  }

  @Override
  public String getType(Uri uri) {
    return null;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return null;
  }

  @Override
  public int delete(Uri uri, String selection, String[] args) {
    return 0;
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] args) {
    return 0;
  }
}
