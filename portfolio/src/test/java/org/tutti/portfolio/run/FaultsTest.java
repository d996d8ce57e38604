package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.engine.Query;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofFormat;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Valuation;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.CdclMember;
import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.run.MemberReport.State;
import org.tutti.portfolio.run.Outcome.Reason;
import org.tutti.sharing.SharingOptions;

/** Plants members that throw, stall and lie. Those without a script are real solvers. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultsTest {
  private static final Formula ALL_FALSE_FAILS = Formula.of(new int[] {-1, -2}, new int[] {1, 2});
  private static final Formula ALL_FALSE_HOLDS = Formula.of(new int[] {-1, -2});
  private static final Formula UNSATISFIABLE = RunFixtures.random(120, 5, 1);
  private static final long PERIOD =
      SharingOptions.TABLE.defaults().integer(SharingOptions.BATCH_TICKS);

  private final Map<String, Script> scripts = new HashMap<>();
  private final Map<String, CompletableFuture<WeakReference<Member>>> engines = new HashMap<>();
  private final List<String> notices = new ArrayList<>();
  private Configuration configuration = RunFixtures.named("first", "second");
  private RunSettings settings = RunSettings.defaults().withThreads(2).withNotices(notices::add);

  @AfterEach
  void noThreadOutlivesASolve() {
    assertThat(RunFixtures.memberThreads()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMemberThatThrowsRetiresAndTheRestFinish(boolean deterministic) {
    settings = settings.withDeterministic(deterministic);
    configuration = RunFixtures.withSharing(configuration, "batch-ticks", "100");
    plant("first", failing(new AssertionError("planted")));

    Outcome outcome = solve(UNSATISFIABLE);

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(outcome.winner()).isEqualTo("second");
    assertThat(outcome.members().get(0).state()).isEqualTo(State.RETIRED);
    assertThat(outcome.members().get(0).fault()).hasMessage("planted");
    assertThat(notices).singleElement().asString().contains("member first retired", "planted");
  }

  @Test
  void aRetiredMemberGivesBackItsMemoryWhileTheRestRun() {
    plant("first", failing(new OutOfMemoryError("planted")));
    plant(
        "second",
        links -> {
          WeakReference<Member> retired = engines.get("first").join();
          for (int attempt = 0; attempt < 100 && !retired.refersTo(null); attempt++) {
            LockSupport.parkNanos(10_000_000);
            System.gc();
          }
          return retired.refersTo(null) ? Satisfiability.SATISFIABLE : Satisfiability.UNKNOWN;
        });

    assertThat(solve(ALL_FALSE_HOLDS).status()).isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(notices).singleElement().asString().contains("out of memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void withNoMemberLeftTheAnswerIsUnknownWithTheCause() {
    Error fault = new StackOverflowError();
    plant("first", failing(fault));
    plant("second", failing(fault));

    Outcome outcome = solve(UNSATISFIABLE);

    assertThat(outcome.status()).isEqualTo(Satisfiability.UNKNOWN);
    assertThat(outcome.reason()).isEqualTo(Reason.ALL_RETIRED);
    assertThat(outcome.cause()).isSameAs(fault);
    assertThat(notices).hasSize(2);
  }

  @Test
  void aStalledMemberHoldsNobodyUpAndItsInboxStaysSmall() {
    configuration = RunFixtures.withSharing(configuration, "inbox-batches", "8");
    plant("first", FaultsTest::stall);
    plant(
        "second",
        links -> {
          for (int period = 1; period <= 1000; period++) {
            links.exchange().offer(new int[] {1, 2 + period}, 2, 2);
            links.exchange().advance(period * PERIOD);
          }
          return Satisfiability.SATISFIABLE;
        });

    MemberReport stalled = solve(ALL_FALSE_HOLDS).members().get(0);

    assertThat(stalled.state()).isEqualTo(State.STOPPED);
    assertThat(stalled.count("dropped_by_full_inbox")).isEqualTo(1000 - 8);
  }

  @Test
  void theEarliestPeriodWinsADeterministicRunThoughItAnswersLast() {
    settings = settings.withDeterministic(true).withThreads(3);
    configuration = RunFixtures.named("first", "second", "third");
    CompletableFuture<Thread> firstThread = new CompletableFuture<>();
    plant(
        "first",
        links -> {
          firstThread.complete(Thread.currentThread());
          links.exchange().advance(PERIOD);
          return Satisfiability.SATISFIABLE;
        });
    plant(
        "second",
        links -> {
          while (firstThread.join().isAlive()) {
            LockSupport.parkNanos(100_000);
          }
          return links.stop().stopRequested() ? Satisfiability.UNKNOWN : Satisfiability.SATISFIABLE;
        });
    plant("third", links -> Satisfiability.SATISFIABLE);

    assertThat(solve(ALL_FALSE_HOLDS).winner()).isEqualTo("second");
  }

  @Test
  void aWrongModelIsAnErrorThatNamesItsMember() {
    plant("first", FaultsTest::stall);
    plant("second", links -> Satisfiability.SATISFIABLE);

    assertThatThrownBy(() -> solve(ALL_FALSE_FAILS))
        .isInstanceOf(WrongAnswerException.class)
        .hasMessage("member second gave a model that fails clause 2");
  }

  @Test
  void aRefutationBesideAModelIsAnError() {
    plant("first", links -> Satisfiability.SATISFIABLE);
    plant("second", links -> Satisfiability.UNSATISFIABLE);

    assertThatThrownBy(() -> solve(ALL_FALSE_HOLDS))
        .isInstanceOf(WrongAnswerException.class)
        .hasMessageStartingWith("member second refuted");
  }

  @Test
  void aRefutationMissingFromTheProofIsAnError() {
    settings = settings.withProof(new ProofFile(OutputStream.nullOutputStream(), ProofFormat.TEXT));
    plant("first", links -> Satisfiability.UNSATISFIABLE);
    plant("second", FaultsTest::stall);

    assertThatThrownBy(() -> solve(UNSATISFIABLE))
        .isInstanceOf(WrongAnswerException.class)
        .hasMessageContainingAll("first", "empty clause");
  }

  @Test
  void aFailingListenerLeavesNoThreadBehind() {
    settings =
        settings.withNotices(
            notice -> {
              throw new IllegalStateException("closed pipe");
            });
    plant("first", failing(new AssertionError()));
    plant("second", FaultsTest::stall);

    assertThatThrownBy(() -> solve(UNSATISFIABLE)).hasMessage("closed pipe");
  }

  private void plant(String member, Script script) {
    scripts.put(member, script);
    engines.put(member, new CompletableFuture<>());
  }

  private Outcome solve(Formula formula) {
    return new Portfolio(
            formula,
            RunFixtures.set(configuration, "reason-size=0"),
            settings.withKinds(this::create))
        .solve();
  }

  private Member create(MemberSettings member, Links links, Query first) {
    if (!scripts.containsKey(member.name())) {
      return CdclMember.FACTORY.create(member, links, first);
    }
    Member engine = new Scripted(scripts.get(member.name()), links, new Counters());
    engines.get(member.name()).complete(new WeakReference<>(engine));
    return engine;
  }

  private static Script failing(Error fault) {
    return links -> {
      throw fault;
    };
  }

  private static Satisfiability stall(Links links) {
    while (!links.stop().stopRequested()) {
      LockSupport.parkNanos(100_000);
    }
    return Satisfiability.UNKNOWN;
  }

  private interface Script {
    Satisfiability run(Links links);
  }

  /** Its model makes every variable false. */
  private record Scripted(Script script, Links links, Counters counters) implements Member {
    @Override
    public Answer solve(Attempt attempt) {
      if (attempt.stage() != Attempt.Stage.SEARCH) {
        return Answer.UNKNOWN;
      }
      return switch (script.run(links)) {
        case SATISFIABLE -> Answer.satisfiable(new Valuation(2, new BitSet()));
        case UNSATISFIABLE -> Answer.unsatisfiable();
        case UNKNOWN -> Answer.UNKNOWN;
      };
    }
  }
}
