package org.tutti.lab.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;

class LearnerTest {
  private static final Settings SETTINGS =
      new Settings(
          new IntArrayList(Features.SIZE, Features.GLUE, Features.LEVEL, Features.TRAIL), 8, 5, 0);

  /** A clause is useful if both its size and its level are low. The rest is noise. */
  private static List<ClauseSample> samples(long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 3000)
        .mapToObj(
            index -> {
              float[] features = new float[Features.NAMES.size()];
              SETTINGS.features().forEach(feature -> features[feature] = random.nextFloat());
              boolean useful = features[Features.SIZE] < 0.7 && features[Features.LEVEL] < 0.6;
              return new ClauseSample(index % 7 % 3, useful, features);
            })
        .toList();
  }

  @Test
  void treesFindARuleThatNoThresholdCan() throws IOException {
    Ladder ladder = new Ladder(3);

    ladder.climb(new Split(samples(1), samples(2)), SETTINGS);

    assertThat(ladder.tally(Rung.MAJORITY).meanBalanced()).isEqualTo(0.5);
    assertThat(ladder.tally(Rung.GLUE).meanBalanced()).isCloseTo(0.5, within(0.04));
    // All useful clauses pass it, and so do 0.18 of the 0.58 that are not.
    assertThat(ladder.tally(Rung.LEVEL).meanBalanced()).isCloseTo(0.845, within(0.02));
    assertThat(ladder.bestFeatures()).containsExactly("cl.level");
    assertThat(ladder.tally(Rung.TREE).meanBalanced()).isGreaterThan(0.97);
    assertThat(ladder.tally(Rung.FOREST).meanBalanced()).isGreaterThan(0.9);
  }

  @Test
  void importanceGoesToTheFeaturesOfTheRule() throws IOException {
    List<ClauseSample> samples = samples(3);
    Forest tree = new Learner(samples, Weights.of(samples), SETTINGS).tree(samples);

    double[] shares = new Flow(tree, samples).importances();

    assertThat(shares[Features.SIZE] + shares[Features.LEVEL]).isGreaterThan(0.98);
  }

  @ParameterizedTest
  @CsvSource({"x/manol-pipe-c9.cnf.xz, manol", "874-4-sbp.cnf, sbp", "Longmult9.CNF, longmult"})
  void aFamilyIsTheFirstWordOfAName(String name, String family) {
    assertThat(Corpus.familyOf(name)).isEqualTo(family);
  }
}
