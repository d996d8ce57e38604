package org.tutti.lab.tester;

import java.io.OutputStream;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Portfolio;
import org.tutti.portfolio.run.RunSettings;

/** The solver under test. The tester's own tests put liars in its place. */
@FunctionalInterface
public interface SolverUnderTest {
  /** The real thing. */
  SolverUnderTest PORTFOLIO =
      (testCase, proof) -> {
        ProofFormat format = testCase.proofFormat();
        RunSettings settings =
            testCase.settings().withProof(format == null ? null : new ProofFile(proof, format));
        return new Portfolio(testCase.formula(), testCase.configuration(), settings).solve();
      };

  /** Solves, writes a proof if the case has a format for it, and gives up when interrupted. */
  Outcome solve(TestCase testCase, OutputStream proof);
}
