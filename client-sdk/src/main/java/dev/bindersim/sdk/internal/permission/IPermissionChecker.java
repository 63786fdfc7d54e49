package dev.bindersim.sdk.internal.permission;

import android.os.RemoteException;
import java.util.List;

/** Judges a permission together with its app op, along a whole attribution chain (O24-O26). */
public interface IPermissionChecker {
  String SERVICE = "permission_checker";

  /**
   * Checks the permission and its op for every link of the attribution chain.
   *
   * @param forDataDelivery whether ops are noted, rather than only read
   * @param fromDataSource whether the first link owns the data, and so need not hold the permission
   */
  Verdict checkPermission(
      String permission, List<Attribution> chain, boolean forDataDelivery, boolean fromDataSource)
      throws RemoteException;

  /** Judges an op alone. */
  Verdict checkOp(int op, List<Attribution> chain, boolean forDataDelivery) throws RemoteException;
}
