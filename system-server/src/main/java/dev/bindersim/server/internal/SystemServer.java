package dev.bindersim.server.internal;

import android.os.Handler;
import android.os.Looper;
import android.util.Log;
import dev.bindersim.sdk.internal.process.CommandCall;
import dev.bindersim.sdk.internal.process.Launcher;
import dev.bindersim.sdk.internal.process.ProcessEntry;
import dev.bindersim.sdk.internal.process.ProcessExit;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entry of the system_server process. */
public final class SystemServer implements ProcessEntry {
  private static final String TAG = "SystemServer";

  /** The serial collector leaves up to 5% of dead space, except in one full collection of four. */
  private static final int COLLECTIONS_PER_COMPACTION = 4;

  /** Set once, when every service has started. */
  private volatile @Nullable SystemServices services;

  /** Loads the classes and builds the proxies that every boot needs, in a spare JVM. */
  public static void preload() {
    ClassLoader loader = SystemServer.class.getClassLoader();
    for (Field service : SystemServices.class.getDeclaredFields()) {
      try {
        var unused = Class.forName(service.getType().getName(), false, loader).getDeclaredMethods();
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("The device image is incomplete", e);
      }
    }
  }

  @Override
  public void start(List<String> arguments) {
    try {
      SystemServices booting = new SystemServices(new Handler(Looper.getMainLooper()));
      booting.inStartOrder().forEach(SystemService::start);
      booting.shell().register("shutdown", call -> shutDown(booting));
      booting.shell().register("live-heap", SystemServer::printLiveHeap);
      services = booting;
      booting.inStartOrder().forEach(SystemService::bootCompleted);
      Log.i(TAG, "Boot completed");
    } catch (RuntimeException e) {
      Log.e(TAG, "Failure starting system services", e);
      Launcher.bootFailed(e.getMessage() == null ? e.toString() : e.getMessage());
    }
  }

  @Override
  public int command(CommandCall call) {
    SystemServices running = services;
    if (running == null) {
      call.err().println("system_server has not booted");
      return 1;
    }
    return running.shell().run(call);
  }

  @Override
  public void processExited(ProcessExit exit) {
    SystemServices running = services;
    if (running != null) {
      running.activityManager().processExited(exit.pid(), exit.signal(), exit.status());
    }
  }

  /** For the soak test: a device's JVMs refuse the tools that would attach to them. */
  private static int printLiveHeap(ShellCall call) {
    Runtime runtime = Runtime.getRuntime();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < COLLECTIONS_PER_COMPACTION; i++) {
      System.gc();
      least = Math.min(least, runtime.totalMemory() - runtime.freeMemory());
    }
    call.out().println(least);
    return 0;
  }

  /** Last started, first stopped: a service may still use those below it. */
  private static int shutDown(SystemServices running) {
    List<SystemService> all = running.inStartOrder();
    for (int i = all.size() - 1; i >= 0; i--) {
      all.get(i).shutdown();
    }
    running.packages().store().flush();
    return 0;
  }
}
