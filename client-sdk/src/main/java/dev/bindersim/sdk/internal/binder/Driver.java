package dev.bindersim.sdk.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.bindersim.proto.internal.Attachment;
import dev.bindersim.proto.internal.Call;
import dev.bindersim.proto.internal.Frame;
import dev.bindersim.proto.internal.FromProcess;
import dev.bindersim.proto.internal.ObjectRef;
import dev.bindersim.proto.internal.Payload;
import dev.bindersim.proto.internal.PeerDied;
import dev.bindersim.proto.internal.PeerInfo;
import dev.bindersim.proto.internal.PeerQuery;
import dev.bindersim.proto.internal.Reply;
import dev.bindersim.proto.internal.RunFolder;
import dev.bindersim.proto.internal.link.DescriptorPost;
import dev.bindersim.proto.internal.link.Endpoint;
import dev.bindersim.proto.internal.link.Link;
import dev.bindersim.sdk.internal.process.Control;
import dev.bindersim.sdk.internal.process.Preloading;
import dev.bindersim.sdk.internal.process.ProcessExit;
import dev.bindersim.sdk.internal.process.Progress;
import dev.bindersim.sdk.internal.process.ThisProcess;
import dev.bindersim.sdk.internal.process.WorkerPool;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** This process's share of what the Binder driver does: its sockets, peers and threads. */
public final class Driver {
  private static final int APP_THREADS = 16;
  private static final int SYSTEM_SERVER_THREADS = 32;
  private static final int FLUSH_SECONDS = 3;

  private static volatile @Nullable Driver instance;

  private final RunFolder folder;
  private final int serial;
  private final Endpoint endpoint = new Endpoint();
  private final Exports exports = new Exports();
  private final ReceiveBuffer buffer = new ReceiveBuffer();
  private final Payloads payloads;
  private final Map<Integer, Peer> peers = new ConcurrentHashMap<>();
  private final AtomicLong lastQuery = new AtomicLong();
  private final Map<Long, Consumer<PeerInfo>> queries = new ConcurrentHashMap<>();

  /** Its own thread, so that system_server hears of a death even with every pool thread blocked. */
  private final WorkerPool obituaries = new WorkerPool(1, unused -> "deaths");

  /** Deaths that have yet to be announced, oldest first. Event loop only. */
  private final Deque<Notice> notices = new ArrayDeque<>();

  private volatile WorkerPool threads = pool(APP_THREADS);

  private static final class Notice {
    final Peer peer;
    final PeerDied death;
    boolean drained;

    Notice(Peer peer, PeerDied death) {
      this.peer = peer;
      this.death = death;
    }
  }

  private Driver(RunFolder folder, int serial) throws IOException {
    this.folder = folder;
    this.serial = serial;
    this.payloads = new Payloads(this, folder, new DescriptorPost(folder.descriptorSocket(serial)));
  }

  public static Driver open(RunFolder folder, int serial) throws IOException {
    Driver driver = new Driver(folder, serial);
    instance = driver;
    driver.endpoint.listen(folder.binderSocket(serial), driver::accept);
    return driver;
  }

  public static Driver get() {
    return requireNonNull(instance, "this JVM is no process of a device");
  }

