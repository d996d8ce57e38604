package org.tutti.cli.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tutti.api.Constraint;
import org.tutti.api.Objective;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;
import org.tutti.core.formula.Formula;
import org.tutti.core.problem.BoundedSum;
import org.tutti.core.problem.LinearProblem;
import org.tutti.core.problem.Penalties;
import org.tutti.core.problem.XorLine;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.ConfigurationWriter;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.run.RunSettings;

/** Puts the command's settings and a file's problem into the library's terms. */
final class ProblemSolvers {
  private ProblemSolvers() {}

  static Solver create(Configuration configuration, RunSettings settings) throws IOException {
    SolverBuilder builder =
        Solver.builder()
            .seed(settings.seed())
            .deterministic(settings.deterministic())
            .conflictLimit(Math.max(1, settings.conflictLimit()))
            .onWarning(settings.notices());
    if (settings.threads() != RunSettings.DEFAULT_THREADS) {
      builder.threads(settings.threads());
    }
    if (!isDefault(configuration)) {
      // The library takes a finished configuration only as a file.
      Path file = Files.createTempFile("tutti-", ".toml");
      try {
        builder.configuration(Files.writeString(file, ConfigurationWriter.toToml(configuration)));
      } finally {
        Files.delete(file);
      }
    }
    return builder.build();
  }

  /** Adds the hard constraints. An interrupt leaves some out, and so must end the run. */
  static void load(LinearProblem problem, UsedVariables used, Solver solver) {
    if (used.count() > 0) {
      // A tautology declares the problem's variables before any encoding takes numbers.
      solver.addClause(used.count(), -used.count());
    }
    Formula clauses = problem.clauses();
    clauses.forEachClause(0, clauses.length(), clause -> solver.addClause(used.dense(clause)));
    for (XorLine xor : problem.xors()) {
      solver.add(Constraint.xor(used.dense(xor.literals())));
    }
    for (BoundedSum sum : problem.sums()) {
      if (Thread.currentThread().isInterrupted()) {
        return;
      }
      add(sum, used.dense(sum.literals()), solver);
    }
  }

  static Objective objective(Penalties penalties, UsedVariables used) {
    Objective objective = new Objective().addConstant(penalties.offset());
    penalties.forEach((clause, weight) -> objective.addSoftClause(weight, used.dense(clause)));
    return objective;
  }

  private static boolean isDefault(Configuration configuration) {
    Configuration usual = Configurations.defaultPortfolio();
    return configuration.members().equals(usual.members())
        && configuration.single().equals(usual.single())
        && configuration.sharing().equals(usual.sharing());
  }

  private static void add(BoundedSum sum, int[] literals, Solver solver) {
    if (sum.least() > 0) {
      solver.add(Constraint.atLeast(sum.least(), sum.weights(), literals));
    }
    if (sum.most() < sum.total()) {
      solver.add(Constraint.atMost(sum.most(), sum.weights(), literals));
    }
  }
}
