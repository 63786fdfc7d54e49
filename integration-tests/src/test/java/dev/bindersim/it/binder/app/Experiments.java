package dev.bindersim.it.binder.app;

import static dev.bindersim.it.binder.app.Remote.next;
import static dev.bindersim.it.binder.app.Remote.on;
import static dev.bindersim.it.binder.app.Remote.oneway;
import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.Process;
import android.os.ServiceManager;
import android.os.ServiceSpecificException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;

/** Each runs in app a (uid 10000), uses b (10001) and c (10002), and returns what it saw. */
public final class Experiments {
  // Each process has its own.
  private static final List<Object> seen = Collections.synchronizedList(new ArrayList<>());
  private static final Semaphore gate = new Semaphore(0);
  private static final Semaphore arrived = new Semaphore(0);
  private static WeakReference<IBinder> lent;
  private static IBinder kept;
  private static ParcelFileDescriptor keptFile;

  private Experiments() {}

  public static Object identity() throws Exception {
    int pid = Process.myPid();
    return on(
        Door.open("b"),
        in ->
            List.of(
                Binder.getCallingUid(),
                Binder.getCallingPid() == pid,
                Process.myPid() != pid,
                Binder.getCallingUidOrThrow()));
  }

  public static Object onewayIdentity() throws Exception {
    IBinder b = Door.open("b");
    oneway(
        b,
        in -> {
          seen.add(Binder.getCallingUid() + "/" + Binder.getCallingPid());
          arrived.release();
          return null;
        });
    return on(
        b,
        in -> {
          arrived.acquire();
          return drain();
        });
  }

  public static Object lastWordsBeforeKill() throws Exception {
    return lastWords(true);
  }

  public static Object lastWordsBeforeExit() throws Exception {
    return lastWords(false);
  }

  private static Object lastWords(boolean killed) throws Exception {
    IBinder b = Door.open("b");
    IBinder c = Door.open("c");
    on(b, in -> drain());
    Remote.Work tellAndEnd =
        in -> {
          oneway(next(in, IBinder.class), inB -> seen.add(Binder.getCallingUid()));
          if (killed) {
            Process.killProcess(Process.myPid());
          }
          System.exit(0);
          return null;
        };
    return attempt(() -> on(c, tellAndEnd, b));
  }

  public static Object heardByB() throws Exception {
    return on(Door.open("b"), in -> drain());
  }

  public static Object manyDescriptors() throws Exception {
    IBinder b = Door.open("b");
    Remote.Work closeAll =
        in -> {
          List<?> files = next(in, List.class);
          for (Object file : files) {
            ((ParcelFileDescriptor) file).close();
          }
          return files.size();
        };
    ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
    try (ParcelFileDescriptor source = pipe[0];
        ParcelFileDescriptor sink = pipe[1]) {
      return List.of(
          on(b, closeAll, Collections.nCopies(250, source)),
          attempt(() -> on(b, closeAll, Collections.nCopies(251, sink))));
    }
  }

  public static Object identityDoesNotTravel() throws Exception {
    return on(
        Door.open("b"),
        in ->
            List.of(
                on(next(in, IBinder.class), c -> Binder.getCallingUid()),
                onOtherThread(Binder::getCallingUid)),
        Door.open("c"));
  }

  public static Object clearAndRestore() throws Exception {
    return on(
        Door.open("b"),
        in -> {
          long outer = Binder.clearCallingIdentity();
          long inner = Binder.clearCallingIdentity();
          seen.add(Binder.getCallingUid());
          Binder.restoreCallingIdentity(inner);
          seen.add(Binder.getCallingUid());
          Binder.restoreCallingIdentity(outer);
          seen.add(Binder.getCallingUid());
          return drain();
        });
  }

  public static Object forgottenRestore() throws Exception {
    return on(
        Door.open("b"),
        in -> {
          // The nested call runs on this very thread, and leaves its identity cleared.
          on(
              next(in, IBinder.class),
              c -> on(next(c, IBinder.class), b -> Binder.clearCallingIdentity()),
              new Remote());
          return Binder.getCallingUid();
        },
        Door.open("c"));
  }

