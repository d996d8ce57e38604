package org.tutti.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.formats.formula.Strictness;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.query.Enumeration;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;

/**
 * A parallel, incremental SAT solver: add clauses, solve, add more and solve again.
 *
 * <pre>{@code
 * try (Solver solver = Solver.create()) {
 *   solver.addClause(1, 2);
 *   solver.addClause(-1);
 *   System.out.println(solver.solve().model()); // [-1, 2]
 * }
 * }</pre>
 *
 * <p>Any variable from 1 to 200 million may be used at any time, without declaring or freezing it.
 * An easy call is answered on the caller's thread. A hard one starts further threads, which end
 * with it.
 *
 * <p>A solver takes one call at a time, from any thread. Only {@link #stop}, {@link #statistics}
 * and {@link #close} may overlap a call. The other methods then throw an {@link
 * IllegalStateException}, as they do once the solver is closed. A literal that is 0 or beyond the
 * limit throws an {@link IllegalArgumentException} and changes nothing.
 */
public final class Solver implements AutoCloseable {
  private final Turnstile turnstile = new Turnstile();
  private final Consumer<String> warnings;
  private final ReadSettings reading;
  private final Portfolio portfolio;

  // Guarded by the turnstile.
  private Limits limits;
  private @Nullable Problem problem;

  Solver(Configuration configuration, RunSettings settings, Limits limits, Strictness strictness) {
    reading = new ReadSettings(strictness, null);
    warnings = settings.notices();
    this.limits = limits;
    portfolio = new Portfolio(configuration, settings);
    problem = new Problem(portfolio, settings);
  }

  /** Returns a solver with the default settings: every processor, and no limits. */
  public static Solver create() {
    return builder().build();
  }

  /** Returns a builder that starts from the default settings. */
  public static SolverBuilder builder() {
    return new SolverBuilder();
  }

  /** Returns the highest variable so far. A model covers those from 1 to this. */
  public int variableCount() {
    synchronized (turnstile) {
      return idle().numbering.variables();
    }
  }

  /** Returns the variable after the highest so far, which then counts as used. */
  public int newVariable() {
    synchronized (turnstile) {
      return idle().numbering.newVariable();
    }
  }

  /** Demands for good that one of these literals is true. Without any, there is no model. */
  public void addClause(int... literals) {
    synchronized (turnstile) {
      idle().addClause(literals);
    }
  }

  /**
   * Adds the variables and clauses of a DIMACS CNF file, which may be compressed. Without a header
   * its name must end in .cnf, unless its lines cannot pass for weighted MaxSAT.
   *
   * @throws IOException if it is malformed, has fewer clauses than its header says or cannot be
   *     read, or on an interrupt; nothing is added
   */
  public void addDimacs(Path file) throws IOException {
    Formula formula =
        new DimacsReader(reading, warnings, Thread.currentThread()::isInterrupted).read(file);
    synchronized (turnstile) {
      idle().add(formula);
    }
  }

  /** Demands a constraint for good. Its encoding's variables take none of the user's numbers. */
  public void add(Constraint constraint) {
    synchronized (turnstile) {
      idle().add(constraint);
    }
  }

  /** Adds {@link Constraint#atMost(long, int...)}. */
  public void addAtMost(int count, int... literals) {
    add(Constraint.atMost(count, literals));
  }

  /** Adds {@link Constraint#atLeast(long, int...)}. */
  public void addAtLeast(int count, int... literals) {
    add(Constraint.atLeast(count, literals));
  }

  /** Adds {@link Constraint#exactly(long, int...)}. */
  public void addExactly(int count, int... literals) {
    add(Constraint.exactly(count, literals));
  }

  /** Demands some constraints until they are retracted, under a name that cores can blame. */
  public Rule addRule(String name, Constraint... constraints) {
    return use(idle -> idle.addRule(Objects.requireNonNull(name, "name"), List.of(constraints)));
  }

  /**
   * Drops a rule for good. Retracting it again does nothing.
   *
   * @throws IllegalArgumentException if it belongs to another solver
   */
  public void retract(Rule rule) {
    synchronized (turnstile) {
      idle().constraints.retract(rule);
    }
  }

  /** Returns a {@link #newVariable} that is true exactly where all these literals are. */
  public int and(int... literals) {
    return use(idle -> new GateDefinitions(idle).and(literals));
  }

