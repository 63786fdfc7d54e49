package dev.bindersim.it.shell;

import java.nio.file.Files;
import java.nio.file.Path;

/** The checkout that the tests run in. */
final class Project {
  static final Path ROOT = findRoot();

  static final String NOTES =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.notes">
        <application>
          <provider android:name=".Notes" android:authorities="notes" android:exported="true"/>
        </application>
      </manifest>
      """;

  static final String READER =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.reader">
        <queries><provider android:authorities="notes"/></queries>
        <application/>
      </manifest>
      """;

  private Project() {}

  private static Path findRoot() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("integration-tests"))) {
      folder = folder.getParent();
    }
    return folder;
  }
}
