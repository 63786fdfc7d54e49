package dev.bindersim.it.component.app;

import android.app.AppOpsManager;
import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Process;
import android.os.RemoteException;

/**
 * Lets a test act inside an app, through {@code content call}. Its URIs are there to be granted.
 */
public final class Puppet extends ContentProvider {
  private static final String CLASSES = Puppet.class.getPackageName() + ".";
  private static final String HOST = "com.example.host";

  private volatile IVault vault;

  private final ServiceConnection connection =
      new ServiceConnection() {
        @Override
        public void onServiceConnected(ComponentName name, IBinder binder) {
          vault = IVault.Stub.asInterface(binder);
          Journal.write("connected");
        }

        @Override
        public void onServiceDisconnected(ComponentName name) {
          Journal.write("disconnected");
        }

        @Override
        public void onBindingDied(ComponentName name) {
          Journal.write("bindingDied");
        }

        @Override
        public void onNullBinding(ComponentName name) {
          Journal.write("nullBinding");
        }
      };

  private static Intent toHost(String simpleName) {
    return new Intent().setClassName(HOST, CLASSES + simpleName.replace('.', '$'));
  }

  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    Context context = getContext();
    switch (method) {
      case "start" -> Screens.front.startActivity(toHost(arg).setAction("again"));
      case "startForResult" -> Screens.front.startActivityForResult(toHost(arg), 3);
      case "startFromContext" ->
          context.startActivity(toHost("Screens.Main").addFlags(Integer.decode(arg)));
      case "share" ->
          Screens.front.startActivity(
              Intent.createChooser(
                  new Intent(Intent.ACTION_SEND)
                      .setType("text/plain")
                      .putExtra(Intent.EXTRA_STREAM, Uri.parse(arg)),
                  "Share"));
      case "checkOp" ->
          Journal.write(
              arg
                  + " "
                  + context
                      .getSystemService(AppOpsManager.class)
                      .unsafeCheckOpNoThrow(arg, Process.myUid(), context.getPackageName()));
      case "finish" -> Screens.front.finish();
      case "recreate" -> Screens.front.runOnUiThread(Screens.front::recreate);
      case "requestPermission" -> Screens.front.requestPermissions(new String[] {arg}, 1);
      case "bind" ->
          context.bindService(
              toHost("Services.Vault").setAction(arg), connection, Context.BIND_AUTO_CREATE);
      case "unbind" -> context.unbindService(connection);
      case "open" -> open(arg);
      case "sendOrdered" -> sendOrdered(context, arg);
      default -> throw new IllegalArgumentException(method);
    }
    return null;
  }

  private void open(String key) {
    try {
      Journal.write(vault.open(key));
    } catch (RemoteException | SecurityException e) {
      Journal.write(e.toString());
    }
  }

  private static void sendOrdered(Context context, String order) {
    BroadcastReceiver last =
        new BroadcastReceiver() {
          @Override
          public void onReceive(Context unused, Intent intent) {
            Journal.write("result " + getResultCode() + " " + getResultData());
          }
        };
    context.sendOrderedBroadcast(
        new Intent("com.example.POLL").setPackage(HOST).putExtra("first", order),
        null,
        last,
        null,
        0,
        "sender",
        null);
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String selection, String[] args, String sort) {
    return null;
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