  public static Object localCall() throws Exception {
    return on(
        Door.open("b"),
        in -> {
          long thread = Thread.currentThread().getId();
          oneway(
              new Remote(),
              local ->
                  seen.add(
                      Binder.getCallingUid()
                          + " "
                          + (Thread.currentThread().getId() == thread)
                          + " "
                          + next(local, byte[].class).length),
              (Object) new byte[2 << 20]);
          seen.add(
              attempt(
                  () ->
                      on(
                          new Remote(),
                          local -> {
                            throw new ArithmeticException("as it is");
                          })));
          return drain();
        });
  }

  public static Object outsideACall() {
    return attempt(Binder::getCallingUidOrThrow);
  }

  public static Object callingPermission() throws Exception {
    return on(
        Door.open("b"),
        in -> {
          Context context = Door.instance.getContext();
          seen.add(context.checkCallingPermission("android.permission.INTERNET"));
          Binder.clearCallingIdentity();
          seen.add(context.checkCallingPermission("android.permission.INTERNET"));
          seen.add(context.checkCallingOrSelfPermission("android.permission.INTERNET"));
          return drain();
        });
  }

  public static Object sentHome() throws Exception {
    IBinder token = new Binder();
    IBinder b = Door.open("b");
    return List.of(
        on(b, in -> next(in, IBinder.class), token) == token,
        on(
                b,
                in ->
                    on(
                        next(in, IBinder.class),
                        c -> next(c, IBinder.class),
                        next(in, IBinder.class)),
                Door.open("c"),
                token)
            == token,
        on(
            b,
            in -> {
              IBinder first = next(in, IBinder.class);
              return first == next(in, IBinder.class);
            },
            token,
            token));
  }

  public static Object poolSize() throws Exception {
    IBinder b = Door.open("b");
    List<FutureTask<Object>> calls = new ArrayList<>();
    IBinder reportBack = new Remote();
    for (int i = 0; i < 20; i++) {
      calls.add(
          start(
              () ->
                  on(
                      b,
                      in -> {
                        // Blocks in a, on the thread that made this call.
                        on(
                            next(in, IBinder.class),
                            a -> {
                              arrived.release();
                              gate.acquire();
                              return null;
                            });
                        return Thread.currentThread().getName();
                      },
                      reportBack)));
    }
    arrived.acquire(16);
    gate.release(20);
    List<Object> threads = new ArrayList<>();
    for (FutureTask<Object> call : calls) {
      threads.add(call.get());
    }
    arrived.acquire(4);
    return threads.stream().distinct().count();
  }

  public static Object nested() throws Exception {
    long thread = Thread.currentThread().getId();
    Remote.Work sameThread = in -> Thread.currentThread().getId() == thread;
    IBinder b = Door.open("b");
    return List.of(
        on(b, in -> on(next(in, IBinder.class), sameThread), new Remote()),
        on(
            b,
            in ->
                on(
                    next(in, IBinder.class),
                    c -> on(next(c, IBinder.class), sameThread),
                    next(in, IBinder.class)),
            Door.open("c"),
            new Remote()),
        on(
            b,
            in -> {
              IBinder a = next(in, IBinder.class);
              return onOtherThread(() -> on(a, sameThread));
            },
            new Remote()));
  }

  public static Object onewayOrder() throws Exception {
    IBinder b = Door.open("b");
    oneway(
        b,
        in -> {
          gate.acquire();
          return null;
        });
    for (int i = 0; i < 200; i++) {
      oneway(
          b,
          in -> {
            seen.add(next(in, Integer.class));
            arrived.release();
            return null;
          },
          i);
    }
    return on(
        b,
        in -> {
          boolean heldUp = seen.isEmpty();
          gate.release();
          arrived.acquire(200);
          return List.of(heldUp, drain().equals(IntStream.range(0, 200).boxed().toList()));
        });
  }

  public static Object localDeathCalls() {
    Binder local = new Binder();
    local.linkToDeath(() -> {}, 0);
    return List.of(local.unlinkToDeath(() -> {}, 0), local.isBinderAlive(), local.pingBinder());
  }

