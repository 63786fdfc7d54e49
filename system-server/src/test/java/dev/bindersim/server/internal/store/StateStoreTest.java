package dev.bindersim.server.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateStoreTest {
  @TempDir Path root;

  /** Stands in for the death of the process. */
  private static final class Death extends Error {
    private static final long serialVersionUID = 1L;
  }

  private static XmlElement state(String value) {
    return new XmlElement("state").set("value", value);
  }

  private static String read(StateStore store, String path) {
    return Objects.toString(store.read(path, "state", element -> element.string("value")));
  }

  @Test
  void deathAtAnyStepLeavesTheOldStateOrTheNew() {
    List<String> outcomes = new ArrayList<>();
    boolean finished = false;
    for (int fatal = 1; !finished; fatal++) {
      Path device = root.resolve("device" + fatal);
      StateStore before = StateStore.open(device);
      List.of("/a.xml", "/b/b.xml", "/gone/c.xml")
          .forEach(path -> before.write(path, state("old")));
      int fatalStep = fatal;
      StateStore dying =
          StateStore.open(
              device,
              step -> {
                if (step == fatalStep) {
                  throw new Death();
                }
              });
      StateStore.Transaction transaction = dying.begin();
      List.of("/a.xml", "/b/b.xml", "/new/d.xml").forEach(path -> dying.write(path, state("new")));
      dying.delete("/gone");
      try {
        transaction.close();
        finished = true;
      } catch (Death death) {
        finished = false;
      }
      StateStore after = StateStore.open(device);
      outcomes.add(
          Stream.of("/a.xml", "/b/b.xml", "/gone/c.xml", "/new/d.xml")
              .map(path -> read(after, path))
              .collect(Collectors.joining(" ")));
    }
    assertThat(outcomes)
        .hasSize(10)
        .containsOnly("old old old null", "new new null new")
        .endsWith("new new null new");
  }

  @Test
  void changeThatAnErrorCutShortIsFinishedBeforeTheNext() throws IOException {
    StateStore store = StateStore.open(root);
    Path obstacle = Files.createFile(root.resolve("b"));
    StateStore.Transaction transaction = store.begin();
    List.of("/a.xml", "/b/b.xml").forEach(path -> store.write(path, state("new")));
    assertThatThrownBy(transaction::close)
        .hasMessageStartingWith("Cannot write the device's state");
    Files.delete(obstacle);

    store.writeDerived("/c.xml", XmlFormat.write(state("derived")));

    StateStore after = StateStore.open(root);
    assertThat(Stream.of("/a.xml", "/b/b.xml", "/c.xml").map(path -> read(after, path)))
        .containsExactly("new", "new", "derived");
  }

  @Test
  void writesWaitForTheOutermostTransaction() {
    StateStore store = StateStore.open(root);
    StateStore.Transaction outer = store.begin();
    StateStore.Transaction inner = store.begin();
    store.write("/a.xml", state("one"));
    inner.close();
    assertThat(read(store, "/a.xml")).isEqualTo("null");
    outer.close();
    assertThat(read(store, "/a.xml")).isEqualTo("one");
  }

  @Test
  void anyTextSurvives() {
    String text = "a<b>&\"c\"\n\t\r\0 é \uD83D\uDE00 \uD800";
    StateStore store = StateStore.open(root);
    store.write("/a.xml", state(text));
    assertThat(read(store, "/a.xml")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<state value='x'>",
        "<other value='x'/>",
        "<state/>",
        "<state value='&x;'/>",
        "<state value='x'/><state value='y'/>",
        "<state value='x'>text</state>",
        "\0\0\0",
        "<state value='&#x;'/>",
        "<state value='x"
      })
  void damagedFileIsNamedAndLeftUntouched(String content) throws IOException {
    StateStore store = StateStore.open(root);
    Path file = Files.writeString(root.resolve("a.xml"), content);
    assertThatThrownBy(() -> read(store, "/a.xml"))
        .isInstanceOf(DamagedStateException.class)
        .hasMessageStartingWith("Cannot read /a.xml: ");
    assertThat(file).hasContent(content);
  }

  @Test
  void newerFormatIsRefused() throws IOException {
    Files.writeString(StateStore.open(root).hostPath(StateStore.VERSION_FILE), "2\n");
    assertThatThrownBy(() -> StateStore.open(root))
        .hasMessageContaining(StateStore.VERSION_FILE)
        .hasMessageContaining("newer release");
  }

  @Test
  void pathsStayOnTheDevice() {
    assertThatThrownBy(() -> StateStore.open(root).hostPath("/data/../../x"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
