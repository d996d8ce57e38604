package org.tutti.lab.jmh;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.tutti.core.cleanup.Collector;
import org.tutti.core.link.Links;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.search.Propagator;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.ClauseBuilder;
import org.tutti.core.state.State;
import org.tutti.core.state.Trail;
import org.tutti.formats.formula.Formula;

/** The solver's propagation alone: random decisions until a conflict, then all are undone. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class PropagationBenchmark {
  private static final int CLAUSES_PER_VARIABLE = 6;

  /** The smaller formula fits the processor's cache, and the larger does not. */
  @Param({"2000", "500000"})
  public int variables;

  private final SplittableRandom random = new SplittableRandom(1);
  private State state;
  private Propagator propagator;

  /** JMH reports this count per second. */
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class Work {
    public long propagations;

    @Setup(Level.Iteration)
    public void reset() {
      propagations = 0;
    }
  }

  @Setup
  public void load() {
    Formula formula = RandomFormulas.mixed(variables, CLAUSES_PER_VARIABLE * variables);
    state = State.create(SolverOptions.TABLE.defaults(), 0, Links.NONE, 0);
    Collector collector = new Collector(state.assignment(), state.database(), state.clock());
    ClauseBuilder clause = new ClauseBuilder(state.trail(), state.marks());
    state.names().adopt(formula);
    for (int position = 0; position < formula.length(); position++) {
      clause.start();
      while (formula.at(position) != 0) {
        clause.add(state.names().internal(formula.at(position++)));
      }
      state.clauses().store(clause.literals());
    }
    collector.attach();
    propagator =
        new Propagator(
            state.counters(),
            state.trail(),
            state.arena(),
            state.lists(),
            state.clauses(),
            state.common());
  }

  @Benchmark
  public int descend(Work work) {
    Trail trail = state.trail();
    long before = state.counters().propagations;
    int conflict = ClauseArena.NONE;
    while (conflict == ClauseArena.NONE && trail.size() < state.variables().count()) {
      int literal = random.nextInt(state.variables().literalCount());
      if (trail.value(literal) == 0) {
        trail.decide(literal);
        conflict = propagator.propagate();
      }
    }
    trail.backtrack(0);
    work.propagations += state.counters().propagations - before;
    return conflict;
  }
}
