package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import android.content.res.AssetFileDescriptor;
import android.os.ParcelFileDescriptor.AutoCloseInputStream;
import android.os.ParcelFileDescriptor.AutoCloseOutputStream;
import dev.bindersim.sdk.internal.files.OpenFiles;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParcelFileDescriptorTest {
  @TempDir Path folder;
  private Path file;
  private int openBefore;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(folder.resolve("f"), "abcdef");
    openBefore = OpenFiles.openNumbers().size();
  }

  @AfterEach
  void nothingIsLeftOpen() {
    assertThat(OpenFiles.openNumbers()).hasSize(openBefore);
  }

  private ParcelFileDescriptor open(String mode) throws IOException {
    return ParcelFileDescriptor.open(file.toFile(), ParcelFileDescriptor.parseMode(mode));
  }

  private static ParcelFileDescriptor send(ParcelFileDescriptor descriptor, int flags) {
    Parcel parcel = Parcel.obtain();
    descriptor.writeToParcel(parcel, flags);
    parcel.setDataPosition(0);
    ParcelFileDescriptor copy = ParcelFileDescriptor.CREATOR.createFromParcel(parcel);
    parcel.recycle();
    return copy;
  }

  @ParameterizedTest(name = "P35 mode {0}")
  @CsvSource({"w,Xbcdef", "rw,Xbcdef", "wt,X", "rwt,X", "wa,abcdefX"})
  void modes(String mode, String after) throws IOException {
    try (OutputStream out = new AutoCloseOutputStream(open(mode))) {
      out.write('X');
    }
    assertThat(file).hasContent(after);
  }

  @ParameterizedTest(name = "P35 bad mode [{0}]")
  @ValueSource(strings = {"", "a", "rx", "tw"})
  void badModes(String mode) {
    assertThatThrownBy(() -> ParcelFileDescriptor.parseMode(mode)).hasMessage("Bad mode: " + mode);
  }

  @Test
  void missingFileNamesTheErrno() throws IOException {
    Files.delete(file);
    assertThatThrownBy(() -> open("r"))
        .isInstanceOf(FileNotFoundException.class)
        .hasMessage("open failed: ENOENT (No such file or directory)");
  }

  @Test
  @DisplayName("B55 B57 a copy shares the offset and mode; only a return value is closed")
  void copies() throws IOException {
    ParcelFileDescriptor original = open("r");
    try (InputStream argument = new AutoCloseInputStream(send(original, 0))) {
      assertThat(argument.read()).isEqualTo('a');
    }
    assertThat(original.getStatSize()).isEqualTo(6);
    try (ParcelFileDescriptor returned = send(original, Parcelable.PARCELABLE_WRITE_RETURN_VALUE)) {
      assertThatThrownBy(original::getFd).hasMessage("Already closed");
      assertThat(new FileInputStream(returned.getFileDescriptor()).read()).isEqualTo('b');
      assertThatThrownBy(() -> new FileOutputStream(returned.getFileDescriptor()).write(1))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void plainStreamDoesNotOwnTheDescriptor() throws IOException {
    try (ParcelFileDescriptor descriptor = open("r")) {
      new FileInputStream(descriptor.getFileDescriptor()).close();
      assertThat(descriptor.getStatSize()).isEqualTo(6);
      ParcelFileDescriptor.adoptFd(descriptor.dup().detachFd()).close();
    }
  }

  @Test
  @DisplayName("B56 a pipe ends when its writer closes")
  void pipe() throws IOException {
    ParcelFileDescriptor[] ends = ParcelFileDescriptor.createPipe();
    assertThat(ends[0].getStatSize()).isEqualTo(-1);
    try (OutputStream out = new AutoCloseOutputStream(ends[1])) {
      out.write('x');
    }
    try (InputStream in = new AutoCloseInputStream(ends[0])) {
      assertThat(in.readAllBytes()).containsExactly('x');
    }
  }

  @Test
  void reliablePipeCarriesTheWritersError() throws IOException {
    ParcelFileDescriptor[] ends = ParcelFileDescriptor.createReliablePipe();
    ParcelFileDescriptor reader = send(ends[0], Parcelable.PARCELABLE_WRITE_RETURN_VALUE);
    ends[1].checkError();
    ends[1].closeWithError("disk on fire");
    try (InputStream in = new AutoCloseInputStream(reader)) {
      assertThatThrownBy(in::read).hasMessage("Remote error: disk on fire");
    }
  }

  @Test
  void listenerHearsOnceThatTheCopyWasClosed() throws IOException {
    HandlerThread thread = new HandlerThread("listener");
    thread.start();
    List<String> heard = new CopyOnWriteArrayList<>();
    ParcelFileDescriptor watched =
        ParcelFileDescriptor.wrap(
            open("r"),
            new Handler(thread.getLooper()),
            problem -> heard.add(String.valueOf(problem)));
    send(watched, Parcelable.PARCELABLE_WRITE_RETURN_VALUE).closeWithError("no");
    await()
        .untilAsserted(
            () -> assertThat(heard).containsExactly("java.io.IOException: Remote error: no"));
    thread.quit();
  }

  @Test
  void assetStreamsStayInTheirPart() throws IOException {
    try (OutputStream out = new AssetFileDescriptor(open("rw"), 2, 2).createOutputStream()) {
      out.write("XYZ".getBytes(UTF_8));
    }
    try (InputStream in = new AssetFileDescriptor(open("r"), 1, 4).createInputStream()) {
      assertThat(in.readAllBytes()).asString(UTF_8).isEqualTo("bXYe");
    }
  }

  @Test
  void pipeIsSkippedByReading() throws IOException {
    ParcelFileDescriptor[] ends = ParcelFileDescriptor.createPipe();
    try (OutputStream out = new AutoCloseOutputStream(ends[1])) {
      out.write("abcdef".getBytes(UTF_8));
    }
    try (InputStream in = new AutoCloseInputStream(ends[0])) {
      assertThat(in.skip(2)).isEqualTo(2);
      assertThat(in).hasContent("cdef");
    }
  }

  @Test
  void transferToAFileStopsAtTheAssetsEnd() throws IOException {
    Path copy = folder.resolve("copy");
    try (InputStream in = new AssetFileDescriptor(open("r"), 1, 2).createInputStream();
        OutputStream out = new FileOutputStream(copy.toFile())) {
      in.transferTo(out);
    }
    assertThat(copy).hasContent("bc");
  }
}
