package dev.bindersim.server.internal.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Replaces several files all-or-nothing, as far as the death of the process goes.
 *
 * <p>New contents are first written to numbered files in a folder of their own. Renaming the list
 * of their destinations into that folder is the commit; the files are then renamed into place. A
 * restart finishes a committed change and discards any other. Not thread-safe.
 */
final class AtomicWrites {
  static final String FOLDER = "/data/system/journal";
  private static final String COMMITTED = "committed.xml";

  private final Path root;
  private final Path folder;
  private final IntConsumer afterStep;

  /** The file operations of the change in progress. */
  private int steps;

  /** {@code afterStep} is told how many file operations of a change are done, after each. */
  AtomicWrites(Path root, IntConsumer afterStep) {
    this.root = root;
    this.folder = HostFiles.resolve(root, FOLDER);
    this.afterStep = afterStep;
  }

  /** Commits the changes, which map device paths to their contents, or to null for a deletion. */
  void commit(Map<String, byte @Nullable []> changes) throws IOException {
    // After an I/O error an earlier change may be half applied, and its numbered files needed.
    finishCommitted();
    steps = 0;
    HostFiles.ensureFolder(folder);
    XmlElement plan = new XmlElement("journal");
    int number = 0;
    for (Map.Entry<String, byte @Nullable []> change : changes.entrySet()) {
      byte[] content = change.getValue();
      if (content == null) {
        plan.addChild("delete").set("path", change.getKey());
      } else {
        Files.write(folder.resolve(Integer.toString(number)), content);
        plan.addChild("replace").set("path", change.getKey()).set("with", number++);
        afterStep.accept(++steps);
      }
    }
    if (changes.size() == 1 && number == 1) {
      apply(plan); // One rename is atomic already.
      return;
    }
    Path draft = Files.write(folder.resolve("draft.xml"), XmlFormat.write(plan));
    afterStep.accept(++steps);
    Files.move(draft, folder.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
    afterStep.accept(++steps);
    apply(plan);
    Files.delete(folder.resolve(COMMITTED));
  }

  /** Finishes or discards the change that an earlier process left. */
  void recover() throws IOException {
    finishCommitted();
    HostFiles.deleteTree(folder);
  }

  private void finishCommitted() throws IOException {
    Path committed = folder.resolve(COMMITTED);
    if (Files.exists(committed)) {
      try {
        apply(XmlFormat.read(Files.readAllBytes(committed)));
      } catch (IllegalArgumentException e) {
        throw new DamagedStateException(
            FOLDER + "/" + COMMITTED, String.valueOf(e.getMessage()), e);
      }
      Files.delete(committed);
    }
  }

  private void apply(XmlElement plan) throws IOException {
    for (XmlElement step : plan.children()) {
      Path destination = HostFiles.resolve(root, step.string("path"));
      if (step.name().equals("delete")) {
        remove(destination);
      } else {
        Path staged = folder.resolve(Integer.toString(step.integer("with")));
        if (Files.exists(staged)) {
          HostFiles.ensureFolder(requireNonNull(destination.getParent()));
          Files.move(staged, destination, StandardCopyOption.ATOMIC_MOVE);
        }
      }
      afterStep.accept(++steps);
    }
  }

  /** A folder is moved away first: a process that was just killed may still be writing in it. */
  private void remove(Path destination) throws IOException {
    if (!Files.exists(destination, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    Path bin = folder.resolve("removed");
    HostFiles.deleteTree(bin);
    Files.move(destination, bin);
    try {
      HostFiles.deleteTree(bin);
    } catch (DirectoryNotEmptyException stillWritten) {
      // The next removal, or the next boot, takes what is left.
    }
  }
}
