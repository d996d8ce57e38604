package org.tutti.formats.formula;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names the formats that are mistaken for DIMACS CNF, for a helpful error. */
final class OtherFormats {
  static final String MAX_SAT = "weighted MaxSAT (WCNF)";
  private static final String CARDINALITY = "cardinality constraints (KNF or CNF+)";
  private static final String XOR = "XOR clauses";
  static final String PSEUDO_BOOLEAN = "pseudo-Boolean constraints (OPB)";

  private OtherFormats() {}

  /** Words the error for a text in some format. */
  static String refusal(String format, boolean readsOnlyCnf) {
    boolean solvable = List.of(MAX_SAT, CARDINALITY, XOR, PSEUDO_BOOLEAN).contains(format);
    String hint =
        readsOnlyCnf && solvable ? ", which only 'tutti solve' and 'tutti check' read" : "";
    return "this looks like " + format + hint + "; expected plain DIMACS CNF";
  }

  /** Goes by the word after a header's {@code p}. */
  static @Nullable String byHeader(String kind) {
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "wcnf", "wcnf+" -> MAX_SAT;
      case "knf", "cnf+" -> CARDINALITY;
      case "inccnf" -> "incremental CNF (iCNF), which is only for solving";
      case "gcnf" -> "group CNF (GCNF)";
      case "dnf" -> "disjunctive normal form (DNF)";
      case "edge", "col" -> "a DIMACS graph";
      default -> null;
    };
  }

  /** Goes by a word that opens a line where a literal should. */
  static @Nullable String byFirstWord(String word) {
    if (word.startsWith("x") && Words.parseNumber(word.substring(1)) != Words.NOT_A_NUMBER) {
      return XOR;
    }
    return switch (word) {
      case "x" -> XOR;
      case "a", "e" -> "a quantified formula (QDIMACS)";
      case "h" -> MAX_SAT;
      case "k" -> CARDINALITY;
      case "aag", "aig" -> "an AIGER circuit";
      case "*", "min:" -> PSEUDO_BOOLEAN;
      case "(set-logic", "(set-info", "(set-option" -> "SMT-LIB";
      case "s", "v" -> "a solver's answer";
      default -> null;
    };
  }
}
