package org.tutti.portfolio.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Presearch;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Permits;
import org.tutti.core.link.Snapshot;
import org.tutti.core.options.Options;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.Attempt.Stage;
import org.tutti.portfolio.member.Member;
import org.tutti.reasoning.Findings;
import org.tutti.reasoning.Reasoner;
import org.tutti.sharing.SharingOptions;

/**
 * The steps that every query takes, until one of them has the answer: a presearch, the reasoning,
 * the owner's first snapshot, and the race.
 */
final class Pipeline {
  /**
   * In literals and clauses together. Such a formula is often solved before the rest has loaded.
   */
  private static final int TINY_FORMULA = 20_000;

  private final Team team;
  private final Referee referee;
  private final Incidents incidents;
  private final Options sharing;
  private final Options firstOptions;
  private final CommonReasoning reasoning;

  /** Counts the ticks of the steps before the race. */
  private final Counters serial = new Counters();

  Pipeline(Team team, Referee referee, Options sharing, RunSettings settings) {
    this.team = team;
    this.referee = referee;
    this.sharing = sharing;
    incidents = new Incidents(settings.proof(), settings.notices());
    firstOptions = team.members().get(0).options();
    reasoning = new CommonReasoning(team, incidents, settings.proof());
    team.first().tally.open(new Tally.Plain(serial));
  }

  /** Answers with the portfolio's own members. */
  Answer answer(Query query, Call call) {
    begin(query);
    Presearch presearch = presearchFor(query, call);
    Answer answer = Answer.UNKNOWN;
    if (!presearch.isNone() || !query.permits().forgets()) {
      answer = alone(query, Attempt.presearch(query, presearch, call.conflictsLeft()), call, null);
    }
    // The reasoning needs no conflict, so a last query goes on to it under any limit.
    if (!isOpen(answer, call) || (call.conflictsLeft() == 0 && !query.permits().forgets())) {
      return answer;
    }
    team.recruit(query);
    Findings found = reason(query, call);
    answer = judge(query, found);
    Query reasoned = query.about(found.formula());
    if (isOpen(answer, call)
        && team.hasSubscribers()
        && !(query.permits().forgets() && wantsScouts(reasoned))) {
      answer =
          publish(query, reasoned, wantsScouts(reasoned) ? Stage.PUBLISH : Stage.PREPROCESS, call);
    }
    if (!isOpen(answer, call)) {
      return answer;
    }
    Attempt search = Attempt.of(reasoned, Stage.SEARCH, call.conflictsLeft()).with(found.plan());
    Snapshot start = team.hasSubscribers() ? startOf(reasoned) : null;
    return run(query, team.together(search.from(start), call, null), call);
  }

  /**
   * Answers with visitors, who get a snapshot in which some variables are still there.
   *
   * @param frozen literals of those variables, the query's assumptions included
   */
  Answer answerWith(Member.Factory visitors, Query query, int[] frozen, Call call) {
    begin(query);
    try {
      Presearch presearch = new Presearch(sharing.integer(SharingOptions.SOLO_CONFLICTS), 0);
      Answer answer =
          alone(query, Attempt.presearch(query, presearch, call.conflictsLeft()), call, visitors);
      if (!isOpen(answer, call) || call.conflictsLeft() == 0) {
        return answer;
      }
      team.dismissVisitors();
      team.recruit(query);
      Query freezing = Query.of(query.formula(), frozen, new int[0], query.permits());
      boolean unanswered =
          publish(freezing, freezing, Stage.PREPROCESS, call).status() == Satisfiability.UNKNOWN;
      if (call.stopRequested()) {
        return Answer.UNKNOWN;
      }
      Snapshot start = unanswered ? startOf(freezing) : freezing.asSnapshot();
      Attempt search = Attempt.of(query, Stage.SEARCH, call.conflictsLeft());
      return run(query, team.together(search.from(start), call, visitors), call);
    } finally {
      team.dismissVisitors();
    }
  }

