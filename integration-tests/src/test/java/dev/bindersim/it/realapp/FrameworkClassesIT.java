package dev.bindersim.it.realapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.AsyncQueryHandler;
import android.content.ComponentName;
import android.content.Context;
import android.content.SearchRecentSuggestionsProvider;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.res.Resources;
import android.content.res.XmlResourceParser;
import android.database.Cursor;
import android.net.Uri;
import android.os.AsyncTask;
import android.os.Handler;
import android.os.StatFs;
import android.preference.PreferenceManager;
import android.provider.DocumentsContract;
import android.provider.SearchRecentSuggestions;
import android.view.Choreographer;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Device;
import dev.bindersim.testkit.Held;
import dev.bindersim.testkit.InstallOptions;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The framework's base classes and helpers that providers are built on. */
class FrameworkClassesIT {
  private static final String TREE = "content://shelf/tree/top%2Fin";
  private static final String MANIFEST =
      Manifests.of(
          "a.shelf",
          """
      <application>
        <provider android:name='dev.bindersim.it.realapp.Shelf' android:authorities='shelf' android:exported='true' android:grantUriPermissions='true'
            android:permission='android.permission.MANAGE_DOCUMENTS'>
          <intent-filter><action android:name='android.content.action.DOCUMENTS_PROVIDER'/></intent-filter>
          <meta-data android:name='greeting' android:value='@string/hello'/>
          <meta-data android:name='paths' android:resource='@xml/paths'/>
        </provider>
        <provider android:name='dev.bindersim.it.realapp.FrameworkClassesIT$Searches' android:authorities='searches'/>
      </application>""");

  /** Recent searches of two lines. */
  public static class Searches extends SearchRecentSuggestionsProvider {
    static final int MODE = DATABASE_MODE_QUERIES | DATABASE_MODE_2LINES;

    public Searches() {
      setupSuggestions("searches", MODE);
    }
  }

  private static Device device;
  private static App shelf;
  private static App client;

  @BeforeAll
  static void boot(@TempDir Path res) throws IOException {
    Files.writeString(
        Files.createDirectory(res.resolve("values")).resolve("v.xml"),
        """
        <resources><string name='hello'>Hello,  %s</string><string name='alias'>@string/hello</string>
        <plurals name='rows'><item quantity='one'>a row</item><item quantity='other'>%d rows</item></plurals></resources>""");
    Files.writeString(
        Files.createDirectory(res.resolve("values-de")).resolve("v.xml"),
        "<resources><string name='alias'>Hallo</string></resources>");
    Files.writeString(
        Files.createDirectory(res.resolve("xml")).resolve("paths.xml"),
        "<paths><files-path name='n' path='p/'/></paths>");
    Files.writeString(Files.createDirectory(res.resolve("raw")).resolve("seed.sql"), "raw bytes");
    device = Device.start();
    shelf =
        device.installXml(
            MANIFEST, InstallOptions.defaults().withTestClassPath().withResources(res));
    client = device.installXml(Manifests.client("a.client"), Manifests.VISIBLE);
    run("as a.shelf uri grant a.client " + TREE + " read,write,prefix");
  }

  @AfterAll
  static void stop() {
    device.close();
  }

  @AfterEach
  void nothingCrashed() {
    device.verify();
  }

  @Test
  void aTreeGrantReachesOnlyWhatTheProviderCallsAChild() {
    assertThat(run("as a.client content query --uri " + TREE + "/document/top%2Fin/children"))
        .startsWith("Row: 0 document_id=top/in/a, mime_type=text/plain");
    assertThat(run("as a.client content query --uri " + TREE + "/document/top%2Fout"))
        .isEqualTo("java.lang.SecurityException: Document top/out is not a descendant of top/in");
    assertThat(run("as a.client content query --uri content://shelf/root"))
        .endsWith("requires that you obtain access using ACTION_OPEN_DOCUMENT or related APIs");
    assertThat(run("as a.client content query --uri " + TREE + "/document/top%2Fin%2Fgone"))
        .isEqualTo("Result: null");
    assertThat(
            client.<String>call(
                context ->
                    DocumentsContract.findDocumentPath(
                            context.getContentResolver(), inTree("top/in/a"))
                        .toString()))
        .isEqualTo("DocumentsContract.Path{rootId=null, path=[top/in, top/in/a]}");
    assertThat(
            client.<Boolean>call(
                context -> DocumentsContract.isDocumentUri(context, inTree("top/in/a"))))
        .isTrue();
  }

