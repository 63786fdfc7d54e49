package dev.bindersim.server.internal.appops;

import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored form of an {@link OpTable} (O46, O47). */
final class AppOpsFile {
  static final String PATH = "/data/system/appops.xml";
  static final String ROOT = "app-ops";
  private static final int VERSION = 1;
  private static final int LEVEL_SHIFT = 31;

  private AppOpsFile() {}

  static XmlElement toXml(OpTable table) {
    XmlElement root = new XmlElement(ROOT).set("v", VERSION);
    List<Integer> uids = table.uids();
    for (int uid : uids) {
      if (!table.uidModes(uid).isEmpty()) {
        XmlElement element = root.addChild("uid").set("n", uid);
        table
            .uidModes(uid)
            .forEach((code, mode) -> element.addChild("op").set("n", code).set("m", mode));
      }
    }
    for (int uid : uids) {
      table
          .packages(uid)
          .forEach(
              (name, ops) -> {
                XmlElement element =
                    root.addChild("pkg").set("n", name).addChild("uid").set("n", uid);
                ops.forEach((code, entry) -> element.add(toXml(code, entry)));
              });
    }
    return root;
  }

  private static XmlElement toXml(int code, OpEntry entry) {
    XmlElement op =
        new XmlElement("op")
            .set("n", code)
            .set("m", entry.mode() == Ops.of(code).defaultMode() ? null : entry.mode());
    entry
        .histories()
        .forEach(
            (when, history) -> {
              XmlElement record =
                  op.addChild("st")
                      .set("id", when.tag())
                      .set("n", ((long) when.uidLevel() << LEVEL_SHIFT) | when.role())
                      .set("t", ifRecorded(history.accessTime()))
                      .set("r", ifRecorded(history.rejectTime()))
                      .set("d", ifRecorded(history.duration()));
              Attribution proxy = history.proxy();
              if (proxy != null) {
                record.set("pp", proxy.packageName()).set("pc", proxy.tag()).set("pu", proxy.uid());
              }
            });
    return op;
  }

  static OpTable fromXml(XmlElement root) {
    if (root.integer("v") > VERSION) {
      throw root.invalid("has a version that is newer than " + VERSION);
    }
    OpTable table = new OpTable();
    for (XmlElement uid : root.children("uid")) {
      uid.children("op")
          .forEach(op -> table.setUidMode(uid.integer("n"), op.integer("n"), op.integer("m")));
    }
    for (XmlElement app : root.children("pkg")) {
      for (XmlElement uid : app.children("uid")) {
        for (XmlElement op : uid.children("op")) {
          OpEntry entry = table.entry(uid.integer("n"), app.string("n"), op.integer("n"));
          entry.setMode(op.integer("m", entry.mode()));
          op.children("st").forEach(record -> read(record, entry));
        }
      }
    }
    return table;
  }

  private static void read(XmlElement record, OpEntry entry) {
    long key = record.number("n", 10);
    Attribution proxy =
        record.optional("pu") == null
            ? null
            : Attribution.of(record.integer("pu"), record.optional("pp"), record.optional("pc"));
    entry.put(
        new OpEntry.Circumstance(
            record.optional("id"), (int) (key >> LEVEL_SHIFT), (int) (key & Integer.MAX_VALUE)),
        new OpEntry.History(time(record, "t"), time(record, "r"), time(record, "d"), proxy));
  }

  private static @Nullable Long ifRecorded(long millis) {
    return millis == OpEntry.NEVER ? null : millis;
  }

  private static long time(XmlElement record, String attribute) {
    return record.optional(attribute) == null ? OpEntry.NEVER : record.number(attribute, 10);
  }
}
