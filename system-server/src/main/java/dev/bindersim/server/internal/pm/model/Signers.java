package dev.bindersim.server.internal.pm.model;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/**
 * Who signed a package (M76). Certificates are DER, in lower-case hexadecimal.
 *
 * @param certificates the current signers
 * @param ancestors for a single signer whose key was rotated, the earlier keys, oldest first
 * @param schemeVersion the newest signature scheme used: 1, 2 or 3
 */
public record Signers(List<String> certificates, List<Ancestor> ancestors, int schemeVersion) {
  /** The earlier key may still update the package. */
  public static final int INSTALLED_DATA = 1;

  /** The earlier key may still share a uid with the package. */
  public static final int SHARED_USER = 2;

  /** The earlier key may still receive the package's signature permissions. */
  public static final int PERMISSION = 4;

  /** The package may be replaced by one that is signed with the earlier key. */
  public static final int ROLLBACK = 8;

  /** An earlier key, with the capabilities that it keeps. */
  public record Ancestor(String certificate, int capabilities) {}

  /** Copies the lists. */
  public Signers {
    certificates = List.copyOf(certificates);
    ancestors = List.copyOf(ancestors);
  }

  /** Returns whether both have the same current certificates, in any order. */
  public boolean sameAs(Signers other) {
    return certificates.size() == other.certificates.size()
        && certificates.containsAll(other.certificates)
        && other.certificates.containsAll(certificates);
  }

  /**
   * Returns whether {@code other} is this signer, or an earlier key of it that kept the
   * capabilities. With 0 as capabilities, any earlier key counts.
   */
  public boolean trusts(Signers other, int capabilities) {
    if (sameAs(other)) {
      return true;
    }
    if (other.certificates.size() != 1) {
      return false;
    }
    for (Ancestor ancestor : ancestors) {
      if (ancestor.certificate().equals(other.certificates.get(0))
          && (ancestor.capabilities() & capabilities) == capabilities) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether {@code requester} counts as this signer for a signature permission (R9). */
  public boolean sharesPermissionsWith(Signers requester) {
    return requester.trusts(this, 0) || trusts(requester, PERMISSION);
  }

  /**
   * Returns whether the SHA-256 digests, in upper-case hexadecimal, name every current signer or
   * one earlier key. This is the test behind {@code knownSigner}.
   */
  public boolean isKnownBy(Set<String> digests) {
    return certificates.stream().allMatch(certificate -> digests.contains(sha256(certificate)))
        || ancestors.stream().anyMatch(old -> digests.contains(sha256(old.certificate())));
  }

  /** Returns a certificate's SHA-256 digest in upper-case hexadecimal. */
  public static String sha256(String certificate) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(HexFormat.of().parseHex(certificate));
      return HexFormat.of().withUpperCase().formatHex(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
