package dev.bindersim.host.internal.verb;

import android.content.Context;
import dev.bindersim.host.internal.component.ComponentVerbs;
import dev.bindersim.host.internal.content.ContentVerb;
import dev.bindersim.host.internal.permission.PermissionVerbs;
import dev.bindersim.sdk.internal.process.CommandCall;

/** The verbs of {@code as PROCESS VERB}, for one process. */
public final class Verbs {
  private static final int FAILED = 1;

  /** The launcher turns this status into its report of a malformed command. */
  private static final int MALFORMED = 64;

  private final HeldObjects held = new HeldObjects();

  /** Runs the verb that the command names, and returns the exit status. */
  public int run(Context context, CommandCall call) {
    try {
      Arguments args = new Arguments(call.argv());
      named(args.next("verb")).run(new VerbCall(context, args, call.out(), held, call.stdin()));
      return 0;
    } catch (UsageException e) {
      return complain(call, String.valueOf(e.getMessage()));
    } catch (Throwable met) {
      // Errors too: a provider in this process throws straight through (B40).
      call.out().flush();
      call.err().println(met);
      return FAILED;
    }
  }

  public static int complain(CommandCall call, String problem) {
    call.err().println("usage: " + problem);
    return MALFORMED;
  }

  /** A switch rather than a map, so that only the verb in use is loaded. */
  private static Verb named(String name) {
    return switch (name) {
      case "start" -> call -> call.args().end();
      case "content" -> ContentVerb::run;
      case "acquire" -> ResolverVerbs::acquire;
      case "observe" -> ResolverVerbs::observe;
      case "notify" -> ResolverVerbs::notifyChange;
      case "close" -> Verbs::close;
      case "lambda" -> LambdaVerb::run;
      case "file" -> FileVerb::run;
      case "permission" -> new PermissionVerbs();
      default -> componentVerb(name);
    };
  }

  private static Verb componentVerb(String name) {
    Verb verb = ComponentVerbs.verbs().get(name);
    if (verb == null) {
      throw new UsageException("unknown verb '" + name + "'");
    }
    return verb;
  }

  private static void close(VerbCall call) throws Exception {
    String name = call.args().next("NAME");
    call.args().end();
    call.held().remove(name).close();
  }
}
