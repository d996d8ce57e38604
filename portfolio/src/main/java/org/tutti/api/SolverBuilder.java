package org.tutti.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Strictness;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.OutputGuard;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.run.RunSettings;

/** Chooses a solver's settings. Get one from {@link Solver#builder}; it can build many solvers. */
public final class SolverBuilder {
  private final List<String> options = new ArrayList<>();
  private Configuration configuration = Configurations.defaultPortfolio();
  private RunSettings settings = RunSettings.defaults();
  private Limits limits = Limits.NONE;
  private @Nullable Path proof;
  private ProofFormat proofFormat = ProofFormat.BINARY;
  private boolean force;
  private Strictness strictness = Strictness.NORMAL;

  SolverBuilder() {}

  SolverBuilder(RunSettings settings) {
    this.settings = settings;
  }

  /**
   * Sets how many members work on a hard call, each on a thread. The default is one per processor,
   * as far as the heap holds them.
   */
  public SolverBuilder threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(count + " threads: a solver needs at least one");
    }
    settings = settings.withThreads(count);
    return this;
  }

  /** Seeds the random choices. The default is 0. */
  public SolverBuilder seed(long seed) {
    settings = settings.withSeed(seed);
    return this;
  }

  /**
   * Makes the same calls give the same results on the same number of threads, until one of them is
   * ended by time, a stop or an interrupt. One thread always does.
   */
  public SolverBuilder deterministic(boolean deterministic) {
    settings = settings.withDeterministic(deterministic);
    return this;
  }

  /**
   * Takes the portfolio from a TOML file.
   *
   * @throws IllegalArgumentException if the file is wrong; the message names the line
   */
  public SolverBuilder configuration(Path file) throws IOException {
    configuration = Configurations.read(file);
    return this;
  }

  /**
   * Takes a built-in portfolio, such as {@code sat}, {@code unsat} or {@code low-memory}. The name
   * of a built-in member or preset gives a portfolio of that alone.
   *
   * @throws IllegalArgumentException if the name is unknown; the message lists the known ones
   */
  public SolverBuilder portfolio(String name) {
    configuration = Configurations.builtIn(name);
    return this;
  }

  /**
   * Runs only these members, in this order: those of the configuration so far, or built-in ones.
   *
   * @throws IllegalArgumentException if there is none, or one is unknown
   */
  public SolverBuilder members(String... names) {
    configuration = Overrides.selectMembers(configuration, List.of(names));
    return this;
  }

  /**
   * Sets an option as {@code tutti --set} does. The name is {@code OPTION}, {@code MEMBER.OPTION}
   * or {@code sharing.OPTION}. {@link #build} applies and checks the options, in order.
   */
  public SolverBuilder option(String name, String value) {
    options.add(
        Objects.requireNonNull(name, "name") + "=" + Objects.requireNonNull(value, "value"));
    return this;
  }

  /** Gives each call this much wall-clock time. See {@link Solver#setTimeLimit}. */
  public SolverBuilder timeLimit(Duration limit) {
    limits = limits.withTime(limit);
    return this;
  }

  /** Gives each member this many conflicts in each call. See {@link Solver#setConflictLimit}. */
  public SolverBuilder conflictLimit(long limit) {
    limits = limits.withConflicts(limit);
    return this;
  }

  /**
   * Writes a binary DRAT proof, replacing the file. It refutes the clauses once a result has an
   * empty core, and holds the negation of every other core as a lemma. A proof can only speak of
   * the user's own clauses, so such a solver takes no cardinality constraints and lists no models.
   *
   * <p>{@link #build} refuses a file that holds anything but a proof, unless {@link #force} is set.
   * A name that ends in .gz, .bz2, .xz or .lzma compresses the proof, which is then whole only once
   * the solver is closed.
   */
  public SolverBuilder proof(Path file) {
    proof = Objects.requireNonNull(file, "file");
    proofFormat = ProofFormat.BINARY;
    return this;
  }

  /** Writes the {@link #proof} as text. */
  public SolverBuilder textProof(Path file) {
    proof = Objects.requireNonNull(file, "file");
    proofFormat = ProofFormat.TEXT;
    return this;
  }

  /** Lets the {@link #proof} replace a file whatever it holds, as {@code tutti --force} does. */
  public SolverBuilder force(boolean force) {
    this.force = force;
    return this;
  }

  /**
   * Lets {@link Solver#addDimacs} read a file that has fewer clauses than its header says, as
   * {@code tutti --relaxed} does.
   */
  public SolverBuilder relaxed(boolean relaxed) {
    strictness = relaxed ? Strictness.RELAXED : Strictness.NORMAL;
    return this;
  }

  /**
   * Tells a listener the statistics at this interval during a call, on the thread that solves. It
   * may stop the solver. What it throws ends the call, and is thrown from there.
   */
  public SolverBuilder onProgress(Duration interval, Consumer<Statistics> listener) {
    limits = limits.withProgress(interval, Objects.requireNonNull(listener, "listener"));
    return this;
  }

  /**
   * Tells a listener of oddities in a DIMACS file, and of a member that has failed while others go
   * on. Without one they pass in silence.
   */
  public SolverBuilder onWarning(Consumer<String> listener) {
    settings = settings.withNotices(Objects.requireNonNull(listener, "listener"));
    return this;
  }

  /** Returns a builder with these settings. Later changes to either leave the other alone. */
  public SolverBuilder copy() {
    SolverBuilder copy = new SolverBuilder(settings);
    copy.options.addAll(options);
    copy.configuration = configuration;
    copy.limits = limits;
    copy.proof = proof;
    copy.proofFormat = proofFormat;
    return copy;
  }

  /**
   * Makes a solver without clauses.
   *
   * @throws IllegalArgumentException if an option is unknown or its value is wrong
   * @throws UncheckedIOException if the proof cannot be created
   */
  public Solver build() {
    Configuration chosen = configuration;
    for (String option : options) {
      chosen = Overrides.set(chosen, option);
    }
    try {
      ProofFile file =
          proof == null
              ? null
              : ProofFile.create(
                  new OutputGuard(force).claim("proof", proof, FileKind.PROOF), proofFormat);
      int threads =
          settings.threads() == RunSettings.DEFAULT_THREADS ? chosen.threads() : settings.threads();
      return new Solver(chosen, settings.withThreads(threads).withProof(file), limits, strictness);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }
}
