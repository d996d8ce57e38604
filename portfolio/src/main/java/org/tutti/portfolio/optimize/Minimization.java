package org.tutti.portfolio.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Faults;
import org.tutti.portfolio.run.Portfolio;

/**
 * Minimises objectives in the order of their priority, each in a race of optimisers. Those work on
 * copies of a snapshot, so nothing that they add or assume stays behind in the portfolio.
 */
public final class Minimization {
  private final Portfolio portfolio;
  private final Formula formula;
  private final int[] assumptions;
  private final int[] frozen;
  private final List<CostFunction> objectives;
  private final Incumbent incumbent;

  /**
   * Starts from a model of the portfolio's clauses and the assumptions.
   *
   * @param formula those of the portfolio's clauses that still restrict its models
   * @param meetsConstraints a further check of each model, which several threads may run at once
   */
  public Minimization(
      Portfolio portfolio,
      Formula formula,
      int[] assumptions,
      List<CostFunction> objectives,
      Valuation first,
      Predicate<Valuation> meetsConstraints) {
    this.portfolio = portfolio;
    this.assumptions = assumptions;
    this.objectives = objectives;
    this.formula = formula;
    frozen =
        IntStream.concat(
                Arrays.stream(assumptions),
                objectives.stream().flatMapToInt(CostFunction::literals))
            .map(Math::abs)
            .distinct()
            .toArray();
    Predicate<Valuation> isModel =
        model ->
            model.firstFalsifiedClause(formula) == 0
                && Arrays.stream(assumptions).allMatch(model::holds)
                && meetsConstraints.test(model);
    incumbent = new Incumbent(objectives, isModel, first);
  }

  /**
   * Returns the optimum, or the best so far if the call ends first.
   *
   * @param listener hears of the first model and each better one, on the calling thread
   * @param warnings hears if the heap runs out, which ends the call as a stop does
   */
  public BestSoFar run(Call call, Consumer<BestSoFar> listener, Consumer<String> warnings) {
    call.alsoRun(() -> report(listener));
    report(listener);
    for (int index = 0; index < objectives.size(); index++) {
      if (!incumbent.best().isProven(index) && !call.stopRequested()) {
        try {
          race(new Stage(formula, frozen, objectives, index, incumbent.best()), call);
        } catch (OutOfMemoryError full) {
          call.rethrowListenerFailure();
          call.giveUp(full);
          warnings.accept(Faults.describe(full));
        }
        incumbent.endStage();
      }
      call.rethrowListenerFailure();
      report(listener);
    }
    return incumbent.best();
  }

  private void race(Stage stage, Call call) {
    List<String> names = portfolio.memberNames();

    portfolio.solveWith(
        (settings, links, query) -> {
          int place = names.indexOf(settings.name());
          boolean repeatable = !query.permits().dependsOnTiming();
          MemberBounds bounds =
              new MemberBounds(stage, incumbent, place, settings.name(), repeatable);
          return new Optimizer(stage, bounds, settings, links, place, names.size());
        },
        call,
        assumptions,
        frozen);
  }

  private void report(Consumer<BestSoFar> listener) {
    for (BestSoFar next = incumbent.nextReport(); next != null; next = incumbent.nextReport()) {
      listener.accept(next);
    }
  }
}
