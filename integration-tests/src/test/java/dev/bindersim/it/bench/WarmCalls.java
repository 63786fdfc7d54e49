package dev.bindersim.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.bindersim.it.bench.app.Echo;
import dev.bindersim.it.bench.app.Notes;
import dev.bindersim.it.bench.app.Rows;
import dev.bindersim.testkit.App;
import dev.bindersim.testkit.Device;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;

/** Calls between two running apps, timed inside the caller. */
final class WarmCalls {
  private static final int ROUNDS = 9;
  private static final int CALLS = 3_000;

  /** Android's count for a MatrixCursor, to which ProviderCodeIT holds ours. */
  private static final int TRANSACTIONS_PER_QUERY = 6;

  private WarmCalls() {}

  static List<Figure> measure(Workbench bench) {
    Figure binder = Figure.atMost(3, "Binder round trip of 200 bytes, to a Unix socket's", "µs");
    Figure query = Figure.atMost(1.3, "Query, read and close, to its 6 round trips", "µs");
    Figure rows = Figure.atMost(3, "100,000 SQLite rows from another process, to its own", "ms");
    try (Device device = Device.start()) {
      bench.installProvider(device, "echo", Echo.class, "");
      bench.installProvider(device, "notes", Notes.class, "");
      App store = bench.installProvider(device, "rows", Rows.class, "");
      App caller = device.installXml(Workbench.plainApp("caller"));
      String socket = bench.folder.resolve("echo.sock").toString();
      caller.run(context -> prepare(context, socket));
      ProcessStarts.awaitSharedSpares();
      for (int round = -2; round < ROUNDS; round++) {
        double raw = caller.call(context -> socketMicros(socket));
        double roundTrip = caller.call(WarmCalls::binderMicros);
        double queried = caller.call(WarmCalls::queryMicros);
        double remote = caller.call(WarmCalls::rowsMillis);
        double local = store.call(WarmCalls::rowsMillis);
        // The rounds before the first warm the code up.
        if (round >= 0) {
          binder.add(roundTrip, raw);
          query.add(queried, TRANSACTIONS_PER_QUERY * roundTrip);
          rows.add(remote, local);
        }
      }
    }
    return List.of(binder, query, rows);
  }

  private static void prepare(Context context, String socket) {
    context.getContentResolver().call("echo", "listen", socket, null);
    ContentValues values = new ContentValues();
    values.put("text", "milk");
    context.getContentResolver().insert(Uri.parse("content://notes"), values);
    context.getContentResolver().getType(Uri.parse("content://rows"));
  }

  private static double socketMicros(String socket) throws Exception {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      ByteBuffer bytes = ByteBuffer.allocateDirect(Echo.BYTES);
      return Latency.medianMicros(CALLS, () -> exchange(channel, bytes));
    }
  }

  private static void exchange(SocketChannel channel, ByteBuffer bytes) throws IOException {
    channel.write(bytes.clear());
    if (!Echo.fill(bytes, channel)) {
      throw new IOException("the echo has ended");
    }
  }

  private static double binderMicros(Context context) throws Exception {
    Bundle answer = context.getContentResolver().call("echo", "binder", null, null);
    IBinder echo = answer.getBinder("binder");
    byte[] bytes = new byte[Echo.BYTES];
    return Latency.medianMicros(CALLS, () -> transact(echo, bytes));
  }

  private static void transact(IBinder echo, byte[] bytes) throws RemoteException {
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    data.writeByteArray(bytes);
    echo.transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);
    reply.readByteArray(bytes);
    data.recycle();
    reply.recycle();
  }

  private static double queryMicros(Context context) throws Exception {
    Uri notes = Uri.parse("content://notes");
    return Latency.medianMicros(CALLS / 2, () -> readAll(context, notes));
  }

  private static double rowsMillis(Context context) throws Exception {
    Uri rows = Uri.parse("content://rows");
    return Workbench.millisOf(() -> assertThat(readAll(context, rows)).isEqualTo(Rows.COUNT));
  }

  private static int readAll(Context context, Uri uri) {
    int rows = 0;
    try (Cursor cursor = context.getContentResolver().query(uri, null, null, null)) {
      for (; cursor.moveToNext(); rows++) {
        for (int column = 0; column < cursor.getColumnCount(); column++) {
          var unused = cursor.getString(column);
        }
      }
    }
    return rows;
  }
}
