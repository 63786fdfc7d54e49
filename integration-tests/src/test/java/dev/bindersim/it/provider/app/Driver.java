package dev.bindersim.it.provider.app;

import android.os.Bundle;

/** Runs the method of {@link Experiments} that a call names, and returns what it observed. */
public class Driver extends MinimalProvider {
  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    Experiments experiments = new Experiments(getContext());
    try {
      Experiments.class.getMethod(method).invoke(experiments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(method + " failed: " + e.getCause(), e);
    }
    Bundle reply = new Bundle();
    reply.putString("seen", "\n" + String.join("\n", experiments.seen) + "\n");
    return reply;
  }
}
