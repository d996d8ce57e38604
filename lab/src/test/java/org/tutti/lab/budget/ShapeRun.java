package org.tutti.lab.budget;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;

/** Refutes a shape on one thread, and gives the counters. It runs inside the counting copy. */
public record ShapeRun(String shape, int width, boolean proves, List<String> options)
    implements Supplier<Map<String, Long>> {
  @Override
  public Map<String, Long> get() {
    Configuration configuration = Configurations.defaultPortfolio();
    for (String option : options) {
      configuration = Overrides.set(configuration, option);
    }
    ProofFile proof =
        proves ? new ProofFile(OutputStream.nullOutputStream(), ProofFormat.BINARY) : null;
    RunSettings settings = RunSettings.defaults().withThreads(1).withProof(proof);
    Outcome outcome =
        new Portfolio(Shape.valueOf(shape).formula(width), configuration, settings).solve();
    if (outcome.status() != Satisfiability.UNSATISFIABLE) {
      throw new AssertionError(outcome.status().name(), outcome.cause());
    }
    return outcome.members().get(0).counts();
  }
}
