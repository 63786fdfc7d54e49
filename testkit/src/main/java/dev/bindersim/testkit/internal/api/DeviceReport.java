package dev.bindersim.testkit.internal.api;

import dev.bindersim.testkit.internal.device.ExitEntry;
import dev.bindersim.testkit.internal.device.RunningDevice;
import dev.bindersim.testkit.internal.why.Why;
import java.util.List;

/**
 * What a device has to say about a failed test. It is attached to the failure as a suppressed
 * exception, since every runner and IDE prints those and the failure keeps its own type.
 */
public final class DeviceReport extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int EXITS = 20;
  private static final int EXPLANATIONS = 3;
  private static final int LOG_ENTRIES = 100;

  private DeviceReport(String text) {
    super(text, null, false, false);
  }

  public static DeviceReport of(TestDevice device) {
    return of(device.running(), device.installer().notes());
  }

  static DeviceReport of(RunningDevice device, List<String> notes) {
    List<String> exits =
        last(EXITS, device.exits()).stream().map(ExitEntry::line).map(Why::printable).toList();
    String text =
        "the state of "
            + device.serial()
            + "\n"
            + section("Installs", String.join("\n", notes))
            + section("Latest deaths", String.join("\n", exits))
            + section("Why", Why.render(last(EXPLANATIONS, device.explanations().all())))
            + section("End of the log", TestDevice.format(last(LOG_ENTRIES, device.log().all())));
    return new DeviceReport(text.stripTrailing());
  }

  private static String section(String title, String body) {
    return body.isEmpty() ? "" : "--- " + title + "\n" + body.stripTrailing() + "\n";
  }

  private static <T> List<T> last(int count, List<T> all) {
    return all.subList(Math.max(0, all.size() - count), all.size());
  }
}