  /** Returns a {@link #newVariable} that is true exactly where one of these literals is. */
  public int or(int... literals) {
    return use(idle -> new GateDefinitions(idle).or(literals));
  }

  /** Returns a {@link #newVariable} that is true exactly where an odd number of these is. */
  public int xor(int... literals) {
    return use(idle -> new GateDefinitions(idle).xor(literals));
  }

  /** Returns a {@link #newVariable} that equals one of two literals, as a condition chooses. */
  public int ifThenElse(int condition, int ifTrue, int ifFalse) {
    return use(idle -> new GateDefinitions(idle).ifThenElse(condition, ifTrue, ifFalse));
  }

  /**
   * Makes every later call start its search from these values. A hint replaces an earlier one for
   * its variable. Hints steer which model is found, but only {@link #solvePreferring} promises.
   */
  public void addHints(int... literals) {
    synchronized (turnstile) {
      Problem idle = idle();
      idle.hints.add(idle.numbering.inner(literals));
    }
  }

  /** Drops all hints. */
  public void clearHints() {
    synchronized (turnstile) {
      idle().hints.clear();
    }
  }

  /**
   * Gives each later call this much wall-clock time. Each method is one call, however many searches
   * it takes, and so is each model of a stream.
   */
  public void setTimeLimit(Duration limit) {
    synchronized (turnstile) {
      turnstile.requireFree();
      limits = limits.withTime(limit);
    }
  }

  /** Gives each member this many conflicts in each later call. Unlike time, that is repeatable. */
  public void setConflictLimit(long limit) {
    synchronized (turnstile) {
      turnstile.requireFree();
      limits = limits.withConflicts(limit);
    }
  }

  /** Lifts both limits. */
  public void clearLimits() {
    synchronized (turnstile) {
      turnstile.requireFree();
      limits = limits.lifted();
    }
  }

  /**
   * Looks for a model in which the assumptions are true. They hold for this call only, while what
   * it learns serves all later ones. A limit, a {@link #stop} or an interrupt ends it with {@link
   * Status#UNKNOWN}, and the thread stays interrupted.
   *
   * @throws UncheckedIOException if the proof cannot be written
   */
  public Result solve(int... assumptions) {
    return run((open, call) -> open.solve(call, open.assumed(assumptions)));
  }

  /**
   * Looks for a model as {@link #solve} does, and then closes the solver, whatever the result. As
   * no call can follow, it may use all that the {@code tutti} command uses: it breaks symmetries,
   * for one, and forgets what it eliminates. Hints are not used. While there are rules, it is an
   * ordinary call, since a core must be able to blame them.
   *
   * @throws UncheckedIOException if the proof cannot be written
   */
  public Result solveLast() {
    return run(
        (open, call) -> {
          turnstile.closeBehind();
          problem = null;
          return open.solveLast(call);
        });
  }

  /**
   * Starts {@link #solve} on a new daemon thread. The solver is busy until the future is done.
   * Cancelling the future, or completing it in any other way, stops the search.
   */
  public CompletableFuture<Result> solveAsync(int... assumptions) {
    synchronized (turnstile) {
      Problem idle = idle();
      int[] inner = idle.assumed(assumptions);
      Call call = limits.startCall(this::statistics);
      return BackgroundSolve.start(turnstile, call, () -> idle.solve(call, inner));
    }
  }

  /**
   * Solves for the model that is best in an order: each literal holds unless the constraints, the
   * assumptions and the earlier literals that hold forbid it.
   */
  public Result solvePreferring(int[] order, int... assumptions) {
    return run((open, call) -> open.solvePreferring(call, order, assumptions));
  }

  /**
   * Solves from random values, so that the model varies from call to call and with the seed. Models
   * may repeat, and are not all equally likely.
   */
  public Result sample(int... assumptions) {
    return run((open, call) -> open.sample(call, assumptions));
  }

  /** Looks for the model of the assumptions that costs least. A limit gives the best so far. */
  public Optimum minimize(Objective objective, int... assumptions) {
    return minimize(List.of(objective), better -> {}, assumptions);
  }

  /**
   * Minimises each objective among the models that are optimal under those before it. Nothing of
   * them stays in the solver. A limit, a stop, an interrupt or a full heap gives the best model so
   * far.
   *
   * @param listener hears of the first model and each better one, on the calling thread. It may
   *     stop the solver. What it throws ends the call, and is thrown from there.
   * @throws IllegalArgumentException if there is no objective
   */
  public Optimum minimize(
      List<Objective> objectives, Consumer<Optimum> listener, int... assumptions) {
    return run((open, call) -> open.minimize(call, objectives, listener, assumptions));
  }

