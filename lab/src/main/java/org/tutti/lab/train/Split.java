package org.tutti.lab.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Samples to learn from, and others to be judged on. */
record Split(List<ClauseSample> training, List<ClauseSample> tests) {
  /** As in Soos's experiment. */
  private static final double TRAINING_SHARE = 0.66;

  private static final int MOST_FOLDS = 5;

  static Split atRandom(Corpus corpus, long seed) {
    List<ClauseSample> shuffled = new ArrayList<>(corpus.samples());
    Collections.shuffle(shuffled, new Random(seed));
    int border = (int) (TRAINING_SHARE * shuffled.size());
    return new Split(shuffled.subList(0, border), shuffled.subList(border, shuffled.size()));
  }

  /** Returns splits in which each family is tested once, and whole. One family gives none. */
  static List<Split> byFamily(Corpus corpus) {
    List<String> ofFormula =
        IntStream.range(0, corpus.formulas().size()).mapToObj(corpus::family).toList();
    List<String> families = ofFormula.stream().distinct().sorted().toList();
    int folds = families.size() == 1 ? 0 : Math.min(MOST_FOLDS, families.size());
    List<Split> splits = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      int held = fold;
      Map<Boolean, List<ClauseSample>> parts =
          corpus.samples().stream()
              .collect(
                  Collectors.partitioningBy(
                      sample -> families.indexOf(ofFormula.get(sample.formula())) % folds == held));
      splits.add(
          new Split(parts.getOrDefault(false, List.of()), parts.getOrDefault(true, List.of())));
    }
    return splits;
  }
}
