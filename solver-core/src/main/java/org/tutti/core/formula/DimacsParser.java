package org.tutti.core.formula;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The DIMACS grammar: what is accepted, what earns a warning and what is refused. */
final class DimacsParser {
  private static final int BATCH_SIZE = 1 << 10;
  private static final int NO_HEADER = -1;

  private final Words words;
  private final String name;
  private final boolean strict;
  private final Consumer<String> warnings;
  private final Formula.Builder builder = new Formula.Builder();
  private final int[] batch = new int[BATCH_SIZE];
  private final List<Script.Question> questions = new ArrayList<>();
  private @Nullable ExtraLines extra;
  private boolean acceptsIncremental;
  private boolean incremental;
  private long declaredClauses = NO_HEADER;
  private long lastLiteralLine;
  private @Nullable Projection projection;

  /** Variables up to this one need no warning and no error. */
  private int variableBound = Formula.MAX_VARIABLES;

  DimacsParser(Words words, String name, boolean strict, Consumer<String> warnings) {
    this.words = words;
    this.name = name;
    this.strict = strict;
    this.warnings = warnings;
  }

  Script parseScript(ExtraLines extra) throws IOException {
    this.extra = extra;
    acceptsIncremental = true;
    Formula formula = parse();
    if (!questions.isEmpty() && questions.get(questions.size() - 1).length() < formula.length()) {
      warn(at(lastLiteralLine) + "no query follows the last clauses");
    }
    return new Script(formula, questions, projection);
  }

  Formula parse() throws IOException {
    while (true) {
      int count = words.readPlainNumbers(batch, variableBound);
      if (count > 0) {
        append(count);
      } else if (!readWord()) {
        return finish();
      }
    }
  }

  /** The careful path: handles one word of any kind, and returns false at the end of the input. */
  private boolean readWord() throws IOException {
    int first = words.skipToWord();
    if (first == Words.END) {
      return false;
    }
    boolean opensLine = words.line() != words.lastWordLine();
    if (opensLine && (first == 'c' || first == 'C')) {
      if (words.next().length() == 1) {
        readComment();
      }
      words.skipRestOfLine();
      return true;
    }
    String word = words.next();
    long number = Words.parseNumber(word);
    if (number != Words.NOT_A_NUMBER) {
      addLiteral(number, word);
    } else if (word.equalsIgnoreCase("c")) {
      readComment();
    } else if (word.equalsIgnoreCase("p")) {
      readHeader();
    } else if (incremental && word.equals("a")) {
      readQuestion();
    } else if (word.equals("%")) {
      skipTrailer();
    } else if (!readExtraLine(word)) {
      String format = opensLine ? OtherFormats.byFirstWord(word) : null;
      throw format == null ? error("expected a literal, not '" + word + "'") : notCnf(format);
    }
    return true;
  }

  /** Reads what follows a lone "c". Only solving has a use for a projection. */
  private void readComment() throws IOException {
    String word = acceptsIncremental ? words.next() : "";
    if (word.equals("ind") || (word.equals("p") && words.next().equals("show"))) {
      readProjection();
    }
    words.skipRestOfLine();
  }

  private void readProjection() throws IOException {
    String first = words.next();
    if (Words.parseNumber(first) == Words.NOT_A_NUMBER) {
      return;
    }
    Projection extended = projection == null ? new Projection() : projection;
    String stray = extended.readLine(first, words);
    if (stray.isEmpty()) {
      projection = extended;
    } else {
      // Not even a strict reader refuses a formula for a comment.
      warnings.accept(
          at(words.line()) + "'" + stray + "' is no variable, so this line is no projection");
    }
  }

  private boolean readExtraLine(String word) throws IOException {
    if (extra == null || incremental || !extra.readLine(word, words)) {
      return false;
    }
    if (builder.hasOpenClause()) {
      throw new InputException(at(lastLiteralLine) + "the clause has no 0 before '" + word + "'");
    }
    checkBound(extra.variables());
    builder.declareVariables(extra.variables());
    return true;
  }

  private int extraLines() {
    return extra == null ? 0 : extra.count();
  }

  private void readHeader() throws IOException {
    if (declaredClauses != NO_HEADER || incremental) {
      throw error("a second header; a file holds one formula");
    }
    if (builder.length() > 0 || extraLines() > 0) {
      throw error("the header must come before the clauses");
    }
    String kind = words.next();
    if (acceptsIncremental && kind.equalsIgnoreCase("inccnf")) {
      incremental = true;
      String rest = restOfHeader();
      if (!rest.isEmpty()) {
        throw error("the header must read 'p inccnf', but it has '" + rest + "'");
      }
      return;
    }
    if (!kind.equalsIgnoreCase("cnf") && (extra == null || !kind.equalsIgnoreCase("knf"))) {
      String format = OtherFormats.byHeader(kind);
      throw format == null ? malformedHeader(kind) : notCnf(format);
    }
    variableBound = readCount("variables", Formula.MAX_VARIABLES);
    declaredClauses = readCount("clauses", Formula.MAX_LENGTH);
    String rest = restOfHeader();
    if (!rest.isEmpty()) {
      throw malformedHeader(rest);
    }
    builder.declareVariables(variableBound);
    builder.expectClauses((int) declaredClauses);
  }

