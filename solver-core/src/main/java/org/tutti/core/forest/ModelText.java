package org.tutti.core.forest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;
import java.util.zip.CRC32;
import org.tutti.formats.formula.InputException;

/** The text of a stored {@link Forest}. {@code docs/predictor.md} describes it. */
public final class ModelText {
  private static final String MAGIC = "tutti-model";
  private static final String VERSION = "1";
  private static final int LONGEST_QUOTE = 40;

  private final String file;
  private final Forest.Builder forest = new Forest.Builder();

  /** Of the words alone, so that an editor may change line ends, indentation and comments. */
  private final CRC32 checksum = new CRC32();

  private int line;
  private boolean begun;
  private boolean inTree;
  private boolean hasTree;
  private boolean ended;

  private ModelText(String file) {
    this.file = file;
  }

  /** Reads a model, which errors call by the given file name. */
  public static Forest parse(String text, String file) throws InputException {
    ModelText reader = new ModelText(file);
    for (String line : text.lines().toList()) {
      reader.read(line);
    }
    if (!reader.begun) {
      throw reader.foreign();
    }
    if (!reader.ended) {
      throw reader.error("the model is cut off: it has no 'end'");
    }
    return reader.forest.build();
  }

  public static String write(Forest forest, List<String> comments) {
    StringBuilder text = new StringBuilder(MAGIC + " " + VERSION + "\n");
    for (String comment : comments) {
      text.append("# ").append(comment.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?")).append('\n');
    }
    CRC32 checksum = new CRC32();
    int[] depths = new int[forest.nodes()];
    for (int node = 0; node < forest.nodes(); node++) {
      String words = "leaf " + forest.value(node);
      if (forest.feature(node) != Forest.LEAF) {
        words = "split " + Features.NAMES.get(forest.feature(node)) + " " + forest.value(node);
        depths[node + 1] = depths[node] + 1;
        depths[forest.upper(node)] = depths[node] + 1;
      }
      text.append(depths[node] == 0 ? "tree\n" : "");
      text.append(" ".repeat(depths[node] + 1)).append(words).append('\n');
      checksum.update(words.getBytes(UTF_8));
    }
    return text + "end " + hex(checksum) + "\n";
  }

  private static String hex(CRC32 checksum) {
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  private void read(String text) throws InputException {
    line++;
    List<String> words = new ArrayList<>();
    int comment = text.indexOf('#');
    StringTokenizer tokens = new StringTokenizer(comment < 0 ? text : text.substring(0, comment));
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    if (words.isEmpty()) {
      return;
    }
    if (!begun) {
      readHeader(words);
    } else if (ended) {
      throw error("there is more after 'end'");
    } else if (inTree) {
      readNode(words);
    } else {
      readBetweenTrees(words);
    }
  }

  private void readHeader(List<String> words) throws InputException {
    if (words.size() != 2 || !words.get(0).equals(MAGIC)) {
      throw foreign();
    }
    if (!words.get(1).equals(VERSION)) {
      throw error("this Tutti reads models of version " + VERSION + ", not " + quote(words.get(1)));
    }
    begun = true;
  }

  private void readBetweenTrees(List<String> words) throws InputException {
    if (words.equals(List.of("tree"))) {
      inTree = true;
      hasTree = true;
    } else if (!words.get(0).equals("end") || words.size() > 2) {
      throw error("expected 'tree' or 'end', not " + quote(String.join(" ", words)));
    } else if (!hasTree) {
      throw error("the model has no tree");
    } else if (words.size() == 2 && !words.get(1).equals(hex(checksum))) {
      throw error(
          "the model is damaged: its checksum is wrong. After an edit, delete the checksum");
    } else {
      ended = true;
    }
  }

  private void readNode(List<String> words) throws InputException {
    String joined = String.join(" ", words);
    if (words.size() == 3 && words.get(0).equals("split")) {
      int feature = Features.NAMES.indexOf(words.get(1));
      if (feature < 0) {
        throw error("unknown feature " + quote(words.get(1)) + "; a newer Tutti may know it");
      }
      forest.split(feature, number(words.get(2)));
    } else if (words.size() == 2 && words.get(0).equals("leaf")) {
      double score = number(words.get(1));
      if (score < 0 || score > 1) {
        throw error("a score lies from 0 to 1, not at " + quote(words.get(1)));
      }
      forest.leaf(score);
    } else {
      throw error("expected 'split FEATURE THRESHOLD' or 'leaf SCORE', not " + quote(joined));
    }
    checksum.update(joined.getBytes(UTF_8));
    inTree = !forest.isWhole();
  }

  private double number(String word) throws InputException {
    try {
      double number = Double.parseDouble(word);
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException notANumber) {
      // Reported below, like an infinite one.
    }
    throw error(quote(word) + " is not a number");
  }

  private static String quote(String text) {
    boolean isLong = text.length() > LONGEST_QUOTE;
    return "'" + (isLong ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  private InputException foreign() {
    return new InputException(file + ": not a model of 'tutti train'");
  }

  private InputException error(String problem) {
    return new InputException(file + ": line " + line + ": " + problem);
  }
}
