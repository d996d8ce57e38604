package org.tutti.core.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.InputException;
import org.tutti.core.formula.Words;

/** The grammar of linear OPB: an optional objective, and constraints that end in semicolons. */
final class OpbParser {
  private final OpbScanner scanner;
  private final Complaints complaints;
  private final List<BoundedSum> sums = new ArrayList<>();
  private final IntArrayList literals = new IntArrayList();
  private final LongArrayList coefficients = new LongArrayList();
  private @Nullable Penalties penalties;
  private int highestVariable;

  OpbParser(OpbScanner scanner, Complaints complaints) {
    this.scanner = scanner;
    this.complaints = complaints;
  }

  LinearProblem parse() throws IOException {
    scanner.advance();
    if (scanner.token().isEmpty() && scanner.header().isEmpty()) {
      throw complaints.error(Complaints.NO_LINE, "the file has no header and no constraints");
    }
    long variables = declared("variable");
    complaints.withinLimit(Complaints.NO_LINE, variables, "#variable= " + variables);
    while (!scanner.token().isEmpty()) {
      readStatement();
    }
    complaints.compareVariables(variables, highestVariable);
    complaints.compareCounts(declared("constraint"), sums.size(), "constraints");
    Formula.Builder noClauses = new Formula.Builder();
    noClauses.declareVariables((int) Math.max(variables, highestVariable));
    return new LinearProblem(Notation.OPB, noClauses.build(), List.of(), sums, penalties);
  }

  private long declared(String thing) {
    Matcher count = Pattern.compile("#" + thing + "\\s*=\\s*(\\d+)").matcher(scanner.header());
    return count.find() ? Words.parseNumber(count.group(1)) : Complaints.UNDECLARED;
  }

  private void readStatement() throws IOException {
    long line = scanner.line();
    String first = scanner.token();
    if (first.equalsIgnoreCase("soft") || first.equals("[")) {
      throw complaints.error(line, "this looks like WBO; Tutti reads OPB with a 'min:' objective");
    }
    try {
      if (first.equalsIgnoreCase("min") || first.equalsIgnoreCase("max")) {
        readObjective(first.equalsIgnoreCase("max"));
      } else {
        readConstraint(line);
      }
    } catch (ArithmeticException tooLarge) {
      throw complaints.overflow(line, "the numbers of this sum add up to a size");
    }
    expect(";");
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
      builder.addTerm(literals.get(index), maximises ? -coefficient : coefficient);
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
    long bound = Math.addExact(readSign() * readNumber(), makeWeightsPositive());
    long least = relation.equals(">") ? Math.incrementExact(bound) : bound;
    long most = relation.equals("<") ? bound - 1 : bound;
    sums.add(
        new BoundedSum(
            literals.toArray(),
            coefficients.toArray(),
            relation.startsWith("<") ? 0 : least,
            relation.startsWith(">") ? Long.MAX_VALUE : most,
            line));
  }

  /** Rewrites each -w x as w ~x - w, and returns what the bound grows by. */
  private long makeWeightsPositive() {
    long shift = 0;
    long total = 0;
    for (int index = 0; index < literals.size(); index++) {
      long coefficient = coefficients.get(index);
      total = Math.addExact(total, Math.abs(coefficient));
      if (coefficient < 0) {
        shift -= coefficient;
        coefficients.set(index, -coefficient);
        literals.set(index, -literals.get(index));
      }
    }
    return shift;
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
    throw complaints.error(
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
      throw complaints.overflow(scanner.line(), "the number " + digits + " is");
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

  private InputException unexpected(String expected) {
    return complaints.unexpected(scanner.line(), expected, scanner.token());
  }
}
