package org.tutti.portfolio.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofFile;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;

/**
 * How to run a configuration. Start from {@link #defaults}.
 *
 * @param threads how many members run, or {@link #DEFAULT_THREADS}
 * @param conflictLimit the conflicts after which each member gives up, or {@link #NO_LIMIT}
 * @param deterministic whether answer, model and counts must not depend on the scheduler
 * @param proof takes the proof; the solve closes it
 * @param notices takes one-line warnings, on the thread that makes or runs the portfolio
 * @param kinds makes the members
 */
public record RunSettings(
    int threads,
    long seed,
    long conflictLimit,
    boolean deterministic,
    @Nullable ProofFile proof,
    Consumer<String> notices,
    Member.Factory kinds) {
  /** One thread per processor, as far as the heap holds them. */
  public static final int DEFAULT_THREADS = Configuration.ANY_THREADS;

  public static final int MAX_THREADS = Configuration.MAX_THREADS;
  public static final long NO_LIMIT = Long.MAX_VALUE;

  public RunSettings {
    if (threads < 0 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(threads + " threads: the range is 1 to " + MAX_THREADS);
    }
    if (conflictLimit < 0) {
      throw new IllegalArgumentException("the conflict limit " + conflictLimit + " is negative");
    }
  }

  /** Returns the default thread count and seed 0, with no limit, proof or notices. */
  public static RunSettings defaults() {
    return new RunSettings(
        DEFAULT_THREADS, 0, NO_LIMIT, false, null, new Silence(), CdclMember.FACTORY);
  }

  public RunSettings withThreads(int threads) {
    return new RunSettings(threads, seed, conflictLimit, deterministic, proof, notices, kinds);
  }

  public RunSettings withSeed(long seed) {
    return new RunSettings(threads, seed, conflictLimit, deterministic, proof, notices, kinds);
  }

  public RunSettings withConflictLimit(long conflictLimit) {
    return new RunSettings(threads, seed, conflictLimit, deterministic, proof, notices, kinds);
  }

  public RunSettings withDeterministic(boolean deterministic) {
    return new RunSettings(threads, seed, conflictLimit, deterministic, proof, notices, kinds);
  }

  public RunSettings withProof(@Nullable ProofFile proof) {
    return new RunSettings(threads, seed, conflictLimit, deterministic, proof, notices, kinds);
  }

  public RunSettings withNotices(Consumer<String> notices) {
    return new RunSettings(threads, seed, conflictLimit, deterministic, proof, notices, kinds);
  }

  public RunSettings withKinds(Member.Factory kinds) {
    return new RunSettings(threads, seed, conflictLimit, deterministic, proof, notices, kinds);
  }

  /** A class, because linking the first lambda costs milliseconds of start-up. */
  private static final class Silence implements Consumer<String> {
    @Override
    public void accept(String notice) {}
  }
}
