package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Counting;
import org.tutti.reasoning.Findings;
import org.tutti.reasoning.Reasoner;

/**
 * Reasons about a formula's structure once for all members, under the first one's options. It must
 * come before all else that writes to the proof.
 *
 * <p>One thread runs it, once. Any may read its counters.
 */
final class Reasoning implements Counting {
  private final MemberSettings settings;
  private final @Nullable ProofFile proof;
  private final Counters counters = new Counters();
  private volatile @Nullable ProvedReasoning proved;
  private @Nullable Throwable fault;

  Reasoning(MemberSettings settings, @Nullable ProofFile proof) {
    this.settings = settings;
    this.proof = proof;
  }

  /** Finds nothing after a fault. One in the middle of the proof's lines fails the proof. */
  Findings run(Formula input, StopSignal stop, long conflicts) {

    try {
      if (proof == null) {
        return new Reasoner(settings.options(), stop, counters).run(input, null);
      }
      ProvedReasoning reasoning =
          new ProvedReasoning(settings, proof.openLog(/* shared= */ true), stop);
      proved = reasoning;
      return reasoning.run(input, conflicts);
    } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError thrown) {
      fault = thrown;
      if (proof != null && proved != null && proved.hasWritten()) {
        proof.fail("the reasoning failed in the middle of a step", thrown);
      }
      return Findings.of(input);
    }
  }

  /** Returns what has made the run fail, if anything has. */
  @Nullable Throwable fault() {
    return fault;
  }

  @Override
  public Counters counters() {
    ProvedReasoning reasoning = proved;
    return reasoning == null ? counters : reasoning.counters();
  }
}
