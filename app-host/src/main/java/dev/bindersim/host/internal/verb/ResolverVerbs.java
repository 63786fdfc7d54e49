package dev.bindersim.host.internal.verb;

import android.content.ContentProviderClient;
import android.content.ContentResolver;
import android.database.ContentObserver;
import android.net.Uri;
import dev.bindersim.sdk.internal.process.Launcher;
import org.jspecify.annotations.Nullable;

/** The verbs {@code acquire}, {@code observe} and {@code notify}. */
final class ResolverVerbs {
  private ResolverVerbs() {}

  static void acquire(VerbCall call) {
    String name = call.args().requiredOption("--hold");
    boolean unstable = call.args().flag("--unstable");
    String authority = onlyOperand(call, "AUTHORITY");
    call.held().requireFree(name);
    ContentResolver resolver = call.context().getContentResolver();
    ContentProviderClient client =
        unstable
            ? resolver.acquireUnstableContentProviderClient(authority)
            : resolver.acquireContentProviderClient(authority);
    if (client == null) {
      call.out().println("Result: null");
    } else {
      call.held().hold(name, client);
    }
  }

  static void observe(VerbCall call) {
    String name = call.args().requiredOption("--hold");
    boolean descendants = call.args().flag("--descendants");
    Uri uri = Uri.parse(onlyOperand(call, "URI"));
    call.held().requireFree(name);
    ContentObserver observer =
        new ContentObserver(null) {
          @Override
          public void onChange(boolean selfChange, @Nullable Uri changed) {
            Launcher.event("change " + name + " " + changed);
          }
        };
    ContentResolver resolver = call.context().getContentResolver();
    resolver.registerContentObserver(uri, descendants, observer);
    call.held().hold(name, () -> resolver.unregisterContentObserver(observer));
  }

  static void notifyChange(VerbCall call) {
    call.context().getContentResolver().notifyChange(Uri.parse(onlyOperand(call, "URI")), null);
  }

  private static String onlyOperand(VerbCall call, String what) {
    String operand = call.args().next(what);
    if (operand.startsWith("--")) {
      throw new UsageException("unexpected argument '" + operand + "'");
    }
    call.args().end();
    return operand;
  }
}
