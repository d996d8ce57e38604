package org.tutti.lab.calls;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.api.Model;
import org.tutti.api.Result;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;
import org.tutti.api.Status;
import org.tutti.api.StopReason;
import org.tutti.api.StoppedException;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.lab.tester.RetiringOwners;

/** Clauses and the basic calls, on formulas so large that Sat4j must vouch for the answers. */
final class Sequence implements CallSequence {
  private static final int MOST_STEPS = 14;

  private final Setup setup;
  private final Random random;
  private final Oracle oracle = new Oracle();
  private final List<int[]> pending = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final Map<String, Long> counts = new TreeMap<>();
  private Solver solver;
  private boolean refuted;

  /** Counts down the solver's polls, so that a disturbance can land at any point of its work. */
  private volatile int pollsLeft;

  private volatile Runnable disturbance;

  Sequence(Setup setup) {
    this.setup = setup;
    random = new Random(setup.seed());
    setup.formula().forEachClause(0, setup.formula().length(), pending::add);
    if (random.nextBoolean()) {
      Collections.shuffle(pending, random);
    }
  }

  @Override
  public List<String> log() {
    return log;
  }

  @Override
  public Map<String, Long> counts() {
    return counts;
  }

  @Override
  public void run(Path proof) throws IOException {
    SolverBuilder builder = setup.builder();
    builder.onWarning(
        warning ->
            require(
                RetiringOwners.isPlanted(warning) || warning.startsWith("with a proof"), warning));
    if (!setup.repeatable() && random.nextBoolean()) {
      builder.onProgress(Duration.ofNanos(1), statistics -> poll());
    }
    try (Solver built = (setup.proves() ? builder.proof(proof) : builder).build()) {
      solver = built;
      addPending(random.nextInt(8) == 0 ? random.nextDouble() : 0.7 + 0.3 * random.nextDouble());
      for (int steps = 2 + random.nextInt(MOST_STEPS); steps > 0 && !refuted; steps--) {
        step();
      }
      addPending(1);
      check(random.nextBoolean() ? solver.solve() : solver.solveLast(), new int[0]);
      counts.putAll(solver.statistics().counters());
    }
    if (setup.proves()) {
      checkProof(proof);
    }
  }

  private void step() {
    switch (random.nextInt(16)) {
      case 0, 1 -> addPending(random.nextDouble() / 2);
      case 2, 3 -> add(literals(1 + random.nextInt(4)));
      case 4 -> addCardinality();
      case 5 -> hint();
      case 6, 7, 8 -> solveDisturbed();
      case 9 -> enumerate();
      case 10 -> minimizeCore();
      case 11 -> findBackbone();
      default -> {
        int[] assumptions = assumptions();
        check(solver.solve(assumptions), assumptions);
      }
    }
  }

  private void addPending(double share) {
    List<int[]> added = pending.subList(0, (int) (share * pending.size()));
    for (int[] clause : added) {
      oracle.add(clause);
      solver.addClause(clause);
    }
    log.add("add the next " + added.size() + " clauses");
    added.clear();
  }

  private void add(int[] clause) {
    log.add("add " + Arrays.toString(clause));
    oracle.add(clause);
    solver.addClause(clause);
  }

  private void addCardinality() {
    if (setup.proves()) {
      return;
    }
    int[] literals = literals(2 + random.nextInt(7));
    int count = random.nextInt(literals.length + 1);
    int kind = random.nextInt(3);
    log.add(
        List.of("at most ", "at least ", "exactly ").get(kind)
            + count
            + " of "
            + Arrays.toString(literals));
    oracle.addBetween(kind == 0 ? 0 : count, kind == 1 ? literals.length : count, literals);
    switch (kind) {
      case 0 -> solver.addAtMost(count, literals);
      case 1 -> solver.addAtLeast(count, literals);
      default -> solver.addExactly(count, literals);
    }
  }

