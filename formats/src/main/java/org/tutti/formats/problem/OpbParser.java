package org.tutti.formats.problem;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Words;

/** The grammar of linear OPB: an optional objective, and constraints that end in semicolons. */
final class OpbParser {
  private final OpbScanner scanner;
  private final OpbComments comments;
  private final Complaints complaints;
  private final List<BoundedSum> sums = new ArrayList<>();
  private final IntArrayList literals = new IntArrayList();
  private final LongArrayList coefficients = new LongArrayList();
  private @Nullable Penalties penalties;
  private int highestVariable;

  OpbParser(InputStream text, Complaints complaints) {
    this.complaints = complaints;
    comments = new OpbComments(complaints);
    scanner = new OpbScanner(text, comments);
  }

  ProblemReader.Content parse() throws IOException {
    scanner.advance();
    comments.endHeader();
    long variables = comments.declared("variable");
    if (isAt("") && variables == Complaints.UNDECLARED && comments.xors().isEmpty()) {
      throw complaints.error(Complaints.NO_LINE, "the file has no header and no constraints");
    }
    complaints.withinLimit(Complaints.NO_LINE, variables, "#variable= " + variables);
    while (!isAt("")) {
      readStatement();
    }
    int highest = Math.max(highestVariable, comments.highestVariable());
    complaints.compareCounts(comments.declared("constraint"), sums.size(), "constraints");
    complaints.compareVariables(Complaints.NO_LINE, variables, highest);
    Formula.Builder noClauses = new Formula.Builder();
    noClauses.declareVariables((int) Math.max(variables, highest));
    return new ProblemReader.Content(
        new LinearProblem(Notation.OPB, noClauses.build(), comments.xors(), sums, penalties),
        comments.projection());
  }

  private void readStatement() throws IOException {
    long line = scanner.line();
    String first = scanner.token();
    if (first.equalsIgnoreCase("soft") || first.equals("[")) {
      throw unsupported(line, "this looks like WBO; Tutti reads OPB with a 'min:' objective");
    }
    boolean isObjective = first.equalsIgnoreCase("min") || first.equalsIgnoreCase("max");
    try {
      if (isObjective) {
        readObjective(first.equalsIgnoreCase("max"));
      } else {
        readConstraint(line);
      }
    } catch (ArithmeticException tooLarge) {
      throw unsupported(line, isObjective ? Weights.COSTS_OVERFLOW : Weights.SUM_OVERFLOWS);
    }
    // A missing semicolon shows only within the next statement.
    if (!accept(";")) {
      throw complaints.unexpected(
          line, "';' after the statement that starts here", scanner.token());
    }
  }

  private void readObjective(boolean maximises) throws IOException {
    if (penalties != null) {
      throw complaints.error(scanner.line(), "a second objective; a file has one");
    }
    scanner.advance();
    expect(":");
    readTerms();
    Penalties.Builder builder = new Penalties.Builder();
    for (int index = 0; index < literals.size(); index++) {
      long coefficient = coefficients.get(index);
      builder.add(new int[] {-literals.get(index)}, maximises ? -coefficient : coefficient);
    }
    penalties = builder.build(maximises);
  }

  private void readConstraint(long line) throws IOException {
    readTerms();
    String relation = scanner.token().replace("≥", ">=").replace("≤", "<=");
    if (!List.of(">=", "<=", "=", "==", ">", "<").contains(relation)) {
      throw unexpected("a term, '>=', '<=' or '='");
    }
    scanner.advance();
    long bound = readSign() * readNumber();
    sums.add(BoundedSum.of(literals.toArray(), coefficients.toArray(), relation, bound, line));
  }

  private void readTerms() throws IOException {
    literals.clear();
    coefficients.clear();
    while (isAt("+") || isAt("-") || isAtNumber() || isAtLiteral()) {
      long coefficient = readSign();
      if (isAtNumber()) {
        coefficient *= readNumber();
        accept("*");
      }
      int literal = readLiteral();
      if (isAt("*") || isAtLiteral()) {
        refuseProduct();
      }
      if (coefficient != 0) {
        literals.add(literal);
        coefficients.add(coefficient);
      }
    }
  }

  private void refuseProduct() throws IOException {
    accept("*");
    readLiteral();
    throw unsupported(
        scanner.line(), "a product of variables is not linear; Tutti reads only linear OPB");
  }

  /** Also reads the "+ -3" of programs that join terms with a plus. */
  private long readSign() throws IOException {
    accept("+");
    return accept("-") ? -1 : 1;
  }

  private long readNumber() throws IOException {
    String digits = scanner.token();
    if (Words.parseNumber(digits) == Words.NOT_A_NUMBER) {
      throw unexpected("a whole number");
    }
    try {
      long number = Long.parseLong(digits);
      scanner.advance();
      return number;
    } catch (NumberFormatException tooLarge) {
      throw unsupported(scanner.line(), Weights.beyond("the number " + digits + " is"));
    }
  }

  private int readLiteral() throws IOException {
    boolean negated = accept("~");
    String name = scanner.token();
    long number =
        name.startsWith("x") || name.startsWith("X") ? Words.parseNumber(name.substring(1)) : 0;
    if (number <= 0) {
      throw unexpected("a variable from x1 upwards");
    }
    int variable = complaints.withinLimit(scanner.line(), number, name);
    highestVariable = Math.max(highestVariable, variable);
    scanner.advance();
    return negated ? -variable : variable;
  }

  private boolean isAt(String token) {
    return scanner.token().equals(token);
  }

  private boolean isAtNumber() {
    return !isAt("") && OpbScanner.isDigit(scanner.token().charAt(0));
  }

  private boolean isAtLiteral() {
    return isAt("~") || (!isAt("") && Character.isLetter(scanner.token().charAt(0)));
  }

  private boolean accept(String token) throws IOException {
    boolean found = isAt(token);
    if (found) {
      scanner.advance();
    }
    return found;
  }

  private void expect(String token) throws IOException {
    if (!accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  private InputException unsupported(long line, String problem) {
    return new UnsupportedOpbException(complaints.message(line, problem));
  }

  private InputException unexpected(String expected) {
    return complaints.unexpected(scanner.line(), expected, scanner.token());
  }
}
