package dev.bindersim.proto.internal.link;

import io.netty.channel.AbstractEventLoop;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelPromise;
import io.netty.channel.DefaultChannelPromise;
import io.netty.channel.IoEvent;
import io.netty.channel.IoEventLoop;
import io.netty.channel.IoHandle;
import io.netty.channel.IoHandler;
import io.netty.channel.IoHandlerFactory;
import io.netty.channel.IoRegistration;
import io.netty.channel.SingleThreadIoEventLoop;
import io.netty.channel.epoll.EpollIoHandle;
import io.netty.channel.kqueue.KQueueIoHandle;
import io.netty.channel.unix.FileDescriptor;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.Promise;
import io.netty.util.concurrent.ScheduledFuture;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * An event loop that a sending thread can borrow, so that it writes to the socket itself and wakes
 * no other thread to do so.
 *
 * <p>A plain Netty loop, the poller, waits for the sockets and keeps the timers. Channels belong to
 * this loop instead, and a thread is in it while it holds the baton. So they are still used by one
 * thread at a time, which is what Netty's handlers count on.
 */
final class SharedLoop extends AbstractEventLoop implements IoEventLoop {
  private final IoEventLoop poller;
  private final ReentrantLock baton = new ReentrantLock();

  /** What the holder has asked for; it runs these before it lets go. Needs the baton. */
  private final Queue<Runnable> followUps = new ArrayDeque<>();

  /** While a task waits for the poller nobody borrows, or its later tasks could overtake it. */
  private final AtomicInteger handedToPoller = new AtomicInteger();

  private volatile @Nullable Thread holder;

  SharedLoop(String threadName, IoHandlerFactory handlers) {
    poller =
        new SingleThreadIoEventLoop(
            null, new DefaultThreadFactory(threadName, /* daemon= */ true), handlers);
  }

  /** Runs the work on this thread: with the tasks that it asks for, if the loop is free. */
  void borrowFor(Runnable work) {
    if (!inEventLoop() && handedToPoller.get() == 0 && baton.tryLock()) {
      runAndLetGo(work);
    } else {
      work.run();
    }
  }

  @Override
  public boolean inEventLoop(Thread thread) {
    return thread.equals(holder);
  }

  @Override
  public void execute(Runnable task) {
    if (inEventLoop()) {
      followUps.add(task);
      return;
    }
    handedToPoller.incrementAndGet();
    poller.execute(
        () -> {
          baton.lock();
          handedToPoller.decrementAndGet();
          runAndLetGo(task);
        });
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return poller.schedule(() -> runInTurn(task), delay, unit);
  }

  @Override
  public Future<IoRegistration> register(IoHandle handle) {
    Promise<IoRegistration> registered = newPromise();
    Future<IoRegistration> polled = poller.register(new InTurn(handle));
    var unused =
        polled.addListener(
            done ->
                runInTurn(
                    () -> {
                      if (polled.isSuccess()) {
                        registered.trySuccess(polled.getNow());
                      } else {
                        registered.tryFailure(polled.cause());
                      }
                    }));
    return registered;
  }

  @Override
  @SuppressWarnings("deprecation") // Netty's bootstraps still call it.
  public ChannelFuture register(Channel channel) {
    return register(new DefaultChannelPromise(channel, this));
  }

  @Override
  @SuppressWarnings("deprecation")
  public ChannelFuture register(ChannelPromise promise) {
    return register(promise.channel(), promise);
  }

  @Override
  @SuppressWarnings("deprecation")
  public ChannelFuture register(Channel channel, ChannelPromise promise) {
    channel.unsafe().register(this, promise);
    return promise;
  }

  @Override
  public IoEventLoop next() {
    return this;
  }

  @Override
  public boolean isCompatible(Class<? extends IoHandle> handleType) {
    return poller.isCompatible(handleType);
  }

  @Override
  public boolean isIoType(Class<? extends IoHandler> handlerType) {
    return poller.isIoType(handlerType);
  }

  @Override
  public Future<?> shutdownGracefully(long quietPeriod, long timeout, TimeUnit unit) {
    return poller.shutdownGracefully(quietPeriod, timeout, unit);
  }

  @Override
  @SuppressWarnings("deprecation")
  public void shutdown() {
    poller.shutdown();
  }

  @Override
  public Future<?> terminationFuture() {
    return poller.terminationFuture();
  }

  @Override
  public boolean isShuttingDown() {
    return poller.isShuttingDown();
  }

  @Override
  public boolean isShutdown() {
    return poller.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return poller.isTerminated();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return poller.awaitTermination(timeout, unit);
  }

  /** Only the poller waits for the baton, and it holds no other lock then. */
  private void runInTurn(Runnable work) {
    if (inEventLoop()) {
      work.run();
    } else {
      baton.lock();
      runAndLetGo(work);
    }
  }

  private void runAndLetGo(Runnable work) {
    holder = Thread.currentThread();
    try {
      work.run();
    } finally {
      try {
        for (Runnable task = followUps.poll(); task != null; task = followUps.poll()) {
          safeExecute(task);
        }
      } finally {
        holder = null;
        baton.unlock();
      }
    }
  }

  /** A channel as the poller sees it. */
  private final class InTurn implements EpollIoHandle, KQueueIoHandle {
    private final IoHandle channel;

    InTurn(IoHandle channel) {
      this.channel = channel;
    }

    @Override
    public FileDescriptor fd() {
      return ((EpollIoHandle) channel).fd();
    }

    @Override
    public int ident() {
      return ((KQueueIoHandle) channel).ident();
    }

    @Override
    public void handle(IoRegistration registration, IoEvent event) {
      runInTurn(
          () -> {
            // A borrower may have closed the channel since the event came.
            if (registration.isValid()) {
              channel.handle(registration, event);
            }
          });
    }

    @Override
    public void registered() {
      runInTurn(channel::registered);
    }

    @Override
    public void unregistered() {
      runInTurn(channel::unregistered);
    }

    @Override
    public void close() {
      runInTurn(
          () -> {
            try {
              channel.close();
            } catch (Exception e) {
              throw new IllegalStateException(e);
            }
          });
    }
  }
}
