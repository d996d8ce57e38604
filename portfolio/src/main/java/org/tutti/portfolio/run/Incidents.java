package org.tutti.portfolio.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofFile;

/** Says what a fault means: a notice while others go on, or the end if it has cost the proof. */
final class Incidents {
  private final @Nullable ProofFile proof;
  private final Consumer<String> notices;

  Incidents(@Nullable ProofFile proof, Consumer<String> notices) {
    this.proof = proof;
    this.notices = notices;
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
