package org.tutti.core.simplify.congruence;

import static org.tutti.core.simplify.congruence.Gates.BUCKET;
import static org.tutti.core.simplify.congruence.Gates.FORM_ARITY;
import static org.tutti.core.simplify.congruence.Gates.FORM_OUTPUT;
import static org.tutti.core.simplify.congruence.Gates.NEXT_IN_BUCKET;
import static org.tutti.core.simplify.congruence.Gates.NONE;
import static org.tutti.core.simplify.congruence.Gates.QUEUED;
import static org.tutti.core.state.Literals.not;
import static org.tutti.core.state.Literals.variable;

import org.tutti.core.collections.IntStack;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.simplify.base.Equivalences;
import org.tutti.core.simplify.base.Occurrences;
import org.tutti.core.simplify.base.WatchMode;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.Context;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Backoff;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Congruence closure (Biere, Fazekas, Fleury, Froleyks 2024): gates with equal inputs have equal
 * outputs, which makes the inputs of further gates equal. A miter of like circuits collapses
 * without search. The equivalences become binary clauses, for substitution to apply.
 */
public final class Congruence {
  private static final int VARIABLES_PER_SUCCESS = 1000;

  /** Several times what finding all gates takes: one missing gate keeps a miter from collapsing. */
  private static final int TICKS_PER_WORD = 10;

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Clock clock;
  private final Counters counters;
  private final WatchMode watchMode;
  private final Occurrences occurrences;
  private final Effort effort;
  private final boolean enabled;
  private final Backoff backoff = new Backoff();
  private final Gates gates = new Gates();
  private final Equivalences equivalences = new Equivalences();
  private final GateFinder finder;
  private final GateForm form;
  private final GateProof proof;
  private final IntStack buckets = new IntStack();
  private final IntStack queue = new IntStack();

  /** By variable, the first of a chain of pairs in {@link #uses}: a gate, and the next pair. */
  private final IntStack firstUses = new IntStack();

  private final IntStack uses = new IntStack();

  public Congruence(
      Context context,
      Assignment assignment,
      ClauseDatabase database,
      WatchMode watchMode,
      Occurrences occurrences) {
    Options options = context.options();
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    trail = assignment.trail();
    arena = database.arena();
    clauses = database.clauses();
    this.watchMode = watchMode;
    this.occurrences = occurrences;
    effort = new Effort(options, clock, SolverOptions.SIMPLIFY.congruenceEffort);
    enabled = options.flag(SolverOptions.SIMPLIFY.congruence);
    finder = new GateFinder(database, clock, variables, occurrences, gates);
    form = new GateForm(trail, gates, equivalences);
    this.proof = new GateProof(trail, database.proof(), gates, equivalences);
  }

  public void run() {
    if (!enabled || effort.isSkippedBy(backoff) || !occurrences.build()) {
      return;
    }
    effort.start((long) TICKS_PER_WORD * arena.limit());
    finder.find(effort);
    long before = counters.congruentGates;
    if (gates.count() > 0) {
      close();
    }
    release();
    backoff.record(counters.congruentGates - before > variables.count() / VARIABLES_PER_SUCCESS);
  }

  private void close() {
    int unitsSeen = trail.size();
    index();
    for (int next = 0; watchMode.attach(); next++) {
      while (unitsSeen < trail.size()) {
        requeueUsers(variable(trail.literal(unitsSeen++)), NONE);
      }
      if (next == queue.size()) {
        return;
      }
      visit(queue.get(next));
    }
  }

  private void release() {
    gates.release();
    equivalences.release();
    IntStack.release(buckets, queue, firstUses, uses);
  }

  private void index() {
    equivalences.reset(variables.literalCount());
    buckets.fill(2 * Integer.highestOneBit(gates.count()), NONE);
    firstUses.fill(variables.count(), NONE);
    uses.clear();
    queue.clear();
    for (int gate = 0; gate < gates.limit() && clock.step(); gate = gates.next(gate)) {
      enqueue(gate);
      for (int index = 0; index < gates.get(gate, Gates.ARITY); index++) {
        uses.push(gate);
        uses.push(NONE);
        link(uses.size() - 2, variable(gates.input(gate, index)));
      }
    }
  }

