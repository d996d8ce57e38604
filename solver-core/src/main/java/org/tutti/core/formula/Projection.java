package org.tutti.core.formula;

import java.io.IOException;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** The variables that a file's {@code c ind} and {@code c p show} lines name, taken together. */
public final class Projection {
  private final IntHashSet variables = new IntHashSet();

  Projection() {}

  /** Returns them in ascending order. There may be none, or some that the formula lacks. */
  public int[] variables() {
    return variables.toSortedArray();
  }

  /**
   * Adds the variables on the rest of a line, up to a 0. If some other word comes first, it adds
   * none and returns that word, and otherwise "".
   */
  String readLine(String first, Words words) throws IOException {
    IntArrayList line = new IntArrayList();
    for (String word = first; !word.isEmpty() && !word.equals("0"); word = words.next()) {
      long variable = Words.parseNumber(word);
      if (variable < 1 || variable > Formula.MAX_VARIABLES) {
        return word;
      }
      line.add((int) variable);
    }
    variables.addAll(line);
    return "";
  }
}
