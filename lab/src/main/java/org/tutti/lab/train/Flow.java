package org.tutti.lab.train;

import java.util.Arrays;
import java.util.List;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;

/** How the weight of the samples runs through a forest's nodes. */
final class Flow {
  private final Forest forest;
  private final double[] total;
  private final double[] useful;

  Flow(Forest forest, List<ClauseSample> samples) {
    this.forest = forest;
    total = new double[forest.nodes()];
    useful = new double[forest.nodes()];
    double[] weights = Weights.of(samples);
    for (int index = 0; index < weights.length; index++) {
      for (int tree = 0; tree < forest.trees(); tree++) {
        follow(samples.get(index), weights[index], forest.root(tree));
      }
    }
  }

  /** Returns the share of the weight that reaches a node. */
  double reach(int node) {
    return total[node] / total[0];
  }

  double usefulShare(int node) {
    return useful[node] / total[node];
  }

  /** Returns each feature's share of the Gini impurity that all splits remove. */
  double[] importances() {
    double[] gains = new double[Features.NAMES.size()];
    for (int node = 0; node < forest.nodes(); node++) {
      if (forest.feature(node) != Forest.LEAF) {
        gains[forest.feature(node)] +=
            impurity(node) - impurity(node + 1) - impurity(forest.upper(node));
      }
    }
    double sum = Arrays.stream(gains).sum();
    return Arrays.stream(gains).map(gain -> sum > 0 ? gain / sum : 0).toArray();
  }

  private double impurity(int node) {
    return total[node] == 0 ? 0 : useful[node] * (1 - usefulShare(node));
  }

  private void follow(ClauseSample sample, double weight, int root) {
    int node = root;
    while (true) {
      total[node] += weight;
      useful[node] += sample.useful() ? weight : 0;
      int feature = forest.feature(node);
      if (feature == Forest.LEAF) {
        return;
      }
      node = sample.features()[feature] > forest.value(node) ? forest.upper(node) : node + 1;
    }
  }
}
