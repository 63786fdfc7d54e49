package dev.bindersim.host.internal.content;

import android.content.AttributionSource;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.RemoteException;
import dev.bindersim.host.internal.verb.UsageException;
import dev.bindersim.sdk.internal.am.IActivityManager;
import dev.bindersim.sdk.internal.am.ProviderHolder;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.content.ProviderHandle;
import dev.bindersim.sdk.internal.content.RemoteProvider;
import dev.bindersim.sdk.internal.process.CommandCall;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The shell's {@code content} command (P43-P47). It holds an external reference for its own length,
 * and calls the provider's binder directly: no cache, no retry, and no death with the provider.
 */
public final class ContentCommand {
  private static final int FAILED = 1;

  private static final String USAGE =
      """
      usage: adb shell content [subcommand] [options]

        content query   --uri URI [--projection A:B] [--where SQL] [--sort SQL] [--extra BINDING]...
        content insert  --uri URI --bind BINDING... [--extra BINDING]...
        content update  --uri URI --bind BINDING... [--where SQL] [--extra BINDING]...
        content delete  --uri URI [--where SQL] [--extra BINDING]...
        content call    --uri URI --method NAME [--arg TEXT] [--extra BINDING]...
        content read    --uri URI
        content write   --uri URI
        content gettype --uri URI

      Each also takes --user N. A BINDING is NAME:TYPE:VALUE, where TYPE is s (string),
      b (boolean), i (int), l (long), f (float), d (double) or n (null). Write \\: for a colon.
      """;

  private final CommandCall call;
  private final AttributionSource caller =
      new AttributionSource(Process.myUid(), callingPackage(), null);

  public ContentCommand(CommandCall call) {
    this.call = call;
  }

  /** Runs the words after {@code content}, and returns the exit status. */
  public int run(List<String> words) {
    ContentRequest request;
    try {
      request = ContentRequest.parse(words, false);
    } catch (UsageException e) {
      call.out().println(USAGE);
      call.out().println("[ERROR] " + e.getMessage());
      return FAILED;
    }
    try {
      withExternalReference(request);
      return 0;
    } catch (Exception e) {
      call.out().flush();
      call.err().println("Error while accessing provider:" + request.uri().getAuthority());
      e.printStackTrace(call.err());
      return FAILED;
    }
  }

  private void withExternalReference(ContentRequest request) throws RemoteException, IOException {
    IActivityManager activityManager = Aidl.service(IActivityManager.class, IActivityManager.NAME);
    String authority = request.uri().getAuthority();
    int userId = request.userId(0);
    IBinder token = new Binder();
    ProviderHolder holder =
        authority == null
            ? null
            : activityManager.getContentProviderExternal(authority, userId, token, "*cmd*");
    IBinder binder = holder == null ? null : holder.provider();
    if (authority == null || binder == null) {
      throw new IllegalStateException("Could not find provider: " + authority);
    }
    try {
      perform(request, authority, new RemoteProvider(binder));
    } finally {
      activityManager.removeContentProviderExternal(authority, token, userId);
    }
  }

  private void perform(ContentRequest request, String authority, ProviderHandle provider)
      throws RemoteException, IOException {
    Uri uri = request.uri();
    Bundle extras = request.extras();
    switch (request.operation()) {
      case QUERY -> query(provider, request);
      case INSERT -> provider.insert(caller, uri, request.values(), extras);
      case UPDATE -> provider.update(caller, uri, request.values(), extras);
      case DELETE -> provider.delete(caller, uri, extras);
      case GETTYPE -> Results.print(call.out(), provider.getType(uri));
      case CALL ->
          Results.print(
              call.out(),
              provider.call(caller, authority, request.method(), request.option("--arg"), extras));
      case READ -> read(provider, uri);
      case WRITE -> write(provider, uri);
      case OPEN -> throw new AssertionError("the parser keeps `open` for the verb");
    }
  }

  private void query(ProviderHandle provider, ContentRequest request) throws RemoteException {
    try (Cursor cursor =
        provider.query(caller, request.uri(), request.projection(), request.extras(), null)) {
      if (cursor == null) {
        call.out().println(Results.NO_ROWS);
      } else {
        Results.printRows(call.out(), cursor);
      }
    }
  }

  private void read(ProviderHandle provider, Uri uri) throws RemoteException, IOException {
    try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(open(provider, uri, "r"))) {
      in.transferTo(call.out());
    }
  }

  private void write(ProviderHandle provider, Uri uri) throws RemoteException, IOException {
    try (OutputStream out =
        new ParcelFileDescriptor.AutoCloseOutputStream(open(provider, uri, "w"))) {
      out.write(call.stdin());
    }
  }

  private ParcelFileDescriptor open(ProviderHandle provider, Uri uri, String mode)
      throws RemoteException, FileNotFoundException {
    return Objects.requireNonNull(
        provider.openFile(caller, uri, mode, null), "The provider returned no descriptor");
  }

  /** Android's command names no package for any other uid, the system's included. */
  private static @Nullable String callingPackage() {
    return switch (Process.myUid()) {
      case Process.ROOT_UID -> "root";
      case Process.SHELL_UID -> "com.android.shell";
      default -> null;
    };
  }
}