  /**
   * Lets a process that is about to end deliver what it has sent. Android's driver holds a one-way
   * call as soon as it is made; gRPC may still be connecting, or waiting for room in the socket.
   */
  public static void flush() {
    Driver driver = get();
    List<CompletableFuture<Boolean>> deliveries = new ArrayList<>();
    driver.peers.values().forEach(peer -> deliveries.add(peer.onewaysRead()));
    CompletableFuture<Boolean> written = new CompletableFuture<>();
    driver.endpoint.afterWrites(() -> written.complete(true));
    deliveries.add(written);
    // A stopped peer sends no receipt. It reads what is in its socket when it continues.
    CompletableFuture.allOf(deliveries.toArray(CompletableFuture<?>[]::new))
        .thenApply(unused -> true)
        .completeOnTimeout(false, FLUSH_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Makes this process part of the device that the given system_server runs. */
  public void join(PeerInfo systemServer) {
    if (systemServer.getSerial() == serial) {
      threads = pool(SYSTEM_SERVER_THREADS);
      exports.addRoot(ServiceDirectory.serveHere());
    } else {
      ServiceDirectory.reachAt(known(systemServer).proxies().received(Exports.ROOT));
    }
  }

  /** Sends a frame to this very process and back, which loads all that a link needs. */
  public void warmUp() {
    CompletableFuture<Boolean> echoed = new CompletableFuture<>();
    Link link =
        endpoint.connect(
            folder.binderSocket(serial),
            listener(frame -> echoed.complete(true), () -> echoed.complete(false)));
    link.send(
        Frame.newBuilder()
            .setCall(
                Call.newBuilder()
                    .setPayload(
                        Payload.newBuilder()
                            .addAttachments(
                                Attachment.newBuilder().setBinder(ObjectRef.getDefaultInstance()))))
            .build());
    echoed.join();
    link.close();
    Aidl.preload(ServiceDirectory.IServiceManager.class);
    Preloading.initialize(
        Frame.class,
        Attachment.class,
        Reply.class,
        Peer.class,
        IncomingCall.class,
        OutgoingCall.class,
        Payloads.class,
        Exports.class,
        Proxies.class,
        RemoteBinder.class);
  }

  public void shutDown() {
    flush();
    endpoint.shutDown();
  }

  /** Takes the launcher's answer to a query. */
  public void identified(PeerInfo info) {
    Consumer<PeerInfo> asker = queries.remove(info.getQueryId());
    if (asker != null) {
      endpoint.execute(
          () -> {
            asker.accept(info);
            Progress.end();
          });
    }
  }

  /** Takes the launcher's notice of a death. */
  public void peerDied(PeerDied death, Consumer<ProcessExit> systemServer) {
    Progress.begin();
    // On the event loop, so as to come after any answer that identified the peer.
    endpoint.execute(
        () -> {
          Peer peer = peers.computeIfAbsent(death.getSerial(), dead -> new Peer(this, dead));
          Notice notice = new Notice(peer, death);
          notices.add(notice);
          peer.dieWhenDrained(
              () -> {
                notice.drained = true;
                announceInOrder(systemServer);
              });
        });
  }

  /** Links drain in any order, which must not change the order of deaths. */
  private void announceInOrder(Consumer<ProcessExit> systemServer) {
    while (!notices.isEmpty() && notices.element().drained) {
      Notice notice = notices.remove();
      if (!notice.death.getWithholdNotices()) {
        announce(notice.peer, notice.death, systemServer);
      }
      Progress.end();
    }
  }

  private void announce(Peer peer, PeerDied death, Consumer<ProcessExit> systemServer) {
    if (!ThisProcess.isSystemServer()) {
      bury(peer);
      return;
    }
    peers.remove(peer.serial(), peer);
    obituaries.execute(
        () -> {
          peer.proxies().takeWatched().forEach(RemoteBinder::tellRecipients);
          systemServer.accept(
              new ProcessExit(death.getPid(), death.getSignal(), death.getStatus()));
          Control.send(FromProcess.newBuilder().setDeathHandled(death.getSerial()));
        },
        true);
  }

  private void bury(Peer peer) {
    peers.remove(peer.serial(), peer);
    for (RemoteBinder proxy : peer.proxies().takeWatched()) {
      threads.execute(proxy::tellRecipients, true);
    }
  }

  /**
   * The peer with this serial. It counts as alive until the launcher says otherwise. Event loop
   * only.
   */
  Peer peer(int peerSerial) {
    Peer existing = peers.get(peerSerial);
    if (existing != null) {
      return existing;
    }
    Peer fresh = new Peer(this, peerSerial);
    peers.put(peerSerial, fresh);
    query(
        PeerQuery.newBuilder().setSerial(peerSerial),
        info -> {
          if (info.getKnown()) {
            fresh.identify(info);
          } else {
            Progress.begin();
            fresh.dieWhenDrained(
                () -> {
                  bury(fresh);
                  Progress.end();
                });
          }
        });
    return fresh;
  }

  Link connect(Peer peer) {
    return endpoint.connect(
        folder.binderSocket(peer.serial()), listener(peer::receive, peer::linkClosed));
  }

  private Link.Listener accept(Link link, int pid) {
    if (pid == ThisProcess.pid()) {
      return listener(link::send, () -> {});
    }
    InboundLink inbound = new InboundLink(link);
    query(
        PeerQuery.newBuilder().setPid(pid),
        info -> inbound.identified(info.getKnown() ? known(info) : null));
    return inbound;
  }

  private Peer known(PeerInfo info) {
    Peer peer = peers.computeIfAbsent(info.getSerial(), key -> new Peer(this, key));
    peer.identify(info);
    return peer;
  }

  /** The answer is handled on the event loop; until then the process is not idle. */
  private void query(PeerQuery.Builder query, Consumer<PeerInfo> asker) {
    long id = lastQuery.incrementAndGet();
    Progress.begin();
    queries.put(id, asker);
    Control.send(FromProcess.newBuilder().setPeerQuery(query.setId(id)));
  }

  int serial() {
    return serial;
  }

  Exports exports() {
    return exports;
  }

  ReceiveBuffer buffer() {
    return buffer;
  }

  Payloads payloads() {
    return payloads;
  }

  WorkerPool threads() {
    return threads;
  }

  private static WorkerPool pool(int size) {
    return new WorkerPool(
        size,
        n -> "binder:" + ThisProcess.pid() + "_" + Integer.toHexString(n).toUpperCase(Locale.ROOT));
  }

  private static Link.Listener listener(Consumer<Frame> onFrame, Runnable onClosed) {
    return new Link.Listener() {
      @Override
      public void onFrame(Frame frame) {
        onFrame.accept(frame);
      }

      @Override
      public void onClosed() {
        onClosed.run();
      }
    };
  }
}
