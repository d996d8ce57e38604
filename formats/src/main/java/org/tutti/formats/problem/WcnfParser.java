package org.tutti.formats.problem;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Words;

/**
 * The WCNF grammar: the old form with a header and a top weight, that of 2022 with neither, and
 * PySAT's WCNF+, which adds hard inequalities.
 *
 * <p>A weight looks like a literal, so one 0 too many or too few gives another well-formed problem.
 * Hence each clause must have a line of its own, unless a header's count vouches for the layout.
 */
final class WcnfParser {
  private static final String HEADER = "p wcnf VARIABLES CLAUSES [TOP]";

  private final Words words;
  private final Complaints complaints;
  private final LiteralRuns runs;
  private final Formula.Builder hard = new Formula.Builder();
  private final Penalties.Builder soft = new Penalties.Builder();
  private final List<BoundedSum> sums = new ArrayList<>();
  private long declaredVariables = Complaints.UNDECLARED;
  private long declaredClauses = Complaints.UNDECLARED;

  /** May exceed a long: the evaluations use up to 2^64 - 1. */
  private @Nullable BigInteger top;

  private long clauses;
  private long lastClauseLine;
  private @Nullable InputException firstLayoutFault;
  private long firstLineAboveTop = Complaints.NO_LINE;
  private boolean hasNegativeWeight;

  WcnfParser(Words words, Complaints complaints) {
    this.words = words;
    this.complaints = complaints;
    runs = new LiteralRuns(words, complaints);
  }

  LinearProblem parse() throws IOException {
    String word = runs.nextWord();
    if (word.equalsIgnoreCase("p")) {
      readHeader();
      word = runs.nextWord();
    }
    for (; !word.isEmpty(); word = runs.nextWord()) {
      readLaidOutClause(word);
      clauses++;
    }
    checkLayout();
    checkTop();
    complaints.compareCounts(declaredClauses, clauses, "clauses");
    complaints.compareVariables(Complaints.NO_LINE, declaredVariables, runs.highestVariable());
    hard.declareVariables((int) Math.max(declaredVariables, runs.highestVariable()));
    return new LinearProblem(Notation.WCNF, hard.build(), List.of(), sums, soft.build(false));
  }

  private void readHeader() throws IOException {
    String kind = words.next();
    if (!kind.equalsIgnoreCase("wcnf") && !kind.equalsIgnoreCase("wcnf+")) {
      throw malformedHeader(kind);
    }
    String variables = words.next();
    declaredVariables = complaints.withinLimit(words.line(), count(variables), variables);
    declaredClauses = count(words.next());
    String rest = words.nextOnLine();
    if (!rest.isEmpty()) {
      top = Weights.parse(rest, words.line(), complaints);
      rest = words.nextOnLine();
    }
    if (!rest.isEmpty()) {
      throw malformedHeader(rest);
    }
  }

  private long count(String word) throws InputException {
    long count = Words.parseNumber(word);
    if (count < 0) {
      throw malformedHeader(word);
    }
    return count;
  }

  private void readLaidOutClause(String first) throws IOException {
    long line = runs.line();
    if (line == lastClauseLine) {
      noteLayoutFault(line, "'" + first + "' follows the clause's 0");
    }
    try {
      readClause(first, line);
    } catch (InputException malformed) {
      noteWrap(line);
      throw malformed;
    }
    noteWrap(line);
    lastClauseLine = runs.line();
  }

  private void readClause(String first, long line) throws IOException {
    if (first.equalsIgnoreCase("p")) {
      throw complaints.error(line, "a file has one header, before the clauses");
    }
    BigInteger weight = first.equalsIgnoreCase("h") ? null : Weights.parse(first, line, complaints);
    boolean isHard = weight == null || reachesTop(weight, line);
    String second = runs.nextWord();
    boolean weighted = second.equalsIgnoreCase("w");
    int[] literals = weighted ? new int[0] : runs.read(second);
    if (weighted || !runs.relation().isEmpty()) {
      if (!isHard) {
        throw complaints.error(line, "an inequality must be hard");
      }
      sums.add(weighted ? runs.readWeighted() : runs.readCount(literals, runs.relation()));
    } else if (weight == null || isHard) {
      hard.addClause(literals);
    } else {
      addSoft(literals, Weights.toLong(weight, line, complaints), line);
    }
  }

  private boolean reachesTop(BigInteger weight, long line) {
    int order = top == null ? -1 : weight.compareTo(top);
    if (order > 0 && firstLineAboveTop == Complaints.NO_LINE) {
      firstLineAboveTop = line;
    }
    return order >= 0;
  }

  private void addSoft(int[] literals, long weight, long line) throws InputException {
    hasNegativeWeight |= weight < 0;
    try {
      soft.add(literals, weight);
    } catch (ArithmeticException tooLarge) {
      throw complaints.error(line, Weights.COSTS_OVERFLOW);
    }
  }

  private void noteWrap(long firstLine) throws InputException {
    if (runs.line() != firstLine) {
      noteLayoutFault(firstLine, "the line does not end in 0");
    }
  }

  private void noteLayoutFault(long line, String problem) throws InputException {
    if (firstLayoutFault == null) {
      firstLayoutFault = complaints.error(line, problem + "; WCNF has one clause a line");
    }
    if (declaredClauses == Complaints.UNDECLARED) {
      throw firstLayoutFault;
    }
  }

  /** A count that also fits one clause a line vouches for no other layout. */
  private void checkLayout() throws InputException {
    long linesAfterHeader = runs.lines() - 1;
    if (firstLayoutFault != null && (clauses != declaredClauses || clauses == linesAfterHeader)) {
      throw firstLayoutFault;
    }
  }

  /**
   * Solvers agree that a weight above the top is hard. But writers leave a top of 1 that they have
   * never raised, or one that negative weights have lowered, and then mean such a clause as soft.
   */
  private void checkTop() throws InputException {
    if (top == null || firstLineAboveTop == Complaints.NO_LINE) {
      return;
    }
    String problem = "the weight is above the header's top weight " + top;
    if (top.compareTo(BigInteger.ONE) <= 0 || hasNegativeWeight) {
      throw complaints.error(
          firstLineAboveTop,
          problem + ", so it may be hard or soft; give hard clauses a top above every soft weight");
    }
    complaints.warn(firstLineAboveTop, problem + "; it counts as hard");
  }

  private InputException malformedHeader(String word) {
    return complaints.malformedHeader(words.line(), HEADER, word);
  }
}
