package dev.bindersim.sdk.internal.binder;

import dev.bindersim.sdk.internal.process.ThisProcess;
import java.util.concurrent.ThreadLocalRandom;

/** On whose behalf one thread is working (B1 to B6). */
public final class CallingIdentity {
  private static final ThreadLocal<CallingIdentity> CURRENT =
      ThreadLocal.withInitial(CallingIdentity::new);

  /** A spare's threads exist before the process has a uid, so its own is looked up each time. */
  private static final long OWN = -1;

  private long token = OWN;
  private int senderPid;
  private long chain = newChain();

  /** What a thread gets back when an incoming call ends. */
  record Saved(long token, int senderPid, long chain) {}

  private CallingIdentity() {}

  public static CallingIdentity current() {
    return CURRENT.get();
  }

  public int uid() {
    return token == OWN ? ThisProcess.uid() : (int) (token >> 32);
  }

  public int pid() {
    return token == OWN ? ThisProcess.pid() : (int) token;
  }

  public boolean serving() {
    return senderPid != 0;
  }

  /** Whose call is being served, even if it is one-way or the identity is cleared; else our own. */
  public int askingPid() {
    return serving() ? senderPid : ThisProcess.pid();
  }

  public long token() {
    return pack(uid(), pid());
  }

  public void set(int uid, int pid) {
    token = pack(uid, pid);
  }

  public long clear() {
    long before = token();
    token = OWN;
    return before;
  }

  public void restore(long earlier) {
    token = earlier;
  }

  /** Marks the two-way calls that stem from one thread's, across processes (B16, B17). */
  long chain() {
    return chain;
  }

  /** A one-way call, whose chain is 0, has no calling pid and starts a chain of its own. */
  Saved enter(int uid, int pid, long callChain) {
    Saved saved = new Saved(token, senderPid, chain);
    set(uid, callChain == 0 ? 0 : pid);
    senderPid = pid;
    chain = callChain == 0 ? newChain() : callChain;
    return saved;
  }

  void leave(Saved saved) {
    token = saved.token;
    senderPid = saved.senderPid;
    chain = saved.chain;
  }

  private static long pack(int uid, int pid) {
    return ((long) uid << 32) | Integer.toUnsignedLong(pid);
  }

  /** The pid keeps it apart from other processes' chains. */
  private static long newChain() {
    return pack(ThreadLocalRandom.current().nextInt(), ThisProcess.pid());
  }
}
