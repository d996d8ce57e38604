package org.tutti.lab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.collections.api.list.primitive.LongList;
import org.eclipse.collections.api.list.primitive.MutableLongList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.Trial;

/** The formulas and seeds that all of some contenders have run, which alone compare fairly. */
public final class CommonTrials {
  private final Results results;
  private final List<Contender> contenders;
  private final Map<Instance, MutableLongList> seeds;

  private CommonTrials(
      Results results, List<Contender> contenders, Map<Instance, MutableLongList> seeds) {
    this.results = results;
    this.contenders = contenders;
    this.seeds = seeds;
  }

  public static CommonTrials of(Results results, List<Contender> contenders) {
    Map<Instance, MutableLongList> seeds = new LinkedHashMap<>();
    for (BenchRun run :
        contenders.isEmpty() ? List.<BenchRun>of() : results.runsOf(contenders.get(0))) {
      Instance formula = results.formulaOf(run);
      long seed = run.trial().seed();
      if (contenders.stream().allMatch(one -> results.run(trial(formula, one, seed)) != null)) {
        seeds.computeIfAbsent(formula, key -> new LongArrayList()).add(seed);
      }
    }
    return new CommonTrials(results, contenders, seeds);
  }

  public CommonTrials only(Predicate<Instance> wanted) {
    Map<Instance, MutableLongList> kept = new LinkedHashMap<>(seeds);
    kept.keySet().removeIf(wanted.negate());
    return new CommonTrials(results, contenders, kept);
  }

  public List<Contender> contenders() {
    return contenders;
  }

  public List<Instance> formulas() {
    return List.copyOf(seeds.keySet());
  }

  public boolean isEmpty() {
    return seeds.isEmpty();
  }

  /** Returns the number of runs that each contender has here. */
  public int runsEach() {
    return seeds.values().stream().mapToInt(LongList::size).sum();
  }

  public Times times(Contender contender) {
    return measure(contender, BenchRun::seconds);
  }

  /** Returns another cost than time. */
  Times measure(Contender contender, ToDoubleFunction<BenchRun> cost) {
    ToDoubleFunction<BenchRun> counted =
        run -> results.answers().solved(run) ? cost.applyAsDouble(run) : Times.UNSOLVED;
    return new Times(
        results.timeout(),
        seeds.keySet().stream()
            .map(formula -> runs(formula, contender).stream().mapToDouble(counted).toArray())
            .toArray(double[][]::new));
  }

  List<BenchRun> runs(Instance formula, Contender contender) {
    return seeds
        .getOrDefault(formula, new LongArrayList())
        .primitiveStream()
        .mapToObj(seed -> Objects.requireNonNull(results.run(trial(formula, contender, seed))))
        .toList();
  }

  private static Trial trial(Instance formula, Contender contender, long seed) {
    return new Trial(formula.sha256(), contender.name(), seed);
  }
}
