package org.tutti.core.branching;

import static org.tutti.core.state.Literals.positive;

import org.tutti.core.Fixtures;
import org.tutti.core.collections.IntStack;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.State;

/** A few variables, on which a test plays the search's part. */
abstract class BranchingCase {
  static final int VARIABLES = 4;

  State state;
  Lemma lemma;
  GlueLevels glueLevels;

  void start(String settings) {
    state = Fixtures.state(VARIABLES, settings);
    lemma = state.variables().register(new Lemma());
    glueLevels = state.variables().register(new GlueLevels(state.options()));
  }

  Brancher vsids(String settings) {
    start(settings);
    return arranged(
        new Vsids(state.options(), state.counters(), state.variables(), state.trail(), glueLevels));
  }

  /** Variable 0 is the only central one. */
  Brancher lrb(String settings) {
    start(settings);
    return arranged(
        state
            .variables()
            .register(
                new Lrb(
                    state.context(),
                    state.assignment(),
                    state.arena(),
                    glueLevels,
                    Fixtures.centrality(state, 1))));
  }

  static Brancher arranged(Brancher brancher) {
    IntStack order = new IntStack();
    for (int variable = 0; variable < VARIABLES; variable++) {
      order.push(variable);
    }
    brancher.arrange(order);
    return brancher;
  }

  void decide(int... variables) {
    for (int variable : variables) {
      state.trail().decide(positive(variable));
    }
  }

  void conflict(Brancher brancher, int... seen) {
    brancher.onConflict();
    for (int variable : seen) {
      lemma.see(positive(variable));
    }
    brancher.bump(lemma);
    lemma.clear();
  }

  void backtrack(Brancher brancher) {
    int size = state.trail().size();
    state.trail().backtrack(0);
    brancher.onUnassign(state.trail().literals(), 0, size);
  }
}
