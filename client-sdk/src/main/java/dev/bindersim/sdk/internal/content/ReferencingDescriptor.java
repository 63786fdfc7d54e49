package dev.bindersim.sdk.internal.content;

import android.os.ParcelFileDescriptor;
import org.jspecify.annotations.Nullable;

/** A descriptor that holds a reference to its provider until it is closed or detached (D21). */
final class ReferencingDescriptor extends ParcelFileDescriptor {
  private final @Nullable ProviderReference reference;

  ReferencingDescriptor(ParcelFileDescriptor descriptor, @Nullable ProviderReference reference) {
    super(descriptor);
    this.reference = reference;
  }

  @Override
  public void releaseResources() {
    if (reference != null) {
      reference.release();
    }
  }
}
