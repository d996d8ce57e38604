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
    try (InputStream text = open(file)) {
      return parser(text, file.toString()).parse();
    }
  }

  /** Reads and closes a stream, which messages call by the given name. */
  public Formula read(InputStream input, String name) throws IOException {
    try (InputStream text = open(input, name)) {
      return parser(text, name).parse();
    }
  }

  /** Reads an opened text, in which lines of other kinds may stand among the clauses. */
  public Script readText(InputStream text, String name, ExtraLines extra) throws IOException {
    return parser(text, name).parseScript(extra);
  }

  /** Opens a file as plain UTF-8 text that heeds this reader's stop. */
  public InputStream open(Path file) {
    return new ReadAhead(() -> Inputs.text(Inputs.open(file)), stop);
  }

  public InputStream open(InputStream input, String name) {
    return new ReadAhead(() -> Inputs.text(Inputs.decompressed(input, name)), stop);
  }

  private DimacsParser parser(InputStream text, String name) {
    return new DimacsParser(new Words(text), name, strict, warnings);
  }
}
