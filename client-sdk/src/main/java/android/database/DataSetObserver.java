package android.database;

/** Told when a cursor is requeried, deactivated or closed. */
public abstract class DataSetObserver {
  public DataSetObserver() {}

  public void onChanged() {}

  public void onInvalidated() {}
}
