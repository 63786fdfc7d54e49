package dev.bindersim.cli.internal.repl;

import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Offers {@link Completions} to JLine. */
record ShellCompleter(Completions completions) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    for (String word : completions.after(before, line.word().substring(0, line.wordCursor()))) {
      boolean whole = !word.endsWith("/") && !word.startsWith("content://");
      candidates.add(new Candidate(word, word, null, null, null, null, whole));
    }
  }
}
