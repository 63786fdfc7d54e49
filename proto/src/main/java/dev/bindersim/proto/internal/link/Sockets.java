package dev.bindersim.proto.internal.link;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.IoHandlerFactory;
import io.netty.channel.ServerChannel;
import io.netty.channel.epoll.EpollDomainSocketChannel;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerDomainSocketChannel;
import io.netty.channel.kqueue.KQueueDomainSocketChannel;
import io.netty.channel.kqueue.KQueueIoHandler;
import io.netty.channel.kqueue.KQueueServerDomainSocketChannel;
import java.io.IOException;

/** Netty's native transport for this operating system. */
interface Sockets {
  static Sockets forThisSystem() {
    return System.getProperty("os.name").startsWith("Mac") ? new Kqueue() : new Epoll();
  }

  IoHandlerFactory ioHandlers();

  ChannelFactory<ServerChannel> listeners();

  ChannelFactory<Channel> connections();

  /** Asks the kernel who is at the other end. */
  int peerPid(Channel channel) throws IOException;

  /** Linux. */
  final class Epoll implements Sockets {
    @Override
    public IoHandlerFactory ioHandlers() {
      return EpollIoHandler.newFactory();
    }

    @Override
    public ChannelFactory<ServerChannel> listeners() {
      return EpollServerDomainSocketChannel::new;
    }

    @Override
    public ChannelFactory<Channel> connections() {
      return EpollDomainSocketChannel::new;
    }

    @Override
    public int peerPid(Channel channel) throws IOException {
      return ((EpollDomainSocketChannel) channel).peerCredentials().pid();
    }
  }

  /** macOS. */
  final class Kqueue implements Sockets {
    @Override
    public IoHandlerFactory ioHandlers() {
      return KQueueIoHandler.newFactory();
    }

    @Override
    public ChannelFactory<ServerChannel> listeners() {
      return KQueueServerDomainSocketChannel::new;
    }

    @Override
    public ChannelFactory<Channel> connections() {
      return KQueueDomainSocketChannel::new;
    }

    @Override
    public int peerPid(Channel channel) throws IOException {
      return ((KQueueDomainSocketChannel) channel).peerCredentials().pid();
    }
  }
}
