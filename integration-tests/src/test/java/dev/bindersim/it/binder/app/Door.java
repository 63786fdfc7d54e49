package dev.bindersim.it.binder.app;

import android.content.ContentProvider;
import android.content.ContentProviderClient;
import android.content.ContentValues;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Log;
import java.lang.reflect.InvocationTargetException;

/** Hands out a {@link Remote} of its process, or runs one of the {@link Experiments} there. */
public final class Door extends ContentProvider {
  static volatile Door instance;

  /** Unstable, so that the caller outlives the other process. */
  static IBinder open(String authority) throws RemoteException {
    try (ContentProviderClient client =
        instance
            .getContext()
            .getContentResolver()
            .acquireUnstableContentProviderClient(authority)) {
      return client.call("open", null, null).getBinder("remote");
    }
  }

  @Override
  public boolean onCreate() {
    instance = this;
    return true;
  }

  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    Bundle result = new Bundle();
    try {
      if (method.equals("open")) {
        result.putBinder("remote", new Remote());
      } else {
        result.putString(
            "result", String.valueOf(Experiments.class.getMethod(method).invoke(null)));
      }
    } catch (InvocationTargetException e) {
      result.putString("result", Log.getStackTraceString(e.getCause()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(method, e);
    }
    return result;
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String where, String[] args, String order) {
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
  public int delete(Uri uri, String where, String[] args) {
    return 0;
  }

  @Override
  public int update(Uri uri, ContentValues values, String where, String[] args) {
    return 0;
  }
}
