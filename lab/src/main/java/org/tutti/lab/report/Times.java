package org.tutti.lab.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One contender's times by formula and seed. A formula's time is the mean over its seeds. */
public final class Times {
  public static final double UNSOLVED = Double.POSITIVE_INFINITY;

  private final double limit;
  private final double[][] seconds;

  /** Takes over the array, in which each formula has at least one run. */
  public Times(double limit, double[][] seconds) {
    this.limit = limit;
    this.seconds = seconds;
  }

  /** Returns the faster in each run: a race without sharing, on cores that never interfere. */
  public static Times fastest(List<Times> rivals) {
    Times first = rivals.get(0);
    double[][] best = new double[first.formulas()][];
    for (int formula = 0; formula < best.length; formula++) {
      best[formula] = first.seconds[formula].clone();
      for (Times rival : rivals) {
        for (int seed = 0; seed < best[formula].length; seed++) {
          best[formula][seed] = Math.min(best[formula][seed], rival.seconds[formula][seed]);
        }
      }
    }
    return new Times(first.limit, best);
  }

  /** Returns the formulas of all parts, one part after the other. */
  public static Times joined(List<Times> parts) {
    return new Times(
        parts.get(0).limit,
        parts.stream().flatMap(part -> Arrays.stream(part.seconds)).toArray(double[][]::new));
  }

  public Times select(int... formulas) {
    return new Times(
        limit, Arrays.stream(formulas).mapToObj(index -> seconds[index]).toArray(double[][]::new));
  }

  public int formulas() {
    return seconds.length;
  }

  public long runs() {
    return all().count();
  }

  public long solved() {
    return all().filter(Double::isFinite).count();
  }

  /** Returns a formula's time, an unsolved run counting as the limit. */
  public double of(int formula) {
    return mean(formula, limit);
  }

  public double total() {
    return IntStream.range(0, formulas()).mapToDouble(this::of).sum();
  }

  /** Returns the mean time of a formula, an unsolved run counting as twice the limit. */
  public double par2() {
    double sum = 0;
    for (int formula = 0; formula < formulas(); formula++) {
      sum += mean(formula, 2 * limit);
    }
    return sum / formulas();
  }

  /** Returns in how many runs this was as fast as the fastest, which must have solved it. */
  public long wins(Times fastest) {
    double[] own = all().toArray();
    double[] best = fastest.all().toArray();
    return IntStream.range(0, own.length)
        .filter(run -> Double.isFinite(own[run]) && own[run] <= best[run])
        .count();
  }

  long solved(int formula) {
    return Arrays.stream(seconds[formula]).filter(Double::isFinite).count();
  }

  int runs(int formula) {
    return seconds[formula].length;
  }

  double[] solvedInOrder() {
    return all().filter(Double::isFinite).sorted().toArray();
  }

  private DoubleStream all() {
    return Arrays.stream(seconds).flatMapToDouble(Arrays::stream);
  }

  private double mean(int formula, double penalty) {
    double sum = 0;
    for (double time : seconds[formula]) {
      sum += Double.isFinite(time) ? time : penalty;
    }
    return sum / seconds[formula].length;
  }
}
