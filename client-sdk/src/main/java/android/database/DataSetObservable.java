package android.database;

import java.util.Collections;
import java.util.List;

/** Notifies data set observers, the most recently registered first. */
public class DataSetObservable extends Observable<DataSetObserver> {
  public DataSetObservable() {}

  public void notifyChanged() {
    for (DataSetObserver observer : newestFirst()) {
      observer.onChanged();
    }
  }

  public void notifyInvalidated() {
    for (DataSetObserver observer : newestFirst()) {
      observer.onInvalidated();
    }
  }

  private List<DataSetObserver> newestFirst() {
    List<DataSetObserver> observers = snapshot();
    Collections.reverse(observers);
    return observers;
  }
}