  /** Answers a last query with a race that takes place elsewhere. */
  Answer answerOn(RemoteRace remote, Query query, Call call) throws IOException {
    begin(query);
    Findings found = reason(query, call);
    Answer answer = judge(query, found);
    Query reasoned = query.about(found.formula());
    answer = isOpen(answer, call) ? publish(query, reasoned, Stage.PREPROCESS, call) : answer;
    if (!isOpen(answer, call)) {
      return answer;
    }
    Snapshot start = startOf(reasoned);
    team.release();
    List<Answer> claims = new ArrayList<>();
    for (Answer claim : remote.run(start.standalone(new int[0]))) {
      boolean hasModel = claim.status() == Satisfiability.SATISFIABLE;
      claims.add(
          hasModel
              ? Answer.satisfiable(start.extend(claim.model(), query.formula().variables()))
                  .from(claim.winner())
              : claim);
    }
    return referee.decide(query, claims);
  }

  static boolean isOpen(Answer answer, Call call) {
    return answer.status() == Satisfiability.UNKNOWN && !call.stopRequested();
  }

  /**
   * The first member returns even if it had retired. It then starts from the input, with variables
   * of its own, and so the others cannot keep theirs.
   */
  private void begin(Query query) {
    if (query.permits().forgets() || team.first().fault() != null) {
      team.startAfresh(query.permits());
      team.reinstate();
    }
  }

  /**
   * Most queries of a series are easy, and so are many tiny files and many large ones. A last query
   * gets no presearch where it would spoil the reasoning's proof or use up the others' conflicts.
   */
  private Presearch presearchFor(Query query, Call call) {
    Formula formula = query.formula();
    Permits permits = query.permits();
    long ticks = Presearch.ticksFor(firstOptions, formula);
    if (!permits.forgets()) {
      return new Presearch(sharing.integer(SharingOptions.SOLO_CONFLICTS), ticks);
    }
    boolean spoilsProof =
        !permits.skipsProof()
            && permits.removesModels()
            && Reasoner.isWanted(firstOptions, formula);
    if (spoilsProof || call.conflictsLeft() != Call.NO_LIMIT || team.isRelayed()) {
      return Presearch.NONE;
    }
    boolean tiny = Math.max(formula.length(), formula.variables()) <= TINY_FORMULA;
    boolean scouted = team.members().size() > 1 && wantsScouts(query);
    if (tiny) {
      team.recruit(query);
    }
    return new Presearch(
        tiny ? sharing.integer(SharingOptions.GLANCE_CONFLICTS) : 0, scouted ? 0 : ticks);
  }

  /** Returns whether the others search the formula as it is while its owner preprocesses it. */
  private boolean wantsScouts(Query query) {
    return query.formula().length() >= sharing.integer(SharingOptions.SCOUT_LITERALS);
  }

  private Findings reason(Query query, Call call) {
    Findings found = reasoning.run(query, call, serial);
    if (!found.formula().equals(query.formula())) {
      team.startAfresh(query.permits());
    }
    return found;
  }

  private Answer judge(Query query, Findings found) {
    Valuation model = query.takesAnyModel() ? found.model() : null;
    if (model == null && !found.isRefuted()) {
      return Answer.UNKNOWN;
    }
    Answer claim = model == null ? Answer.unsatisfiable() : Answer.satisfiable(model);
    return referee.decide(query, List.of(claim.from(team.first().name())));
  }

  private Answer publish(Query query, Query reasoned, Stage stage, Call call) {
    return team.first().fault() == null
        ? alone(query, Attempt.of(reasoned, stage, Call.NO_LIMIT), call, null)
        : Answer.UNKNOWN;
  }

  /** In a series, the last snapshot of an owner that has retired lacks the latest clauses. */
  private Snapshot startOf(Query query) {
    if (team.first().fault() != null && !query.permits().forgets()) {
      team.startAfresh(query.permits());
    }
    Snapshot latest = team.latestSnapshot();
    return latest == null ? query.asSnapshot() : latest;
  }

  private Answer alone(Query query, Attempt attempt, Call call, Member.@Nullable Factory visitors) {
    Answer answer = run(query, team.alone(attempt, call, visitors), call);
    serial.serialTicks += team.first().ticksSpent();
    return answer;
  }

  private Answer run(Query query, Race race, Call call) {
    race.run(incidents);
    call.spend(race.conflictsSpent());
    return referee.decide(query, race.claims());
  }
}
