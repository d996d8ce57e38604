package org.tutti.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.optimize.BestSoFar;
import org.tutti.portfolio.optimize.CostFunction;
import org.tutti.portfolio.optimize.Minimization;
import org.tutti.portfolio.query.Backbone;
import org.tutti.portfolio.query.Enumeration;
import org.tutti.portfolio.query.MinimalCore;
import org.tutti.portfolio.query.PreferredModel;
import org.tutti.portfolio.query.PrimeImplicant;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;
import org.tutti.portfolio.run.WrongAnswerException;

/** Puts a user's questions to the portfolio, and its answers in the user's numbers. */
final class Problem {
  private static final int[] NONE = {};

  final Numbering numbering = new Numbering();
  final Hints hints = new Hints();
  final Constraints constraints;
  private final Portfolio portfolio;
  private final boolean proves;
  private final SplittableRandom random;
  private final Consumer<String> warnings;

  Problem(Portfolio portfolio, RunSettings settings) {
    this.portfolio = portfolio;
    proves = settings.proof() != null;
    warnings = settings.notices();
    constraints = new Constraints(portfolio, numbering);
    random = new SplittableRandom(settings.seed());
  }

  void addClause(int... literals) {
    portfolio.add(numbering.inner(literals));
  }

  void add(Formula formula) {
    numbering.declare(formula.variables());
    formula.forEachClause(0, formula.length(), this::addClause);
  }

  void add(Constraint constraint) {
    requireNoProof("cardinality constraints or any others");
    constraints.add(constraint);
  }

  Rule addRule(String name, List<Constraint> parts) {
    requireNoProof("rules");
    return constraints.addRule(name, parts);
  }

  /** Returns what a query assumes, in inner numbers: the rules, and the user's assumptions. */
  int[] assumed(int[] assumptions) {
    int[] inner = numbering.inner(assumptions);
    portfolio.declareVariables(numbering.highestInner());
    return constraints.selectorsAnd(inner);
  }

  /** Takes what is {@link #assumed}. */
  Result solve(Call call, int[] assumed) {
    return result(call, ask(call, assumed));
  }

  Result solveLast(Call call) {
    return result(call, portfolio.solveLast(call, assumed(NONE)));
  }

  Result solvePreferring(Call call, int[] order, int[] assumptions) {
    Numbering.requireValid(assumptions);
    int[] inner = numbering.inner(order);
    return result(call, PreferredModel.of(portfolio, call, assumed(assumptions), inner));
  }

  Result sample(Call call, int[] assumptions) {
    int[] assumed = assumed(assumptions);
    int[] shuffled = new int[numbering.variables()];
    for (int index = 0; index < shuffled.length; index++) {
      int place = random.nextInt(index + 1);
      shuffled[index] = shuffled[place];
      shuffled[place] = numbering.inner(random.nextBoolean() ? index + 1 : -(index + 1));
    }
    return result(call, portfolio.solve(call, assumed, shuffled));
  }

  Optimum minimize(
      Call call, List<Objective> objectives, Consumer<Optimum> listener, int[] assumptions) {
    requireNoProof("an optimum");
    if (objectives.isEmpty()) {
      throw new IllegalArgumentException("there is no objective to minimise");
    }
    Objects.requireNonNull(listener, "listener");
    Numbering.requireValid(assumptions);
    List<CostFunction> costs =
        objectives.stream().map(objective -> objective.snapshot(numbering::inner)).toList();
    int[] assumed = assumed(assumptions);
    Answer first = ask(call, assumed);
    Result result = result(call, first);
    if (result.status() != Status.SATISFIABLE) {
      StopReason reason = result.status() == Status.UNKNOWN ? result.stopReason() : null;
      return new Optimum(result, new long[0], BestSoFar.trivialBounds(costs), reason);
    }
    BestSoFar best =
        new Minimization(
                portfolio,
                constraints.clausesInForce(),
                assumed,
                costs,
                first.model(),
                model -> constraints.holdIn(model::holds))
            .run(call, better -> listener.accept(optimum(better, null)), warnings);
    return optimum(best, Arrays.equals(best.costs(), best.lowerBounds()) ? null : reason(call));
  }

  Result explain(Call call, int[] assumptions) {
    Answer answer = ask(call, assumed(assumptions));
    Result result = result(call, answer);
    if (result.status() != Status.UNSATISFIABLE) {
      return result;
    }
    int[] core = MinimalCore.of(portfolio, call, NONE, answer.core());
    return result(call, core == null ? Answer.UNKNOWN : Answer.unsatisfiable(core));
  }

