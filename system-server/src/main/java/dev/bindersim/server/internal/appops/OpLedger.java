package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.MODE_ALLOWED;
import static android.app.AppOpsManager.MODE_FOREGROUND;

import android.os.Handler;
import android.os.IBinder;
import android.os.SystemClock;
import android.os.UserHandle;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.process.DeviceClock;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The modes, restrictions and access records, under the app-ops lock, which is this object's
 * monitor. It takes its arguments as verified, tells the watchers, and sees to storing (O48).
 */
final class OpLedger {
  private static final long FAST_WRITE_MILLIS = 10_000;
  private static final long SLOW_WRITE_MILLIS = 30 * 60_000;
  private static final long NO_WRITE_DUE = Long.MAX_VALUE;

  /**
   * An access to record.
   *
   * @param role one of {@link OpEntry}'s
   */
  record Access(
      Op op,
      int uid,
      String packageName,
      @Nullable String tag,
      int role,
      @Nullable Attribution proxy) {
    RunningOps.Key startedBy(IBinder client) {
      return new RunningOps.Key(client, op.code(), uid, packageName, tag);
    }
  }

  private record Restriction(int userId, int code) {}

  private final Handler handler;
  private final StateStore store;
  private final OpWatchers watchers;
  private final UidStates uidStates;
  private final Runnable writer = this::write;

  @GuardedBy("this")
  private OpTable table = new OpTable();

  @GuardedBy("this")
  private final RunningOps running = new RunningOps();

  /** Each restriction in force, with the tokens that hold it. */
  @GuardedBy("this")
  private final Map<Restriction, Set<IBinder>> restrictions = new HashMap<>();

  @GuardedBy("this")
  private long writeDueMillis = NO_WRITE_DUE;

  OpLedger(Handler handler, StateStore store, OpWatchers watchers) {
    this.handler = handler;
    this.store = store;
    this.watchers = watchers;
    this.uidStates = new UidStates(handler, this::uidStateChanged);
  }

  UidStates uidStates() {
    return uidStates;
  }

  /** Lets {@code reader} look at the table, and keep nothing of it. */
  synchronized void read(BiConsumer<OpTable, RunningOps> reader) {
    reader.accept(table, running);
  }

  synchronized ModePolicy.Settings settings(Op op, int uid, String packageName) {
    OpEntry entry = table.find(uid, packageName, op.switchCode());
    boolean restricted =
        !restrictions.isEmpty()
            && restrictions.containsKey(new Restriction(UserHandle.getUserId(uid), op.code()));
    return new ModePolicy.Settings(
        restricted, table.uidModes(uid).get(op.switchCode()), entry == null ? null : entry.mode());
  }

  /** Records an access if it was allowed, else a refusal (O13). */
  synchronized void record(Access access, boolean allowed) {
    OpEntry entry = table.entry(access.uid(), access.packageName(), access.op().code());
    if (allowed) {
      entry.accessed(
          circumstanceOf(access), DeviceClock.currentTimeMillis(), OpEntry.NEVER, access.proxy());
    } else {
      entry.rejected(circumstanceOf(access), DeviceClock.currentTimeMillis());
    }
    writeWithin(SLOW_WRITE_MILLIS);
  }

  synchronized void start(IBinder client, Access access) {
    int code = access.op().code();
    if (!running.isRunning(code, access.uid(), access.packageName())) {
      watchers.activeChanged(code, access.uid(), access.packageName(), true);
    }
    running.start(
        access.startedBy(client),
        new RunningOps.Run(
            circumstanceOf(access), DeviceClock.currentTimeMillis(), access.proxy(), 1));
    record(access, true);
  }

  synchronized void finish(RunningOps.Key key, boolean allStarts) {
    RunningOps.Run run = running.finish(key, allStarts);
    if (run == null) {
      return;
    }
    table
        .entry(key.uid(), key.packageName(), key.code())
        .accessed(
            run.when(),
            run.startTime(),
            DeviceClock.currentTimeMillis() - run.startTime(),
            run.proxy());
    if (!running.isRunning(key.code(), key.uid(), key.packageName())) {
      watchers.activeChanged(key.code(), key.uid(), key.packageName(), false);
    }
    writeWithin(SLOW_WRITE_MILLIS);
  }

  synchronized boolean isRunning(int code, int uid, String packageName) {
    return running.isRunning(code, uid, packageName);
  }

  synchronized void setUidMode(Op op, int uid, int mode) {
    if (table.setUidMode(uid, op.switchCode(), mode)) {
      watchers.modeChanged(op.switchCode(), uid, null, false);
      writeWithin(SLOW_WRITE_MILLIS);
    }
  }

  synchronized void setPackageMode(Op op, int uid, String packageName, int mode) {
    if (table.setPackageMode(uid, packageName, op.switchCode(), mode)) {
      watchers.modeChanged(op.switchCode(), uid, packageName, false);
      writeWithin(FAST_WRITE_MILLIS);
    }
  }

