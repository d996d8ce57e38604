package org.tutti.core.problem;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.InputException;
import org.tutti.core.formula.Words;

/** The WCNF grammar: the old form with a header and a top weight, and that of 2022 with neither. */
final class WcnfParser {
  private static final String HEADER = "the header must read 'p wcnf VARIABLES CLAUSES [TOP]'";

  private record AboveTop(IntList literals, BigInteger weight, long line) {}

  private final Words words;
  private final Complaints complaints;
  private final LiteralRuns runs;
  private final Formula.Builder hard = new Formula.Builder();
  private final Penalties.Builder soft = new Penalties.Builder();
  private final List<AboveTop> aboveTop = new ArrayList<>();
  private long declaredVariables = Complaints.UNDECLARED;
  private long declaredClauses = Complaints.UNDECLARED;

  /** May exceed a long: the evaluations use up to 2^64 - 1. */
  private @Nullable BigInteger top;

  private long clauses;

  WcnfParser(Words words, Complaints complaints) {
    this.words = words;
    this.complaints = complaints;
    runs = new LiteralRuns(complaints);
  }

  LinearProblem parse() throws IOException {
    String word = LiteralRuns.nextWord(words);
    if (words.lastWordLine() == 0) {
      throw complaints.error(Complaints.NO_LINE, "the file is empty");
    }
    if (word.equalsIgnoreCase("p")) {
      word = readHeader();
    }
    for (; !word.isEmpty(); word = LiteralRuns.nextWord(words)) {
      readClause(word);
      clauses++;
    }
    placeClausesAboveTop();
    complaints.compareVariables(declaredVariables, runs.highestVariable());
    complaints.compareCounts(declaredClauses, clauses, "clauses");
    hard.declareVariables((int) Math.max(declaredVariables, runs.highestVariable()));
    return new LinearProblem(Notation.WCNF, hard.build(), List.of(), List.of(), soft.build(false));
  }

  /** Returns the first word after the header. */
  private String readHeader() throws IOException {
    String kind = words.next();
    if (!kind.equalsIgnoreCase("wcnf")) {
      throw malformedHeader(kind);
    }
    String variables = words.next();
    declaredVariables = complaints.withinLimit(words.line(), count(variables), variables);
    declaredClauses = count(words.next());
    String rest = words.next();
    if (Words.parseNumber(rest) != Words.NOT_A_NUMBER) {
      top = weight(rest);
      rest = words.next();
    }
    if (!rest.isEmpty() && !rest.equalsIgnoreCase("c")) {
      throw malformedHeader(rest);
    }
    words.skipRestOfLine();
    return LiteralRuns.nextWord(words);
  }

  private long count(String word) throws InputException {
    long count = Words.parseNumber(word);
    if (count < 0) {
      throw malformedHeader(word);
    }
    return count;
  }

  private void readClause(String first) throws IOException {
    if (first.equalsIgnoreCase("p")) {
      throw complaints.error(words.line(), "a file has one header, before the clauses");
    }
    long line = words.line();
    BigInteger weight = first.equalsIgnoreCase("h") ? null : weight(first);
    int[] literals = runs.read(LiteralRuns.nextWord(words), words);
    if (weight == null || weight.equals(top)) {
      hard.addClause(literals);
    } else if (top != null && weight.compareTo(top) > 0) {
      aboveTop.add(new AboveTop(new IntArrayList(literals), weight, line));
    } else {
      addSoft(literals, weight, line);
    }
  }

  private BigInteger weight(String word) throws InputException {
    long weight = Words.parseNumber(word);
    if (weight == Words.NOT_A_NUMBER) {
      throw word.matches("\\d+\\.\\.\\.")
          ? complaints.overflow(words.line(), "a weight is")
          : complaints.unexpected(words.line(), "a whole number as weight, or 'h'", word);
    }
    if (weight < 0) {
      throw complaints.error(words.line(), "the weight " + word + " is negative");
    }
    return weight < Integer.MAX_VALUE ? BigInteger.valueOf(weight) : new BigInteger(word);
  }

  private void addSoft(int[] literals, BigInteger weight, long line) throws InputException {
    try {
      soft.addSoftClause(literals, weight.longValueExact());
    } catch (ArithmeticException tooLarge) {
      throw complaints.overflow(line, "the soft clauses' weights add up to a sum");
    }
  }

  /**
   * The format allows no weight above the top. Most solvers take such a clause as hard. A top of 1
   * leaves no weight below it, so there only LogicNG's reading, as soft, leaves a MaxSAT problem.
   */
  private void placeClausesAboveTop() throws InputException {
    if (aboveTop.isEmpty()) {
      return;
    }
    boolean areSoft = BigInteger.ONE.equals(top);
    AboveTop first = aboveTop.get(0);
    String problem = "the weight " + first.weight() + " is above the header's top weight " + top;
    String reading = areSoft ? "weight 1 counts as hard, others as soft" : "it counts as hard";
    complaints.warn(first.line(), problem + "; " + reading);
    for (AboveTop clause : aboveTop) {
      if (areSoft) {
        addSoft(clause.literals().toArray(), clause.weight(), clause.line());
      } else {
        hard.addClause(clause.literals().toArray());
      }
    }
  }

  private InputException malformedHeader(String word) {
    String found = word.isEmpty() ? "it ends early" : "it has '" + word + "'";
    return complaints.error(words.line(), HEADER + ", but " + found);
  }
}
