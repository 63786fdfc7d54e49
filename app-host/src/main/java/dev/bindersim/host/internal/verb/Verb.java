package dev.bindersim.host.internal.verb;

/** One verb of the shell's {@code as PROCESS VERB}. It runs on a thread of its own. */
@FunctionalInterface
public interface Verb {
  /**
   * Acts as the app.
   *
   * @throws UsageException if the arguments make no sense
   * @throws Exception whatever the API threw; it is printed, and the process lives on
   */
  void run(VerbCall call) throws Exception;
}
