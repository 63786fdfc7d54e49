package dev.bindersim.host.internal.permission;

import java.io.InputStream;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocketImpl;
import java.net.DatagramSocketImplFactory;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketImpl;
import java.net.SocketImplFactory;

/** The {@code java.net} sockets of a process without networking: none can be created (R48). */
final class RefusedSockets implements SocketImplFactory, DatagramSocketImplFactory {
  @Override
  public SocketImpl createSocketImpl() {
    return new StreamSocket();
  }

  @Override
  public DatagramSocketImpl createDatagramSocketImpl() {
    return new PacketSocket();
  }

  private static final class StreamSocket extends SocketImpl {
    @Override
    protected void create(boolean stream) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void connect(String host, int port) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void connect(InetAddress address, int port) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void connect(SocketAddress address, int timeout) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void bind(InetAddress host, int port) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void listen(int backlog) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void accept(SocketImpl socket) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected InputStream getInputStream() throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected OutputStream getOutputStream() throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected int available() throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void sendUrgentData(int data) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    public void setOption(int option, Object value) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    public Object getOption(int option) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void close() {}
  }

  private static final class PacketSocket extends DatagramSocketImpl {
    @Override
    protected void create() throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void bind(int port, InetAddress address) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void send(DatagramPacket packet) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected int peek(InetAddress address) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected int peekData(DatagramPacket packet) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void receive(DatagramPacket packet) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void setTimeToLive(int ttl) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected int getTimeToLive() throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void join(InetAddress group) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void leave(InetAddress group) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void joinGroup(SocketAddress group, NetworkInterface via) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void leaveGroup(SocketAddress group, NetworkInterface via) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    public void setOption(int option, Object value) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    public Object getOption(int option) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    // JDK 25 marks these two for removal; without @Override they compile either way.
    @SuppressWarnings({"deprecation", "removal", "MissingOverride"})
    protected void setTTL(byte ttl) throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @SuppressWarnings({"deprecation", "removal", "MissingOverride"})
    protected byte getTTL() throws SocketException {
      throw NetworkGuard.socketRefusal();
    }

    @Override
    protected void close() {}
  }
}
