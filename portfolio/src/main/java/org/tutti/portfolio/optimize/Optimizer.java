package org.tutti.portfolio.optimize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tutti.core.link.Links;
import org.tutti.core.link.Snapshot;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.Optimization;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.encoding.Sum;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.Member;

/**
 * A member that answers with an optimal model. In a team, members take the core-guided and the
 * model-improving strategy in turn. One that is alone gives each a solver, and alternates.
 */
final class Optimizer implements Member {
  /** Cores can come without conflicts, so a brief attempt also ends after this much work. */
  private static final long BRIEF_TICKS = 3_000_000;

  /** A lone member's first strategy gets this many times the ticks of its second. */
  private static final long FIRST_SHARE = 2;

  private record Worker(Strategy strategy, EngineOracle oracle) {}

  private final Stage stage;
  private final MemberBounds bounds;
  private final MemberSettings settings;
  private final boolean raisesLower;
  private final boolean alternates;
  private final Counters counters = new Counters();
  private final OptimizerCounts counts = new OptimizerCounts();
  private final OptimizerLinks links;
  private final List<Worker> workers = new CopyOnWriteArrayList<>();

  Optimizer(
      Stage stage, MemberBounds bounds, MemberSettings settings, Links links, int place, int team) {
    this.stage = stage;
    this.bounds = bounds;
    this.settings = settings;
    this.links = new OptimizerLinks(links, counters, bounds, counts);
    Optimization choice = settings.options().choice(SolverOptions.OPTIMIZE, Optimization.class);
    raisesLower = choice == Optimization.AUTO ? place % 2 == 0 : choice == Optimization.CORES;
    alternates = choice == Optimization.AUTO && team == 1;
  }

  @Override
  public Answer solve(Attempt attempt) {
    boolean hard = attempt.stage() == Attempt.Stage.SEARCH;
    links.begin(
        hard
            ? attempt.conflicts()
            : Math.min(attempt.conflicts(), attempt.presearch().conflicts()));
    bounds.extendBy(attempt.start());
    while (!bounds.haveMet()) {
      if (!links.mayGoOn() || (!hard && counters.ticks > BRIEF_TICKS)) {
        return Answer.UNKNOWN;
      }
      next(attempt, hard).strategy().step();
    }
    return Answer.satisfiable(bounds.bestOfAll());
  }

  @Override
  public Counters counters() {
    return counters;
  }

  @Override
  public Map<String, Long> furtherCounts() {
    Map<String, Long> further = new HashMap<>();
    for (Worker worker : workers) {
      worker.oracle().counters().asMap().forEach((name, n) -> further.merge(name, n, Long::sum));
    }
    further.remove("conflicts");
    further.remove("ticks");
    counts.addTo(further);
    return further;
  }

  private Worker next(Attempt attempt, boolean hard) {
    if (workers.isEmpty() || (alternates && hard && workers.size() == 1)) {
      workers.add(newWorker(attempt, raisesLower && workers.isEmpty()));
    }
    Worker first = workers.get(0);
    Worker last = workers.get(workers.size() - 1);
    return first.oracle().ticks() <= FIRST_SHARE * last.oracle().ticks() ? first : last;
  }

  private Worker newWorker(Attempt attempt, boolean coreGuided) {
    Snapshot start = attempt.start();
    Formula formula = start == null ? stage.formula() : start.standalone(stage.frozen());
    EngineOracle oracle = new EngineOracle(formula, attempt.query(), settings, links);
    Sum cost = stage.encode(oracle);
    int variables = oracle.formula().variables();
    links.share(variables);
    Strategy strategy =
        coreGuided
            ? new CoreGuided(
                List.of(stage.formula(), oracle.formula()),
                cost,
                oracle,
                bounds,
                settings.options(),
                counts)
            : new ModelImproving(variables, cost, oracle, bounds, settings.seed(), counts);
    return new Worker(strategy, oracle);
  }
}
