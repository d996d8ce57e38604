package org.tutti.core.simplify.elimination;

import static org.tutti.core.state.Literals.negative;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.positive;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Message.Eliminations;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.ExtensionStack;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.base.Root;
import org.tutti.core.simplify.elimination.Definitions.Side;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Names;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Trail;
import org.tutti.core.state.VariableHeap;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Bounded variable elimination (Eén, Biere 2005): replaces a variable's clauses by their
 * resolvents, cheapest variable first, where that adds no more clauses than the bound. The bound
 * starts at 0 and doubles whenever nothing is left to do under it.
 */
public final class Elimination {
  private static final int ROUNDS = 2;
  private static final int TICKS_PER_CANDIDATE = 100;
  private static final int END = -1;

  /** A follower's clauses differ a little from the leader's, so it may need this many more. */
  private static final int FOLLOWER_SLACK = 16;

  private enum Gate {
    NONE,
    REGULAR,
    IRREGULAR
  }

  private final Variables variables;
  private final Names names;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final LiteralMarks marks;
  private final Clock clock;
  private final Counters counters;
  private final Peers peers;
  private final Root root;
  private final Occurrences occurrences;
  private final ExtensionStack extension;
  private final Subsumption subsumption;
  private final Definitions definitions;
  private final Effort effort;
  private final VariableHeap schedule;
  private final Side positives = new Side();
  private final Side negatives = new Side();
  private final IntStack resolvents = new IntStack();
  private final IntStack resolvent = new IntStack();
  private final boolean enabled;
  private final boolean usesGates;
  private final boolean minesDefinitions;
  private final int maxBound;
  private final int maxOccurrences;
  private final int maxSize;
  private final IntStack unannounced = new IntStack();
  private int bound;
  private int slack;

  public Elimination(
      Options options,
      Counters counters,
      Clock clock,
      Variables variables,
      Names names,
      Trail trail,
      ClauseArena arena,
      Clauses clauses,
      LiteralMarks marks,
      Peers peers,
      Root root,
      Occurrences occurrences,
      ExtensionStack extension,
      Subsumption subsumption) {
    this.variables = variables;
    this.names = names;
    this.trail = trail;
    this.arena = arena;
    this.clauses = clauses;
    this.marks = marks;
    this.clock = clock;
    this.counters = counters;
    this.peers = peers;
    this.root = root;
    this.occurrences = occurrences;
    this.extension = extension;
    this.subsumption = subsumption;
    definitions = new Definitions(clock, arena, marks);
    effort = new Effort(options, clock, SolverOptions.ELIMINATE_EFFORT);
    schedule = variables.register(new VariableHeap());
    enabled = options.flag(SolverOptions.ELIMINATE);
    usesGates = options.flag(SolverOptions.ELIMINATE_GATES);
    minesDefinitions = usesGates && options.flag(SolverOptions.MINE_DEFINITIONS);
    maxBound = options.integer(SolverOptions.ELIMINATE_BOUND);
    maxOccurrences = options.integer(SolverOptions.ELIMINATE_OCCURRENCES);
    maxSize = options.integer(SolverOptions.ELIMINATE_SIZE);
    announce();
  }

  /**
   * Returns whether a round is due: by the leading member's rounds, or else by the own schedule.
   */
  public boolean isDue(boolean scheduled) {
    return peers.followsElimination() ? peers.haveEliminated() : scheduled;
  }

  /** Returns whether other members eliminate the same variables. */
  public boolean isCommon() {
    return peers.followsElimination() || peers.leadsOthers();
  }

  /** Returns how many clauses an elimination may now add. */
  public int bound() {
    return bound;
  }

  /** Alternates subsumption and elimination. */
  public void run() {
    subsumption.run();
    if (peers.followsElimination()) {
      follow();
    } else if (enabled) {
      choose();
      announce();
    }
  }

  /** Members that have the same variables can use all of each other's clauses. */
  private void follow() {
    boolean ready = enabled && occurrences.build();
    long before = counters.eliminatedVariables;
    slack = FOLLOWER_SLACK;
    for (Eliminations round = peers.takeEliminations();
        round != null;
        round = peers.takeEliminations()) {
      bound = Math.min(maxBound, round.bound());
      for (int index = 0; ready && index < round.variables().length; index++) {
        int literal = names.internal(round.variables()[index]);
        if (literal >= 0
            && isEliminable(variable(literal))
            && resolvesWithinBound(variable(literal))) {
          eliminate(variable(literal));
        }
        ready = root.isOpen() && occurrences.recycle(effort);
      }
    }
    slack = 0;
    schedule.clear();
    counters.followedEliminations += counters.eliminatedVariables - before;
    if (counters.eliminatedVariables > before) {
      subsumption.run();
    }
  }

  private void announce() {
    if (enabled && peers.leadsElimination()) {
      peers.send(new Eliminations(Arrays.copyOf(unannounced.items(), unannounced.size()), bound));
    }
    unannounced.clear();
  }

  private void choose() {
    long allowance = effort.start();
    for (int round = 1; round <= ROUNDS && occurrences.build(); round++) {
      long before = counters.eliminatedVariables;
      boolean complete = eliminateScheduled(allowance / ROUNDS);
      if (counters.eliminatedVariables > before) {
        subsumption.run();
      }
      if (complete && (round == ROUNDS || counters.eliminatedVariables == before)) {
        raiseBound();
        return;
      }
    }
  }

  private void raiseBound() {
    if (bound < maxBound) {
      bound = Math.min(maxBound, Math.max(1, 2 * bound));
      variables.setAll(Variables.TO_ELIMINATE);
    }
  }

