package org.tutti.formats.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file that may be incremental ({@code p inccnf}).
 *
 * @param formula all its clauses
 * @param questions its {@code a} lines, of which plain CNF has none
 * @param projection is absent if no comment names one
 */
public record Script(Formula formula, List<Question> questions, @Nullable Projection projection) {
  /** One {@code a} line. */
  public static final class Question {
    private final int length;
    private final int[] assumptions;

    public Question(int length, int... assumptions) {
      this.length = length;
      this.assumptions = assumptions.clone();
    }

    /** Returns the {@link Formula#length} of the clauses before it. */
    public int length() {
      return length;
    }

    public int[] assumptions() {
      return assumptions.clone();
    }
  }

  public Script {
    questions = List.copyOf(questions);
  }
}
