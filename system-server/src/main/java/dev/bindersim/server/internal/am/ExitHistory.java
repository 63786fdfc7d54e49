package dev.bindersim.server.internal.am;

import dev.bindersim.sdk.internal.am.ExitRecord;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The last deaths of each package in each uid (D36). Guarded by the activity manager's lock. */
final class ExitHistory {
  static final String ROOT = "process-exits";
  private static final int LIMIT = 16;

  /** Whose history it is; an isolated process's goes under its owner's uid. */
  record Owner(String packageName, int uid) {}

  /** Newest first. */
  private final Map<Owner, Deque<ExitRecord>> byOwner = new HashMap<>();

  /** {@code replace} drops what was recorded of the same pid a moment ago (D33). */
  void add(Owner owner, ExitRecord exit, boolean replace) {
    Deque<ExitRecord> history = byOwner.computeIfAbsent(owner, unused -> new ArrayDeque<>());
    if (replace) {
      history.stream()
          .filter(old -> old.pid() == exit.pid())
          .findFirst()
          .ifPresent(history::remove);
    }
    history.addFirst(exit);
    if (history.size() > LIMIT) {
      history.removeLast();
    }
  }

  List<ExitRecord> of(Owner owner) {
    Deque<ExitRecord> history = byOwner.get(owner);
    return history == null ? List.of() : List.copyOf(history);
  }

  /** By package name, then uid. */
  List<Owner> owners() {
    return byOwner.keySet().stream()
        .sorted(Comparator.comparing(Owner::packageName).thenComparingInt(Owner::uid))
        .toList();
  }

  /** Returns whether there was anything to erase. */
  boolean erase(Predicate<Owner> which) {
    return byOwner.keySet().removeIf(which);
  }

  XmlElement toXml() {
    XmlElement root = new XmlElement(ROOT);
    for (Owner owner : owners()) {
      XmlElement parent =
          root.addChild("package").set("name", owner.packageName()).set("uid", owner.uid());
      for (ExitRecord exit : of(owner)) {
        byte[] summary = exit.stateSummary();
        parent
            .addChild("exit")
            .set("time", exit.timestampMillis())
            .set("pid", exit.pid())
            .set("real-uid", exit.realUid())
            .set("process", exit.processName())
            .set("reason", exit.reason())
            .set("subreason", exit.subreason())
            .set("status", exit.status())
            .set("importance", exit.importance())
            .set("description", exit.description())
            .set("state", summary == null ? null : HexFormat.of().formatHex(summary));
      }
    }
    return root;
  }

  static ExitHistory fromXml(XmlElement root) {
    ExitHistory read = new ExitHistory();
    for (XmlElement parent : root.children("package")) {
      Owner owner = new Owner(parent.string("name"), parent.integer("uid"));
      List<XmlElement> exits = parent.children("exit");
      for (int i = exits.size() - 1; i >= 0; i--) {
        XmlElement exit = exits.get(i);
        String summary = exit.optional("state");
        read.add(
            owner,
            new ExitRecord(
                exit.number("time", 10),
                exit.integer("pid"),
                exit.integer("real-uid"),
                owner.uid(),
                exit.string("process"),
                exit.integer("reason"),
                exit.integer("subreason"),
                exit.integer("status"),
                exit.integer("importance"),
                exit.optional("description"),
                summary == null ? null : HexFormat.of().parseHex(summary)),
            false);
      }
    }
    return read;
  }
}
