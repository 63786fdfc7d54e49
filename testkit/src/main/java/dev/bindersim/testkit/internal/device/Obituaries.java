package dev.bindersim.testkit.internal.device;

import dev.bindersim.proto.internal.PeerDied;
import dev.bindersim.proto.internal.ToProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides who hears of a death when. Needs the device's lock.
 *
 * <p>Normally system_server hears first, and the others once it has dealt with that death and with
 * every kill that followed. With {@code --clients-first} the others hear at once, and
 * system_server, whose calls to the dead process fail all the same, when they have finished
 * reacting.
 */
final class Obituaries {
  private enum Stage {
    CLIENTS_TOLD,
    SERVER_TOLD,
    SERVER_DONE
  }

  private static final class Death {
    final DeviceProcess process;
    final PeerDied notice;
    Stage stage = Stage.SERVER_TOLD;
    boolean announced;

    Death(DeviceProcess process, PeerDied notice) {
      this.process = process;
      this.notice = notice;
    }
  }

  private final DeviceProcess systemServer;
  private final List<Death> pending = new ArrayList<>();

  Obituaries(DeviceProcess systemServer) {
    this.systemServer = systemServer;
  }

  void died(DeviceProcess process, int signal, int status) {
    Death death =
        new Death(
            process,
            PeerDied.newBuilder()
                .setSerial(process.serial())
                .setPid(process.pid())
                .setSignal(signal)
                .setStatus(status)
                .build());
    pending.add(death);
    systemServer.disturb(
        ToProcess.newBuilder()
            .setPeerDied(death.notice.toBuilder().setWithholdNotices(process.clientsFirst)));
    if (process.clientsFirst) {
      death.stage = Stage.CLIENTS_TOLD;
      announce(death);
    }
  }

  void handledByServer(int serial) {
    for (Death death : pending) {
      if (death.process.serial() == serial) {
        death.stage = Stage.SERVER_DONE;
      }
    }
  }

  /** Tells the clients, if system_server is done and none of its kills is still on the way. */
  void announceIfDue(boolean killsInFlight) {
    if (!killsInFlight && !anyAt(Stage.SERVER_TOLD)) {
      pending.stream().filter(death -> !death.announced).forEach(this::announce);
      pending.removeIf(death -> death.stage == Stage.SERVER_DONE);
    }
  }

  /** Whether system_server has yet to hear of a death that the clients know of. */
  boolean withheld() {
    return anyAt(Stage.CLIENTS_TOLD);
  }

  void releaseWithheld() {
    for (Death death : pending) {
      if (death.stage == Stage.CLIENTS_TOLD) {
        death.stage = Stage.SERVER_TOLD;
        systemServer.disturb(ToProcess.newBuilder().setPeerDied(death.notice));
      }
    }
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  /** A dead process that the asker must still take for alive, since it has not been told. */
  @Nullable DeviceProcess unannounced(DeviceProcess asker, Predicate<DeviceProcess> wanted) {
    for (Death death : pending) {
      if (!death.announced && !asker.equals(systemServer) && wanted.test(death.process)) {
        return death.process;
      }
    }
    return null;
  }

  private boolean anyAt(Stage stage) {
    for (Death death : pending) {
      if (death.stage == stage) {
        return true;
      }
    }
    return false;
  }

  private void announce(Death death) {
    death.announced = true;
    for (DeviceProcess watcher : death.process.watchers) {
      if (watcher.alive && watcher.fatalSignal == 0 && !watcher.equals(systemServer)) {
        watcher.disturb(ToProcess.newBuilder().setPeerDied(death.notice));
      }
    }
    death.process.watchers.clear();
  }
}
