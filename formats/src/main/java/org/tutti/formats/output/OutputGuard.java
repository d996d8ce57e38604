package org.tutti.formats.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tutti.formats.formula.Compression;

/**
 * Refuses, before any work is done, an output that cannot be written or would destroy something.
 *
 * <p>An output never replaces another file of the same run. Unless it is forced, it replaces only
 * an empty file or one of its own {@link FileKind}. One guard serves one run, on one thread.
 */
public final class OutputGuard {
  private record Use(String role, Path path, boolean written) {}

  private final List<Use> uses = new ArrayList<>();
  private final boolean force;

  public OutputGuard(boolean force) {
    this.force = force;
  }

  /**
   * Notes a file that the run reads, before or after the outputs are claimed.
   *
   * @param role what messages call the file, such as "input"
   */
  public OutputGuard reads(String role, Path file) throws OutputException {
    for (Use use : uses) {
      if (use.written() && Files.isRegularFile(file) && isSameFile(use.path(), file)) {
        throw new OutputException(use.role(), use.path(), "it is also the " + role);
      }
    }
    uses.add(new Use(role, file, false));
    return this;
  }

  /**
   * Checks an output, and touches nothing.
   *
   * @param role what messages call the file, such as "proof"
   * @param kind what will be written
   */
  public Output claim(String role, Path path, FileKind kind) throws OutputException {
    try {
      Output output = new Output(role, path, Destination.of(path));
      checkWritable(output);
      checkUnused(output);
      if (!force && output.holdsOtherThan(kind)) {
        throw output.refusal(
            "the file holds something other than " + kind.description() + "; --force replaces it");
      }
      if (kind != FileKind.DATABASE) {
        checkCompression(output);
      }
      uses.add(new Use(role, path, true));
      return output;
    } catch (OutputException refusal) {
      throw refusal;
    } catch (IOException failure) {
      throw new OutputException(role, path, failure);
    }
  }

  private static void checkWritable(Output output) throws OutputException {
    Path path = output.path();
    Path folder = output.destination().file().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw output.refusal("it is a folder");
    }
    if (!Files.exists(path) && !Files.isDirectory(folder)) {
      throw output.refusal("its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw output.refusal("permission denied");
    }
  }

  private void checkUnused(Output output) throws OutputException {
    for (Use use : uses) {
      if (isSameFile(output.path(), use.path())) {
        throw output.refusal("it is also the " + use.role());
      }
    }
  }

  private static void checkCompression(Output output) throws OutputException {
    Compression compression = Compression.byName(output.path().toString());
    if (compression != null && !compression.isSupported()) {
      throw output.refusal(
          "Tutti writes no " + compression.title() + " files; use .gz, .bz2, .xz or .lzma");
    }
  }

  /** Devices such as /dev/null may serve twice. */
  private static boolean isSameFile(Path first, Path second) {
    try {
      if (Files.exists(first) && Files.exists(second)) {
        return Files.isRegularFile(first) && Files.isSameFile(first, second);
      }
      return Destination.of(first).file().equals(Destination.of(second).file());
    } catch (IOException unreachable) {
      // Whoever opens a path that leads nowhere reports that.
      return false;
    }
  }
}
