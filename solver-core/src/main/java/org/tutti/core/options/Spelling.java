package org.tutti.core.options;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a user most likely meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns the first of the names, which must not be empty, at the least edit distance. */
  public static String nearest(String word, Collection<String> names) {
    String lowerCase = word.toLowerCase(Locale.ROOT);
    String best = word;
    int bestDistance = Integer.MAX_VALUE;
    for (String name : names) {
      int distance = editDistance(lowerCase, name.toLowerCase(Locale.ROOT));
      if (distance < bestDistance) {
        best = name;
        bestDistance = distance;
      }
    }
    return best;
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0];
      row[0] = i + 1;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
