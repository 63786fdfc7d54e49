package dev.bindersim.server.internal.pm.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code pm install} was given.
 *
 * @param displayName what messages and manifest positions call {@code file}
 * @param packageName {@code --package}
 * @param targetSdk {@code --target-sdk}
 * @param code each {@code --code}
 * @param resources each {@code --res}, the strongest first
 */
public record InputRequest(
    Path file,
    String displayName,
    @Nullable String packageName,
    @Nullable Integer targetSdk,
    Map<String, String> placeholders,
    List<Path> code,
    List<Path> resources) {

  /** Returns a request for a file with no options. */
  public static InputRequest of(Path file) {
    return new InputRequest(
        file, String.valueOf(file.getFileName()), null, null, Map.of(), List.of(), List.of());
  }

  InputRequest targeting(int sdk) {
    return new InputRequest(file, displayName, packageName, sdk, placeholders, code, resources);
  }
}
