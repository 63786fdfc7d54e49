package dev.bindersim.it.bench.app;

import android.os.Binder;
import android.os.Bundle;
import android.os.Parcel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;

/** Sends back what it gets, over Binder and over a plain Unix socket. */
public final class Echo extends Inert {
  public static final int BYTES = 200;

  private final Binder binder =
      new Binder() {
        @Override
        protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
          reply.writeByteArray(data.createByteArray());
          return true;
        }
      };

  /** Returns false at the end of the stream. */
  public static boolean fill(ByteBuffer bytes, SocketChannel channel) throws IOException {
    bytes.clear();
    while (bytes.hasRemaining()) {
      if (channel.read(bytes) < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Bundle call(String method, String path, Bundle extras) {
    if (method.equals("listen")) {
      listen(path);
    }
    Bundle answer = new Bundle();
    answer.putBinder("binder", binder);
    return answer;
  }

  private static void listen(String path) {
    try {
      ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      server.bind(UnixDomainSocketAddress.of(path));
      new Thread(() -> serve(server)).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void serve(ServerSocketChannel server) {
    ByteBuffer bytes = ByteBuffer.allocateDirect(BYTES);
    while (true) {
      try (SocketChannel channel = server.accept()) {
        while (fill(bytes, channel)) {
          channel.write(bytes.flip());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
