package dev.bindersim.testkit.internal.fuzz.store;

import dev.bindersim.testkit.internal.fuzz.view.FileTree;
import dev.bindersim.testkit.internal.shell.IoProblems;
import dev.bindersim.testkit.internal.shell.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a campaign's reproducers and summary go. Shards may share one. */
public final class OutputFolder {
  private static final String SUMMARIES = "summary(-\\d+)?\\.json";

  private final Path folder;
  private final int shard;
  private final int shards;

  private OutputFolder(Path folder, int shard, int shards) {
    this.folder = folder;
    this.shard = shard;
    this.shards = shards;
  }

  /** Throws {@link UsageException} if the folder cannot be written to. */
  public static OutputFolder create(Path folder, int shard, int shards) {
    StoredFiles.createFolder(folder);
    return new OutputFolder(folder, shard, shards);
  }

  /**
   * Merges the summaries in these folders.
   *
   * @throws UsageException if one has none, or one that cannot be read
   */
  public static Summary merge(List<Path> folders) {
    Map<Path, Summary> summaries = new LinkedHashMap<>();
    for (Path folder : folders) {
      List<Path> files = StoredFiles.list(folder, SUMMARIES);
      if (files.isEmpty()) {
        throw StoredFiles.problem(folder, "no summary.json; name the --out of a bindersim fuzz");
      }
      for (Path file : files) {
        summaries.put(
            file.toAbsolutePath().normalize(),
            StoredFiles.read(file, Summary.class).locatedIn(folder));
      }
    }
    return summaries.values().stream().reduce(Summary::plus).orElseThrow();
  }

  /** The comment by which a reproducer is known to be for a bug. */
  public static String identityLine(String identity) {
    return "# bindersim fuzz, format " + Summary.FORMAT + ": " + identity;
  }

  /** Writes {@code KIND-N.sim}: over the one for the same bug, else under the first free N. */
  public Path save(String kind, String identity, String text) {
    for (int number = shard; ; number += shards) {
      Path file = folder.resolve(kind + "-" + number + ".sim");
      if (!Files.exists(file) || FileTree.holds(file, identityLine(identity) + "\n")) {
        StoredFiles.write(file, text);
        return file;
      }
    }
  }

  public void delete(String name) {
    try {
      Files.deleteIfExists(folder.resolve(name));
    } catch (IOException e) {
      throw StoredFiles.problem(folder.resolve(name), IoProblems.describe(e));
    }
  }

  public void write(Summary summary) {
    StoredFiles.writeJson(
        folder.resolve(shards == 1 ? "summary.json" : "summary-" + shard + ".json"), summary);
  }
}
