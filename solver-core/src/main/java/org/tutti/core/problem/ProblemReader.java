package org.tutti.core.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.Script;
import org.tutti.core.formula.Words;

/**
 * Reads whatever can be solved: CNF, also incremental or with {@code x} and {@code k} lines, WCNF
 * and OPB. It passes over the input once, so pipes work. It unpacks, warns, fails and stops as a
 * {@link DimacsReader} does.
 */
public final class ProblemReader {
  /**
   * What a file holds.
   *
   * @param script its clauses, which are all of it only if there is no problem
   * @param problem null for plain and incremental CNF
   */
  public record Content(Script script, @Nullable LinearProblem problem) {}

  private final boolean strict;
  private final Consumer<String> warnings;
  private final DimacsReader dimacs;

  /** Makes a reader that is never stopped and reports no warnings. */
  public ProblemReader() {
    this(false, warning -> {}, () -> false);
  }

  public ProblemReader(boolean strict, Consumer<String> warnings, BooleanSupplier stop) {
    this.strict = strict;
    this.warnings = warnings;
    dimacs = new DimacsReader(strict, warnings, stop);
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
    PeekedText lookahead = new PeekedText(unread);
    Notation notation = lookahead.notation(name);
    InputStream text = lookahead.wholeText();
    Complaints complaints = new Complaints(name, strict, warnings);
    if (notation == Notation.EXTENDED_CNF) {
      XorAndCardinalityLines extra = new XorAndCardinalityLines(complaints);
      Script script = dimacs.readText(text, name, extra);
      return new Content(script, extra.count() == 0 ? null : extra.joinedWith(script.formula()));
    }
    LinearProblem problem =
        notation == Notation.WCNF
            ? new WcnfParser(new Words(text), complaints).parse()
            : new OpbParser(new OpbScanner(text), complaints).parse();
    return new Content(new Script(problem.clauses(), List.of()), problem);
  }
}
