package dev.bindersim.it.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.HostProcess;
import dev.bindersim.it.soak.app.Callers;
import dev.bindersim.it.soak.app.Ledger;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Bindersim;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.ExitReason;
import dev.bindersim.testkit.Fault;
import dev.bindersim.testkit.FaultPoint;
import dev.bindersim.testkit.Internals;
import dev.bindersim.testkit.internal.device.RunningDevice;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Kills a provider and its clients at random while two apps write to it. A hang shows as the
 * device's timeout.
 */
@Bindersim
@EnabledOnOs(OS.LINUX)
class SoakIT {
  /** Binder's pool in system_server grows on demand, up to this. */
  private static final int POOL_THREADS = 32;

  private final Random random = new Random(13);
  private Device device;
  private App ledger;
  private App writer;
  private App rival;
  private App holder;
  private long nextNumber;

  private record Footprint(long heapBytes, long threads, long descriptors) {}

  @Test
  @Tag("ci")
  void sixtyKills(Device device) throws IOException {
    soak(device, 60);
  }

  @Test
  @Tag("long")
  void twoThousandKills(Device device) throws IOException {
    soak(device, 2_000);
  }

  private void soak(Device soaked, int kills) throws IOException {
    device = soaked;
    ledger =
        install(
            "ledger",
            "<provider android:name='%s' android:authorities='ledger' android:exported='true'/>"
                .formatted(Ledger.class.getName()));
    writer = install("writer", "");
    rival = install("rival", "");
    holder = install("holder", "");
    int warmUp = Math.min(kills / 2, 200);

    killAtRandom(warmUp);
    Footprint before = footprint();
    killAtRandom(kills - warmUp);
    Footprint after = footprint();

    long cutOff = writer.call(context -> Callers.writesCutOff());
    System.out.printf("%d kills cut off %d writes; %s, then %s%n", kills, cutOff, before, after);
    assertThat(cutOff).isPositive();
    assertThat(writer.exits()).isEmpty();
    assertThat(after.heapBytes).isLessThan(before.heapBytes + (512 << 10));
    assertThat(after.threads).isLessThanOrEqualTo(before.threads + POOL_THREADS / 4);
    assertThat(after.descriptors).isLessThanOrEqualTo(before.descriptors);
  }

  private void killAtRandom(int kills) {
    for (int kill = 0; kill < kills; kill++) {
      int choice = random.nextInt(10);
      if (choice < 4) {
        killClient();
      } else {
        killProvider(/* atFaultPoint= */ choice < 7, /* cursorOpen= */ random.nextInt(5) == 0);
      }
    }
    assertThat(writer.call(Callers::lost)).isEmpty();
  }

  private void killClient() {
    ledger.start();
    int providerPid = ledger.pid();
    startBursts();
    rival.kill();
    writer.run(context -> Callers.finishBurst());

    assertThat(rival.isRunning()).isFalse();
    assertThat(ledger.pid()).isEqualTo(providerPid);
  }

  private void killProvider(boolean atFaultPoint, boolean cursorOpen) {
    ledger.start();
    rival.start();
    int providerPid = ledger.pid();
    int rivalPid = rival.pid();
    if (cursorOpen) {
      holder.hold(context -> context.getContentResolver().query(Callers.LEDGER, null, null, null));
    }
    if (atFaultPoint) {
      Fault fault = Fault.kill(FaultPoint.INSERT);
      fault = random.nextBoolean() ? fault.after() : fault;
      ledger.arm(random.nextBoolean() ? fault.clientsFirst() : fault);
      startBursts();
    } else {
      startBursts();
      ledger.kill();
    }
    writer.run(context -> Callers.finishBurst());
    rival.run(context -> Callers.finishBurst());

    assertThat(ledger.lastExit().pid()).isEqualTo(providerPid);
    assertThat(rival.pid()).isEqualTo(rivalPid);
    assertThat(holder.isRunning()).isFalse();
    if (cursorOpen) {
      assertThat(holder.lastExit().reason()).isEqualTo(ExitReason.DEPENDENCY_DIED);
    }
  }

  private void startBursts() {
    rival.start();
    for (App app : new App[] {writer, rival}) {
      long first = nextNumber += 100;
      app.run(context -> Callers.startBurst(context, first));
    }
  }

  /** Taken with the same processes and links each time, and with no timer pending. */
  private Footprint footprint() throws IOException {
    ledger.start();
    rival.start();
    device.advanceClock(Duration.ofMinutes(10));
    RunningDevice running = Internals.of(device);
    HostProcess server = new HostProcess(running.systemServer().pid());
    String heap = running.run(running.systemServer(), List.of("live-heap"), 0).text().strip();
    return new Footprint(Long.parseLong(heap), server.threads(), server.descriptors());
  }

  private App install(String name, String components) {
    return device.installXml(
        """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="soak.%s">
          <queries><provider android:authorities="ledger"/></queries>
          <application>%s</application>
        </manifest>
        """
            .formatted(name, components));
  }
}
