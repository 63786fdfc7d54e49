package dev.bindersim.sdk.internal.binder;

import dev.bindersim.proto.internal.Frame;
import dev.bindersim.proto.internal.link.Link;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A link that another process opened. Nothing on it is served until the launcher has said whose pid
 * that is (B2). Used on the event loop only.
 */
final class InboundLink implements Link.Listener {
  private final Link link;
  private final List<Frame> held = new ArrayList<>();
  private @Nullable Peer peer;
  private boolean closed;

  InboundLink(Link link) {
    this.link = link;
  }

  /** The peer is null if the pid is no process of this device. */
  void identified(@Nullable Peer sender) {
    if (sender == null) {
      link.close();
    } else {
      peer = sender;
      sender.linkOpened(link);
      held.forEach(sender::receive);
      if (closed) {
        sender.linkClosed();
      }
    }
    held.clear();
  }

  @Override
  public void onFrame(Frame frame) {
    if (peer == null) {
      held.add(frame);
    } else {
      peer.receive(frame);
    }
  }

  @Override
  public void onClosed() {
    closed = true;
    if (peer != null) {
      peer.linkClosed();
    }
  }
}
