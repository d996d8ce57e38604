package org.tutti.formats.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.InputFormat;
import org.tutti.formats.formula.PeekedText;
import org.tutti.formats.formula.Projection;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Script;
import org.tutti.formats.formula.Words;

/**
 * Reads whatever can be solved: CNF, also incremental or with XOR and cardinality lines, WCNF and
 * OPB. It passes over the input once, so pipes work. It unpacks, warns, fails and stops as a {@link
 * DimacsReader} does.
 */
public final class ProblemReader {
  /**
   * What a file holds.
   *
   * @param script its clauses, which are all of it only if there is no problem
   * @param problem null for plain and incremental CNF
   */
  public record Content(Script script, @Nullable LinearProblem problem) {
    Content(LinearProblem problem, @Nullable Projection projection) {
      this(new Script(problem.clauses(), List.of(), projection), problem);
    }

    /** Counts as a header does: clauses, hard and soft, and the constraints of other kinds. */
    public int constraints() {
      return problem == null ? script.formula().clauses() : problem.constraints();
    }
  }

  private final ReadSettings settings;
  private final Consumer<String> warnings;
  private final DimacsReader dimacs;

  /** Makes a reader that is never stopped and reports no warnings. */
  public ProblemReader() {
    this(ReadSettings.DEFAULT, warning -> {}, () -> false);
  }

  public ProblemReader(ReadSettings settings, Consumer<String> warnings, BooleanSupplier stop) {
    this.settings = settings;
    this.warnings = warnings;
    dimacs = new DimacsReader(settings, warnings, stop);
  }

  public Content read(Path file) throws IOException {
    try (InputStream text = dimacs.open(file)) {
      return parse(text, file.toString());
    }
  }

  /** Reads and closes a stream, which messages call by the given name. */
  public Content read(InputStream input, String name) throws IOException {
    try (InputStream text = dimacs.open(input, name)) {
      return parse(text, name);
    }
  }

  private Content parse(InputStream unread, String name) throws IOException {
    PeekedText lookahead = new PeekedText(unread, name);
    InputFormat format = lookahead.format(settings);
    InputStream text = lookahead.wholeText();
    Complaints complaints = new Complaints(name, settings.strictness(), warnings);
    return switch (format) {
      case CNF -> parseCnf(new Words(text), complaints);
      case WCNF -> new Content(new WcnfParser(new Words(text), complaints).parse(), null);
      case OPB -> new OpbParser(text, complaints).parse();
    };
  }

  private static Content parseCnf(Words words, Complaints complaints) throws IOException {
    XorAndCardinalityLines extra = new XorAndCardinalityLines(words, complaints);
    Script script = DimacsReader.readScript(words, complaints, extra);
    return new Content(script, extra.count() == 0 ? null : extra.joinedWith(script.formula()));
  }
}
