package com.example.notes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.database.Cursor;
import android.net.Uri;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.BackgroundCall;
import dev.bindersim.testkit.Bindersim;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.ExitReason;
import dev.bindersim.testkit.Fault;
import dev.bindersim.testkit.FaultPoint;
import dev.bindersim.testkit.Held;
import dev.bindersim.testkit.InstallOptions;
import dev.bindersim.testkit.ProcessDiedException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

@Bindersim
class ProviderDeathTest {
  @Test
  void openCursorDiesWithProvider(Device device) {
    App notes = device.install("notes/AndroidManifest.xml");
    App reader = device.install("reader/AndroidManifest.xml");
    reader.hold(
        context ->
            context.getContentResolver().query(Uri.parse("content://notes"), null, null, null));
    notes.kill();
    assertEquals(ExitReason.DEPENDENCY_DIED, reader.lastExit().reason());
  }

  @Test
  void closedCursorDoesNot(Device device) {
    App notes = device.install("notes/AndroidManifest.xml");
    App reader = device.install("reader/AndroidManifest.xml");

    Held<Cursor> cursor = reader.hold(context -> new NotesClient(context).open());
    int rows = reader.call(context -> cursor.get().getCount());
    cursor.close();
    notes.kill();

    assertEquals(0, rows);
    assertTrue(reader.isRunning());
  }

  @Test
  void noteIsKeptThoughItsWriterNeverHearsBack(Device device) {
    App notes = device.install("notes/AndroidManifest.xml");
    App writer =
        device.install(
            "reader/AndroidManifest.xml", InstallOptions.defaults().withPermissionsGranted());

    notes.arm(Fault.kill(FaultPoint.INSERT).after());
    assertThrows(
        ProcessDiedException.class,
        () -> writer.run(context -> new NotesClient(context).add("Milk")));

    assertEquals(ExitReason.DEPENDENCY_DIED, writer.lastExit().reason());
    assertEquals(List.of("Milk"), writer.call(context -> new NotesClient(context).titles()));
  }

  @Test
  void readerWaitsForAStuckProvider(Device device) {
    App notes = device.install("notes/AndroidManifest.xml");
    App reader = device.install("reader/AndroidManifest.xml");

    notes.arm(Fault.hang(FaultPoint.QUERY));
    BackgroundCall<List<String>> titles =
        reader.callInBackground(context -> new NotesClient(context).titles());
    device.advanceClock(Duration.ofMinutes(5));
    assertFalse(titles.isDone());

    notes.resume();
    assertEquals(List.of(), titles.join());
  }
}
