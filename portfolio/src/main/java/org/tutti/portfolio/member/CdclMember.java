package org.tutti.portfolio.member;

import java.util.ArrayList;
import java.util.List;
import org.tutti.core.engine.Engine;
import org.tutti.core.engine.Guest;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.link.Snapshot;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.reasoning.local.LocalSearchTask;
import org.tutti.reasoning.parity.GaussTask;
import org.tutti.reasoning.simulation.SimulationPlan;
import org.tutti.reasoning.simulation.SimulationTask;

/** The engine as a member, with the guests that its options invite to share its thread. */
public final class CdclMember implements Member {
  /** A class, because linking a lambda costs milliseconds of start-up. */
  public static final Member.Factory FACTORY =
      new Member.Factory() {
        @Override
        public Member create(MemberSettings settings, Links links, Query first) {
          return new CdclMember(settings, links, first);
        }
      };

  private final MemberSettings settings;
  private final Engine engine;

  private CdclMember(MemberSettings settings, Links links, Query first) {
    this.settings = settings;
    engine = new Engine(settings.options(), settings.seed(), first.permits(), links);
  }

  @Override
  public Answer solve(Attempt attempt) {
    Query query = attempt.query();
    return switch (attempt.stage()) {
      case PRESEARCH ->
          answer(query, engine.presearch(query, attempt.presearch(), attempt.conflicts()));
      case PUBLISH -> answer(query, engine.publish(query, /* preprocesses= */ false));
      case PREPROCESS -> answer(query, engine.publish(query, /* preprocesses= */ true));
      case SEARCH -> search(attempt);
    };
  }

  @Override
  public Counters counters() {
    return engine.counters();
  }

  private Answer search(Attempt attempt) {
    Snapshot start = attempt.start();
    if (start != null) {
      engine.follow(start);
    }
    List<Guest> guests = guests(attempt);
    Satisfiability status = engine.solve(attempt.query(), attempt.conflicts(), guests);
    for (Guest guest : guests) {
      Valuation model = guest.model();
      if (status == Satisfiability.UNKNOWN && (model != null || guest.hasRefuted())) {
        return model == null ? Answer.unsatisfiable() : Answer.satisfiable(model);
      }
    }
    return answer(attempt.query(), status);
  }

  /**
   * Only the search heeds assumptions, hints and projections, so the others need a query without.
   */
  private List<Guest> guests(Attempt attempt) {
    Query query = attempt.query();
    Options options = settings.options();
    SimulationPlan plan = attempt.plan();
    List<Guest> guests = new ArrayList<>();
    if (GaussTask.isWanted(options, query)) {
      guests.add(new GaussTask(engine.host(), query.formula()));
    }
    if (query.takesAnyModel() && LocalSearchTask.isWanted(options, query.formula())) {
      guests.add(new LocalSearchTask(engine.host(), query.formula(), settings.seed()));
    }
    if (query.takesAnyModel() && plan != null && options.flag(SolverOptions.REASONING.simulate)) {
      guests.add(new SimulationTask(engine.host(), plan, query.permits()));
    }
    return guests;
  }

  private Answer answer(Query query, Satisfiability status) {
    return switch (status) {
      case SATISFIABLE -> Answer.satisfiable(engine.model(query), engine.branches(query));
      case UNSATISFIABLE -> Answer.unsatisfiable(engine.core());
      case UNKNOWN -> Answer.UNKNOWN;
    };
  }
}