  private void hint() {
    int[] hints = literals(random.nextInt(20));
    log.add("hint " + Arrays.toString(hints));
    solver.addHints(hints);
  }

  private void solveDisturbed() {
    int[] assumptions = assumptions();
    int kind = setup.repeatable() ? 0 : random.nextInt(8);
    log.add("disturbance " + kind + " under " + Arrays.toString(assumptions));
    if (kind == 0) {
      solver.setConflictLimit(1 + random.nextInt(20));
      checkUnlessStopped(solver.solve(assumptions), assumptions, StopReason.CONFLICT_LIMIT);
    } else if (kind == 1) {
      solver.setTimeLimit(Duration.ofNanos(1 + random.nextInt(500_000)));
      checkUnlessStopped(solver.solve(assumptions), assumptions, StopReason.TIME_LIMIT);
    } else if (kind == 2) {
      CompletableFuture<Result> future = solver.solveAsync(assumptions);
      if (random.nextBoolean() || !future.cancel(true)) {
        check(future.join(), assumptions);
      }
    } else {
      boolean interrupts = kind < 5;
      disturb(interrupts ? Thread.currentThread()::interrupt : solver::stop);
      Result result = solver.solve(assumptions);
      boolean interrupted = Thread.interrupted();
      require(interrupted == (interrupts && pollsLeft == 0), "the interrupt is kept");
      checkUnlessStopped(
          result, assumptions, interrupts ? StopReason.INTERRUPTED : StopReason.STOPPED);
    }
    pollsLeft = 0;
    solver.clearLimits();
  }

  private void disturb(Runnable action) {
    disturbance = action;
    pollsLeft = 1 + random.nextInt(1 << random.nextInt(8));
  }

  /** Only the solving thread calls it. */
  private void poll() {
    int left = pollsLeft;
    if (left > 0) {
      pollsLeft = left - 1;
      if (left == 1) {
        disturbance.run();
      }
    }
  }

  /** Stops and other calls come between the elements, and must not change them. */
  private void enumerate() {
    if (setup.proves()) {
      return;
    }
    int[] projection =
        Arrays.stream(literals(random.nextInt(5))).map(Math::abs).sorted().distinct().toArray();
    int[] assumptions = assumptions();
    Set<IntList> expected = oracle.models(projection, assumptions);
    int wanted = random.nextInt(4) == 0 ? random.nextInt(4) : Integer.MAX_VALUE;
    log.add("models on " + Arrays.toString(projection) + " under " + Arrays.toString(assumptions));
    Iterator<Model> models = solver.models(projection, assumptions).iterator();
    while (wanted-- > 0) {
      if (!hasNext(models)) {
        require(expected.isEmpty(), "the stream lacks " + expected);
        count("checked_model_counts");
        return;
      }
      IntList model = new IntArrayList(models.next().literals());
      log.add("  " + model);
      require(expected.remove(model), "a model is wrong or comes twice");
      if (random.nextInt(10) == 0) {
        check(solver.solve(assumptions), assumptions);
      }
    }
  }

  private boolean hasNext(Iterator<Model> models) {
    if (random.nextInt(6) == 0) {
      disturb(solver::stop);
    }
    try {
      return models.hasNext();
    } catch (StoppedException stopped) {
      count("stops");
      return models.hasNext();
    } finally {
      pollsLeft = 0;
    }
  }

  private void minimizeCore() {
    int[] assumptions = literals(4 + random.nextInt(16));
    Result result = solver.solve(assumptions);
    check(result, assumptions);
    if (result.status() == Status.UNSATISFIABLE) {
      int[] core = solver.minimalCore(assumptions);
      log.add("minimal core " + Arrays.toString(core));
      checkCore(core, assumptions);
      for (int spared : core) {
        int[] rest = Arrays.stream(core).filter(literal -> literal != spared).toArray();
        require(oracle.hasModel(rest), "the core does not need " + spared);
      }
      count("checked_minimal_cores");
    }
  }