  private void visit(int gate) {
    assert clauses.isAttached() && !trail.hasUnpropagated();
    gates.set(gate, QUEUED, 0);
    clock.tick(2L + gates.get(gate, Gates.ARITY));
    unhash(gate);
    int bucket = form.normalize(gate) & (buckets.size() - 1);
    int output = gates.get(gate, FORM_OUTPUT);
    if (gates.get(gate, FORM_ARITY) == 0) {
      addUnit(gate, gate, output);
    } else if (gates.get(gate, FORM_ARITY) == 1) {
      merge(gate, gate, output, gates.formInput(gate, 0));
    } else {
      int twin = buckets.get(bucket);
      while (twin != NONE && (gates.get(twin, QUEUED) != 0 || !gates.haveSameForm(gate, twin))) {
        twin = gates.get(twin, NEXT_IN_BUCKET);
      }
      if (twin == NONE) {
        gates.set(gate, BUCKET, bucket);
        gates.set(gate, NEXT_IN_BUCKET, buckets.get(bucket));
        buckets.set(bucket, gate);
      } else {
        merge(gate, twin, output, gates.get(twin, FORM_OUTPUT));
      }
    }
  }

  private void merge(int gate, int twin, int firstLiteral, int secondLiteral) {
    int first = equivalences.find(firstLiteral);
    int second = equivalences.find(secondLiteral);
    if (first == second) {
      return;
    }
    if (first == not(second)) {
      addUnit(gate, twin, first);
      addUnit(gate, twin, second);
    } else if (trail.value(first) != 0) {
      addUnit(gate, twin, trail.isTrue(first) ? second : not(second));
    } else if (trail.value(second) != 0) {
      addUnit(gate, twin, trail.isTrue(second) ? first : not(first));
    } else {
      counters.congruentGates++;
      addBinary(gate, twin, not(first), second);
      addBinary(gate, twin, first, not(second));
      int lost = equivalences.join(first, second);
      requeueUsers(variable(lost), variable(equivalences.find(lost)));
    }
  }

  private void addUnit(int gate, int twin, int literal) {
    if (!trail.isTrue(literal)) {
      counters.congruentGates++;
      proof.open(gate, twin, literal, literal);
      clauses.addUnit(literal);
      proof.close();
    }
  }

  private void addBinary(int gate, int twin, int first, int second) {
    proof.open(gate, twin, first, second);
    clauses.addBinary(first, second);
    proof.close();
  }

  /** Queues the gates that read a variable, and hands them to its heir if it has one. */
  private void requeueUsers(int variable, int heir) {
    int use = firstUses.get(variable);
    firstUses.set(variable, NONE);
    while (use != NONE) {
      int next = uses.get(use + 1);
      clock.tick(1);
      enqueue(uses.get(use));
      if (heir != NONE) {
        link(use, heir);
      }
      use = next;
    }
  }

  private void link(int use, int variable) {
    uses.set(use + 1, firstUses.get(variable));
    firstUses.set(variable, use);
  }

  private void enqueue(int gate) {
    if (gates.get(gate, QUEUED) == 0) {
      gates.set(gate, QUEUED, 1);
      queue.push(gate);
    }
  }

  private void unhash(int gate) {
    int bucket = gates.get(gate, BUCKET);
    if (bucket == NONE) {
      return;
    }
    gates.set(gate, BUCKET, NONE);
    int next = gates.get(gate, NEXT_IN_BUCKET);
    int previous = buckets.get(bucket);
    if (previous == gate) {
      buckets.set(bucket, next);
      return;
    }
    while (gates.get(previous, NEXT_IN_BUCKET) != gate) {
      previous = gates.get(previous, NEXT_IN_BUCKET);
    }
    gates.set(previous, NEXT_IN_BUCKET, next);
  }
}
