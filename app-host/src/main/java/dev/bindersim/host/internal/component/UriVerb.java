package dev.bindersim.host.internal.component;

import android.content.Context;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Process;
import android.os.UserHandle;
import dev.bindersim.host.internal.verb.Arguments;
import dev.bindersim.host.internal.verb.UsageException;
import dev.bindersim.host.internal.verb.VerbCall;
import dev.bindersim.sdk.internal.uri.GrantFlags;
import dev.bindersim.sdk.internal.uri.UriGrantClient;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import org.jspecify.annotations.Nullable;

/** The verb {@code uri}: grant, revoke, take, release and check. */
final class UriVerb {
  private static final String ACTIONS = "grant, revoke, take, release or check";

  private UriVerb() {}

  private record Operands(Uri uri, int flags) {}

  static void run(VerbCall call) {
    Context context = call.context();
    Arguments args = call.args();
    String action = args.next(ACTIONS);
    switch (action) {
      case "grant" -> {
        String target = args.next("PACKAGE");
        Operands what = operands(args);
        context.grantUriPermission(target, what.uri(), what.flags());
      }
      case "revoke" -> revoke(context, args.option("--from"), operands(args));
      case "take" -> {
        Operands what = operands(args);
        context.getContentResolver().takePersistableUriPermission(what.uri(), what.flags());
      }
      case "release" -> {
        Operands what = operands(args);
        context.getContentResolver().releasePersistableUriPermission(what.uri(), what.flags());
      }
      case "check" -> call.out().println(check(operands(args)) ? "granted" : "denied");
      default -> throw new UsageException("unknown action '" + action + "'; use " + ACTIONS);
    }
  }

  private static void revoke(Context context, @Nullable String target, Operands what) {
    if (target == null) {
      context.revokeUriPermission(what.uri(), what.flags());
    } else {
      context.revokeUriPermission(target, what.uri(), what.flags());
    }
  }

  private static boolean check(Operands what) {
    Reasons reasons = new Reasons();
    if (UriGrantClient.checkUriPermission(
            what.uri(),
            Process.myPid(),
            Process.myUid(),
            what.flags(),
            UserHandle.myUserId(),
            reasons)
        == PackageManager.PERMISSION_GRANTED) {
      return true;
    }
    reasons.note(
        "checkUriPermission counts URI grants only, not permissions or owning the provider");
    reasons.report(Outcome.REFUSED, "checkUriPermission for " + what.uri() + " is denied");
    return false;
  }

  private static Operands operands(Arguments args) {
    Uri uri = Uri.parse(args.next("URI"));
    int flags = 0;
    for (String name : args.next("FLAGS").split(",", -1)) {
      if (GrantFlags.named(name) == 0) {
        throw new UsageException(
            "unknown flag '"
                + name
                + "'; use read, write, persistable or prefix, separated by commas");
      }
      flags |= GrantFlags.named(name);
    }
    args.end();
    return new Operands(uri, flags);
  }
}
