package dev.bindersim.server.internal.am;

/** Hears when a uid's importance changes. Called with the activity manager's lock held. */
@FunctionalInterface
public interface UidStateListener {
  /**
   * Comes whenever either value changes.
   *
   * @param state the best state of the uid's processes; NONEXISTENT once it has none
   * @param capabilities Android's PROCESS_CAPABILITY_* bits: 1 location, 2 camera, 4 microphone
   */
  void uidStateChanged(int uid, ProcessState state, int capabilities);
}
