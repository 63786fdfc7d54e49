package dev.bindersim.it.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import dev.bindersim.it.packages.app.PackageProbe;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The PackageManager as app code sees it. */
class PackageManagerIT {
  private static AppBench bench;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    bench = new AppBench(folder);
    Path code = bench.copyClasses(PackageProbe.class.getPackageName());
    bench.install(code, "package='a.hidden'><application/>", "");
    bench.install(
        code,
        "package='a.friend'><application><service android:name='S'/></application>",
        "--cert a.probe");
    bench.install(
        code,
        """
        package='a.probe' android:versionCode='7'>
        <uses-permission android:name='android.permission.INTERNET'/>
        <uses-permission android:name='android.permission.CAMERA'/>
        <queries><package android:name='a.friend'/></queries>
        <application android:label='Probe'>
          <property android:name='tidy' android:value='true'/>
          <provider android:name='dev.bindersim.it.packages.app.PackageProbe' android:authorities='probe' android:exported='true'>
            <meta-data android:name='size' android:value='42'/>
          </provider>
          <service android:name='S'/>
          <activity android:name='Main' android:exported='true'><intent-filter>
            <action android:name='android.intent.action.MAIN'/>
            <category android:name='android.intent.category.LAUNCHER'/>
          </intent-filter></activity>
        </application>""",
        "");
  }

  @AfterAll
  static void stop() {
    bench.close();
  }

  @ParameterizedTest(name = "{0} {1}")
  @DisplayName("C8 answers are filtered by visibility")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      installed  | -           | [android, com.android.shell, a.friend, a.probe]
      package    | a.probe     | [Probe, 7, probe, null, [3, 1], true]
      package    | a.hidden    | NameNotFoundException
      metaData   | probe       | [null, 42]
      property   | a.probe     | true
      uid        | -           | [android.uid.system:1000, [a.probe]]
      signatures | a.friend    | 0
      signatures | android     | -3
      signatures | a.hidden    | -4
      launch     | a.friend    | null
      launch     | a.probe     | Intent { act=android.intent.action.MAIN cat=[android.intent.category.LAUNCHER] flg=0x10000000 pkg=a.probe cmp=a.probe/.Main }
      disable    | a.probe/.S  | 2
      disable    | a.friend/.S | SecurityException
      user       | -           | 0
      """)
  void answers(String question, String arg, String answer) {
    assertThat(
            bench.run(
                "as a.probe content call --uri content://probe --method "
                    + question
                    + " --arg "
                    + arg))
        .isEqualTo("Result: Bundle[{answer=" + answer + "}]");
  }
}
