package dev.bindersim.it.android;

import static org.assertj.core.api.Assertions.assertThat;

import android.net.Uri;
import android.webkit.MimeTypeMap;
import dev.bindersim.sdk.internal.intent.IntentArguments;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs seeded experiments against our classes and against Android 13's, and expects the same
 * observations. {@code -Dprobe.seeds=N} runs more seeds than the build does.
 */
@Tag("android-all")
class SameAnswersIT {
  private static final int SEEDS = Integer.getInteger("probe.seeds", 2000);

  @ParameterizedTest
  @ValueSource(
      classes = {
        ContractProbes.class,
        UriProbes.Parsing.class,
        UriProbes.Building.class,
        UriProbes.Routing.class,
        UriProbes.Patterns.class,
        IntentProbes.Matching.class,
        IntentProbes.Editing.class,
        IntentProbes.AsUris.class,
        JsonProbes.Reading.class,
        JsonProbes.Members.class,
        JsonProbes.Elements.class,
        JsonProbes.Writing.class,
        ValueProbes.Bundles.class,
        ValueProbes.Rows.class,
        ValueProbes.Containers.class,
        ValueProbes.Texts.class,
        ValueProbes.Base64Streams.class,
        ValueProbes.Json.class,
        ValueProbes.Identifiers.class
      })
  void observesWhatAndroidDoes(Class<?> probe) throws Exception {
    compare(create(probe), create(real(probe.getName())));
  }

  @Test
  void readsIntentArgumentsAsAmDoes() throws Exception {
    IntentProbes.CommandLines ours = new IntentProbes.CommandLines();
    ours.parseWith(IntentArguments::parse);
    LongFunction<List<String>> theirs = create(real(ours.getClass().getName()));
    Method parseWith = theirs.getClass().getDeclaredMethod("parseWith", Function.class);
    parseWith.setAccessible(true);
    parseWith.invoke(theirs, realArgumentParser());
    compare(ours, theirs);
  }

  @Test
  void knowsAndroidsMimeTypes() throws Exception {
    Object map =
        real("android.content.type.DefaultMimeMapFactory").getMethod("create").invoke(null);
    MimeTypeMap ours = MimeTypeMap.getSingleton();
    assertThat((Set<?>) call(map, "extensions"))
        .hasSizeGreaterThan(500)
        .allSatisfy(
            extension ->
                assertThat(ours.getMimeTypeFromExtension((String) extension))
                    .isEqualTo(call(map, "guessMimeTypeFromExtension", extension)));
    assertThat((Set<?>) call(map, "mimeTypes"))
        .hasSizeGreaterThan(400)
        .allSatisfy(
            type ->
                assertThat(ours.getExtensionFromMimeType((String) type))
                    .isEqualTo(call(map, "guessExtensionFromMimeType", type)));
  }

  @Test
  void theTwoSidesAreDifferentCode() throws Exception {
    assertThat(real(Uri.class.getName()).getProtectionDomain().getCodeSource().getLocation())
        .isEqualTo(RealAndroid.jar().toUri().toURL())
        .isNotEqualTo(Uri.class.getProtectionDomain().getCodeSource().getLocation());
  }

  private static void compare(LongFunction<List<String>> ours, LongFunction<List<String>> theirs) {
    for (long seed = 0; seed < SEEDS; seed++) {
      List<String> expected = theirs.apply(seed);
      List<String> actual = ours.apply(seed);
      int line = Arrays.mismatch(expected.toArray(), actual.toArray());
      if (line >= 0) {
        List<String> inputs =
            expected.subList(0, line).stream().filter(seen -> seen.startsWith("given")).toList();
        assertThat(actual.stream().skip(line).findFirst())
            .as("%s, seed %d, %s", ours.getClass().getSimpleName(), seed, inputs)
            .isEqualTo(expected.stream().skip(line).findFirst());
      }
    }
  }

  private static Function<List<String>, Object> realArgumentParser()
      throws ReflectiveOperationException {
    Constructor<?> command = RealAndroid.LOADER.defineShellCommand("Arguments").getConstructor();
    Object intent = real("android.content.Intent").getConstructor().newInstance();
    return words -> {
      try {
        Object shell = command.newInstance();
        // Android's messages look back at the word before the first option, which is the verb.
        String[] argv = Stream.concat(Stream.of("start"), words.stream()).toArray(String[]::new);
        call(shell, "init", null, null, null, null, argv, 1);
        return call(intent, "parseCommandArgs", shell, null);
      } catch (InvocationTargetException e) {
        throw e.getCause() instanceof RuntimeException refusal
            ? refusal
            : new IllegalStateException(e);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    };
  }

  private static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    return Arrays.stream(target.getClass().getMethods())
        .filter(
            method ->
                method.getName().equals(name) && method.getParameterCount() == arguments.length)
        .findFirst()
        .orElseThrow()
        .invoke(target, arguments);
  }

  private static Class<?> real(String name) throws ClassNotFoundException {
    return RealAndroid.LOADER.loadClass(name);
  }

  @SuppressWarnings(
      "unchecked") // Every probe is one; the JDK's interface is what the two loaders share.
  private static LongFunction<List<String>> create(Class<?> probe)
      throws ReflectiveOperationException {
    Constructor<?> constructor = probe.getDeclaredConstructor();
    constructor.setAccessible(true);
    return (LongFunction<List<String>>) constructor.newInstance();
  }
}
