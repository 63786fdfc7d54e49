package dev.bindersim.host.internal.permission;

import java.io.IOException;
import java.net.ProtocolFamily;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.nio.channels.Pipe;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.spi.AbstractSelector;
import java.nio.channels.spi.SelectorProvider;

/**
 * The {@code java.nio} channels of a process without networking (R48). Selectors, pipes and Unix
 * sockets stay the JDK's own.
 */
final class RefusingChannels extends SelectorProvider {
  private final SelectorProvider jdk;

  RefusingChannels(SelectorProvider jdk) {
    this.jdk = jdk;
  }

  @Override
  public DatagramChannel openDatagramChannel() throws SocketException {
    throw NetworkGuard.socketRefusal();
  }

  @Override
  public DatagramChannel openDatagramChannel(ProtocolFamily family) throws SocketException {
    throw NetworkGuard.socketRefusal();
  }

  @Override
  public ServerSocketChannel openServerSocketChannel() throws SocketException {
    throw NetworkGuard.socketRefusal();
  }

  @Override
  public ServerSocketChannel openServerSocketChannel(ProtocolFamily family) throws IOException {
    return jdk.openServerSocketChannel(onlyUnix(family));
  }

  @Override
  public SocketChannel openSocketChannel() throws SocketException {
    throw NetworkGuard.socketRefusal();
  }

  @Override
  public SocketChannel openSocketChannel(ProtocolFamily family) throws IOException {
    return jdk.openSocketChannel(onlyUnix(family));
  }

  @Override
  public Pipe openPipe() throws IOException {
    return jdk.openPipe();
  }

  @Override
  public AbstractSelector openSelector() throws IOException {
    return jdk.openSelector();
  }

  private static ProtocolFamily onlyUnix(ProtocolFamily family) throws SocketException {
    if (!family.equals(StandardProtocolFamily.UNIX)) {
      throw NetworkGuard.socketRefusal();
    }
    return family;
  }
}
