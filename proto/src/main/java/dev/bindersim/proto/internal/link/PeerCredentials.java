package dev.bindersim.proto.internal.link;

import io.grpc.Attributes;
import io.grpc.ServerCredentials;
import io.grpc.netty.GrpcHttp2ConnectionHandler;
import io.grpc.netty.InternalNettyServerCredentials;
import io.grpc.netty.InternalProtocolNegotiationEvent;
import io.grpc.netty.InternalProtocolNegotiator;
import io.grpc.netty.InternalProtocolNegotiators;
import io.grpc.netty.ProtocolNegotiationEvent;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.util.AsciiString;
import java.io.IOException;

/**
 * Puts the kernel's word on who connected into each call's attributes. gRPC has no public API for
 * that, so all use of its internal one stays in this class.
 */
final class PeerCredentials implements InternalProtocolNegotiator.ProtocolNegotiator {
  static final Attributes.Key<Integer> PID = Attributes.Key.create("peer-pid");

  private final InternalProtocolNegotiator.ProtocolNegotiator plaintext =
      InternalProtocolNegotiators.serverPlaintext();
  private final Sockets sockets;

  private PeerCredentials(Sockets sockets) {
    this.sockets = sockets;
  }

  static ServerCredentials forServer(Sockets sockets) {
    return InternalNettyServerCredentials.create(new PeerCredentials(sockets));
  }

  @Override
  public AsciiString scheme() {
    return plaintext.scheme();
  }

  @Override
  public ChannelHandler newHandler(GrpcHttp2ConnectionHandler grpcHandler) {
    ChannelHandler next = plaintext.newHandler(grpcHandler);
    return new ChannelInboundHandlerAdapter() {
      @Override
      public void userEventTriggered(ChannelHandlerContext context, Object event)
          throws IOException {
        if (!(event instanceof ProtocolNegotiationEvent negotiation)) {
          context.fireUserEventTriggered(event);
          return;
        }
        Attributes attributes =
            InternalProtocolNegotiationEvent.getAttributes(negotiation).toBuilder()
                .set(PID, sockets.peerPid(context.channel()))
                .build();
        context.pipeline().replace(context.name(), null, next);
        context.fireUserEventTriggered(
            InternalProtocolNegotiationEvent.withAttributes(negotiation, attributes));
      }
    };
  }

  @Override
  public void close() {
    plaintext.close();
  }
}
