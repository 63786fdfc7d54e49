package dev.bindersim.server.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ObserverTreeTest {
  private final ObserverTree<String> tree = new ObserverTree<>();

  private void observe(String name, String path, boolean descendants, int userId) {
    tree.add(List.of(path.split("/")), new ObserverTree.Entry<>(name, descendants, userId));
  }

  private List<String> reached(String path, int userId, boolean skip) {
    return tree.reachedBy(List.of(path.split("/")), userId, skip).stream()
        .map(ObserverTree.Entry::observer)
        .toList();
  }

  private void observeAtEachLevel() {
    observe("root", "notes", false, 0);
    observe("rootTree", "notes", true, 0);
    observe("list", "notes/items", false, 0);
    observe("listTree", "notes/items", true, 0);
    observe("row", "notes/items/7", false, 0);
    observe("rowTree", "notes/items/7", true, 0);
  }

  @Test
  @DisplayName("P54 those at the URI, those above that asked, and all below")
  void reach() {
    observeAtEachLevel();
    assertThat(reached("notes/items", 0, false))
        .containsExactly("rootTree", "list", "listTree", "row", "rowTree");
    assertThat(reached("notes/items2", 0, false)).containsExactly("rootTree");
    assertThat(reached("other", 0, false)).isEmpty();
  }

  @Test
  @DisplayName("P55 skip leaves out those at or below the URI that asked for descendants")
  void skip() {
    observeAtEachLevel();
    assertThat(reached("notes/items", 0, true)).containsExactly("rootTree", "list", "row");
  }

  @Test
  void usersAreApartUnlessEitherSideAsksForAll() {
    observe("zero", "notes", false, 0);
    observe("ten", "notes", false, 10);
    observe("all", "notes", false, -1);
    assertThat(reached("notes", 10, false)).containsExactly("ten", "all");
    assertThat(reached("notes", -1, false)).containsExactly("zero", "ten", "all");
  }

  @Test
  @DisplayName("P58 registering twice delivers twice, and removal leaves nothing behind")
  void twice() {
    observe("o", "notes/items/7", false, 0);
    observe("o", "notes/items/7", false, 0);
    observe("o", "notes", false, 0);
    assertThat(reached("notes/items/7", 0, false)).containsExactly("o", "o");
    tree.remove("o");
    assertThat(tree.isEmpty()).isTrue();
  }
}
