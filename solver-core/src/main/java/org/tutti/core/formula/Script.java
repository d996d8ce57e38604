package org.tutti.core.formula;

import java.util.List;

/**
 * The content of a file that may be incremental ({@code p inccnf}).
 *
 * @param formula all its clauses
 * @param questions its {@code a} lines, of which plain CNF has none
 */
public record Script(Formula formula, List<Question> questions) {
  /**
   * One {@code a} line.
   *
   * @param length the {@link Formula#length} of the clauses before it
   */
  public record Question(int length, List<Integer> assumptions) {
    public Question {
      assumptions = List.copyOf(assumptions);
    }
  }

  public Script {
    questions = List.copyOf(questions);
  }
}
