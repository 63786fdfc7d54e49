package dev.bindersim.it.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.SQLException;
import android.net.Uri;
import android.os.DeadObjectException;
import android.os.Process;
import android.system.ErrnoException;
import android.util.Log;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.AppException;
import dev.bindersim.testkit.Bindersim;
import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.Held;
import java.io.FileNotFoundException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

/** What travels between a test and an app's process. Nothing dies, so one device serves. */
@Bindersim
class LambdaIT {
  private static Device device;
  private static App notes;
  private static App reader;

  private final StringBuilder field = new StringBuilder("of the test");

  record Identity(String packageName, int uid, int pid) implements Serializable {}

  static final class OwnProblem extends java.io.IOException {
    OwnProblem() {
      super("mine");
    }
  }

  static final class StartsDevice {
    static final Device DEVICE = Device.start();

    private StartsDevice() {}
  }

  @BeforeAll
  static void install(Device shared) {
    device = shared;
    notes = device.install(Notes.PROVIDER);
    reader = device.install(Notes.READER);
  }

  @Test
  void runsInTheAppsProcessWithItsContext() {
    Identity seen =
        reader.call(
            context -> new Identity(context.getPackageName(), Process.myUid(), Process.myPid()));

    assertThat(seen).isEqualTo(new Identity("com.example.reader", 10001, reader.pid()));
    assertThat(reader.uid()).isEqualTo(10001);
  }

  @Test
  void seesCapturedValuesAndTheAppsStaticState() {
    String title = "Käse \uD83E\uDDC0";
    reader.run(context -> Notes.insert(context, title));

    List<String> inProvider = notes.call(context -> List.copyOf(NotesProvider.TITLES));
    assertThat(inProvider).contains(title);
    assertThat(NotesProvider.TITLES).doesNotContain(title);
  }

  @Test
  void returnsNullAndArrays() {
    assertThat(reader.<String>call(context -> null)).isNull();
    assertThat(reader.<int[]>call(context -> new int[] {1, 2})).containsExactly(1, 2);
  }

  @Test
  void logsToLogcat() {
    reader.run(context -> Log.i("Greeting", "hello"));

    assertThat(device.logcat()).contains("I Greeting: hello");
  }

  @Test
  void callsShowInATrace(@TempDir Path folder) throws Exception {
    Path page = folder.resolve("a trace.html");
    assertThatThrownBy(() -> device.writeTrace(page)).hasMessageContaining("nothing was recorded");

    device.startTracing();
    reader.call(Notes::count);
    device.writeTrace(page);

    assertThat(Files.readString(page))
        .contains("com.example.reader", "com.example.notes", "query")
        .doesNotContain("test-class-path.jar");
  }

  @Test
  void jdkExceptionComesBackAsItselfWithBothStacks() {
    assertThatThrownBy(
            () -> reader.run(context -> context.getContentResolver().openInputStream(Notes.uri())))
        .isExactlyInstanceOf(FileNotFoundException.class)
        .hasStackTraceContaining("android.content.ContentResolver.openInputStream")
        .hasStackTraceContaining("com.example.reader.<process>")
        .hasStackTraceContaining("LambdaIT.jdkExceptionComesBackAsItselfWithBothStacks");
  }

  @Test
  void androidExceptionComesBackWrapped() {
    AppException thrown =
        assertThrows(
            AppException.class,
            () ->
                reader.run(
                    context ->
                        context
                            .getContentResolver()
                            .update(Notes.uri(), new ContentValues(), null, null)));

    assertThat(thrown.className()).isEqualTo("android.database.sqlite.SQLiteConstraintException");
    assertThat(thrown.remoteMessage()).isEqualTo("titles are final");
    assertThat(thrown.is(SQLException.class)).isTrue();
    assertThat(thrown.is(DeadObjectException.class)).isFalse();
    assertThat(thrown).hasStackTraceContaining("android.content.ContentResolver.update");
  }

  @Test
  void causesAreWrappedOneByOne() {
    assertThatThrownBy(
            () ->
                reader.run(
                    context -> {
                      throw new IllegalStateException("outer", new ErrnoException("open", 2));
                    }))
        .isExactlyInstanceOf(IllegalStateException.class)
        .cause()
        .isInstanceOf(AppException.class)
        .hasMessageStartingWith("android.system.ErrnoException: open failed");
  }

