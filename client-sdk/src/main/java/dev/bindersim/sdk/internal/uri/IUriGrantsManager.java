package dev.bindersim.sdk.internal.uri;

import android.content.UriPermission;
import android.net.Uri;
import android.os.RemoteException;
import dev.bindersim.sdk.internal.why.Reasons;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The system server's URI grants. Each URI comes without its user, which is passed apart. */
public interface IUriGrantsManager {
  String SERVICE_NAME = "uri_grants";

  /** The answer to "has this uid a grant?", with the steps that led to it. */
  record Answer(boolean granted, Reasons reasons) {}

  Answer check(Uri uri, int pid, int uid, int flags, int sourceUserId) throws RemoteException;

  void grant(@Nullable String targetPackage, Uri uri, int flags) throws RemoteException;

  void revoke(@Nullable String targetPackage, Uri uri, int flags, int sourceUserId)
      throws RemoteException;

  void takePersistable(Uri uri, int flags, int sourceUserId) throws RemoteException;

  void releasePersistable(Uri uri, int flags, int sourceUserId) throws RemoteException;

  /**
   * A page of the persisted grants that the package holds or, if not incoming, is the source of.
   */
  List<UriPermission> persisted(String packageName, boolean incoming, int offset, int limit)
      throws RemoteException;
}
