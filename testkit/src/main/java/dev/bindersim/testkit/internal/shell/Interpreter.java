package dev.bindersim.testkit.internal.shell;

import dev.bindersim.testkit.internal.shell.BytePipe.BrokenPipeException;
import dev.bindersim.testkit.internal.shell.syntax.Script;
import dev.bindersim.testkit.internal.shell.syntax.ScriptParser;
import dev.bindersim.testkit.internal.shell.syntax.ShellSyntaxException;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out a parsed command line: its lists, conditions, expansions and commands. */
final class Interpreter {
  private static final int MISUSED = 2;
  private static final int NOT_FOUND = 127;
  private static final int BROKEN_PIPE = 128 + 13;

  private final ShellCall call;
  private final ShellSession session;

  Interpreter(ShellCall call) {
    this.call = call;
    this.session = call.session();
  }

  int runLine(String line) throws IOException, InterruptedException {
    try {
      return run(ScriptParser.parse(line));
    } catch (ShellSyntaxException e) {
      session.setLastStatus(misused(UsageException.complete(String.valueOf(e.getMessage()))));
    } catch (UsageException e) {
      session.setLastStatus(misused(e));
    }
    return session.lastStatus();
  }

  private int run(Script script) throws IOException, InterruptedException {
    for (Script.Statement statement : script.statements()) {
      if (session.hasExited()) {
        break;
      }
      if (statement.background() && !call.isInBackground()) {
        session.shell().jobs().start(call, inner -> new Interpreter(inner).run(statement));
        session.setLastStatus(0);
      } else {
        run(statement);
      }
    }
    return session.lastStatus();
  }

  private int run(Script.Statement statement) throws IOException, InterruptedException {
    for (Script.Pipeline pipeline : statement.pipelines()) {
      boolean wanted =
          switch (pipeline.condition()) {
            case ALWAYS -> true;
            case ON_SUCCESS -> session.lastStatus() == 0;
            case ON_FAILURE -> session.lastStatus() != 0;
          };
      if (wanted && !session.hasExited()) {
        List<ShellCommand.Action> stages = new ArrayList<>();
        for (Script.Command command : pipeline.commands()) {
          stages.add(stage -> new Interpreter(stage).run(command));
        }
        session.setLastStatus(Pipelines.run(call, stages));
        if (!call.isInBackground()) {
          session.shell().jobs().advance();
        }
      }
    }
    return session.lastStatus();
  }

  private int run(Script.Command command) throws IOException, InterruptedException {
    List<Word> words = command.words();
    while (!words.isEmpty() && ShellVariables.isAssignment(words.get(0))) {
      session.variables().assign(String.join(" ", expand(words.subList(0, 1))));
      words = words.subList(1, words.size());
    }
    List<String> arguments = expand(words);
    try (Redirections redirections = new Redirections(call)) {
      for (Script.Redirect redirect : command.redirects()) {
        if (!redirections.apply(redirect, String.join(" ", expand(List.of(redirect.target()))))) {
          return 1;
        }
      }
      return arguments.isEmpty() ? 0 : new Interpreter(redirections.call()).execute(arguments);
    }
  }

  private int execute(List<String> words) throws IOException, InterruptedException {
    CommandTable commands = session.shell().commands();
    try {
      return commands.parse(words, session.files()).run(call) & 0xFF;
    } catch (UsageException e) {
      return misused(commands.withNearestForm(e, words));
    } catch (BrokenPipeException e) {
      return BROKEN_PIPE;
    } catch (IOException e) {
      if (Thread.interrupted() || e instanceof InterruptedIOException) {
        throw new InterruptedException();
      }
      return call.fail(words.get(0) + ": " + IoProblems.describe(e));
    }
  }

  private int misused(UsageException problem) throws IOException {
    session.noteMisuse(problem.getMessage());
    try {
      call.fail(problem.getMessage());
    } catch (UsageException e) {
      // The output is full, which is then the problem that was just noted.
    }
    return problem.kind() == UsageException.Kind.UNKNOWN_COMMAND ? NOT_FOUND : MISUSED;
  }

  private List<String> expand(List<Word> words) throws IOException, InterruptedException {
    Word.Values values =
        new Word.Values() {
          @Override
          public @Nullable String variable(String name) {
            return name.equals("?")
                ? Integer.toString(session.lastStatus())
                : session.variables().get(name);
          }

          @Override
          public String outputOf(Script script) throws IOException, InterruptedException {
            CapturedOutput output = new CapturedOutput();
            ShellStreams streams =
                new ShellStreams(call.streams().in(), output, call.streams().err(), false);
            call.with(streams).inSubshell(call.uid(), inner -> new Interpreter(inner).run(script));
            return output.text();
          }
        };
    List<String> expanded = new ArrayList<>();
    for (Word word : words) {
      expanded.addAll(word.expand(values));
    }
    return expanded;
  }
}
