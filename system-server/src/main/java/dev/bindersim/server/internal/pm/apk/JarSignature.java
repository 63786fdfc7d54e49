package dev.bindersim.server.internal.pm.apk;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Signers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.Security;
import java.security.SignatureException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Verifies a v1 signature: that of a signed JAR, which covers each entry by itself. */
final class JarSignature {
  private static final int MAX_SIGNATURE_MEGABYTES = 16;

  private JarSignature() {}

  /** Returns null for an APK without a signature file. Call only if it has no newer signature. */
  static @Nullable Signers verify(Archive apk) throws InstallException, IOException {
    List<String> signatureFiles =
        apk.names().stream().filter(name -> name.matches("META-INF/[^/]+\\.SF")).toList();
    if (signatureFiles.isEmpty()) {
      return null;
    }
    // The JDK would count a JAR that is signed with SHA-1 as unsigned. Android accepts it.
    Security.setProperty("jdk.jar.disabledAlgorithms", "");
    try (JarFile jar = new JarFile(apk.file().toFile(), true)) {
      for (String name : signatureFiles) {
        refuseStripped(apk.read(name, MAX_SIGNATURE_MEGABYTES));
      }
      Set<String> signers = signersOf(Apk.MANIFEST, jar, apk);
      for (String name : apk.names()) {
        if (!name.startsWith("META-INF/") && !signersOf(name, jar, apk).equals(signers)) {
          throw new InstallException(
              InstallCode.INSTALL_PARSE_FAILED_INCONSISTENT_CERTIFICATES,
              "Package " + apk.shownName() + " has mismatched certificates at entry " + name);
        }
      }
      return new Signers(List.copyOf(signers), List.of(), 1);
    } catch (GeneralSecurityException | SecurityException | IOException e) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_NO_CERTIFICATES,
          "Failed to collect certificates from " + apk.shownName() + ": " + e.getMessage(),
          e);
    }
  }

  private static void refuseStripped(byte[] signatureFile) throws IOException, SignatureException {
    String schemes =
        new Manifest(new ByteArrayInputStream(signatureFile))
            .getMainAttributes()
            .getValue("X-Android-APK-Signed");
    if (schemes != null && schemes.matches(".*\\b[23]\\b.*")) {
      throw new SignatureException(
          "the v2 or v3 signature that its v1 signature names was stripped");
    }
  }

  private static Set<String> signersOf(String name, JarFile jar, Archive apk)
      throws IOException, GeneralSecurityException, InstallException {
    JarEntry entry = jar.getJarEntry(name);
    // The JDK verifies an entry as it is read to its end.
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] buffer = new byte[8192];
      long left = entry.getSize();
      for (int count = 0; count >= 0 && left >= 0; count = in.read(buffer)) {
        left -= count;
      }
    }
    CodeSigner[] signers = entry.getCodeSigners();
    if (signers == null) {
      throw new InstallException(
          InstallCode.INSTALL_PARSE_FAILED_NO_CERTIFICATES,
          "Package " + apk.shownName() + " has no certificates at entry " + name);
    }
    Set<String> certificates = new LinkedHashSet<>();
    for (CodeSigner signer : signers) {
      certificates.add(
          HexFormat.of()
              .formatHex(signer.getSignerCertPath().getCertificates().get(0).getEncoded()));
    }
    return certificates;
  }
}
