package org.tutti.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Finding;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.MadeUpResults;
import org.tutti.lab.results.Results;
import org.tutti.lab.results.ResultsFile;
import org.tutti.lab.results.ResultsReader;

class BenchTest implements Bench.Listener {
  private static final List<Instance> FORMULAS =
      List.of(MadeUpResults.formula("f"), MadeUpResults.formula("g"));

  @TempDir Path folder;
  private final List<String> made = new ArrayList<>();
  private final List<String> alarms = new ArrayList<>();
  private final List<Double> forecasts = new ArrayList<>();

  @Test
  void interleavesAndResumesWhereItStopped() throws IOException {
    List<Contender> contenders = List.of(MadeUpResults.member("a"), MadeUpResults.member("b"));
    assertThat(bench(contenders, 3)).isFalse();
    assertThat(stored().runs()).hasSize(3);
    assertThat(bench(contenders, 99)).isTrue();
    assertThat(made).containsExactly("fa5", "fb5", "gb5", "ga5", "fa6", "fb6", "gb6", "ga6");
    assertThat(forecasts).containsExactly(14.0, 12.0, 10.0, 8.0, 6.0, 4.0, 2.0, 0.0);
    assertThat(alarms).isEmpty();
  }

  @Test
  void oneProcessServesAMemberAndThePortfolioThatRunsIt() throws IOException {
    Contender member = MadeUpResults.member("a");
    Contender portfolio =
        new Contender(
            "p@1", Contender.Kind.PORTFOLIO, "p", 1, false, false, false, member.definition());
    bench(List.of(member, portfolio), 99);
    assertThat(made).hasSize(4);
    assertThat(stored().runs()).hasSize(8);

    bench(List.of(member, portfolio), 99, "a");
    assertThat(made).as("a contender that is redone really runs").hasSize(8);
  }

  @Test
  void aDisagreementWithAnEarlierBenchIsToldOnceForEachFormula() throws IOException {
    bench(List.of(MadeUpResults.member("a")), 99);
    bench(List.of(MadeUpResults.member("liar")), 99);
    assertThat(alarms).hasSize(2).isEqualTo(stored().alarms());
  }

  @Override
  public void finished(Job job, BenchRun run, double secondsLeft) {
    forecasts.add(secondsLeft);
  }

  @Override
  public void alarm(String sentence) {
    alarms.add(sentence);
  }

  private boolean bench(List<Contender> contenders, int stopAfter, String... redone)
      throws IOException {
    JobRunner runner =
        (job, timeout) -> {
          if (made.size() == stopAfter) {
            return null;
          }
          made.add(job.formula().name() + job.contender().name() + job.seed());
          boolean lies = job.contender().name().equals("liar");
          return MadeUpResults.run(
              job.trial(), lies ? Finding.of(BenchOutcome.UNSAT) : Finding.checkedModel(), 2);
        };
    try (ResultsFile file = ResultsFile.open(folder.resolve("r.db"))) {
      Results earlier = file.enter(FORMULAS, contenders, OptionalDouble.empty(), List.of(redone));
      return new Bench(file, earlier, Job.interleaved(FORMULAS, contenders, 5, 2))
          .run(runner, this);
    }
  }

  private Results stored() throws IOException {
    return ResultsReader.read(folder.resolve("r.db"));
  }
}
