package org.tutti.kodkod;

import java.util.Optional;
import kodkod.engine.config.ExtendedOptions;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;

/**
 * Offers Tutti with unsatisfiable cores, under the id {@code tutti.prover}. It is apart from {@link
 * TuttiFactory} because Alloy gives up symmetry breaking for a prover, which slows it.
 */
public final class TuttiProverFactory extends SATFactory {
  private static final long serialVersionUID = 1L;

  /** Kodkod's level at which it records what each variable stands for, which a core needs. */
  private static final int LOG_ALL_FORMULAS = 2;

  private final TuttiFactory plain;

  /** Makes provers that use every processor once a problem proves hard. */
  public TuttiProverFactory() {
    plain = new TuttiFactory();
  }

  /** Makes provers that use this many threads. */
  public TuttiProverFactory(int threads) {
    plain = new TuttiFactory(threads);
  }

  @Override
  public String id() {
    return "tutti.prover";
  }

  @Override
  public String name() {
    return "Tutti with unsat core";
  }

  @Override
  public String type() {
    return plain.type();
  }

  @Override
  public Optional<String> getDescription() {
    return Optional.of("A parallel SAT solver in pure Java that finds unsatisfiable cores");
  }

  @Override
  public boolean incremental() {
    return true;
  }

  @Override
  public boolean prover() {
    return true;
  }

  @Override
  public SATFactory doOptions(ExtendedOptions options) {
    options.setLogTranslation(LOG_ALL_FORMULAS);
    return this;
  }

  @Override
  protected SATSolver createSolver() {
    return new KodkodProver(plain.settings());
  }
}
