package dev.bindersim.it.why;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bindersim.testkit.internal.device.DeviceOptions;
import dev.bindersim.testkit.internal.device.TraceEvent;
import dev.bindersim.testkit.internal.scenario.ScenarioListener;
import dev.bindersim.testkit.internal.scenario.ScenarioRunner;
import dev.bindersim.testkit.internal.shell.CommandTable;
import dev.bindersim.testkit.internal.shell.ShellSession;
import dev.bindersim.testkit.internal.shell.commands.StandardCommands;
import dev.bindersim.testkit.internal.trace.Timeline;
import dev.bindersim.testkit.internal.trace.TraceFiles;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The trace page in headless Chromium. Needs {@code chromium} and {@code chromedriver} on PATH. */
@Tag("ci")
class TracePageIT {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void traceADeathAndStartTheBrowser() {
    CommandTable commands = StandardCommands.table();
    try (Zygote zygote = Zygote.start(ZygoteOptions.defaults())) {
      new ScenarioRunner(zygote, DeviceOptions.defaults().withTracing(true), commands)
          .run(
              ScenarioRunner.load(Path.of("../examples/provider-death.sim"), commands),
              new ScenarioListener() {
                @Override
                public void deviceClosing(ShellSession session) {
                  session.run(List.of("trace", folder.resolve("death.html").toString()));
                }
              });
    }
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--window-size=1400,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    // Given both programs, Selenium looks for none and downloads nothing.
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .withTimeout(Duration.ofMinutes(2))
                .build(),
            options);
  }

  @AfterEach
  void thePageLoggedNoError() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @AfterAll
  static void stopTheBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void opensOnTheKillWithItsCauseAndReasons() {
    open("death.html");
    assertThat(text("#details"))
        .contains("DEPENDENCY_DIED", "held a stable reference", "notes.xml:3", "close cursors");
    assertThat(all(".kills path")).hasSize(1);
    assertThat(text("#lanes")).contains("system_server", "com.example.notes", "com.example.reader");
    press("c");
    assertThat(text("#details")).contains("SIGNALED", "Killed com.example.reader");
    press("n");
    assertThat(text("#details h2")).contains("DEPENDENCY_DIED");
  }

  @Test
  void aClickShowsATransactionWithItsCaller() {
    open("death.html");
    press("/", "IContentProvider.query");
    assertThat(all(".row")).hasSize(3);
    assertThat(text(".row")).containsPattern("query content://notes/items\\s*uid 10001 · pid \\d+");
    all(".row").get(0).click();
    assertThat(text("#details"))
        .containsSubsequence(
            "com.example.reader", "com.example.notes", "Calling uid", "10001", "ok");
  }

  @Test
  void filtersByProcessAndFoldsHousekeeping() {
    open("death.html");
    browser
        .findElement(By.xpath("//*[@id='processes']/button[.='com.example.reader']"))
        .sendKeys(Keys.SPACE);
    assertThat(text("#lanes")).contains("com.example.reader").doesNotContain("com.example.viewer");
    press(Keys.HOME);
    assertThat(text("#canvas")).contains("stable=1 unstable=0").doesNotContain("attachApplication");
    press("h");
    assertThat(text("#canvas")).contains("attachApplication");
  }

  @Test
  void switchesBetweenLightAndDark() {
    open("death.html");
    String before = browser.findElement(By.tagName("body")).getCssValue("background-color");
    browser.findElement(By.id("theme")).click();
    assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
        .isNotEqualTo(before);
  }

  @Test
  void keepsOnlyTheVisibleRowsOfALongTrace() throws IOException {
    write(
        "long.html",
        "long",
        IntStream.rangeClosed(1, 10_000)
            .mapToObj(i -> call(i, "app" + i % 12, "query /" + i))
            .toList());
    open("long.html");
    assertThat(text("#totals")).startsWith("10,000 transactions");
    press(Keys.END);
    assertThat(text("#details h2")).isEqualTo("query /10000");
    press(Keys.ARROW_UP);
    assertThat(text("[aria-selected=true]")).contains("query /9999");
    assertThat(all(".row")).hasSizeBetween(10, 80);
    browser.executeScript("document.getElementById('scroller').scrollTop = 5000 * 32");
    await().atMost(Duration.ofMinutes(1)).until(() -> text("#canvas").contains("query /5005"));
  }

  @Test
  void appsTextStaysText() throws IOException {
    String markup = "</script><img src=x onerror=alert(1)><!-- /*DATA*/ $1 \"";
    write("markup.html", markup, List.of(call(1, markup, markup)));
    open("markup.html");
    assertThat(List.of(text("h1"), text("#details h2"), text("#processes button")))
        .containsOnly(markup);
    assertThat(all("img")).isEmpty();
  }

  private static TraceEvent call(int id, String process, String label) {
    int serial = 1 + id % 12;
    Map<String, String> details =
        Map.of(
            "id",
            "" + id,
            "toSerial",
            "" + (1 + serial % 12),
            "callingUid",
            "10000",
            "callingPid",
            "7");
    return new TraceEvent(
        id * 1_000L, 0, serial, serial, 10_000, process, 1, "call", label, details);
  }

  private static void write(String name, String title, List<TraceEvent> events) throws IOException {
    TraceFiles.write(Timeline.of(title, events, List.of()), folder.resolve(name));
  }

  private static void open(String name) {
    browser.get(folder.resolve(name).toUri().toString());
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  /** In one step, since scrolling replaces the rows. */
  private static String text(String selector) {
    return String.valueOf(
        browser.executeScript("return document.querySelector(arguments[0]).innerText", selector));
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> Path.of(directory, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on PATH"))
        .toFile();
  }
}
