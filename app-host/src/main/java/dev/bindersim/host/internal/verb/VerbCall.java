package dev.bindersim.host.internal.verb;

import android.content.Context;
import java.io.PrintStream;

/**
 * What a verb works with.
 *
 * @param context the Application of the package that the process was started for
 * @param args the words after the verb's first
 * @param held what this process holds under the names given with {@code --hold}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record VerbCall(
    Context context, Arguments args, PrintStream out, HeldObjects held, byte[] stdin) {}