  int[] minimalCore(Call call, int[] assumptions) {
    Result result = solve(call, assumed(assumptions));
    if (result.isSatisfiable()) {
      throw new IllegalArgumentException("these assumptions have a model, and so no core");
    }
    int[] core = numbering.inner(result.core());
    return outer(call, MinimalCore.of(portfolio, call, assumed(NONE), core));
  }

  /** Takes the variables in rising order, or null for all. */
  Optional<int[]> backbone(Call call, int @Nullable [] variables, int[] assumptions) {
    Numbering.requireValid(assumptions);
    numbering.declare(variables == null ? 0 : Numbering.requireValid(variables));
    int[] assumed = assumed(assumptions);
    Answer answer = ask(call, assumed);
    if (!result(call, answer).isSatisfiable()) {
      return Optional.empty();
    }
    int[] candidates = new Model(answer.model(), numbering.snapshot(), variables).literals();
    return Optional.of(
        outer(call, Backbone.of(portfolio, call, assumed, numbering.inner(candidates))));
  }

  int[] primeImplicant(Model model) {
    int[] known =
        Arrays.stream(model.literals())
            .filter(literal -> Math.abs(literal) <= numbering.variables())
            .toArray();
    PrimeImplicant implicant = new PrimeImplicant(numbering.inner(known));
    Formula formula = constraints.clausesInForce();
    formula.forEachClause(
        0,
        formula.length(),
        clause -> {
          if (Arrays.stream(clause).allMatch(numbering::isUsers)) {
            implicant.addClause(clause);
          }
        });
    constraints.parts().forEach(implicant::add);
    int[] needed = implicant.shrink();
    if (needed == null) {
      throw new IllegalArgumentException(
          "this model does not meet all the clauses, constraints and rules that now hold");
    }
    return numbering.outer(needed);
  }

  /** Takes the projection in rising order. */
  Enumeration enumerate(int[] projection, int[] assumptions) {
    requireNoProof("the enumeration of models");
    numbering.declare(
        Math.max(Numbering.requireValid(projection), Numbering.requireValid(assumptions)));
    return new Enumeration(portfolio, numbering.inner(projection));
  }

  /** Returns null once there is no further model. */
  @Nullable Model next(Call call, Enumeration enumeration, int[] projection, int[] assumptions) {
    Answer answer = enumeration.next(call, assumed(assumptions), hints.literals());
    return switch (answer.status()) {
      case SATISFIABLE -> model(answer, projection);
      case UNSATISFIABLE -> null;
      case UNKNOWN -> throw new StoppedException(reason(call), call.fault());
    };
  }

  void requireNoProof(String feature) {
    if (proves) {
      throw new IllegalStateException(
          "a solver that writes a proof takes plain clauses only: the proof could not justify "
              + feature);
    }
  }

  private Answer ask(Call call, int[] assumed) {
    return portfolio.solve(call, assumed, hints.literals());
  }

  private Result result(Call call, Answer answer) {
    return switch (answer.status()) {
      case SATISFIABLE -> Result.satisfiable(model(answer, null));
      case UNSATISFIABLE -> {
        int[] core = answer.core();
        int[] failed = IntArrays.afterPartOf(constraints.selectorsAnd(NONE), core);
        yield Result.unsatisfiable(numbering.outer(failed), constraints.rulesIn(core));
      }
      case UNKNOWN -> Result.unknown(reason(call), call.fault());
    };
  }

  /** The referee has checked the clauses, and knows nothing of the other constraints. */
  private Model model(Answer answer, int @Nullable [] projection) {
    if (!constraints.holdIn(answer.model()::holds)) {
      throw new WrongAnswerException(
          String.valueOf(answer.winner()), "gave a model that fails a constraint");
    }
    return new Model(answer.model(), numbering.snapshot(), projection);
  }

  private Optimum optimum(BestSoFar best, @Nullable StopReason reason) {
    Result result = Result.satisfiable(new Model(best.model(), numbering.snapshot(), null));
    return new Optimum(result, best.costs(), best.lowerBounds(), reason);
  }

  private int[] outer(Call call, int @Nullable [] literals) {
    if (literals == null) {
      throw new StoppedException(reason(call), call.fault());
    }
    return numbering.outer(literals);
  }

  private static StopReason reason(Call call) {
    return switch (Objects.requireNonNull(call.cause())) {
      case TIME_LIMIT -> StopReason.TIME_LIMIT;
      case CONFLICT_LIMIT -> StopReason.CONFLICT_LIMIT;
      case INTERRUPTED -> StopReason.INTERRUPTED;
      case STOPPED, ALL_RETIRED -> StopReason.STOPPED;
    };
  }
}
