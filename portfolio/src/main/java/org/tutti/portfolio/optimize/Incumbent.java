package org.tutti.portfolio.optimize;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.run.WrongAnswerException;

/**
 * The best model and the lower bounds of one optimisation, which all its members share. It takes a
 * model only after checking it against the input, and works out its costs there.
 */
final class Incumbent {
  private final List<CostFunction> objectives;
  private final Predicate<Valuation> isModel;
  private final Queue<BestSoFar> unreported = new ArrayDeque<>();
  private volatile BestSoFar best;
  private volatile boolean hasNews;
  private int finder = -1;
  private @Nullable WrongAnswerException wrong;

  Incumbent(List<CostFunction> objectives, Predicate<Valuation> isModel, Valuation first) {
    this.objectives = objectives;
    this.isModel = isModel;
    best = new BestSoFar(first, costs(first), BestSoFar.trivialBounds(objectives));
    unreported.add(best);
    hasNews = true;
  }

  BestSoFar best() {
    return best;
  }

  /**
   * Takes a model that may be better under one objective, and must be optimal under those before.
   * Ties go to the earlier member, so that timing has no say in them.
   */
  void offer(Valuation model, int stage, int place, String member) {
    long[] costs = costs(model);
    boolean valid = isModel.test(model);
    synchronized (this) {
      for (int earlier = 0; earlier < stage; earlier++) {
        valid &= costs[earlier] == best.cost(earlier);
      }
      if (!valid || costs[stage] < best.lowerBound(stage)) {
        wrong = new WrongAnswerException(member, "gave a model that fails its check or a bound");
        throw wrong;
      }
      int order = Arrays.compare(costs, best.costs());
      if (order < 0 || (order == 0 && place < finder)) {
        best = best.withModel(model, costs);
        finder = place;
      }
      if (order < 0) {
        unreported.add(best);
        hasNews = true;
      }
    }
  }

  /** Hears that no model below the best costs less than this. */
  synchronized void raiseLower(int stage, long lower) {
    long bound = Math.min(lower, best.cost(stage));
    if (bound > best.lowerBound(stage)) {
      best = best.withLowerBound(stage, bound);
    }
  }

  /** Returns the next better model that has not been returned yet, if there is one. */
  @Nullable BestSoFar nextReport() {
    if (!hasNews) {
      return null;
    }
    synchronized (this) {
      hasNews = unreported.size() > 1;
      return unreported.poll();
    }
  }

  /**
   * Ends a stage, and throws if a model has failed its check, which so far only retired its member.
   */
  synchronized void endStage() {
    finder = -1;
    if (wrong != null) {
      throw wrong;
    }
  }

  private long[] costs(Valuation model) {
    return objectives.stream().mapToLong(objective -> objective.valueIn(model::holds)).toArray();
  }
}
