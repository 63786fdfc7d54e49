package dev.bindersim.sdk.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.Context;
import android.content.SharedPreferences;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppFilesTest {
  @TempDir Path root;
  private final AppFiles files =
      new AppFiles("pkg", () -> root.resolve("data").toFile(), () -> root.resolve("sd").toFile());

  @Test
  void filesAndFolders() throws IOException {
    for (int mode : new int[] {Context.MODE_PRIVATE, Context.MODE_APPEND}) {
      try (OutputStream out = files.openFileOutput("a", mode)) {
        out.write('x');
      }
    }
    assertThat(root.resolve("data/files/a")).hasContent("xx");
    assertThat(files.fileList()).containsExactly("a");
    assertThat(files.deleteFile("a")).isTrue();
    assertThatThrownBy(() -> files.openFileInput("a"))
        .hasMessage(root + "/data/files/a: open failed: ENOENT (No such file or directory)");
    assertThatThrownBy(() -> files.openFileInput("../a"))
        .hasMessage("File ../a contains a path separator");
    assertThatThrownBy(() -> files.openFileOutput("a", 1))
        .isInstanceOf(SecurityException.class)
        .hasMessage("MODE_WORLD_READABLE no longer supported");
    assertThat(files.getExternalFilesDir("Music"))
        .isDirectory()
        .isEqualTo(root.resolve("sd/Android/data/pkg/files/Music").toFile());
  }

  @Test
  void databases() {
    files.openOrCreateDatabase("d", 0, null).close();
    assertThat(files.databaseList()).contains("d");
    assertThat(files.deleteDatabase("d")).isTrue();
    assertThat(files.databaseList()).isEmpty();
  }

  @Test
  void preferencesUseAndroidsFormat() {
    files
        .getSharedPreferences("p", 0)
        .edit()
        .putString("a", "<\n")
        .putInt("b", 1)
        .putStringSet("c", Set.of("x"))
        .apply();
    assertThat(files.getSharedPreferencesPath("p"))
        .hasContent(
            """
        <?xml version='1.0' encoding='utf-8' standalone='yes' ?>
        <map>
            <string name="a">&lt;&#10;</string>
            <int name="b" value="1" />
            <set name="c">
                <string>x</string>
            </set>
        </map>
        """);
  }

  @Test
  void preferencesSurviveWhateverTheyHold() {
    SharedPreferences written = files.getSharedPreferences("p", 0);
    assertThat(
            written
                .edit()
                .putString("\"&$1", " \u0001\ud800 \ud83d\ude00&amp;")
                .putString("empty", "")
                .putLong("l", Long.MIN_VALUE)
                .putFloat("f", Float.NaN)
                .putBoolean("b", true)
                .putStringSet("none", Set.of())
                .putStringSet("some", Set.of("", "a"))
                .commit())
        .isTrue();
    assertThat(new PreferencesFile(files.getSharedPreferencesPath("p")).getAll())
        .hasSize(7)
        .isEqualTo(written.getAll());
    assertThatThrownBy(() -> written.getInt("l", 0)).isInstanceOf(ClassCastException.class);
  }

  @Test
  void clearComesFirstAndListenersHearOfRealChanges() {
    SharedPreferences preferences = files.getSharedPreferences("p", 0);
    List<String> heard = new ArrayList<>();
    SharedPreferences.OnSharedPreferenceChangeListener listener = (source, key) -> heard.add(key);
    preferences.edit().putInt("old", 1).apply();
    preferences.registerOnSharedPreferenceChangeListener(listener);
    preferences.edit().putInt("old", 1).remove("absent").apply();
    preferences.edit().putInt("new", 2).clear().apply();
    preferences.unregisterOnSharedPreferenceChangeListener(listener);
    assertThat(preferences.getAll()).containsOnlyKeys("new");
    assertThat(heard).containsExactly(null, "new");
  }

  @Test
  void truncatedPreferencesCountAsEmpty() throws IOException {
    Files.writeString(
        files.getSharedPreferencesPath("p").toPath(), "<map><int name=\"a\" value=\"1\" />");
    assertThat(files.getSharedPreferences("p", 0).getAll()).isEmpty();
  }
}
