package org.tutti.portfolio.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Valuation;
import org.tutti.core.options.Options;
import org.tutti.core.reasoning.Findings;
import org.tutti.core.simulation.SimulationPlan;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.simplification.Preprocessing;
import org.tutti.portfolio.simplification.Reasoning;
import org.tutti.portfolio.simplification.Simplification;
import org.tutti.portfolio.simplification.Strengthening;
import org.tutti.sharing.SharingOptions;

/** Keeps the simplification that the members work under, and renews it when that is worth it. */
final class Epochs {
  /** Members with more conflicts behind them go on with their own formulas. */
  private static final long EXPENDABLE_CONFLICTS = 20_000;

  private final Team team;
  private final Referee referee;
  private final Incidents incidents;
  private final Options sharing;
  private final RunSettings settings;
  private Simplification current = Simplification.NONE;

  /** The formula's length at the last shared preprocessing, or -1. */
  private long simplifiedLength = -1;

  /** The formula's length when it was last reasoned about aside. */
  private long reasonedLength;

  private int freshVariables;

  /** What the latest reasoning has left to simulate, and the input as it then was. */
  private @Nullable SimulationPlan plan;

  private Formula planned = Formula.of();

  Epochs(Team team, Referee referee, Incidents incidents, Options sharing, RunSettings settings) {
    this.team = team;
    this.referee = referee;
    this.incidents = incidents;
    this.sharing = sharing;
    this.settings = settings;
  }

  Simplification current() {
    return current;
  }

  /** Returns how many variables the latest preprocessing has added. */
  int freshVariables() {
    return freshVariables;
  }

  /** Returns a query as the members get it, with the simulation if that answers it. */
  Query forMembers(Query query) {
    Formula input = query.formula();
    boolean applies =
        query.takesAnyModel()
            && input.length() == planned.length()
            && input.variables() == planned.variables();
    return current.translate(query).withPlan(applies ? plan : null);
  }

  void clear() {
    plan = null;
    planned = Formula.of();
    current = Simplification.NONE;
  }

  /** Reasons about the structure of a last query, before anything else looks at it. */
  Answer reason(Call call, Query query) {
    Findings found = find(call, query.formula());
    current = new Strengthening(found.formula());
    return judge(found, query);
  }

  /**
   * Reasons about a copy of the clauses for a query that others may follow, and keeps nothing of
   * that but an answer. It does so again when the formula has doubled.
   */
  Answer reasonAside(Call call, Query query) {
    if (query.formula().length() <= 2 * reasonedLength) {
      return Answer.UNKNOWN;
    }
    if (settings.proof() != null) {
      reasonedLength = Integer.MAX_VALUE;
      incidents.reportCostOfProofInSeries();
      return Answer.UNKNOWN;
    }
    Findings found = find(call, query.formula());
    reasonedLength = call.stopRequested() ? reasonedLength : query.formula().length();
    return judge(found, query);
  }

  /** Begins a new epoch if that is due. Returns what the members have found meanwhile. */
  Answer renew(Call call, Query query) {
    if (!isDue(query)) {
      return Answer.UNKNOWN;
    }
    Race scouts = wantsScouts(call, query) ? team.scouting(current.translate(query), call) : null;
    Preprocessing preprocessing = begin();
    Simplification next;
    try {
      if (scouts != null) {
        scouts.start();
      }
      Query start = query.isLast() ? current.translate(query) : query;
      next = preprocessing.run(start, scouts == null ? call : scouts);
    } finally {
      if (scouts != null) {
        scouts.end();
      }
    }
    freshVariables = Math.toIntExact(preprocessing.counters().freshVariables);
    if (preprocessing.fault() != null) {
      incidents.report("preprocessing failed", preprocessing.fault());
    }
    Answer early =
        scouts == null ? Answer.UNKNOWN : referee.decide(query, current, scouts.claims());
    if (early.status() == Satisfiability.UNKNOWN && !call.stopRequested()) {
      simplifiedLength = query.formula().length();
      if (next != Simplification.NONE) {
        current = next;
        team.restart();
      }
    }
    return early;
  }

  private Findings find(Call call, Formula input) {
    Reasoning reasoning = new Reasoning(team.members().get(0), settings.proof());
    team.creditFirst(reasoning);
    long start = System.nanoTime();
    Findings found = reasoning.run(input, call, call.conflictsLeft());
    team.creditFirstTime(System.nanoTime() - start);
    call.spend(reasoning.counters().conflicts);
    plan = found.plan();
    planned = input;
    if (reasoning.fault() != null) {
      incidents.report("reasoning failed", reasoning.fault());
    }
    if (settings.proof() != null && !found.isDecided()) {
      incidents.reportCostOfProof(found, reasoning.counters());
    }
    return found;
  }

  /** An input with an empty clause is left to the members, who write it to the proof. */
  private Answer judge(Findings found, Query query) {
    Valuation model = query.takesAnyModel() ? found.model() : null;
    boolean refuted = found.formula().hasEmptyClause() && found.formula() != query.formula();
    if (model == null && !refuted) {
      return Answer.UNKNOWN;
    }
    Answer claim = model == null ? Answer.unsatisfiable() : Answer.satisfiable(model);
    return referee.decide(
        query, Simplification.NONE, List.of(claim.from(team.members().get(0).name())));
  }

  private Preprocessing begin() {
    Preprocessing preprocessing = new Preprocessing(team.members().get(0), settings.proof());
    team.creditFirst(preprocessing);
    return preprocessing;
  }

  private boolean isDue(Query query) {
    boolean stale =
        query.formula().length() > 2 * simplifiedLength
            && team.experience() <= EXPENDABLE_CONFLICTS;
    return (simplifiedLength < 0 || stale)
        && Preprocessing.isShared(team.members().subList(0, team.size()), sharing);
  }

  /**
   * Scouts get as far as time lets them, so they are for runs that count on nothing else. Their
   * lemmas could also spoil the preprocessing's proof steps that remove models.
   */
  private boolean wantsScouts(Call call, Query query) {
    return query.formula().length() >= sharing.integer(SharingOptions.SCOUT_LITERALS)
        && !settings.deterministic()
        && call.conflictsLeft() == Call.NO_LIMIT
        && settings.proof() == null;
  }
}
