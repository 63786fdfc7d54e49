package dev.bindersim.testkit.internal.fuzz.campaign;

import dev.bindersim.testkit.internal.fuzz.generate.Feature;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign is to do.
 *
 * @param setup null to generate apps
 * @param steps after how many steps each device stops, if the time has not run out before
 * @param corpus the folder to go on from and to add to; null for a new one under {@code out}
 * @param shard which part of the runs to take, from 1 to {@code shards}
 * @param findings after how many findings to stop
 * @param shrink false to save findings as they were met, without a replay
 */
public record Settings(
    @Nullable Setup setup,
    long seed,
    Duration time,
    long steps,
    Path out,
    @Nullable Path corpus,
    int devices,
    int shard,
    int shards,
    Set<Feature> without,
    int findings,
    boolean shrink) {

  /** One device, the whole vocabulary, and no limit but the time. */
  public static Settings of(@Nullable Setup setup, long seed, Duration time, Path out) {
    return new Settings(
        setup, seed, time, Long.MAX_VALUE, out, null, 1, 1, 1, Set.of(), Integer.MAX_VALUE, true);
  }

  public Settings withRun(long newSeed, Duration newTime, Path newOut) {
    return new Settings(
        setup, newSeed, newTime, steps, newOut, corpus, devices, shard, shards, without, findings,
        shrink);
  }

  public Settings withLimits(long maxSteps, int maxFindings) {
    return new Settings(
        setup,
        seed,
        time,
        maxSteps,
        out,
        corpus,
        devices,
        shard,
        shards,
        without,
        maxFindings,
        shrink);
  }

  public Settings withMix(Set<Feature> banned) {
    return new Settings(
        setup, seed, time, steps, out, corpus, devices, shard, shards, banned, findings, shrink);
  }

  public Settings unshrunk() {
    return new Settings(
        setup, seed, time, steps, out, corpus, devices, shard, shards, without, findings, false);
  }
}
