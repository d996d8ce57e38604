package org.tutti.portfolio.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.work.Counters;
import org.tutti.reasoning.Findings;

/** Says what a fault means: a notice while others go on, or the end if it has cost the proof. */
final class Incidents {
  private final @Nullable ProofFile proof;
  private final Consumer<String> notices;

  Incidents(@Nullable ProofFile proof, Consumer<String> notices) {
    this.proof = proof;
    this.notices = notices;
  }

  /** Says at once what the reasoning cannot do because of the proof, as that may cost hours. */
  void reportCostOfProof(Findings found, Counters reasoning) {
    if (found.plan() != null) {
      notices.accept(
          "with a proof, simulation may find a model but cannot refute; a run without one may be much faster");
    }
    if (reasoning.proofsAbandoned > 0) {
      notices.accept(
          "the reasoning has dropped a finding that is too large to prove; a run without a proof may be much faster");
    }
  }

  /** Says what a proof switches off where further queries may follow. */
  void reportCostOfProofInSeries() {
    notices.accept(
        "with a proof, a query that others may follow gets no factoring, and no reasoning about parity, counting, symmetry or circuits");
  }

  /** Gives notice of a fault, or throws an {@link UncheckedIOException} if the proof has failed. */
  void report(String event, @Nullable Throwable fault) {
    if (proof != null && proof.hasFailed()) {
      try {
        proof.close();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure.getMessage(), failure);
      }
    }
    notices.accept(event + ": " + Faults.describe(fault));
  }
}