  /** Returns the next word on the line, or "" after skipping a comment. */
  private String restOfHeader() throws IOException {
    String rest = words.next();
    if (rest.equalsIgnoreCase("c")) {
      readComment();
      return "";
    }
    return rest;
  }

  private void readQuestion() throws IOException {
    if (builder.hasOpenClause()) {
      throw error("the clause before this query has no 0");
    }
    IntArrayList assumptions = new IntArrayList();
    for (String word = words.next(); Words.parseNumber(word) != 0; word = words.next()) {
      long literal = Words.parseNumber(word);
      if (literal == Words.NOT_A_NUMBER) {
        throw error(
            word.isEmpty() ? "the query has no 0" : "expected a literal, not '" + word + "'");
      }
      builder.declareVariables(variableOf(literal, word));
      assumptions.add((int) literal);
    }
    questions.add(new Script.Question(builder.length(), assumptions.toArray()));
  }

  private int variableOf(long literal, String word) throws InputException {
    if (Math.abs(literal) > Formula.MAX_VARIABLES) {
      throw error(
          "literal " + word + " is beyond the limit of " + Formula.MAX_VARIABLES + " variables");
    }
    return (int) Math.abs(literal);
  }

  private int readCount(String things, int limit) throws IOException {
    String word = words.next();
    long count = Words.parseNumber(word);
    if (count < 0) {
      throw malformedHeader(word);
    }
    if (count > limit) {
      throw error("the header declares " + word + " " + things + "; the limit is " + limit);
    }
    return (int) count;
  }

  /** SATLIB's files end with a "%" and a "0" that is not an empty clause. */
  private void skipTrailer() throws IOException {
    while (words.skipToWord() != Words.END) {
      String word = words.next();
      if (word.equalsIgnoreCase("c")) {
        readComment();
      } else if (!word.equals("0")) {
        throw error("'" + word + "' follows the '%' that ends a formula; comments start with 'c'");
      }
    }
  }

  private void addLiteral(long literal, String word) throws IOException {
    checkName();
    checkBound(variableOf(literal, word));
    batch[0] = (int) literal;
    append(1);
  }

  private void checkBound(int variable) throws InputException {
    if (variable > variableBound) {
      warn(at(words.line()) + "variable " + variable + " is above the header's " + variableBound);
      variableBound = Formula.MAX_VARIABLES;
    }
  }

  private void append(int count) throws IOException {
    checkName();
    if (count > Formula.MAX_LENGTH - builder.length()) {
      throw error("beyond the limit of " + Formula.MAX_LENGTH + " literals and clauses together");
    }
    try {
      builder.addAll(batch, count);
    } catch (OutOfMemoryError full) {
      throw new FormulaTooLargeException(name, Integer.BYTES * builder.predictedLength());
    }
    lastLiteralLine = words.lastWordLine();
  }

  /** Without a header, only the name can say that the numbers are not all literals of CNF. */
  private void checkName() throws InputException {
    boolean first = builder.length() == 0 && declaredClauses == NO_HEADER && !incremental;
    String format = first ? OtherFormats.byName(name) : null;
    if (format != null) {
      throw new InputException(
          name + ": by its name this is " + format + "; if it is CNF, give it a 'p cnf' header");
    }
  }

  private Formula finish() throws IOException {
    if (declaredClauses == NO_HEADER && !incremental) {
      if (builder.length() == 0 && extraLines() == 0) {
        String problem = words.lastWordLine() == 0 ? "is empty" : "has no header and no clauses";
        throw new InputException(name + ": the file " + problem);
      }
      warn(name + ": no header 'p cnf VARIABLES CLAUSES'");
    }
    if (builder.hasOpenClause()) {
      closeLastClause();
    }
    int clauses = builder.clauses() + extraLines();
    if (declaredClauses != NO_HEADER && clauses != declaredClauses) {
      String hint = clauses < declaredClauses ? "; the file may be cut off" : "";
      warn(
          name
              + ": the header declares "
              + declaredClauses
              + " clauses, but the file has "
              + clauses
              + hint);
    }
    return builder.build();
  }

  private void closeLastClause() throws IOException {
    int clause = builder.clauses() + extraLines() + 1;
    if (clause < declaredClauses) {
      throw new InputException(
          at(lastLiteralLine) + "the file ends inside clause " + clause + " of " + declaredClauses);
    }
    warn(at(lastLiteralLine) + "the last clause has no 0");
    batch[0] = 0;
    append(1);
  }

  private void warn(String message) throws InputException {
    if (strict) {
      throw new InputException(message);
    }
    warnings.accept(message);
  }

  private InputException malformedHeader(String word) {
    String found = word.isEmpty() ? "it ends early" : "it has '" + word + "'";
    return error("the header must read 'p cnf VARIABLES CLAUSES', but " + found);
  }

  private InputException notCnf(String format) {
    boolean elsewhere = extra == null && OtherFormats.canBeSolved(format);
    String hint = elsewhere ? ", which only 'tutti solve' and 'tutti check' read" : "";
    return error("this looks like " + format + hint + "; expected plain DIMACS CNF");
  }

  private InputException error(String problem) {
    return new InputException(at(words.line()) + problem);
  }

  private String at(long line) {
    return name + ": line " + line + ": ";
  }
}
