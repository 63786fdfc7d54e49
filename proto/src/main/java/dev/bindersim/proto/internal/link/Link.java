package dev.bindersim.proto.internal.link;

import dev.bindersim.proto.internal.Frame;

/** One stream of frames between two processes. Any thread may call it; nothing blocks. */
public interface Link {
  /** Writes or queues the frame; on a closed link it is dropped. May run the listener. */
  void send(Frame frame);

  void close();

  /** Hears from a link, on the event loop, and so must not block. */
  interface Listener {
    void onFrame(Frame frame);

    /** Comes once, after the last frame. */
    void onClosed();
  }

  /** Decides what becomes of a link that another process opened. */
  interface Acceptor {
    Listener accept(Link link, int peerPid);
  }
}
