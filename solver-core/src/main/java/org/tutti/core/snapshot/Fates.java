package org.tutti.core.snapshot;

import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Snapshot;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.State;
import org.tutti.core.state.VariableMap;
import org.tutti.core.work.Clock;

/**
 * Gives a solver's variables the fates that they have in a snapshot. A value that the solver has
 * found itself stays, since it follows from every snapshot.
 */
final class Fates {
  private static final int NAMES_PER_TICK = 4;

  private final VariableMap names;
  private final Clauses clauses;
  private final Clock clock;

  Fates(State state) {
    names = state.names();
    clauses = state.clauses();
    clock = state.clock();
  }

  /** Needs level 0. The clauses over a removed variable are left to the caller. */
  void adopt(Snapshot snapshot) {
    if (snapshot.highestInput() > names.highestInput()) {
      names.raiseHighestInput(snapshot.highestInput());
    }
    names.reserveNames(snapshot.highestVariable());
    names.markPublished();
    IntStack arrivals = new IntStack();
    IntStack units = new IntStack();
    for (int name = 1; name <= snapshot.highestVariable(); name++) {
      int fate = snapshot.fate(name);
      int own = names.fate(name);
      if (fate != own && fate != Snapshot.UNUSED) {
        adopt(name, fate, own, arrivals, units);
      }
    }
    names.admit(arrivals);
    for (int index = 0; index < units.size(); index++) {
      fix(units.get(index));
    }
    clock.tick(snapshot.highestVariable() / NAMES_PER_TICK);
  }

  private void adopt(int name, int fate, int own, IntStack arrivals, IntStack units) {
    boolean absent = own == Snapshot.UNUSED || own == Snapshot.ELIMINATED;
    boolean valued = Math.abs(fate) == Snapshot.TRUE;
    if (fate == name) {
      if (absent) {
        arrivals.push(name);
      }
    } else if (absent || (own == name && !valued)) {
      names.impose(name, fate);
    } else if (valued) {
      units.push(Integer.signum(fate) * name);
    } else if (fate != Snapshot.ELIMINATED && Math.abs(own) == Snapshot.TRUE) {
      // The literal that now stands for this variable takes its value.
      units.push(Integer.signum(own) * fate);
    }
  }

  private void fix(int external) {
    int literal = names.internal(external);
    if (literal >= 0) {
      clauses.addUnit(literal);
    } else if (literal == VariableMap.FALSE) {
      clauses.refute();
    }
  }
}