  /** O44. As on Android, the user narrows only the package modes, and -1 for the uid means all. */
  synchronized void reset(int userId, int onlyUid, @Nullable String onlyPackage) {
    for (int uid : table.uids()) {
      for (int code : List.copyOf(table.uidModes(uid).keySet())) {
        if (Ops.of(code).resettable() && (onlyUid < 0 || onlyUid == uid)) {
          setUidMode(Ops.of(code), uid, Ops.of(code).defaultMode());
        }
      }
      if (userId == UserHandle.USER_ALL || userId == UserHandle.getUserId(uid)) {
        for (String name : List.copyOf(table.packages(uid).keySet())) {
          if (onlyPackage == null || onlyPackage.equals(name)) {
            resetPackage(uid, name);
          }
        }
      }
    }
  }

  @GuardedBy("this")
  private void resetPackage(int uid, String packageName) {
    Map.copyOf(table.packages(uid).getOrDefault(packageName, Map.of()))
        .forEach(
            (code, entry) -> {
              Op op = Ops.of(code);
              if (op.resettable() && entry.mode() != op.defaultMode()) {
                setPackageMode(op, uid, packageName, op.defaultMode());
              }
            });
  }

  synchronized void setRestricted(Op op, int userId, IBinder token, boolean restricted) {
    Restriction restriction = new Restriction(userId, op.code());
    Set<IBinder> tokens = restrictions.computeIfAbsent(restriction, key -> new HashSet<>());
    boolean before = !tokens.isEmpty();
    if (restricted) {
      tokens.add(token);
    } else {
      tokens.remove(token);
    }
    if (tokens.isEmpty()) {
      restrictions.remove(restriction);
    }
    if (before == tokens.isEmpty()) {
      watchers.restrictionChanged(op.switchCode());
    }
  }

  /** Ends what a dead process had started or restricted. */
  synchronized void forgetClient(IBinder client) {
    running.keys(key -> key.client().equals(client)).forEach(key -> finish(key, true));
    for (Restriction restriction : List.copyOf(restrictions.keySet())) {
      setRestricted(Ops.of(restriction.code()), restriction.userId(), client, false);
    }
  }

  /** Forgets a package, and with {@code wholeUid} its uid too. The file follows at once. */
  synchronized void remove(int uid, String packageName, boolean wholeUid) {
    running
        .keys(key -> key.uid() == uid && key.packageName().equals(packageName))
        .forEach(key -> finish(key, true));
    if (wholeUid ? table.removeUid(uid) : table.removePackage(uid, packageName)) {
      write();
    }
  }

  /** Drops what is stored for users, apps and packages that no longer exist. */
  synchronized void prune(PackageSnapshot packages) {
    Set<Integer> retained =
        packages.retained().stream().map(InstalledPackage::appId).collect(Collectors.toSet());
    for (int uid : table.uids()) {
      int appId = UserHandle.getAppId(uid);
      if (!packages.userExists(UserHandle.getUserId(uid))
          || (UserHandle.isApp(uid)
              && packages.packagesOfAppId(appId).isEmpty()
              && !retained.contains(appId))) {
        table.removeUid(uid);
        writeWithin(FAST_WRITE_MILLIS);
      }
      for (String name : List.copyOf(table.packages(uid).keySet())) {
        if (!Ops.belongs(name, uid, packages)) {
          table.removePackage(uid, name);
        }
      }
    }
  }

  /** Replaces the table with the stored one, and says whether there is one. */
  @CanIgnoreReturnValue
  synchronized boolean load() {
    OpTable stored = store.read(AppOpsFile.PATH, AppOpsFile.ROOT, AppOpsFile::fromXml);
    if (stored != null) {
      table = stored;
    }
    return stored != null;
  }

  synchronized void write() {
    handler.removeCallbacks(writer);
    writeDueMillis = NO_WRITE_DUE;
    XmlElement content = AppOpsFile.toXml(table);
    StateStore.inPassing(() -> store.write(AppOpsFile.PATH, content));
  }

  synchronized void writeIfDue() {
    if (writeDueMillis != NO_WRITE_DUE) {
      write();
    }
  }

  @GuardedBy("this")
  private void writeWithin(long millis) {
    long due = SystemClock.uptimeMillis() + millis;
    if (due < writeDueMillis) {
      writeDueMillis = due;
      handler.removeCallbacks(writer);
      handler.postAtTime(writer, due);
    }
  }

  private OpEntry.Circumstance circumstanceOf(Access access) {
    return new OpEntry.Circumstance(
        access.tag(), uidStates.of(access.uid()).level(), access.role());
  }

  private synchronized void uidStateChanged(int uid, UidState before, UidState now) {
    table
        .uidModes(uid)
        .forEach(
            (code, mode) -> {
              if (flips(code, mode, before, now)) {
                watchers.modeChanged(code, uid, null, true);
              }
            });
    Set<Integer> overridden = table.uidModes(uid).keySet();
    table
        .packages(uid)
        .forEach(
            (name, entries) ->
                entries.forEach(
                    (code, entry) -> {
                      if (!overridden.contains(code) && flips(code, entry.mode(), before, now)) {
                        watchers.modeChanged(code, uid, name, true);
                      }
                    }));
  }

  private static boolean flips(int code, int mode, UidState before, UidState now) {
    return mode == MODE_FOREGROUND && allowsForeground(code, before) != allowsForeground(code, now);
  }

  private static boolean allowsForeground(int code, UidState state) {
    return ModePolicy.evaluate(Ops.of(code), MODE_FOREGROUND, state, new Reasons()) == MODE_ALLOWED;
  }
}
