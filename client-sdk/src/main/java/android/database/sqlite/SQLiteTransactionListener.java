package android.database.sqlite;

/** Told inside a transaction, just after it begins and just before it ends. */
public interface SQLiteTransactionListener {
  void onBegin();

  void onCommit();

  void onRollback();
}
