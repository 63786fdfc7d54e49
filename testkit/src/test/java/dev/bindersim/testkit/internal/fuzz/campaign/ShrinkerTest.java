package dev.bindersim.testkit.internal.fuzz.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.fuzz.generate.Move;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final String CALL = "as fuzz.writer content call --uri content://a --method ";

  @Test
  void keepsOnlyTheStepsAndArgumentsThatMatter() {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      moves.add(Move.of(CALL + "noise" + i));
    }
    moves.set(7, Move.of(CALL + "arm --arg x --extra key:s:1 --extra other:i:2"));
    moves.set(41, Move.of("fault a call hang", CALL + "fire --arg y &", "wait"));
    Pattern bug = Pattern.compile("(?s).*arm[^\n]*key:s:1.*fire.*");

    List<Move> shrunk =
        new Shrinker(
                tried -> bug.matcher(text(tried)).matches() ? tried : null, () -> true, any -> {})
            .shrink(moves);

    assertThat(text(shrunk)).isEqualTo(CALL + "arm --extra key:s:1\n" + CALL + "fire");
  }

  @Test
  void callsThatMustBeAlikeStayAlike() {
    Move call = Move.of(CALL + "leak --arg x");

    List<Move> shrunk =
        new Shrinker(
                tried -> tried.size() >= 3 && Set.copyOf(tried).size() == 1 ? tried : null,
                () -> true,
                any -> {})
            .shrink(Collections.nCopies(9, call));

    assertThat(shrunk).isEqualTo(Collections.nCopies(3, Move.of(CALL + "leak")));
  }

  @Test
  void withoutTimeNothingIsTried() {
    List<Move> moves = List.of(Move.of("procs"), Move.of("refs"));

    assertThat(new Shrinker(tried -> tried, () -> false, any -> {}).shrink(moves)).isEqualTo(moves);
  }

  private static String text(List<Move> moves) {
    return moves.stream().flatMap(move -> move.lines().stream()).collect(Collectors.joining("\n"));
  }
}
