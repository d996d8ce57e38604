package org.tutti.formats.formula;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/** The variables that a file's {@code ind} and {@code p show} comments name, taken together. */
public final class Projection {
  private final LongHashSet variables = new LongHashSet();

  private Projection() {}

  /**
   * Reads the rest of such a comment, up to a 0. A line that has other words adds nothing.
   *
   * @param earlier what the file's other lines have named, which this one extends
   */
  public static @Nullable Projection read(
      @Nullable Projection earlier, Words words, long line, Complaints complaints)
      throws IOException {
    String word = words.next();
    if (Words.parseNumber(word) == Words.NOT_A_NUMBER) {
      return earlier;
    }
    LongArrayList named = new LongArrayList();
    for (; !word.isEmpty() && !word.equals("0"); word = words.next()) {
      long variable = Words.parseNumber(word);
      if (variable < 1) {
        complaints.warnOfComment(
            line, "'" + word + "' is no variable, so this line is no projection");
        return earlier;
      }
      named.add(variable);
    }
    Projection extended = earlier == null ? new Projection() : earlier;
    extended.variables.addAll(named);
    return extended;
  }

  /** Returns the highest variable, which the formula may lack, or 0 if there is none. */
  public long highest() {
    return variables.maxIfEmpty(0);
  }

  /** Returns them in ascending order, once the {@link #highest} is known to be the formula's. */
  public int[] variables() {
    return Arrays.stream(variables.toSortedArray()).mapToInt(Math::toIntExact).toArray();
  }
}