  @Test
  void documentsAreCreatedWrittenAndDeletedThroughCalls() {
    String created =
        client.call(
            context ->
                DocumentsContract.createDocument(
                        context.getContentResolver(), inTree("top/in"), "text/plain", "new")
                    .toString());
    assertThat(created).isEqualTo(TREE + "/document/top%2Fin%2Fnew");
    run("as a.client content write --uri " + created + " --data hello");
    assertThat(run("as a.client content read --uri " + created)).isEqualTo("hello");
    assertThat(delete(created)).isTrue();
    assertThatThrownBy(() -> delete(created)).isInstanceOf(FileNotFoundException.class);
    assertThatThrownBy(() -> delete("content://shelf/document/top%2Fout"))
        .isInstanceOf(SecurityException.class)
        .hasMessageStartingWith("Permission Denial: writing");
  }

  @Test
  void aRenameMovesTheGrantToTheNewDocument() {
    String old = "content://shelf/document/top%2Fold";
    shelf.run(
        context ->
            DocumentsContract.createDocument(
                context.getContentResolver(),
                DocumentsContract.buildDocumentUri("shelf", "top"),
                "text/plain",
                "old"));
    run("as a.shelf uri grant a.client " + old + " read,write");
    client.run(
        context ->
            DocumentsContract.renameDocument(
                context.getContentResolver(), Uri.parse(old), "young"));
    assertThat(run("grants"))
        .contains("a.client content://shelf/document/top%2Fyoung owned=- global=rw")
        .doesNotContain(old);
  }

  @Test
  void recentSearchesAreSavedAndSuggested() {
    shelf.run(
        context ->
            new SearchRecentSuggestions(context, "searches", Searches.MODE)
                .saveRecentQuery("oat milk", "dairy"));
    assertThat(
            run(
                "as a.shelf content query --uri content://searches/suggestions --projection display1:display2"))
        .isEqualTo("Row: 0 display1=oat milk, display2=dairy, _id=1");
    assertThat(suggestionsFor("air")).isEqualTo(1);
    assertThat(suggestionsFor("tea")).isZero();
    shelf.run(
        context -> new SearchRecentSuggestions(context, "searches", Searches.MODE).clearHistory());
    assertThat(suggestionsFor("")).isZero();
  }

  @Test
  void resourcesAndMetaDataAreThoseOfAnEnglishPhone() {
    assertThat(
            shelf.<List<Object>>call(
                context -> {
                  Resources resources = context.getResources();
                  ProviderInfo info =
                      context
                          .getPackageManager()
                          .getProviderInfo(
                              new ComponentName(context, Shelf.class),
                              PackageManager.GET_META_DATA);
                  XmlResourceParser paths =
                      info.loadXmlMetaData(context.getPackageManager(), "paths");
                  while (!"files-path".equals(paths.getName())) {
                    paths.next();
                  }
                  return List.of(
                      info.metaData.getString("greeting"),
                      paths.getAttributeValue(null, "path"),
                      context.getString(
                          resources.getIdentifier("alias", "string", "a.shelf"), "you"),
                      resources.getQuantityString(
                          resources.getIdentifier("a.shelf:plurals/rows", null, null), 3, 3));
                }))
        .containsExactly("Hello, %s", "p/", "Hello, you", "3 rows");
    assertThat(run("as a.client content read --uri android.resource://a.shelf/raw/seed"))
        .isEqualTo("raw bytes");
  }

