package org.tutti.core.options;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a user most likely meant, and keeps quiet where none is close. */
public final class Spelling {
  private static final int MOST_SLIPS = 2;

  private Spelling() {}

  /**
   * Returns "; did you mean 'NAME'?" for the first of the nearest names, or "" if none is close. A
   * name is close if a slip or two lead to it, or if the word is its beginning.
   */
  public static String hint(String word, Collection<String> names) {
    String typed = letters(word);
    int allowed = Math.min(MOST_SLIPS, (typed.length() - 1) / 2);
    String hint = "";
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      int slips = slips(typed, letters(name));
      boolean close = slips <= allowed || (allowed > 0 && letters(name).startsWith(typed));
      if (close && slips < least) {
        hint = "; did you mean '" + name + "'?";
        least = slips;
      }
    }
    return hint;
  }

  /** The dashes that all flags begin with make none of them closer. */
  private static String letters(String name) {
    return name.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
  }

  /** Counts the letters to add, drop or replace, and the neighbours to swap. */
  private static int slips(String from, String to) {
    int[][] slips = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int replace = slips[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(replace, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
        if (i > 1 && j > 1 && areSwapped(from, i - 2, to, j - 2)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[from.length()][to.length()];
  }

  private static boolean areSwapped(String from, int i, String to, int j) {
    return from.charAt(i) == to.charAt(j + 1) && from.charAt(i + 1) == to.charAt(j);
  }
}