  /**
   * Solves, and makes any core minimal: its rules and assumptions could all hold if any one of them
   * were left out.
   */
  public Result explain(int... assumptions) {
    return run((open, call) -> open.explain(call, assumptions));
  }

  /**
   * Returns assumptions that cannot all hold, but could if any one of them were left out. They keep
   * their order. A smaller such set may exist.
   *
   * @throws IllegalArgumentException if the assumptions have a model
   * @throws StoppedException on a limit, a stop or an interrupt
   */
  public int[] minimalCore(int... assumptions) {
    return run((open, call) -> open.minimalCore(call, assumptions));
  }

  /**
   * Returns the literals that are true in every model of the assumptions, by rising variable, or
   * nothing if there is no such model.
   *
   * @throws StoppedException on a limit, a stop or an interrupt
   */
  public Optional<int[]> backbone(int... assumptions) {
    return run((open, call) -> open.backbone(call, null, assumptions));
  }

  /** Returns the part of the {@link #backbone} on some variables, and does no work for the rest. */
  public Optional<int[]> backboneOver(int[] variables, int... assumptions) {
    int[] chosen = ordered(variables);
    return run((open, call) -> open.backbone(call, chosen, assumptions));
  }

  /**
   * Returns some of a model's literals that meet every clause, constraint and rule whatever the
   * other variables are, and from which none can be dropped. It takes linear time.
   *
   * @throws IllegalArgumentException if all of the model's literals do not
   */
  public int[] primeImplicant(Model model) {
    return use(idle -> idle.primeImplicant(model));
  }

  /** Returns the models over all variables so far, in the way of {@link #models(int[], int...)}. */
  public Stream<Model> models() {
    return models(IntStream.rangeClosed(1, variableCount()).toArray());
  }

  /**
   * Returns each assignment to some variables that is part of a model of the assumptions, once.
   *
   * <p>The stream is lazy: it solves for each element, and throws a {@link StoppedException} on a
   * limit, a stop or an interrupt. Other calls may come between its elements. They do not see it,
   * and it obeys the constraints that they add. It leaves nothing in the solver, and needs no
   * closing.
   *
   * @param projection the variables, in any order
   */
  public Stream<Model> models(int[] projection, int... assumptions) {
    int[] variables = ordered(projection);
    int[] assumed = assumptions.clone();
    Enumeration enumeration = use(idle -> idle.enumerate(variables, assumed));
    return ModelStream.of(
        () ->
            run(
                (open, call) ->
                    Optional.ofNullable(open.next(call, enumeration, variables, assumed))));
  }

  /** Ends the running call soon, from any thread. Without one, it does nothing. */
  public void stop() {
    turnstile.stop();
  }

  /** Returns the work so far. Any thread may ask, also during a call and after closing. */
  public Statistics statistics() {
    return new Statistics(portfolio.progress());
  }

  /**
   * Stops the running call and waits for it, frees the memory and closes the proof. Results stay
   * valid. Closing again does nothing.
   *
   * @throws UncheckedIOException if the proof could not be written
   */
  @Override
  public void close() {
    synchronized (turnstile) {
      if (!turnstile.close()) {
        return;
      }
      problem = null;
    }
    try {
      portfolio.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  private static int[] ordered(int[] variables) {
    int[] ordered = Arrays.stream(variables).sorted().distinct().toArray();
    if (ordered.length > 0 && ordered[0] < 1) {
      throw new IllegalArgumentException(
          "a projection lists variables, which count from 1, but it has " + ordered[0]);
    }
    return ordered;
  }

  private <T> T use(Function<Problem, T> work) {
    synchronized (turnstile) {
      return work.apply(idle());
    }
  }

  private <T> T run(BiFunction<Problem, Call, T> work) {
    Problem open;
    Call call;
    synchronized (turnstile) {
      open = idle();
      call = limits.startCall(this::statistics);
      turnstile.enter(call);
    }
    try {
      return work.apply(open, call);
    } finally {
      turnstile.exit();
    }
  }

  private Problem idle() {
    turnstile.requireFree();
    return Objects.requireNonNull(problem);
  }
}
