package dev.bindersim.server.internal.pm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bindersim.server.internal.pm.model.Signers;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/**
 * The certificates that sign unsigned inputs. Each is a well-formed X.509 certificate that depends
 * only on its name, so that app code can parse and hash it. No private key exists.
 */
final class Certificates {
  static final String PLATFORM = "platform";

  private static final int SEQUENCE = 0x30;
  private static final int SET = 0x31;
  private static final int INTEGER = 0x02;
  private static final int BIT_STRING = 0x03;
  private static final int UTF8_STRING = 0x0c;
  private static final int UTC_TIME = 0x17;
  private static final String ED25519 = "300506032b6570";
  private static final String COMMON_NAME = "0603550403";
  private static final int SCHEME_VERSION = 3;

  private Certificates() {}

  /** Returns the signer that {@code --cert NAME} stands for. */
  static Signers named(String name) {
    String subject =
        der(SEQUENCE, der(SET, der(SEQUENCE, COMMON_NAME + der(UTF8_STRING, hex(name)))));
    String validity =
        der(SEQUENCE, der(UTC_TIME, hex("080101000000Z")) + der(UTC_TIME, hex("491231235959Z")));
    byte[] key = new byte[32];
    new Random(name.hashCode()).nextBytes(key);
    String publicKey =
        der(SEQUENCE, ED25519 + der(BIT_STRING, "00" + HexFormat.of().formatHex(key)));
    String body =
        der(SEQUENCE, der(INTEGER, "01") + ED25519 + subject + validity + subject + publicKey);
    String certificate = der(SEQUENCE, body + ED25519 + der(BIT_STRING, "00".repeat(65)));
    return new Signers(List.of(certificate), List.of(), SCHEME_VERSION);
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  private static String der(int tag, String content) {
    HexFormat hex = HexFormat.of();
    int length = content.length() / 2;
    String prefix =
        length < 0x80 ? "" : length < 0x100 ? "81" : "82" + hex.toHexDigits((byte) (length >> 8));
    return hex.toHexDigits((byte) tag) + prefix + hex.toHexDigits((byte) length) + content;
  }
}
