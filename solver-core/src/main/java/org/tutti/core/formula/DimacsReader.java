package org.tutti.core.formula;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Reads DIMACS CNF as people and tools write it, compressed or not, in any common encoding.
 *
 * <p>A method throws an {@link InputException} for a malformed formula, and a {@link
 * java.io.InterruptedIOException} within milliseconds of a stop, even while the input blocks.
 */
public final class DimacsReader {
  private final boolean strict;
  private final Consumer<String> warnings;
  private final BooleanSupplier stop;

  /** Makes a reader that is never stopped and reports no warnings. */
  public DimacsReader() {
    this(false, warning -> {}, () -> false);
  }

  /**
   * Makes a reader.
   *
   * @param strict whether a warning is an error
   * @param warnings takes each warning, which names the file
   * @param stop is asked every few milliseconds
   */
  public DimacsReader(boolean strict, Consumer<String> warnings, BooleanSupplier stop) {
    this.strict = strict;
    this.warnings = warnings;
    this.stop = stop;
  }

  public Formula read(Path file) throws IOException {
    return parse(() -> Inputs.text(Inputs.open(file)), file.toString());
  }

  /** Reads and closes a stream, which messages call by the given name. */
  public Formula read(InputStream input, String name) throws IOException {
    return parse(() -> Inputs.text(Inputs.decompressed(input, name)), name);
  }

  private Formula parse(ReadAhead.Opener opener, String name) throws IOException {
    try (InputStream input = new ReadAhead(opener, stop)) {
      return new DimacsParser(new Words(input), name, strict, warnings).parse();
    }
  }
}