  @Test
  void temporaryFilesLieInTheCacheFolder() {
    assertThat(
            shelf.<Boolean>call(
                context ->
                    File.createTempFile("share", null)
                        .getParentFile()
                        .equals(context.getCacheDir())))
        .isTrue();
  }

  @Test
  void librariesFindTheirAppItsPreferencesAndItsDisk() {
    assertThat(
            shelf.<List<Boolean>>call(
                context -> {
                  Object found =
                      Class.forName("android.app.ActivityThread")
                          .getMethod("currentApplication")
                          .invoke(null);
                  PreferenceManager.getDefaultSharedPreferences(context)
                      .edit()
                      .putInt("n", 1)
                      .commit();
                  return List.of(
                      context.getApplicationContext().equals(found),
                      new File(context.getDataDir(), "shared_prefs/a.shelf_preferences.xml")
                          .exists(),
                      new StatFs(context.getDataDir().getPath()).getTotalBytes()
                          == context.getDataDir().getTotalSpace());
                }))
        .containsExactly(true, true, true);
  }

  @Test
  void theDeviceWaitsForBackgroundHelpers() {
    Held<List<String>> log = shelf.hold(context -> new CopyOnWriteArrayList<>());
    shelf.run(context -> new Task(log.get()).execute("work"));
    shelf.run(context -> new Task(log.get()).cancel(false));
    shelf.run(
        context ->
            new Handler(context.getMainLooper())
                .post(() -> askForFrameAndRoots(context, log.get())));
    device.advanceClock(Duration.ofMillis(17));
    assertThat(shelf.<List<String>>call(context -> List.copyOf(log.get())))
        .containsExactly(
            "half way", "work on AsyncTask #1, then main", "cancelled", "7 roots 1", "frame");
  }

  @Test
  void aServiceThatIsNotModelledNamesTheCodeThatWantedIt() {
    assertThatThrownBy(() -> shelf.run(context -> context.getSystemService("alarm")))
        .hasMessageContainingAll(
            "bindersim does not model the system service \"alarm\", which " + getClass().getName(),
            "--stand-in=");
  }

  private static void askForFrameAndRoots(Context context, List<String> seen) {
    Choreographer.getInstance().postFrameCallback(nanos -> seen.add("frame"));
    new AsyncQueryHandler(context.getContentResolver()) {
      @Override
      protected void onQueryComplete(int token, Object cookie, Cursor cursor) {
        seen.add(token + " " + cookie + " " + cursor.getCount());
        cursor.close();
      }
    }.startQuery(7, "roots", DocumentsContract.buildRootsUri("shelf"), null, null, null, null);
  }

  private static final class Task extends AsyncTask<String, String, String> {
    private final List<String> log;

    Task(List<String> log) {
      this.log = log;
    }

    @Override
    protected String doInBackground(String... words) {
      publishProgress("half way");
      return words[0] + " on " + Thread.currentThread().getName();
    }

    @Override
    protected void onProgressUpdate(String... values) {
      log.add(values[0]);
    }

    @Override
    protected void onPostExecute(String result) {
      log.add(result + ", then " + Thread.currentThread().getName());
    }

    @Override
    protected void onCancelled() {
      log.add("cancelled");
    }
  }

  private static int suggestionsFor(String typed) {
    return shelf.call(
        context -> {
          try (Cursor rows =
              context
                  .getContentResolver()
                  .query(
                      Uri.parse("content://searches/search_suggest_query"),
                      null,
                      "?",
                      new String[] {typed},
                      null)) {
            return rows.getCount();
          }
        });
  }

  private static boolean delete(String uri) {
    return client.call(
        context -> DocumentsContract.deleteDocument(context.getContentResolver(), Uri.parse(uri)));
  }

  private static Uri inTree(String id) {
    return DocumentsContract.buildDocumentUriUsingTree(Uri.parse(TREE), id);
  }

  private static String run(String line) {
    return device.shell(line).text().strip();
  }
}
