package dev.bindersim.host.internal.permission;

import static android.content.pm.PackageManager.PERMISSION_GRANTED;

import dev.bindersim.host.internal.verb.Arguments;
import dev.bindersim.host.internal.verb.UsageException;
import dev.bindersim.host.internal.verb.Verb;
import dev.bindersim.host.internal.verb.VerbCall;
import dev.bindersim.sdk.internal.permission.DialogAnswer;
import dev.bindersim.sdk.internal.permission.PermissionClient;
import java.util.ArrayList;
import java.util.List;

/** The {@code permission} verb: {@code check NAME} and {@code request NAME... --answer ANSWER}. */
public final class PermissionVerbs implements Verb {
  @Override
  public void run(VerbCall call) {
    String action = call.args().next("check or request");
    switch (action) {
      case "check" -> check(call);
      case "request" -> request(call);
      default -> throw new UsageException("unknown action '" + action + "'; use check or request");
    }
  }

  private static void check(VerbCall call) {
    String permission = call.args().next("permission name");
    call.args().end();
    print(call, call.context().checkSelfPermission(permission) == PERMISSION_GRANTED);
  }

  private static void request(VerbCall call) {
    Arguments args = call.args();
    DialogAnswer answer = answerNamed(args.requiredOption("--answer"));
    List<String> permissions = new ArrayList<>(List.of(args.next("permission name")));
    permissions.addAll(args.rest());
    for (String permission : permissions) {
      if (permission.startsWith("--")) {
        throw new UsageException("unexpected argument '" + permission + "'");
      }
    }
    int[] results =
        PermissionClient.requestPermissions(
            call.context().getPackageName(), permissions.toArray(String[]::new), answer);
    for (int i = 0; i < permissions.size(); i++) {
      // A cancelled request has no results, and leaves the app with what it had.
      int state =
          results.length == 0 ? call.context().checkSelfPermission(permissions.get(i)) : results[i];
      print(call, state == PERMISSION_GRANTED);
    }
  }

  private static DialogAnswer answerNamed(String word) {
    DialogAnswer answer = DialogAnswer.named(word);
    if (answer == null) {
      throw new UsageException("--answer takes allow, once, deny or dismiss, not '" + word + "'");
    }
    return answer;
  }

  private static void print(VerbCall call, boolean granted) {
    call.out().println(granted ? "granted" : "denied");
  }
}
