package org.tutti.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.Fixtures;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;
import org.tutti.core.forest.ModelFile;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Observer;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.formats.formula.Formula;

class PredictorTest {
  private static final Formula FORMULA = Formulas.random(300, 4.4, 1);
  private static final int CONFLICTS = 600;
  private static final String SEARCH = "preprocess=false lucky=false reduce-interval=50 ";

  private static final class Watcher implements Observer {
    final List<float[]> vectors = new ArrayList<>();

    @Override
    public void onStart(State state, IntFunction<Tier> tiers) {}

    @Override
    public boolean wantsFeatures() {
      return true;
    }

    @Override
    public void onFeatures(float[] vector) {
      vectors.add(vector.clone());
    }
  }

  private record Offers(List<Integer> sizes) implements ClauseExchange {
    @Override
    public int lbdLimit() {
      return Integer.MAX_VALUE;
    }

    @Override
    public boolean offer(int[] literals, int size, int lbd) {
      return sizes.add(size);
    }

    @Override
    public boolean advance(long ticks) {
      return true;
    }

    @Override
    public void poll(Receiver receiver) {}
  }

  @Test
  void featuresDescribeTheFormulaAndEachClause() {
    Watcher watcher = new Watcher();
    Offers exporter = new Offers(new ArrayList<>());
    run(Fixtures.options(SEARCH + "strengthen=false deletion=none"), exporter, watcher);

    float[] first = watcher.vectors.get(0);
    assertThat(first[Features.CLAUSES]).isEqualTo(1320);
    assertThat(first[Features.TERNARY_SHARE]).isEqualTo(1);
    assertThat(first[Features.SIZE]).isEqualTo((float) exporter.sizes().get(0));
    assertThat(first[Features.SIZE + Features.RELATIVE]).isEqualTo(1);
    assertThat(first[Features.ANTECEDENT_SIZE]).isEqualTo(3);
    assertThat(watcher.vectors)
        .allMatch(vector -> vector[Features.GLUE] <= vector[Features.SIZE])
        .allMatch(vector -> vector[Features.BACKTRACK_LEVEL] < vector[Features.LEVEL]);
  }

  /** A member skips features that its model does not read, and a study measures all. */
  @Test
  void aModelMeetsTheValuesOfAStudyWhicheverFeatureItReads() {
    Watcher watcher = new Watcher();
    run(Fixtures.options(SEARCH), null, watcher);
    for (int feature : IntStream.range(0, Features.NAMES.size()).toArray()) {
      float typical = watcher.vectors.get(CONFLICTS / 2)[feature];
      Options options = with(SEARCH + "score-filter=true", stump(feature, 0.99 * typical, 0, 1));

      assertThat(run(options, new Offers(new ArrayList<>()), null).get("filtered_by_score"))
          .as(Features.NAMES.get(feature))
          .isEqualTo(
              run(options, new Offers(new ArrayList<>()), new Watcher()).get("filtered_by_score"));
    }
  }

  @Test
  void theFilterWithholdsWhatScoresLow() {
    Forest shortIsGood = stump(Features.SIZE, 12, 1, 0);
    Offers all = new Offers(new ArrayList<>());
    Offers filtered = new Offers(new ArrayList<>());

    run(with(SEARCH, shortIsGood), all, null);
    long withheld =
        run(with(SEARCH + "score-filter=true", shortIsGood), filtered, null)
            .get("filtered_by_score");

    long longOnes = all.sizes().stream().filter(size -> size > 12).count();
    assertThat(withheld).isGreaterThan(longOnes * 9 / 10);
    // The rest of the long ones leave later, once a use has lowered their LBD.
    assertThat(filtered.sizes().stream().filter(size -> size > 12).count()).isLessThan(longOnes);
    assertThat(filtered.sizes().stream().filter(size -> size <= 12).count())
        .isEqualTo(all.sizes().size() - longOnes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"reduce-order=predicted", "deletion=ring ring-size=100 ring-measure=predicted"})
  void deletionKeepsWhatTheModelLikes(String settings) {
    assertThat(meanSizeKept(settings, stump(Features.SIZE, 12, 1, 0)))
        .isLessThan(meanSizeKept(settings, stump(Features.SIZE, 12, 0, 1)) - 0.5);
  }

  private static double meanSizeKept(String settings, Forest model) {
    List<State> states = new ArrayList<>();
    run(with(SEARCH + settings, model), null, (state, tiers) -> states.add(state));
    ClauseArena arena = states.get(0).arena();
    return IntStream.iterate(arena.first(), clause -> clause < arena.limit(), arena::next)
        .filter(clause -> arena.has(clause, ClauseArena.LEARNED))
        .filter(clause -> !arena.has(clause, ClauseArena.GARBAGE))
        .map(arena::size)
        .average()
        .orElseThrow();
  }

  private static Forest stump(int feature, double threshold, double upTo, double above) {
    Forest.Builder builder = new Forest.Builder();
    builder.split(feature, threshold);
    builder.leaf(upTo);
    builder.leaf(above);
    return builder.build();
  }

  private static Options with(String settings, Forest model) {
    return Fixtures.options(settings).withModel(new ModelFile("stump", model));
  }

  private static Map<String, Long> run(
      Options options, @Nullable ClauseExchange exchange, @Nullable Observer observer) {
    SharedCentrality centrality = new SharedCentrality(FORMULA, 0, true, StopSignal.NEVER);
    Links links = new Links(StopSignal.NEVER, exchange, null, centrality.newSource());
    OneShotSolver solver = new OneShotSolver(FORMULA, options, 0, links, observer);
    solver.solve(CONFLICTS);
    return solver.statistics().asMap();
  }
}