  @Test
  void jdkExceptionThatRejectsAWrappedCauseIsWrappedItself() {
    AppException thrown =
        assertThrows(
            AppException.class,
            () ->
                reader.run(
                    context -> {
                      throw new UncheckedIOException(new OwnProblem());
                    }));

    assertThat(thrown.is(UncheckedIOException.class)).isTrue();
    assertThat(thrown.getCause()).hasMessageEndingWith("OwnProblem: mine");
  }

  @Test
  void failedAssertionComesBackAsItself() {
    AssertionFailedError failure =
        assertThrows(
            AssertionFailedError.class,
            () -> reader.run(context -> assertEquals("other", context.getPackageName())));

    assertThat(failure.getActual().getValue()).isEqualTo("com.example.reader");
  }

  @Test
  void androidResultIsRefusedEvenInsideAList() {
    assertThatThrownBy(() -> reader.call(context -> List.of(Notes.uri())))
        .isExactlyInstanceOf(BindersimException.class)
        .hasMessageContaining("cannot leave the app's process: android.net.Uri");
  }

  @Test
  void refusedCursorIsClosed() {
    assertThatThrownBy(() -> reader.call(Notes::query)).hasMessageContaining("use hold");

    assertThat(device.shell("refs").text()).doesNotContain("stable=1 ");
  }

  @Test
  void unserialisableCaptureIsNamed() {
    Uri address = Notes.uri();

    assertThatThrownBy(() -> reader.call(context -> address.getHost()))
        .hasMessageStartingWith("the lambda captures ")
        .hasMessageContaining("a android.net.Uri")
        .hasMessageContaining("Make it inside the lambda");
  }

  @Test
  void captureOfThisIsExplained() {
    assertThatThrownBy(() -> reader.call(context -> field.toString()))
        .hasMessageStartingWith("the lambda captures 'this', a " + LambdaIT.class.getName());
  }

  @Test
  void captureOfAnAppInsideAListIsExplained() {
    List<App> apps = List.of(notes);

    assertThatThrownBy(() -> reader.call(context -> apps.size()))
        .hasMessageContaining("refers to a dev.bindersim.testkit.App");
  }

  @Test
  void deviceCannotStartInsideAnApp() {
    assertThatThrownBy(() -> reader.call(context -> StartsDevice.DEVICE.serial()))
        .hasStackTraceContaining("a device cannot be started inside an app's process");
  }

  @Test
  void heldCursorServesLaterLambdasUntilClosed() {
    Held<Cursor> cursor = reader.hold(Notes::query);
    reader.run(context -> cursor.get().moveToFirst());

    assertThat(reader.<String>call(context -> cursor.get().getString(0))).isEqualTo("Milk");
    assertThat(device.shell("refs").text()).contains("stable=1 ");
    assertThatThrownBy(cursor::get).hasMessageContaining("inside a lambda");
    assertThatThrownBy(() -> notes.run(context -> cursor.get().moveToFirst()))
        .hasMessageContaining("of com.example.reader is not in this process");

    cursor.close();
    cursor.close();

    assertThat(device.shell("refs").text()).doesNotContain("stable=1 ");
    assertThatThrownBy(() -> reader.run(context -> cursor.get().moveToFirst()))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void nullCannotBeHeldAndWhyExplainsIt() {
    assertThatThrownBy(() -> reader.hold(LambdaIT::queryNobody))
        .hasMessageContaining("nothing to hold");

    assertThat(device.why()).startsWith("Not found").contains("nobody");
  }

  @Test
  void simulatorsOwnClassesAreOutOfSight() {
    assertThatThrownBy(
            () -> notes.run(context -> Class.forName("dev.bindersim.sdk.internal.binder.Driver")))
        .isInstanceOf(ClassNotFoundException.class);
  }

  private static Cursor queryNobody(Context context) {
    return context.getContentResolver().query(Uri.parse("content://nobody"), null, null, null);
  }
}
