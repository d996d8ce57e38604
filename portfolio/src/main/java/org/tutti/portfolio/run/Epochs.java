package org.tutti.portfolio.run;

import org.tutti.core.engine.Query;
import org.tutti.core.engine.Status;
import org.tutti.core.options.Options;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.simplification.Preprocessing;
import org.tutti.portfolio.simplification.Simplification;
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

  private int freshVariables;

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

  void clear() {
    current = Simplification.NONE;
  }

  /** Reasons about the structure of a last query, before anything else looks at it. */
  void reason(Call call, Query query) {
    Preprocessing reasoning = begin();
    current = reasoning.reason(query, call);
    if (reasoning.fault() != null) {
      incidents.report("reasoning failed", reasoning.fault());
    }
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
    if (early.status() == Status.UNKNOWN && !call.stopRequested()) {
      simplifiedLength = query.formula().length();
      if (next != Simplification.NONE) {
        current = next;
        team.restart();
      }
    }
    return early;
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
