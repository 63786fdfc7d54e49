package dev.bindersim.host.internal.content;

import android.content.ContentInterface;
import android.content.ContentProviderClient;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import dev.bindersim.host.internal.verb.UsageException;
import dev.bindersim.host.internal.verb.VerbCall;
import dev.bindersim.sdk.internal.content.UserUris;
import dev.bindersim.sdk.internal.files.OpenFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** {@code as PROCESS content ...}: one call, through the resolver or a held client. */
public final class ContentVerb {
  private final VerbCall call;
  private final ContentRequest request;
  private final Uri uri;
  private final @Nullable Bundle extras;
  private final @Nullable String holdAs;
  private final ContentInterface target;

  private ContentVerb(VerbCall call) {
    this.call = call;
    request = ContentRequest.parse(call.args().rest(), true);
    uri = UserUris.withUser(request.uri(), request.userId(UserUris.UNNAMED));
    extras = request.extras().isEmpty() ? null : request.extras();
    holdAs = request.option("--hold");
    call.held().requireFree(holdAs);
    String via = request.option("--via");
    target = via == null ? call.context().getContentResolver() : heldClient(call, via);
  }

  public static void run(VerbCall call) throws RemoteException, IOException {
    new ContentVerb(call).perform();
  }

  private static ContentProviderClient heldClient(VerbCall call, String name) {
    if (call.held().get(name) instanceof ContentProviderClient client) {
      return client;
    }
    throw new UsageException("--via needs a client made by `acquire`, and '" + name + "' is none");
  }

  private void perform() throws RemoteException, IOException {
    switch (request.operation()) {
      case QUERY -> query();
      case INSERT -> print(target.insert(uri, request.values(), extras));
      case UPDATE -> print(target.update(uri, request.values(), extras));
      case DELETE -> print(target.delete(uri, extras));
      case GETTYPE -> print(target.getType(uri));
      case CALL -> printAndRelease(callMethod());
      case READ -> read();
      case WRITE -> write();
      case OPEN -> open();
    }
  }

  private void query() throws RemoteException, IOException {
    Cursor cursor = target.query(uri, request.projection(), extras, null);
    if (cursor == null) {
      print(null);
      return;
    }
    try {
      Results.printRows(call.out(), cursor);
    } catch (RuntimeException e) {
      cursor.close();
      throw e;
    }
    holdOrClose(cursor);
  }

  private @Nullable Bundle callMethod() throws RemoteException {
    String arg = request.option("--arg");
    return target instanceof ContentProviderClient client
        ? client.call(request.method(), arg, extras)
        : call.context().getContentResolver().call(uri, request.method(), arg, extras);
  }

  /** A reply from this very process holds the provider's own descriptors, which stay open. */
  private void printAndRelease(@Nullable Bundle reply) throws IOException {
    boolean received = reply != null && reply.isParcelled();
    print(reply);
    if (received) {
      Results.closeDescriptors(reply);
    }
  }

  private void read() throws RemoteException, IOException {
    AssetFileDescriptor asset = target.openAssetFile(uri, "r", null);
    if (asset == null) {
      print(null);
      return;
    }
    try (asset;
        InputStream in = asset.createInputStream()) {
      in.transferTo(call.out());
    }
  }

  private void write() throws RemoteException, IOException {
    AssetFileDescriptor asset = target.openAssetFile(uri, "w", null);
    if (asset == null) {
      print(null);
      return;
    }
    String data = request.option("--data");
    try (asset;
        OutputStream out = asset.createOutputStream()) {
      out.write(data == null ? call.stdin() : data.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void open() throws RemoteException, IOException {
    ParcelFileDescriptor descriptor = target.openFile(uri, request.mode(), null);
    if (descriptor != null) {
      writeThrough(descriptor);
      holdOrClose(descriptor);
    }
    print(descriptor == null ? null : "opened");
  }

  /** Writes {@code --data} whatever the mode was, to show what the descriptor really allows. */
  private void writeThrough(ParcelFileDescriptor descriptor) throws IOException {
    String data = request.option("--data");
    if (data != null) {
      try {
        OpenFiles.writing(descriptor.getFileDescriptor())
            .write(ByteBuffer.wrap(data.getBytes(StandardCharsets.UTF_8)));
      } catch (IOException e) {
        descriptor.close();
        throw e;
      }
    }
  }

  private void holdOrClose(Closeable opened) throws IOException {
    if (holdAs == null) {
      opened.close();
    } else {
      call.held().hold(holdAs, opened);
    }
  }

  private void print(@Nullable Object result) {
    Results.print(call.out(), result);
  }
}
