package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.sdk.internal.permission.Protection;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The words that a source manifest may use for the numeric attributes that the device reads. */
final class FlagWords {
  private FlagWords() {}

  /** Returns the bits of one word of an attribute, or null if it has no such word. */
  static @Nullable Integer bits(String attribute, String word) {
    return switch (attribute) {
      case "protectionLevel" -> protection(word);
      case "permissionFlags" ->
          bit(
              word,
              "costsMoney",
              "removed",
              "hardRestricted",
              "softRestricted",
              "immutablyRestricted");
      case "permissionGroupFlags" -> bit(word, "personalInfo");
      case "usesPermissionFlags" ->
          word.equals("neverForLocation") ? Integer.valueOf(0x10000) : null;
      case "foregroundServiceType" ->
          bit(
              word,
              "dataSync",
              "mediaPlayback",
              "phoneCall",
              "location",
              "connectedDevice",
              "mediaProjection",
              "camera",
              "microphone");
      case "launchMode" ->
          index(
              word,
              "standard",
              "singleTop",
              "singleTask",
              "singleInstance",
              "singleInstancePerTask");
      default -> null;
    };
  }

  private static @Nullable Integer protection(String word) {
    if (word.equals("signatureOrSystem")) {
      return Protection.DANGEROUS.bits() | Protection.SIGNATURE.bits();
    }
    String modern =
        word.equals("system") ? "privileged" : word.equals("ephemeral") ? "instant" : word;
    for (Protection protection : Protection.values()) {
      if (protection.word().equals(modern)) {
        return protection.bits();
      }
    }
    return null;
  }

  private static @Nullable Integer bit(String word, String... lowestFirst) {
    Integer index = index(word, lowestFirst);
    return index == null ? null : Integer.valueOf(1 << index);
  }

  private static @Nullable Integer index(String word, String... words) {
    int index = Arrays.asList(words).indexOf(word);
    return index < 0 ? null : Integer.valueOf(index);
  }
}
