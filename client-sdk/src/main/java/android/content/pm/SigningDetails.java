package android.content.pm;

import org.jspecify.annotations.Nullable;

/** Who signed a package, and under which scheme. Key rotation is not modelled. */
public final class SigningDetails {
  private final Signature @Nullable [] signatures;
  private final int schemeVersion;

  public SigningDetails(Signature @Nullable [] signatures, int signatureSchemeVersion) {
    this.signatures = signatures == null ? null : signatures.clone();
    schemeVersion = signatureSchemeVersion;
  }

  public Signature @Nullable [] getSignatures() {
    return signatures == null ? null : signatures.clone();
  }

  public int getSignatureSchemeVersion() {
    return schemeVersion;
  }
}
