package android.content.pm;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import java.io.ByteArrayInputStream;
import java.security.PublicKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes of a signer's certificate. */
public class Signature implements Parcelable {

  public static final Parcelable.Creator<Signature> CREATOR =
      Creators.of(
          in -> new Signature(Objects.requireNonNull(in.createByteArray())), Signature[]::new);

  private final byte[] certificate;

  public Signature(byte[] signature) {
    certificate = signature.clone();
  }

  public Signature(String text) {
    if (text.length() % 2 != 0) {
      throw new IllegalArgumentException("text size " + text.length() + " is not even");
    }
    certificate = HexFormat.of().parseHex(text);
  }

  public byte[] toByteArray() {
    return certificate.clone();
  }

  public String toCharsString() {
    return HexFormat.of().formatHex(certificate);
  }

  public char[] toChars() {
    return toCharsString().toCharArray();
  }

  public char[] toChars(char @Nullable [] existingArray, int @Nullable [] outLen) {
    String hex = toCharsString();
    char[] chars =
        existingArray != null && existingArray.length >= hex.length()
            ? existingArray
            : new char[hex.length()];
    hex.getChars(0, hex.length(), chars, 0);
    if (outLen != null) {
      outLen[0] = certificate.length;
    }
    return chars;
  }

  public PublicKey getPublicKey() throws CertificateException {
    return CertificateFactory.getInstance("X.509")
        .generateCertificate(new ByteArrayInputStream(certificate))
        .getPublicKey();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature signature
        && Arrays.equals(certificate, signature.certificate);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(certificate);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int parcelableFlags) {
    dest.writeByteArray(certificate);
  }
}
