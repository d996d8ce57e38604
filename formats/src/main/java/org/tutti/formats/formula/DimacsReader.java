package org.tutti.formats.formula;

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
  private final ReadSettings settings;
  private final Consumer<String> warnings;
  private final BooleanSupplier stop;

  /** Makes a reader that is never stopped and reports no warnings. */
  public DimacsReader() {
    this(ReadSettings.DEFAULT, warning -> {}, () -> false);
  }

  /**
   * Makes a reader.
   *
   * @param warnings takes each warning, which names the file
   * @param stop is asked every few milliseconds
   */
  public DimacsReader(ReadSettings settings, Consumer<String> warnings, BooleanSupplier stop) {
    this.settings = settings;
    this.warnings = warnings;
    this.stop = stop;
  }

  public Formula read(Path file) throws IOException {
    try (InputStream text = open(file)) {
      return parse(text, file.toString());
    }
  }

  /** Reads and closes a stream, which messages call by the given name. */
  public Formula read(InputStream input, String name) throws IOException {
    try (InputStream text = open(input, name)) {
      return parse(text, name);
    }
  }

  /** Reads an opened text, in which lines of other kinds may stand among the clauses. */
  public static Script readScript(Words words, Complaints complaints, ExtraLines extra)
      throws IOException {
    return new DimacsParser(words, complaints).parseScript(extra);
  }

  /** Opens a file as plain UTF-8 text that heeds this reader's stop. */
  public InputStream open(Path file) {
    return new ReadAhead(() -> Inputs.text(Inputs.open(file)), stop);
  }

  public InputStream open(InputStream input, String name) {
    return new ReadAhead(() -> Inputs.text(Inputs.decompressed(input, name)), stop);
  }

  private Formula parse(InputStream text, String name) throws IOException {
    Complaints complaints = new Complaints(name, settings.strictness(), warnings);
    PeekedText lookahead = new PeekedText(text, name);
    InputFormat format = lookahead.format(settings);
    if (format != InputFormat.CNF) {
      String other =
          format == InputFormat.WCNF ? OtherFormats.MAX_SAT : OtherFormats.PSEUDO_BOOLEAN;
      throw complaints.error(
          Complaints.NO_LINE, OtherFormats.refusal(other, /* readsOnlyCnf= */ true));
    }
    return new DimacsParser(new Words(lookahead.wholeText()), complaints).parse();
  }
}
