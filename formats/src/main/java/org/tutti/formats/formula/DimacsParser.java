package org.tutti.formats.formula;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The DIMACS grammar: what is accepted, what earns a warning and what is refused. */
final class DimacsParser {
  private static final int BATCH_SIZE = 1 << 10;
  private static final long NO_HEADER = Complaints.UNDECLARED;

  /** Heap for the formula and one member, in sizes of the formula. A rough figure. */
  private static final int HEAP_PER_FORMULA = 11;

  private final Words words;
  private final Complaints complaints;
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

  DimacsParser(Words words, Complaints complaints) {
    this.words = words;
    this.complaints = complaints;
  }

  Script parseScript(ExtraLines extra) throws IOException {
    this.extra = extra;
    acceptsIncremental = true;
    Formula formula = parse();
    if (!questions.isEmpty() && questions.get(questions.size() - 1).length() < formula.length()) {
      complaints.warn(lastLiteralLine, "no query follows the last clauses");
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
      addLiteral(complaints.withinLimit(words.line(), number, word));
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
      throw format == null
          ? complaints.unexpected(words.line(), "a literal", word)
          : notCnf(format);
    }
    return true;
  }

  /** Reads what follows a lone "c". Only solving has a use for a projection. */
  private void readComment() throws IOException {
    String word = acceptsIncremental ? words.next() : "";
    if (word.equals("ind") || (word.equals("p") && words.next().equals("show"))) {
      projection = Projection.read(projection, words, words.line(), complaints);
    }
    words.skipRestOfLine();
  }

  private boolean readExtraLine(String word) throws IOException {
    if (extra == null || incremental) {
      return false;
    }
    // Only a header's count shows that no clause before the line has lost its 0.
    if (ExtraLines.isRelation(word) && declaredClauses != NO_HEADER) {
      extra.readBound(builder.takeOpenClause(), word);
    } else if (!extra.readLine(word)) {
      return false;
    }
    if (builder.hasOpenClause()) {
      throw complaints.error(lastLiteralLine, "the clause has no 0 before '" + word + "'");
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
        throw complaints.malformedHeader(words.line(), "p inccnf", rest);
      }
      return;
    }
    boolean extended = kind.equalsIgnoreCase("knf") || kind.equalsIgnoreCase("cnf+");
    if (!kind.equalsIgnoreCase("cnf") && (extra == null || !extended)) {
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
      if (word.isEmpty()) {
        throw error("the query has no 0");
      }
      int literal = complaints.literal(words.line(), word);
      builder.declareVariables(Math.abs(literal));
      assumptions.add(literal);
    }
    questions.add(new Script.Question(builder.length(), assumptions.toArray()));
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

  private void addLiteral(int literal) throws IOException {
    checkBound(Math.abs(literal));
    batch[0] = literal;
    append(1);
  }

  private void checkBound(int variable) throws InputException {
    if (variable > variableBound) {
      complaints.compareVariables(words.line(), variableBound, variable);
      variableBound = Formula.MAX_VARIABLES;
    }
  }

  private void append(int count) throws IOException {
    if (count > Formula.MAX_LENGTH - builder.length()) {
      throw error("beyond the limit of " + Formula.MAX_LENGTH + " literals and clauses together");
    }
    try {
      builder.addAll(batch, count);
    } catch (OutOfMemoryError full) {
      throw tooLarge(Integer.BYTES * builder.predictedLength());
    }
    lastLiteralLine = words.lastWordLine();
  }

  private InputException tooLarge(long bytes) {
    String size = "it takes about " + ((bytes >> 20) + 1) + " MB, solving it several times that";
    return new HeapShortageException(
        complaints.message(Complaints.NO_LINE, "not enough memory to read the formula: " + size),
        Math.max(Runtime.getRuntime().maxMemory(), HEAP_PER_FORMULA * bytes));
  }

  private Formula finish() throws IOException {
    if (declaredClauses == NO_HEADER && !incremental) {
      if (builder.length() == 0 && extraLines() == 0) {
        String problem = words.lastWordLine() == 0 ? "is empty" : "has no header and no clauses";
        throw complaints.error(Complaints.NO_LINE, "the file " + problem);
      }
      complaints.warn(Complaints.NO_LINE, "no header 'p cnf VARIABLES CLAUSES'");
    }
    if (builder.hasOpenClause()) {
      closeLastClause();
    }
    complaints.compareCounts(declaredClauses, builder.clauses() + extraLines(), "clauses");
    return builder.build();
  }

  private void closeLastClause() throws IOException {
    int clause = builder.clauses() + extraLines() + 1;
    if (clause < declaredClauses) {
      throw complaints.error(
          lastLiteralLine, "the file ends inside clause " + clause + " of " + declaredClauses);
    }
    complaints.warn(lastLiteralLine, "the last clause has no 0");
    batch[0] = 0;
    append(1);
  }

  private InputException malformedHeader(String word) {
    return complaints.malformedHeader(words.line(), "p cnf VARIABLES CLAUSES", word);
  }

  private InputException notCnf(String format) {
    return error(OtherFormats.refusal(format, /* readsOnlyCnf= */ extra == null));
  }

  private InputException error(String problem) {
    return complaints.error(words.line(), problem);
  }
}
