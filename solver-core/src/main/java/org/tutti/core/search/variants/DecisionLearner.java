package org.tutti.core.search.variants;

import static org.tutti.core.state.Literals.not;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.options.SolverOptions.DecisionClauses;
import org.tutti.core.retention.LearnedClauses;
import org.tutti.core.search.LearningHook;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Proof;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/** After a jump to a low level, learns that its decisions imply the asserted literal (Jamali). */
public final class DecisionLearner implements LearningHook {
  private final Trail trail;
  private final Clauses clauses;
  private final Proof proof;
  private final Counters counters;
  private final LearnedClauses learned;
  private final boolean permanent;
  private final int highestLevel;
  private final IntStack literals = new IntStack();

  /** Takes options that ask for decision clauses. */
  public DecisionLearner(
      Context context, Trail trail, ClauseDatabase database, LearnedClauses learned) {
    this.trail = trail;
    this.learned = learned;
    clauses = database.clauses();
    proof = database.proof();
    counters = context.counters();
    permanent =
        context.options().choice(SolverOptions.DECISION_CLAUSES, DecisionClauses.class)
            == DecisionClauses.PERMANENT;
    highestLevel = context.options().integer(SolverOptions.DECISION_CLAUSE_LEVEL);
  }

  @Override
  public void onAsserted(IntStack lemma) {
    int asserted = lemma.get(0);
    int level = trail.levelOf(asserted);
    if (level > highestLevel || hasOnlyDecisions(lemma)) {
      return;
    }
    counters.decisionClauses++;
    if (level == 1) {
      clauses.addBinary(asserted, not(trail.decision(1)));
      return;
    }
    literals.clear();
    literals.push(asserted);
    for (int decided = level; decided > 0; decided--) {
      literals.push(not(trail.decision(decided)));
    }
    proof.add(literals);
    if (permanent) {
      learned.addPermanent(literals, literals.size());
    } else {
      learned.addTemporary(literals, literals.size());
    }
  }

  /** Such a lemma subsumes the decision clause. */
  private boolean hasOnlyDecisions(IntStack lemma) {
    for (int index = 1; index < lemma.size(); index++) {
      if (trail.reasonOf(lemma.get(index)) != Trail.NO_REASON) {
        return false;
      }
    }
    return true;
  }
}
