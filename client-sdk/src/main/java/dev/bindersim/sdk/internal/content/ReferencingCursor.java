package dev.bindersim.sdk.internal.content;

import android.database.CrossProcessCursorWrapper;
import android.database.Cursor;
import org.jspecify.annotations.Nullable;

/** A cursor that holds a reference to its provider, if given one, until it is closed (D21). */
public final class ReferencingCursor extends CrossProcessCursorWrapper {
  private final @Nullable ProviderReference reference;

  public ReferencingCursor(Cursor cursor, @Nullable ProviderReference reference) {
    super(cursor);
    this.reference = reference;
  }

  @Override
  public void close() {
    super.close();
    if (reference != null) {
      reference.release();
    }
  }
}
