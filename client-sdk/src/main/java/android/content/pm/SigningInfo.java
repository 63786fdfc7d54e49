package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/**
 * A package's signers. Key rotation is not modelled, so a signer's history is that signer alone.
 */
public final class SigningInfo implements Parcelable {

  public static final Parcelable.Creator<SigningInfo> CREATOR =
      Creators.of(
          in ->
              new SigningInfo(
                  new SigningDetails(in.createTypedArray(Signature.CREATOR), in.readInt())),
          SigningInfo[]::new);

  private final SigningDetails details;

  public SigningInfo() {
    this(new SigningDetails(null, 0));
  }

  public SigningInfo(SigningDetails signingDetails) {
    details = signingDetails;
  }

  public SigningInfo(SigningInfo orig) {
    this(orig.details);
  }

  public boolean hasMultipleSigners() {
    Signature[] signers = details.getSignatures();
    return signers != null && signers.length > 1;
  }

  public boolean hasPastSigningCertificates() {
    return false;
  }

  public Signature @Nullable [] getSigningCertificateHistory() {
    return hasMultipleSigners() ? null : details.getSignatures();
  }

  public Signature @Nullable [] getApkContentsSigners() {
    return details.getSignatures();
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    dest.writeTypedArray(details.getSignatures(), parcelableFlags);
    dest.writeInt(details.getSignatureSchemeVersion());
  }
}
