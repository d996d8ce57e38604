package org.tutti.core.forest;

import java.util.Arrays;

/**
 * Decision trees in flat arrays, each in preorder: a split is followed by its lower branch. It is
 * immutable, so members share it.
 */
public final class Forest {
  /** The feature of a node that does not split. */
  public static final int LEAF = -1;

  private final int[] features;

  /** A split's threshold, or a leaf's score. */
  private final double[] values;

  /** Where the branch for values above the threshold starts. */
  private final int[] uppers;

  private final int[] roots;

  private Forest(int[] features, double[] values, int[] uppers, int[] roots) {
    this.features = features;
    this.values = values;
    this.uppers = uppers;
    this.roots = roots;
  }

  /** Returns the mean of the trees' scores, from 0 to 1, for a vector of {@link Features}. */
  public double score(float[] vector) {
    double sum = 0;
    for (int root : roots) {
      int node = root;
      for (int feature = features[node]; feature != LEAF; feature = features[node]) {
        node = vector[feature] > values[node] ? uppers[node] : node + 1;
      }
      sum += values[node];
    }
    return sum / roots.length;
  }

  /** Returns whether some split reads a feature from {@code from} up to before {@code to}. */
  public boolean reads(int from, int to) {
    for (int feature : features) {
      if (feature >= from && feature < to) {
        return true;
      }
    }
    return false;
  }

  /** Does the same for {@code cl.*} features, or their {@code rel.*} forms. */
  public boolean readsEitherForm(int from, int to) {
    return reads(from, to) || reads(from + Features.RELATIVE, to + Features.RELATIVE);
  }

  public int trees() {
    return roots.length;
  }

  public int nodes() {
    return features.length;
  }

  public int root(int tree) {
    return roots[tree];
  }

  public int feature(int node) {
    return features[node];
  }

  public double value(int node) {
    return values[node];
  }

  public int upper(int node) {
    return uppers[node];
  }

  /** Takes the nodes of one tree after another, in preorder. */
  public static final class Builder {
    private int[] features = new int[64];
    private double[] values = new double[64];
    private int[] uppers = new int[64];
    private int[] roots = new int[64];

    /** The splits whose upper branch has not begun. */
    private int[] open = new int[64];

    private int nodes;
    private int trees;
    private int openCount;
    private boolean whole = true;

    /** Returns whether the next node starts a new tree. */
    public boolean isWhole() {
      return whole;
    }

    public void split(int feature, double threshold) {
      add(feature, threshold);
      open[openCount++] = nodes - 1;
      whole = false;
    }

    public void leaf(double score) {
      add(LEAF, score);
      whole = openCount == 0;
      if (!whole) {
        uppers[open[--openCount]] = nodes;
      }
    }

    public Forest build() {
      if (!whole || trees == 0) {
        throw new IllegalStateException("a forest needs whole trees");
      }
      return new Forest(
          Arrays.copyOf(features, nodes),
          Arrays.copyOf(values, nodes),
          Arrays.copyOf(uppers, nodes),
          Arrays.copyOf(roots, trees));
    }

    private void add(int feature, double value) {
      if (nodes == features.length) {
        features = Arrays.copyOf(features, 2 * nodes);
        values = Arrays.copyOf(values, 2 * nodes);
        uppers = Arrays.copyOf(uppers, 2 * nodes);
        roots = Arrays.copyOf(roots, 2 * nodes);
        open = Arrays.copyOf(open, 2 * nodes);
      }
      if (whole) {
        roots[trees++] = nodes;
      }
      features[nodes] = feature;
      values[nodes++] = value;
    }
  }
}