  /** Returns whether every candidate was tried. */
  private boolean eliminateScheduled(long allowance) {
    long ticks = allowance;
    for (int variable = 0; variable < variables.count(); variable++) {
      if (variables.has(variable, Variables.TO_ELIMINATE) && reschedule(variable)) {
        ticks += TICKS_PER_CANDIDATE;
      }
    }
    effort.extend(ticks - effort.remaining());
    while (!schedule.isEmpty()
        && !effort.isSpent()
        && !clauses.isRefuted()
        && occurrences.recycle(effort)) {
      int variable = schedule.pop();
      variables.clear(variable, Variables.TO_ELIMINATE);
      if (isEliminable(variable) && resolvesWithinBound(variable)) {
        eliminate(variable);
      }
    }
    boolean complete = schedule.isEmpty();
    schedule.clear();
    return complete;
  }

  private boolean isEliminable(int variable) {
    return !trail.isAssigned(variable)
        && !variables.has(variable, Variables.REMOVED | Variables.FROZEN);
  }

  private boolean reschedule(int variable) {
    if (!isEliminable(variable)) {
      return false;
    }
    double positiveCount = occurrences.count(positive(variable));
    double negativeCount = occurrences.count(negative(variable));
    schedule.setScore(variable, -(positiveCount * negativeCount + positiveCount + negativeCount));
    schedule.insert(variable);
    return true;
  }

  /**
   * Collects the variable's clauses and their resolvents, unless those are too many or too long.
   */
  private boolean resolvesWithinBound(int variable) {
    int positiveCount = occurrences.count(positive(variable));
    int negativeCount = occurrences.count(negative(variable));
    boolean pure = positiveCount == 0 || negativeCount == 0;
    if (!pure && positiveCount + negativeCount > maxOccurrences) {
      return false;
    }
    collect(positives, positive(variable));
    collect(negatives, negative(variable));
    boolean gate = !pure && usesGates && definitions.find(positives, negatives);
    if (resolves(gate ? Gate.REGULAR : Gate.NONE)) {
      counters.eliminatedGates += gate ? 1 : 0;
      return true;
    }
    boolean defined =
        !gate
            && minesDefinitions
            && definitions.findIrregular(positives, negatives, variables.count())
            && resolves(Gate.IRREGULAR);
    counters.minedDefinitions += defined ? 1 : 0;
    return defined;
  }

  /** Two clauses outside a gate need no resolvent, nor do two inside a regular one. */
  private boolean resolves(Gate gate) {
    int positiveCount = positives.clauses.size();
    int negativeCount = negatives.clauses.size();
    resolvents.clear();
    int allowed = positiveCount + negativeCount + bound + slack;
    for (int index = 0; index < positiveCount && allowed >= 0; index++) {
      boolean inGate = index < positives.gateClauses;
      int from = inGate && gate == Gate.REGULAR ? negatives.gateClauses : 0;
      int to = !inGate && gate != Gate.NONE ? negatives.gateClauses : negativeCount;
      allowed = resolveAll(positives.clauses.get(index), from, to, allowed);
    }
    return allowed >= 0;
  }

  private void collect(Side side, int literal) {
    side.literal = literal;
    side.gateClauses = 0;
    occurrences.collect(literal, side.clauses);
  }

  /** Resolves a clause with a range of the negative ones, and returns how many more may follow. */
  private int resolveAll(int clause, int from, int to, int allowed) {
    marks.setTo(arena, clause);
    marks.remove(positives.literal);
    int left = allowed;
    for (int index = from; index < to && left >= 0; index++) {
      clock.tick(1);
      int start = resolvents.size();
      if (resolve(clause, negatives.clauses.get(index))) {
        left = resolvents.size() - start > maxSize ? -1 : left - 1;
        resolvents.push(END);
      } else {
        resolvents.truncate(start);
      }
    }
    return left;
  }

  /** Appends the resolvent of the marked clause and another. Returns false for a tautology. */
  private boolean resolve(int marked, int other) {
    int[] words = arena.words();
    int otherEnd = arena.end(other);
    for (int position = arena.start(other); position < otherEnd; position++) {
      int literal = words[position];
      if (marks.contains(not(literal))) {
        return false;
      }
      if (literal != negatives.literal && !marks.contains(literal)) {
        resolvents.push(literal);
      }
    }
    int markedEnd = arena.end(marked);
    for (int position = arena.start(marked); position < markedEnd; position++) {
      if (words[position] != positives.literal) {
        resolvents.push(words[position]);
      }
    }
    return true;
  }

  private void eliminate(int variable) {
    assert !clauses.isAttached() && !trail.isAssigned(variable);
    counters.eliminatedVariables++;
    resolvent.clear();
    for (int position = 0; position < resolvents.size(); position++) {
      if (resolvents.get(position) == END) {
        occurrences.add(resolvent);
        resolvent.clear();
      } else {
        resolvent.push(resolvents.get(position));
      }
    }
    if (peers.leadsElimination() && names.name(variable) <= names.highestInput()) {
      unannounced.push(names.name(variable));
    }
    names.eliminate(variable);
    root.noteRemovedVariables();
    remove(positives);
    remove(negatives);
    assert occurrences.count(positive(variable)) + occurrences.count(negative(variable)) == 0;
    occurrences.propagate();
  }

  private void remove(Side side) {
    for (int index = 0; index < side.clauses.size(); index++) {
      int clause = side.clauses.get(index);
      extension.pushClause(side.literal, clause);
      occurrences.remove(clause);
      clock.tick(arena.size(clause));
      for (int position = 0; position < arena.size(clause); position++) {
        reschedule(variable(arena.literal(clause, position)));
      }
    }
  }
}
