package org.tutti.lab.train;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;
import org.tutti.formats.formula.InputException;

/** How each {@link Rung} fares on samples that it was not trained on, over one or more splits. */
final class Ladder {
  private final int formulas;
  private final Map<Rung, Tally> tallies = new EnumMap<>(Rung.class);
  private final Set<String> bestFeatures = new TreeSet<>();

  Ladder(int formulas) {
    this.formulas = formulas;
  }

  /** Fits every rung to a split's training samples, and counts its verdicts on the others. */
  void climb(Split split, Settings settings) throws InputException {
    List<ClauseSample> training = split.training();
    double[] weights = Weights.of(training);
    boolean majority = 2 * training.stream().filter(ClauseSample::useful).count() > training.size();
    count(Rung.MAJORITY, split, sample -> majority);
    count(Rung.GLUE, split, Threshold.fit(training, weights, Features.GLUE)::predicts);
    count(Rung.LEVEL, split, Threshold.fit(training, weights, Features.LEVEL)::predicts);
    Threshold best =
        settings
            .features()
            .primitiveStream()
            .mapToObj(feature -> Threshold.fit(training, weights, feature))
            .max(Comparator.comparingDouble(Threshold::merit))
            .orElseThrow();
    bestFeatures.add(Features.NAMES.get(best.feature()));
    count(Rung.BEST_FEATURE, split, best::predicts);
    Learner learner = new Learner(training, weights, settings);
    count(Rung.TREE, split, verdicts(learner.tree(split.tests())));
    count(Rung.FOREST, split, verdicts(learner.forest(split.tests())));
  }

  Tally tally(Rung rung) {
    return tallies.computeIfAbsent(rung, unused -> new Tally(formulas));
  }

  /** Returns the feature that was best in each split. */
  Set<String> bestFeatures() {
    return bestFeatures;
  }

  /** Returns a rung's lead over glue in balanced accuracy, on each formula that has one. */
  double[] leadsOverGlue(Rung rung) {
    return IntStream.range(0, formulas)
        .mapToDouble(formula -> tally(rung).balanced(formula) - tally(Rung.GLUE).balanced(formula))
        .filter(Double::isFinite)
        .toArray();
  }

  private static Predicate<ClauseSample> verdicts(Forest model) {
    return sample -> model.score(sample.features()) > 0.5;
  }

  private void count(Rung rung, Split split, Predicate<ClauseSample> predictor) {
    Tally tally = tally(rung);
    split.tests().forEach(sample -> tally.add(sample, predictor.test(sample)));
  }
}
