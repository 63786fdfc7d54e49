package android.provider;

/** Columns that any provider's rows may have. */
public interface BaseColumns {
  String _ID = "_id";
  String _COUNT = "_count";
}
