package org.tutti.lab.tester;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Valuation;
import org.tutti.lab.tester.Fault.Kind;
import org.tutti.portfolio.run.MemberReport;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.RunSettings;

/** Runs a case and believes nothing that it has not checked. */
public final class CaseChecker implements AutoCloseable {
  /**
   * What a case showed.
   *
   * @param outcome null if the solver did not return
   * @param fault null if the case passed
   */
  public record Ruling(@Nullable Outcome outcome, @Nullable Fault fault) {}

  private final SolverUnderTest subject;
  private final Duration patience;

  /** Its threads are daemons, as are the members that they start, so a hang cannot hold the JVM. */
  private final ExecutorService executor =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "tester");
            thread.setDaemon(true);
            return thread;
          });

  /** Takes a case that lasts longer than the patience for a hang. */
  public CaseChecker(SolverUnderTest subject, Duration patience) {
    this.subject = subject;
    this.patience = patience;
  }

  public Ruling judge(TestCase testCase) {
    Future<Ruling> ruling = executor.submit(() -> examine(testCase));
    try {
      return ruling.get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      return new Ruling(null, Fault.crash("the run", cause));
    } catch (TimeoutException hang) {
      String description = "no end after " + patience.toMillis() + " ms" + whereThreadsStand();
      return new Ruling(null, Fault.of(Kind.HANG, description));
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the tester was interrupted");
    } finally {
      ruling.cancel(true);
    }
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }

  private Ruling examine(TestCase testCase) throws IOException {
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    Outcome outcome = subject.solve(testCase, proof);
    Fault fault = checkAnswer(testCase, outcome);
    if (fault == null && testCase.proofFormat() != null) {
      fault = checkProof(testCase, outcome.status(), proof.toByteArray());
    } else if (fault == null && outcome.status() == Satisfiability.UNSATISFIABLE) {
      fault = checkUnprovenRefutation(testCase);
    }
    if (fault == null && testCase.settings().deterministic()) {
      fault = compare(outcome, subject.solve(testCase, new ByteArrayOutputStream()));
    }
    return new Ruling(outcome, fault);
  }

  private static @Nullable Fault checkAnswer(TestCase testCase, Outcome outcome) {
    for (MemberReport member : outcome.members()) {
      Throwable thrown = member.fault();
      if (thrown != null && !RetiringOwners.isPlanted(thrown)) {
        return Fault.crash("member " + member.name(), thrown);
      }
    }
    if (outcome.status() == Satisfiability.UNKNOWN) {
      boolean limited = testCase.settings().conflictLimit() != RunSettings.NO_LIMIT;
      return limited ? null : Fault.of(Kind.NO_ANSWER, "no answer: " + outcome.reason());
    }
    if (outcome.status() == Satisfiability.UNSATISFIABLE) {
      return null;
    }
    Valuation model = outcome.model();
    if (model == null || model.variables() != testCase.formula().variables()) {
      return Fault.of(Kind.WRONG_MODEL, "the model does not cover the formula's variables");
    }
    int clause = model.firstFalsifiedClause(testCase.formula());
    return clause == 0 ? null : Fault.of(Kind.WRONG_MODEL, "the model falsifies clause " + clause);
  }

  /** Even a run without a refutation has to log right steps only. */
  private static @Nullable Fault checkProof(TestCase testCase, Satisfiability status, byte[] proof)
      throws IOException {
    Verdict verdict =
        Checker.checkDrat(
            testCase.formula(), new ByteArrayInputStream(proof), CheckSettings.STRICT);
    boolean right =
        switch (verdict.outcome()) {
          case VERIFIED -> status != Satisfiability.SATISFIABLE;
          case INCOMPLETE -> status != Satisfiability.UNSATISFIABLE;
          case REJECTED -> false;
        };
    return right ? null : Fault.of(Kind.WRONG_PROOF, status + ", and " + verdict.message());
  }

  /** A second run, with a proof, is the oracle. */
  private @Nullable Fault checkUnprovenRefutation(TestCase testCase) throws IOException {
    RunSettings unlimited = testCase.settings().withConflictLimit(RunSettings.NO_LIMIT);
    Ruling proven = examine(testCase.withProofFormat(ProofFormat.BINARY).withSettings(unlimited));
    Outcome outcome = proven.outcome();
    if (proven.fault() == null
        && outcome != null
        && outcome.status() == Satisfiability.SATISFIABLE) {
      return Fault.of(Kind.WRONG_REFUTATION, "UNSATISFIABLE, but a run with a proof finds a model");
    }
    return proven.fault();
  }

  private static @Nullable Fault compare(Outcome first, Outcome second) {
    List<String> firstFacts = facts(first);
    List<String> secondFacts = facts(second);
    if (firstFacts.equals(secondFacts)) {
      return null;
    }
    String once =
        firstFacts.stream().filter(fact -> !secondFacts.contains(fact)).findFirst().orElse("");
    String then =
        secondFacts.stream().filter(fact -> !firstFacts.contains(fact)).findFirst().orElse("");
    return Fault.of(Kind.NOT_REPEATABLE, "one run has " + once + ", the next " + then);
  }

  private static List<String> facts(Outcome outcome) {
    List<String> facts = new ArrayList<>();
    facts.add("the answer " + outcome.status() + " by " + outcome.winner());
    for (MemberReport member : outcome.members()) {
      for (Map.Entry<String, Long> count : member.counts().entrySet()) {
        facts.add(count + " in " + member.name());
      }
    }
    Valuation model = outcome.model();
    if (model != null) {
      IntStream.rangeClosed(1, model.variables())
          .forEach(variable -> facts.add("the literal " + model.literal(variable)));
    }
    return facts;
  }

  private static String whereThreadsStand() {
    StringBuilder text = new StringBuilder();
    Thread.getAllStackTraces()
        .forEach(
            (thread, frames) -> {
              String stack = Fault.describe(frames);
              if (stack.contains("org.tutti.") && !thread.equals(Thread.currentThread())) {
                text.append("\n  ").append(thread.getName()).append(stack);
              }
            });
    return text.toString();
  }
}
