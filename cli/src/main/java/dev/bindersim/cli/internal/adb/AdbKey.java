package dev.bindersim.cli.internal.adb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.bindersim.testkit.internal.shell.IoProblems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The public half of the user's adb key, which is all that a client must prove it holds. */
final class AdbKey {
  private static final int MAX_FILE_BYTES = 32 * 1024;
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN (RSA )?PRIVATE KEY-----([^-]*)-----END");

  /** adb signs its token as if it were a SHA-1 digest, so PKCS #1's DigestInfo goes before it. */
  private static final String SHA1_DIGEST_INFO = "3021300906052b0e03021a05000414";

  /** PKCS #8's version and its identifier for RSA. */
  private static final String PKCS8_PREAMBLE = "020100300d06092a864886f70d0101010500";

  private final PublicKey key;

  private AdbKey(PublicKey key) {
    this.key = key;
  }

  /** Reads a private key in PEM form, as {@code adb keygen} writes it. */
  static AdbKey read(Path file) throws IOException {
    String text;
    try (InputStream input = Files.newInputStream(file)) {
      text = new String(input.readNBytes(MAX_FILE_BYTES), US_ASCII);
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + IoProblems.describe(e), e);
    }
    try {
      Matcher pem = PEM.matcher(text);
      if (pem.find()) {
        byte[] der = Base64.getMimeDecoder().decode(pem.group(2));
        KeyFactory rsa = KeyFactory.getInstance("RSA");
        byte[] pkcs8 = pem.group(1) == null ? der : wrapPkcs1(der);
        if (rsa.generatePrivate(new PKCS8EncodedKeySpec(pkcs8)) instanceof RSAPrivateCrtKey pair) {
          return new AdbKey(
              rsa.generatePublic(
                  new RSAPublicKeySpec(pair.getModulus(), pair.getPublicExponent())));
        }
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(file + " is a damaged RSA key", e);
    }
    throw new IOException(file + " is not an RSA private key in PEM form");
  }

  /** Whether {@code signature} is this key's over {@code token}. */
  boolean signed(byte[] token, byte[] signature) {
    try {
      Signature verifier = Signature.getInstance("NONEwithRSA");
      verifier.initVerify(key);
      verifier.update(HexFormat.of().parseHex(SHA1_DIGEST_INFO));
      verifier.update(token);
      return verifier.verify(signature);
    } catch (SignatureException e) {
      return false;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JDK cannot check RSA signatures", e);
    }
  }

  /** Old versions of adb wrote the bare RSA structure, which the JDK reads only inside PKCS #8. */
  private static byte[] wrapPkcs1(byte[] key) {
    byte[] preamble = HexFormat.of().parseHex(PKCS8_PREAMBLE);
    int contentLength = preamble.length + 4 + key.length;
    return ByteBuffer.allocate(4 + contentLength)
        .putShort((short) 0x3082)
        .putShort((short) contentLength)
        .put(preamble)
        .putShort((short) 0x0482)
        .putShort((short) key.length)
        .put(key)
        .array();
  }
}
