package com.example.notes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.database.sqlite.SQLiteConstraintException;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.AppException;
import dev.bindersim.testkit.Bindersim;
import dev.bindersim.testkit.Device;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Bindersim
class NotesTest {
  private App notes;
  private App reader;

  @BeforeEach
  void install(Device device) {
    notes = device.install("notes/AndroidManifest.xml");
    reader = device.install("reader/AndroidManifest.xml");
  }

  @Test
  void anotherAppReadsTheNotes() {
    notes.run(context -> new NotesClient(context).add("Milk"));

    assertEquals(List.of("Milk"), reader.call(context -> new NotesClient(context).titles()));
  }

  @Test
  void writingNeedsTheRuntimePermission(Device device) {
    assertThrows(
        SecurityException.class, () -> reader.run(context -> new NotesClient(context).add("Tea")));
    assertTrue(device.why().contains(Notes.WRITE_PERMISSION));

    reader.grant(Notes.WRITE_PERMISSION);
    long id = reader.call(context -> new NotesClient(context).add("Tea"));
    assertEquals(1, id);
  }

  @Test
  void titlesAreUnique() {
    notes.run(context -> new NotesClient(context).add("Milk"));

    AppException thrown =
        assertThrows(
            AppException.class, () -> notes.run(context -> new NotesClient(context).add("Milk")));
    assertTrue(thrown.is(SQLiteConstraintException.class));
  }

  @Test
  void observersHearOfChanges(Device device) {
    device.shell("as com.example.reader observe content://notes --descendants --hold list");
    notes.run(context -> new NotesClient(context).add("Milk"));

    // Android holds a change back for 10 seconds if the observer's app is in the background.
    device.advanceClock(Duration.ofSeconds(10));
    assertEquals(
        List.of("com.example.reader change list content://notes/1"),
        device.shell("events").lines());
  }

  @Test
  void editsSurviveAReboot(Device device) {
    notes.run(
        context -> {
          NotesClient client = new NotesClient(context);
          assertTrue(client.rename(client.add("Milk"), "Oat milk"));
          assertTrue(client.remove(client.add("Tea")));
        });

    device.reboot();

    assertEquals(List.of("Oat milk"), notes.call(context -> new NotesClient(context).titles()));
  }
}
