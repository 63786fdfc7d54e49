package dev.bindersim.server.internal.pm.apk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms of APK Signature Schemes v2 and v3, less the fs-verity ones that come with them.
 */
enum SignatureAlgorithm {
  RSA_PSS_SHA256(0x0101, "RSASSA-PSS", "SHA-256"),
  RSA_PSS_SHA512(0x0102, "RSASSA-PSS", "SHA-512"),
  RSA_SHA256(0x0103, "SHA256withRSA", "SHA-256"),
  RSA_SHA512(0x0104, "SHA512withRSA", "SHA-512"),
  ECDSA_SHA256(0x0201, "SHA256withECDSA", "SHA-256"),
  ECDSA_SHA512(0x0202, "SHA512withECDSA", "SHA-512"),
  DSA_SHA256(0x0301, "SHA256withDSA", "SHA-256");

  private static final int CHUNK_BYTES = 1 << 20;

  final int id;
  private final String javaName;
  private final String digest;

  SignatureAlgorithm(int id, String javaName, String digest) {
    this.id = id;
    this.javaName = javaName;
    this.digest = digest;
  }

  static @Nullable SignatureAlgorithm withId(int id) {
    return Stream.of(values()).filter(known -> known.id == id).findFirst().orElse(null);
  }

  boolean verifies(PublicKey key, Bytes data, Bytes signature) throws GeneralSecurityException {
    Signature verifier = Signature.getInstance(javaName);
    if (javaName.endsWith("PSS")) {
      int saltBytes = MessageDigest.getInstance(digest).getDigestLength();
      verifier.setParameter(
          new PSSParameterSpec(digest, "MGF1", new MGF1ParameterSpec(digest), saltBytes, 1));
    }
    verifier.initVerify(key);
    verifier.update(data.asBuffer());
    return verifier.verify(signature.toArray());
  }

  /** Returns the digest of the digests of each megabyte of each section. */
  byte[] contentDigest(List<Bytes> sections) throws GeneralSecurityException {
    List<Bytes> chunks = new ArrayList<>();
    for (Bytes section : sections) {
      for (long at = 0; at < section.size(); at += CHUNK_BYTES) {
        chunks.add(section.slice(at, Math.min(CHUNK_BYTES, section.size() - at)));
      }
    }
    MessageDigest whole = MessageDigest.getInstance(digest);
    MessageDigest part = MessageDigest.getInstance(digest);
    whole.update(prefix(0x5a, chunks.size()));
    for (Bytes chunk : chunks) {
      part.update(prefix(0xa5, chunk.size()));
      part.update(chunk.asBuffer());
      whole.update(part.digest());
    }
    return whole.digest();
  }

  private static byte[] prefix(int marker, int count) {
    return ByteBuffer.allocate(5)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) marker)
        .putInt(count)
        .array();
  }
}