  /** Checks all that it holds with one question, and samples what it leaves out. */
  private void findBackbone() {
    if (oracle.variables() > 40) {
      return;
    }
    int[] assumptions = assumptions();
    Optional<int[]> found = solver.backbone(assumptions);
    log.add("backbone under " + Arrays.toString(assumptions) + ": " + found.map(Arrays::toString));
    if (found.isEmpty()) {
      require(!oracle.hasModel(assumptions), "there is a model, and so a backbone");
      return;
    }
    int[] backbone = found.get();
    Set<IntList> values =
        oracle.models(Arrays.stream(backbone).map(Math::abs).toArray(), assumptions);
    require(values.equals(Set.of(new IntArrayList(backbone))), "a model contradicts the backbone");
    for (int sample = 0; sample < 3 && oracle.variables() > 0; sample++) {
      int variable = 1 + random.nextInt(oracle.variables());
      require(
          contains(backbone, variable)
              || contains(backbone, -variable)
              || oracle.models(new int[] {variable}, assumptions).size() == 2,
          "the backbone lacks variable " + variable);
    }
    count("checked_backbones");
  }

  private void checkUnlessStopped(Result result, int[] assumptions, StopReason reason) {
    if (result.status() == Status.UNKNOWN) {
      require(result.stopReason() == reason, result + " instead of " + reason);
      count("stops");
    } else {
      check(result, assumptions);
    }
  }

  /** A model speaks for itself, and Sat4j vouches for a core. */
  private void check(Result result, int[] assumptions) {
    log.add("solve " + Arrays.toString(assumptions) + ": " + result);
    if (result.isSatisfiable()) {
      Model model = result.model();
      require(model.literals().length == oracle.variables(), "the model covers each variable");
      require(oracle.isSatisfiedBy(model::holds), "the model satisfies the clauses");
      require(Arrays.stream(assumptions).allMatch(model::holds), "the assumptions hold");
      count("checked_models");
    } else {
      checkCore(result.core(), assumptions);
      refuted |= result.core().length == 0;
      count(result.core().length == 0 ? "checked_refutations" : "checked_cores");
    }
  }

  private void checkCore(int[] core, int[] assumptions) {
    int matched = 0;
    for (int assumption : assumptions) {
      matched += matched < core.length && core[matched] == assumption ? 1 : 0;
    }
    require(matched == core.length, "the core is a part of the assumptions, in their order");
    require(!oracle.hasModel(core), "Sat4j finds a model of the core");
  }

  private void checkProof(Path proof) throws IOException {
    try (InputStream input = Files.newInputStream(proof)) {
      Verdict verdict = Checker.checkDrat(oracle.formula(), input, CheckSettings.STRICT);
      require(
          verdict.outcome() == (refuted ? Verdict.Outcome.VERIFIED : Verdict.Outcome.INCOMPLETE),
          "the proof: " + verdict.message());
      count("checked_proofs");
    }
  }

  private int[] assumptions() {
    return literals(random.nextInt(1 << random.nextInt(4)));
  }

  /** Some are above all variables so far, where the solver's own would be in the way. */
  private int[] literals(int count) {
    int[] literals = new int[count];
    for (int index = 0; index < count; index++) {
      int known = oracle.variables();
      boolean isNew = known == 0 || random.nextInt(12) == 0;
      int variable = isNew ? known + 1 + random.nextInt(3) : 1 + random.nextInt(known);
      literals[index] = random.nextBoolean() ? variable : -variable;
      oracle.mention(variable);
    }
    return literals;
  }

  private void count(String event) {
    counts.merge(event, 1L, Long::sum);
  }

  private static boolean contains(int[] literals, int wanted) {
    return Arrays.stream(literals).anyMatch(literal -> literal == wanted);
  }

  private static void require(boolean condition, String expectation) {
    if (!condition) {
      throw new AssertionError(expectation);
    }
  }
}
