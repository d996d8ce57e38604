package org.tutti.lab.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.tutti.checker.CheckProgress;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.core.link.StopSignal;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.core.proof.ProofLog;
import org.tutti.formats.formula.Formula;

/**
 * A proof in memory that knows which of its steps are learned clauses, and finds the useful ones.
 */
final class LabelledProof implements ProofLog {
  private final Formula formula;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ProofLog log;
  private final BitSet learned = new BitSet();
  private int steps;

  LabelledProof(Formula formula) {
    this.formula = formula;
    log = logTo(bytes);
  }

  /** Notes that the next step adds a learned clause, and returns the step's number. */
  int expectLearned() {
    learned.set(steps + 1);
    return steps + 1;
  }

  /**
   * Returns the steps of the learned clauses that the trimmed proof uses, once the checker has also
   * refuted the formula from those clauses alone.
   */
  BitSet usefulSteps(StopSignal stop) throws IOException {
    log.flush();
    BitSet useful = new BitSet();
    ByteArrayOutputStream trimmed = new ByteArrayOutputStream();
    ProofLog trimmedLog = logTo(trimmed);
    Objects.requireNonNull(check(bytes, stop).refutation())
        .forEachUsedLemma(
            (step, literals) -> {
              if (learned.get(step)) {
                useful.set(step);
                trimmedLog.add(literals, 0, literals.length);
              }
            });
    trimmedLog.add(new int[0], 0, 0);
    trimmedLog.flush();
    check(trimmed, stop);
    return useful;
  }

  @Override
  public void add(int[] literals, int from, int size) {
    steps++;
    log.add(literals, from, size);
  }

  @Override
  public void delete(int[] literals, int from, int size) {
    steps++;
    log.delete(literals, from, size);
  }

  @Override
  public void flush() {
    log.flush();
  }

  @Override
  public boolean isShared() {
    return false;
  }

  private ProofLog logTo(ByteArrayOutputStream output) {
    return new ProofFile(output, ProofFormat.BINARY).openLog(/* shared= */ false);
  }

  private Verdict check(ByteArrayOutputStream proof, StopSignal stop) throws IOException {
    CheckSettings settings = new CheckSettings(false, false, new Stoppable(stop));
    Verdict verdict =
        Checker.checkDrat(formula, new ByteArrayInputStream(proof.toByteArray()), settings);
    if (!verdict.verified()) {
      throw new IllegalStateException("the labels cannot be trusted: " + verdict.message());
    }
    return verdict;
  }

  private record Stoppable(StopSignal stop) implements CheckProgress {
    @Override
    public void stepsRead(long steps) {
      if (stop.stopRequested()) {
        throw new CancellationException();
      }
    }

    @Override
    public void stepsUndone(long steps, long total) {
      stepsRead(steps);
    }
  }
}
