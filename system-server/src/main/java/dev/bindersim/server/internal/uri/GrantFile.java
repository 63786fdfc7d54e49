package dev.bindersim.server.internal.uri;

import android.net.Uri;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.Comparator;
import java.util.List;

/** The layout of {@code urigrants.xml} (G31). */
final class GrantFile {
  static final String PATH = "/data/system/urigrants.xml";
  static final String ROOT = "uri-grants";
  private static final String ENTRY = "uri-grant";

  /** One persisted grant. */
  record Entry(
      GrantUri what,
      int targetUserId,
      String sourcePackage,
      String targetPackage,
      int modes,
      long takenAtMillis) {}

  private GrantFile() {}

  static XmlElement toXml(List<Grant> persisted) {
    XmlElement root = new XmlElement(ROOT);
    for (Grant grant : persisted) {
      root.addChild(ENTRY)
          .set("sourceUserId", grant.what.sourceUserId())
          .set("targetUserId", grant.targetUserId())
          .set("sourcePkg", grant.sourcePackage)
          .set("targetPkg", grant.targetPackage)
          .set("uri", grant.what.uri())
          .set("prefix", grant.what.prefix())
          .set("modeFlags", grant.persisted)
          .set("createdTime", grant.takenAtMillis);
    }
    return root;
  }

  /** The entries, oldest first. */
  static List<Entry> fromXml(XmlElement root) {
    return root.children(ENTRY).stream()
        .map(GrantFile::entry)
        .sorted(Comparator.comparingLong(Entry::takenAtMillis))
        .toList();
  }

  private static Entry entry(XmlElement element) {
    GrantUri what =
        new GrantUri(
            element.integer("sourceUserId"),
            Uri.parse(element.string("uri")),
            element.bool("prefix", false));
    return new Entry(
        what,
        element.integer("targetUserId"),
        element.string("sourcePkg"),
        element.string("targetPkg"),
        element.integer("modeFlags"),
        element.number("createdTime", 10));
  }
}
