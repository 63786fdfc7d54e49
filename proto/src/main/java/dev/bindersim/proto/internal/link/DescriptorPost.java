package dev.bindersim.proto.internal.link;

import io.netty.channel.ChannelException;
import io.netty.channel.unix.DomainSocketAddress;
import io.netty.channel.unix.FileDescriptor;
import io.netty.channel.unix.Socket;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Passes file descriptors beside gRPC, which cannot. The sender leaves them, behind a token, on a
 * connection of their own before it sends the frame that names the token. So they are always there
 * when the frame arrives, and nobody waits.
 */
public final class DescriptorPost {
  /**
   * Nobody reads them until the frame is sent, so they must all fit the socket's buffer, which by
   * Linux's default holds about 275.
   */
  private static final int MAX_DESCRIPTORS = 250;

  private static final int BACKLOG = 1024;

  private final Socket listener = Socket.newSocketDomain();
  private final List<Delivery> unclaimed = new ArrayList<>();

  /** An {@link Endpoint} must exist first: it loads the native library. */
  public DescriptorPost(Path socket) throws IOException {
    listener.bind(new DomainSocketAddress(socket.toString()));
    listener.listen(BACKLOG);
  }

  /** Returns the token with which the receiver collects the descriptors. */
  public static long send(Path socket, List<Integer> descriptors) throws IOException {
    // Those of a delivery that failed halfway would stay open, unclaimed, at the receiver.
    if (descriptors.size() > MAX_DESCRIPTORS) {
      throw new IOException("too many descriptors in one transaction");
    }
    long token = ThreadLocalRandom.current().nextLong();
    Socket connection = newSocket();
    try {
      connection.connect(new DomainSocketAddress(socket.toString()));
      connection.write(ByteBuffer.allocateDirect(Long.BYTES).putLong(0, token), 0, Long.BYTES);
      for (int descriptor : descriptors) {
        if (connection.sendFd(descriptor) < 0) {
          throw new IOException("the socket has no room for another descriptor");
        }
      }
    } finally {
      connection.close();
    }
    return token;
  }

  /** Returns the descriptors left under the token. They arrive non-blocking. */
  public synchronized List<Integer> collect(long token) throws IOException {
    byte[] address = new byte[128];
    for (int fd = listener.accept(address); fd >= 0; fd = listener.accept(address)) {
      unclaimed.add(new Delivery(new Socket(fd), ByteBuffer.allocateDirect(Long.BYTES)));
    }
    for (Iterator<Delivery> deliveries = unclaimed.iterator(); deliveries.hasNext(); ) {
      Delivery delivery = deliveries.next();
      if (!delivery.readToken()) {
        deliveries.remove();
        delivery.connection.close();
      } else if (!delivery.token.hasRemaining() && delivery.token.getLong(0) == token) {
        deliveries.remove();
        return delivery.drain();
      }
    }
    return List.of();
  }

  /** Netty reports a full descriptor table unchecked. */
  private static Socket newSocket() throws IOException {
    try {
      return Socket.newSocketDomain();
    } catch (ChannelException e) {
      throw new IOException(e);
    }
  }

  private record Delivery(Socket connection, ByteBuffer token) {
    /** Returns false if the sender went away without writing one. */
    boolean readToken() throws IOException {
      int read = token.hasRemaining() ? connection.read(token, token.position(), Long.BYTES) : 0;
      token.position(token.position() + Math.max(read, 0));
      return read >= 0;
    }

    List<Integer> drain() throws IOException {
      List<Integer> descriptors = new ArrayList<>();
      try {
        for (int fd = connection.recvFd(); fd > 0; fd = connection.recvFd()) {
          descriptors.add(fd);
        }
      } catch (IOException outOfDescriptors) {
        for (int fd : descriptors) {
          new FileDescriptor(fd).close();
        }
        throw outOfDescriptors;
      } finally {
        connection.close();
      }
      return descriptors;
    }
  }
}
