package dev.bindersim.testkit.internal.device;

import java.util.Map;

/**
 * Something that happened while the device was being traced.
 *
 * <p>Kinds: {@code step}, {@code start}, {@code fault}, {@code death} and {@code command} from the
 * launcher; {@code call} and {@code return} from the calling side of Binder; {@code refs} and
 * {@code kill} from the activity manager; {@code explanation}, whose {@code sequence} names an
 * {@link Explained}.
 *
 * @param nanos the host's monotonic clock; entries of different processes arrive out of that order
 */
public record TraceEvent(
    long nanos,
    long uptimeMillis,
    int serial,
    int pid,
    int uid,
    String process,
    int thread,
    String kind,
    String text,
    Map<String, String> details) {}