  public static Object death() throws Exception {
    IBinder c = Door.open("c");
    CompletableFuture<String> told = new CompletableFuture<>();
    IBinder.DeathRecipient unlinked = () -> seen.add("wrongly told");
    c.linkToDeath(unlinked, 0);
    c.linkToDeath(
        () -> {
          throw new IllegalStateException("from a recipient");
        },
        0);
    c.linkToDeath(() -> told.complete(Thread.currentThread().getName().split(":")[0]), 0);
    seen.add(c.pingBinder());
    seen.add(c.unlinkToDeath(unlinked, 0));
    seen.add(attempt(() -> c.unlinkToDeath(unlinked, 0)));
    seen.add(
        attempt(
            () ->
                on(
                    c,
                    in -> {
                      Process.killProcess(Process.myPid());
                      return null;
                    })));
    seen.add(told.get());
    seen.add(List.of(c.pingBinder(), c.isBinderAlive(), c.unlinkToDeath(unlinked, 0)));
    seen.add(
        attempt(
            () -> {
              c.linkToDeath(unlinked, 0);
              return null;
            }));
    seen.add(
        attempt(
            () -> {
              oneway(c, in -> null);
              return null;
            }));
    return drain();
  }

  public static Object exceptions() throws Exception {
    IBinder b = Door.open("b");
    for (RuntimeException thrown :
        List.of(
            new SecurityException("s"),
            new NumberFormatException("n"),
            new NullPointerException("p"),
            new IllegalStateException("i"),
            new UnsupportedOperationException("u"),
            new ServiceSpecificException(7, "x"),
            new ArithmeticException("lost"))) {
      seen.add(
          attempt(
              () ->
                  on(
                      b,
                      in -> {
                        throw thrown;
                      })));
    }
    oneway(
        b,
        in -> {
          throw new IllegalStateException("to nobody");
        });
    return drain();
  }

  public static Object error() throws Exception {
    IBinder c = Door.open("c");
    return attempt(
        () ->
            on(
                c,
                in -> {
                  throw new AssertionError("fatal");
                }));
  }

  public static Object sizes() throws Exception {
    IBinder b = Door.open("b");
    Remote.Work length = in -> next(in, String.class).length();
    return List.of(
        on(b, length, "x".repeat(515_000)),
        attempt(() -> on(b, length, "x".repeat(521_000))).replaceAll("\\d+", "N"),
        attempt(
            () ->
                on(
                    b,
                    in -> {
                      seen.add("worked");
                      return new byte[1 << 20];
                    })),
        on(b, in -> drain()));
  }

  public static Object sharedBuffer() throws Exception {
    IBinder b = Door.open("b");
    byte[] moderate = new byte[400_000];
    Remote.Work waits =
        in -> {
          arrived.release();
          gate.acquire();
          return "fitted";
        };
    List<FutureTask<Object>> calls =
        List.of(
            start(() -> on(b, waits, (Object) moderate)),
            start(() -> on(b, waits, (Object) moderate)));
    on(
        b,
        in -> {
          arrived.acquire(2);
          return null;
        });
    seen.add(attempt(() -> on(b, in -> "fitted", (Object) moderate)).split(":")[0]);
    on(
        b,
        in -> {
          gate.release(2);
          return null;
        });
    for (FutureTask<Object> call : calls) {
      seen.add(call.get());
    }
    oneway(b, waits, (Object) moderate);
    seen.add(
        attempt(
                () -> {
                  oneway(b, in -> null, (Object) moderate);
                  return "queued";
                })
            .split(":")[0]);
    on(
        b,
        in -> {
          arrived.acquire();
          gate.release();
          return null;
        });
    return drain();
  }

