package dev.bindersim.server.internal.pm.manifest;

import dev.bindersim.server.internal.pm.model.InstallCode;
import dev.bindersim.server.internal.pm.model.InstallException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects the {@code <attribution>} elements of a manifest. */
final class AttributionParser {
  private static final int MAX_TAG_LENGTH = 50;
  private static final int MAX_ATTRIBUTIONS = 10_000;

  private final List<String> tags = new ArrayList<>();
  private final List<String> inherited = new ArrayList<>();

  void parse(Tag tag) throws InstallException {
    String name = tag.string("tag");
    if (!tag.mentions("tag")) {
      throw tag.malformed("<attribution> does not specify android:tag");
    }
    if (name != null && name.length() > MAX_TAG_LENGTH) {
      throw tag.malformed("android:tag is too long. Max length is " + MAX_TAG_LENGTH);
    }
    if (!tag.refersToResource("label")) {
      throw tag.malformed("<attribution> does not specify android:label");
    }
    if (name != null) {
      tags.add(name);
    }
    tag.readChildren(
        child -> {
          if (!child.name().equals("inherit-from")) {
            throw child.malformed("Bad element under <attribution>: " + child.name());
          }
          Optional.ofNullable(child.string("tag")).ifPresent(inherited::add);
          return false;
        });
  }

  /** Returns the tags. No name may occur twice, whether declared or inherited from. */
  List<String> result(Tag manifest) throws InstallException {
    Set<String> distinct = new HashSet<>(tags);
    distinct.addAll(inherited);
    if (tags.size() > MAX_ATTRIBUTIONS || distinct.size() < tags.size() + inherited.size()) {
      throw manifest.error(
          InstallCode.INSTALL_PARSE_FAILED_BAD_MANIFEST,
          "Combination <attribution> tags are not valid");
    }
    return List.copyOf(tags);
  }
}
