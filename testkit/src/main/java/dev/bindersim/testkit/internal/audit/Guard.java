package dev.bindersim.testkit.internal.audit;

import dev.bindersim.proto.internal.PathPermissionFacts;
import dev.bindersim.proto.internal.ProviderFacts;
import java.util.List;
import java.util.Optional;

/** Reads the permission that a provider or a path declares for reading, or for writing. */
final class Guard {
  static final List<Operation> DIRECTIONS = List.of(Operation.READ, Operation.WRITE);

  private Guard() {}

  static Optional<String> of(ProviderFacts provider, Operation direction) {
    return direction == Operation.READ
        ? Optional.of(provider.getReadPermission()).filter(name -> provider.hasReadPermission())
        : Optional.of(provider.getWritePermission()).filter(name -> provider.hasWritePermission());
  }

  static Optional<String> of(PathPermissionFacts path, Operation direction) {
    return direction == Operation.READ
        ? Optional.of(path.getReadPermission()).filter(name -> path.hasReadPermission())
        : Optional.of(path.getWritePermission()).filter(name -> path.hasWritePermission());
  }
}