  public static Object descriptors() throws Exception {
    IBinder b = Door.open("b");
    File file = new File(Door.instance.getContext().getFilesDir(), "shared");
    Files.writeString(file.toPath(), "abcdef");
    try (ParcelFileDescriptor open =
        ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY)) {
      InputStream here = new FileInputStream(open.getFileDescriptor());
      seen.add(new String(here.readNBytes(2), UTF_8));
      seen.add(
          on(
              b,
              in -> {
                keptFile = next(in, ParcelFileDescriptor.class);
                return List.of(
                    new String(
                        new FileInputStream(keptFile.getFileDescriptor()).readNBytes(2), UTF_8),
                    attempt(
                        () -> {
                          new FileOutputStream(keptFile.getFileDescriptor()).write(1);
                          return null;
                        }));
              },
              open));
      seen.add((char) here.read());
    }
    seen.add(on(b, in -> (char) new ParcelFileDescriptor.AutoCloseInputStream(keptFile).read()));
    try (ParcelFileDescriptor append =
        ParcelFileDescriptor.open(file, ParcelFileDescriptor.parseMode("wa"))) {
      on(b, in -> write(next(in, ParcelFileDescriptor.class), "gh".getBytes(UTF_8)), append);
    }
    seen.add(Files.readString(file.toPath()));
    return drain();
  }

  public static Object pipe() throws Exception {
    ParcelFileDescriptor[] ends = ParcelFileDescriptor.createPipe();
    // More than a pipe holds, so the writer must block.
    oneway(
        Door.open("b"),
        in -> write(next(in, ParcelFileDescriptor.class), new byte[300_000]),
        ends[1]);
    ends[1].close();
    try (InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(ends[0])) {
      return in.readAllBytes().length;
    }
  }

  /** Lends b a binder, which b passes on to c and then drops. */
  public static Object lend() throws Exception {
    IBinder binder = new Remote();
    lent = new WeakReference<>(binder);
    IBinder b = Door.open("b");
    on(
        b,
        in ->
            on(
                next(in, IBinder.class),
                c -> (kept = next(c, IBinder.class)) != null,
                next(in, IBinder.class)),
        Door.open("c"),
        binder);
    return on(b, in -> collect());
  }

  public static Object useLent() throws Exception {
    collect();
    return on(Door.open("c"), in -> on(kept, a -> Process.myUid()));
  }

  public static Object dropLent() throws Exception {
    on(
        Door.open("c"),
        in -> {
          kept = null;
          return collect();
        });
    on(Door.open("b"), in -> collect());
    collect();
    return lent.get() == null;
  }

  public static Object services() {
    return List.of(
        Arrays.asList(ServiceManager.listServices())
            .containsAll(List.of("activity", "package", "appops")),
        ServiceManager.getService("nothing") == null,
        attempt(() -> ServiceManager.getServiceOrThrow("nothing")),
        attempt(
            () -> {
              ServiceManager.addService("mine", new Binder());
              return null;
            }));
  }

  public static Object remoteTrace() {
    try {
      ServiceManager.addService("mine", new Binder());
      return "added";
    } catch (SecurityException e) {
      return e.getCause() == null
          ? "none"
          : e.getCause().toString().lines().findFirst().orElseThrow();
    }
  }

  public static Object largeBlob() throws Exception {
    Parcel data = Parcel.obtain();
    data.writeSerializable((Remote.Work) in -> in.readBlob().length);
    data.writeBlob(new byte[3 << 20]);
    Parcel reply = Parcel.obtain();
    Door.open("b").transact(IBinder.FIRST_CALL_TRANSACTION, data, reply, 0);
    reply.readException();
    return reply.readValue(null);
  }

  private static boolean collect() {
    System.gc();
    return true;
  }

  private static Object write(ParcelFileDescriptor to, byte[] bytes) throws Exception {
    try (FileOutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(to)) {
      out.write(bytes);
    }
    return null;
  }

  private static List<Object> drain() {
    List<Object> all = new ArrayList<>(seen);
    seen.clear();
    return all;
  }

  private static String attempt(Callable<Object> action) {
    try {
      return String.valueOf(action.call());
    } catch (Exception e) {
      return e.toString();
    }
  }

  private static Object onOtherThread(Callable<Object> action) throws Exception {
    return start(action).get();
  }

  private static FutureTask<Object> start(Callable<Object> action) {
    FutureTask<Object> task = new FutureTask<>(action);
    new Thread(task).start();
    return task;
  }
}
