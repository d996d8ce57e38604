package org.tutti.core.simplify.sweeping;

import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.sign;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.simplify.mini.MiniSolver;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.LiteralLists;
import org.tutti.core.state.Proof;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;

/** The clauses around one variable, loaded into the {@link MiniSolver} under local numbers. */
final class Neighbourhood {
  private static final int OUTSIDE = -1;
  private static final int CLAUSES_PER_VARIABLE = 4;

  private final Variables variables;
  private final ClauseArena arena;
  private final LiteralLists lists;
  private final Proof proof;
  private final Clock clock;
  private final MiniSolver solver;
  private final IntStack locals = new IntStack();
  private final IntStack members = new IntStack();
  private final IntStack clauses = new IntStack();
  private final IntStack line = new IntStack();
  private int lemmasStart;
  private int provenEnd;

  Neighbourhood(
      Clock clock,
      Variables variables,
      ClauseArena arena,
      LiteralLists lists,
      Proof proof,
      MiniSolver solver) {
    this.variables = variables;
    this.arena = arena;
    this.lists = lists;
    this.proof = proof;
    this.clock = clock;
    this.solver = solver;
  }

  /** Starts over, after the variables have changed. */
  void reset() {
    locals.fill(variables.count(), OUTSIDE);
    members.clear();
  }

  /** Gathers clauses breadth first, and loads them. The centre becomes local variable 0. */
  void load(int centre, int maxDepth, int maxVariables) {
    while (!members.isEmpty()) {
      locals.set(members.pop(), OUTSIDE);
    }
    clauses.clear();
    admit(centre);
    int expanded = 0;
    for (int depth = 0; depth < maxDepth; depth++) {
      for (int end = members.size(); expanded < end && hasRoom(maxVariables); expanded++) {
        expand(positive(members.get(expanded)), expanded, maxVariables);
        expand(positive(members.get(expanded)) | 1, expanded, maxVariables);
      }
    }
    solver.reset(members.size());
    for (int index = 0; index < clauses.size(); index++) {
      encode(clauses.get(index));
    }
    lemmasStart = solver.store().size();
    provenEnd = lemmasStart;
  }

  int variableCount() {
    return members.size();
  }

  int global(int localLiteral) {
    return positive(members.get(variable(localLiteral))) | sign(localLiteral);
  }

  /** Proves what the solver has learned, so that its last refutation follows by propagation. */
  void proveLemmas() {
    while (proof.isWritten() && provenEnd < solver.store().size()) {
      provenEnd = translate(provenEnd);
      proof.add(line);
    }
  }

  void deleteLemmas() {
    while (lemmasStart < provenEnd) {
      lemmasStart = translate(lemmasStart);
      proof.delete(line.items(), 0, line.size());
    }
  }

  private boolean hasRoom(int maxVariables) {
    return members.size() < maxVariables && clauses.size() < CLAUSES_PER_VARIABLE * maxVariables;
  }

  private void expand(int literal, int local, int maxVariables) {
    int end = lists.end(literal);
    for (int position = lists.start(literal); position < end && hasRoom(maxVariables); position++) {
      int clause = lists.clauseAt(position);
      clock.tick(1);
      if (arena.isIrredundant(clause)
          && arena.size(clause) <= maxVariables
          && isNew(clause, local)) {
        clauses.push(clause);
        for (int index = 0; index < arena.size(clause); index++) {
          admit(variable(arena.literal(clause, index)));
        }
      }
    }
  }

  /** A clause with a variable that was expanded earlier came in with that variable. */
  private boolean isNew(int clause, int expanding) {
    for (int index = 0; index < arena.size(clause); index++) {
      int local = locals.get(variable(arena.literal(clause, index)));
      if (local != OUTSIDE && local < expanding) {
        return false;
      }
    }
    return true;
  }

  private void admit(int variable) {
    if (locals.get(variable) == OUTSIDE) {
      locals.set(variable, members.size());
      members.push(variable);
    }
  }

  private void encode(int clause) {
    line.clear();
    for (int index = 0; index < arena.size(clause); index++) {
      int literal = arena.literal(clause, index);
      line.push(positive(locals.get(variable(literal))) | sign(literal));
    }
    solver.add(line.items(), 0, line.size());
  }

  /** Puts one of the solver's clauses in the line, and returns the next clause. */
  private int translate(int clause) {
    IntStack store = solver.store();
    int end = clause + 1 + store.get(clause);
    line.clear();
    for (int position = clause + 1; position < end; position++) {
      line.push(global(store.get(position)));
    }
    return end;
  }
}
