package dev.bindersim.server.internal.pm.apk;

import dev.bindersim.server.internal.pm.model.DeviceProfile;
import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Signers;
import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies a v2 or v3 signature, which lies in the APK Signing Block and covers the whole file. */
final class BlockSignature {
  private static final int V2_BLOCK = 0x7109871a;
  private static final int V3_BLOCK = 0xf05368c0;

  /** Holds a rotated key that only Android 13 and later are to see. */
  private static final int V3_1_BLOCK = 0x1b93ad61;

  private static final int ALSO_SIGNED_WITH = 0xbeeff00d;
  private static final int LINEAGE = 0x3ba06f8c;
  private static final int MAX_SIGNERS = 10;

  private final ZipLayout layout;
  private final int version;
  private final List<String> certificates = new ArrayList<>();
  private final List<Signers.Ancestor> ancestors = new ArrayList<>();

  private BlockSignature(ZipLayout layout, int version) {
    this.layout = layout;
    this.version = version;
  }

  /** Returns the signers by the newest scheme that the APK has, or null if it has neither. */
  static @Nullable Signers verify(ZipLayout layout, String shownName) throws InstallException {
    for (int id : new int[] {V3_1_BLOCK, V3_BLOCK, V2_BLOCK}) {
      BlockSignature scheme = new BlockSignature(layout, id == V2_BLOCK ? 2 : 3);
      try {
        Bytes block = layout.signingValue(id);
        if (block == null) {
          continue;
        }
        scheme.readSigners(block.nextPrefixed());
        if (!scheme.certificates.isEmpty()) {
          return new Signers(scheme.certificates, scheme.ancestors, scheme.version);
        }
        require(id == V3_1_BLOCK, "No signers found");
      } catch (GeneralSecurityException | FormatException e) {
        throw new InstallException(
            InstallCode.INSTALL_PARSE_FAILED_NO_CERTIFICATES,
            "Failed to collect certificates from "
                + shownName
                + " using APK Signature Scheme v"
                + scheme.version
                + ": "
                + e.getMessage(),
            e);
      }
    }
    return null;
  }

  private void readSigners(Bytes signers) throws GeneralSecurityException {
    while (signers.hasNext()) {
      Bytes signer = signers.nextPrefixed();
      Bytes signed = signer.nextPrefixed();
      if (version == 3 && !coversDevice(signer)) {
        continue;
      }
      require(certificates.size() < (version == 3 ? 1 : MAX_SIGNERS), "too many signers");
      Bytes digests = signed.nextPrefixed();
      Bytes encoded = signed.nextPrefixed().nextPrefixed();
      PublicKey key = certificate(encoded).getPublicKey();
      SignatureAlgorithm algorithm = verifySignatures(signer.nextPrefixed(), key, signed);
      require(
          Arrays.equals(signer.nextPrefixed().toArray(), key.getEncoded()),
          "Public key mismatch between certificate and signature record");
      require(
          version == 2 || coversDevice(signed), "the signed SDK range differs from the stated one");
      verifyContent(digests, algorithm);
      certificates.add(HexFormat.of().formatHex(encoded.toArray()));
      readAttributes(signed.nextPrefixed());
    }
  }

  private static boolean coversDevice(Bytes range) {
    int minSdk = range.nextInt();
    int maxSdk = range.nextInt();
    return minSdk <= DeviceProfile.SDK && DeviceProfile.SDK <= maxSdk;
  }

  /** Checks the first signature of a known algorithm, and returns that. */
  private static SignatureAlgorithm verifySignatures(Bytes signatures, PublicKey key, Bytes signed)
      throws GeneralSecurityException {
    while (signatures.hasNext()) {
      Bytes signature = signatures.nextPrefixed();
      SignatureAlgorithm algorithm = SignatureAlgorithm.withId(signature.nextInt());
      if (algorithm != null) {
        require(
            algorithm.verifies(key, signed, signature.nextPrefixed()), "signature did not verify");
        return algorithm;
      }
    }
    throw new SignatureException("No supported signatures found");
  }

  private void verifyContent(Bytes digests, SignatureAlgorithm algorithm)
      throws GeneralSecurityException {
    byte[] actual = algorithm.contentDigest(layout.signedSections());
    boolean found = false;
    while (digests.hasNext()) {
      Bytes digest = digests.nextPrefixed();
      found |=
          digest.nextInt() == algorithm.id
              && Arrays.equals(digest.nextPrefixed().toArray(), actual);
    }
    require(found, "digest of contents did not verify; the file was changed after signing");
  }

  private void readAttributes(Bytes attributes) throws GeneralSecurityException {
    while (attributes.hasNext()) {
      Bytes attribute = attributes.nextPrefixed();
      int id = attribute.nextInt();
      if (version == 2 && id == ALSO_SIGNED_WITH) {
        require(attribute.nextInt() != 3, "the v3 signature that it names was stripped");
      } else if (version == 3 && id == LINEAGE) {
        readLineage(attribute.rest().from(4));
      }
    }
  }

  /** Each key signs the next, and the last is the APK's signer. */
  private void readLineage(Bytes levels) throws GeneralSecurityException {
    PublicKey parent = null;
    SignatureAlgorithm parentAlgorithm = null;
    while (levels.hasNext()) {
      Bytes level = levels.nextPrefixed();
      Bytes signed = level.nextPrefixed();
      int capabilities = level.nextInt();
      SignatureAlgorithm algorithm = SignatureAlgorithm.withId(level.nextInt());
      require(
          parent == null
              || (parentAlgorithm != null
                  && parentAlgorithm.verifies(parent, signed, level.nextPrefixed())),
          "a key of the rotation lineage is not signed by the one before it");
      Bytes encoded = signed.nextPrefixed();
      ancestors.add(
          new Signers.Ancestor(HexFormat.of().formatHex(encoded.toArray()), capabilities));
      parent = certificate(encoded).getPublicKey();
      parentAlgorithm = algorithm;
    }
    require(
        ancestors.isEmpty()
            || certificates.contains(ancestors.remove(ancestors.size() - 1).certificate()),
        "the rotation lineage does not end in the signer");
  }

  private static Certificate certificate(Bytes encoded) throws GeneralSecurityException {
    return CertificateFactory.getInstance("X.509")
        .generateCertificate(new ByteArrayInputStream(encoded.toArray()));
  }

  private static void require(boolean holds, String otherwise) throws SignatureException {
    if (!holds) {
      throw new SignatureException(otherwise);
    }
  }
}
