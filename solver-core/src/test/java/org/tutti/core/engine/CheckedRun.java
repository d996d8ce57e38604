package org.tutti.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.core.Fixtures;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;

/** A solve to the end, whose model or proof has been checked. */
record CheckedRun(Satisfiability status, Counters statistics) {
  /** Makes a technique that has stopped working fail its test instead of hanging it. */
  private static final long CONFLICT_LIMIT = 50_000;

  /** Takes options as {@link Fixtures#options} does. */
  static CheckedRun of(Formula formula, String options) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ProofFile file = new ProofFile(bytes, ProofFormat.BINARY)) {
      ProofLog log = file.openLog(/* shared= */ false);
      SharedCentrality centrality = new SharedCentrality(formula, 0, false, StopSignal.NEVER);
      Links links = new Links(StopSignal.NEVER, null, log, centrality.newSource());
      OneShotSolver solver = new OneShotSolver(formula, Fixtures.options(options), 1, links);
      Satisfiability status = solver.solve(CONFLICT_LIMIT);
      assertThat(status).isNotEqualTo(Satisfiability.UNKNOWN);
      log.flush();
      if (status == Satisfiability.SATISFIABLE) {
        assertThat(solver.model().firstFalsifiedClause(formula)).isZero();
      } else {
        ByteArrayInputStream proof = new ByteArrayInputStream(bytes.toByteArray());
        assertThat(Checker.checkDrat(formula, proof, CheckSettings.STRICT).verified()).isTrue();
      }
      return new CheckedRun(status, solver.statistics());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  long count(String counter) {
    return statistics.asMap().get(counter);
  }
}
