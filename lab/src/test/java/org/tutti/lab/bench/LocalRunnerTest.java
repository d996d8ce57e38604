package org.tutti.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.Finding;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.MadeUpResults;
import org.tutti.lab.results.ResourceUse;

/** Real processes, with shell scripts for solvers. */
@Isolated("a run is charged with the processor time of every child process that ends meanwhile")
@Timeout(60)
@EnabledOnOs(OS.LINUX)
class LocalRunnerTest {
  private static final double PATIENT = 50;

  @TempDir Path folder;
  private Path note;
  private Instance formula;
  private BooleanSupplier stop = () -> false;

  @BeforeEach
  void writeAFormula() throws IOException {
    Path file = folder.resolve("-$(touch x) 'a'.cnf");
    Files.writeString(file, "c only 1 -2 satisfies it\np cnf 2 2\n1 0\n-2 0\n");
    formula = FormulaSet.read(List.of(file), ReadSettings.DEFAULT, warning -> {}).get(0);
    note = folder.resolve("note");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          printf 'Hi\\377\\ns SATISFIABLE\\r\\nv 1\\nc\\nv -2 0' | SAT | true |
          exit 10 | SAT | false |
          echo s UNSATISFIABLE | UNSAT | false |
          exit 20 | UNSAT | false |
          echo v 1 2 0; exit 10 | WRONG | false | its model falsifies clause 2
          echo v 1 -1 -2 0; exit 10 | WRONG | false | its v lines: line 1: the model makes variable 1 both true and false
          echo s SATISFIABLE; exit 20 | WRONG | false | it answers both satisfiable and unsatisfiable
          echo s UNKNOWN | UNKNOWN | false | no answer: s UNKNOWN
          echo oh dear >&2; exit 3 | CRASH | false | exit code 3: oh dear
          echo s UNSATISFIABLE; kill -9 $$ | CRASH | false | exit code 137
          head -c 70000000 /dev/zero; sleep 99 | CRASH | false | it printed without end
          cat; exit 20 | UNSAT | false |
          """)
  void judgesWhatASolverDoes(String script, BenchOutcome outcome, boolean checked, String detail)
      throws IOException {
    assertThat(run(script, PATIENT).finding()).isEqualTo(new Finding(outcome, checked, detail));
  }

  @Test
  void aSolverGetsAPlainCopyThatIsGoneAfterwards() throws IOException {
    run("{ echo \"$1\"; cat \"$1\"; } > \"$note\"", PATIENT);
    List<String> lines = Files.readAllLines(note);
    assertThat(lines.subList(1, 4)).containsExactly("p cnf 2 2", "1 0", "-2 0");
    assertThat(Path.of(lines.get(0)).getParent()).doesNotExist();
  }

  @Test
  void aLateAnswerIsATimeoutAndEvenAStubbornChildDies() throws Exception {
    String stubborn = "(trap '' TERM; exec sleep 99) & echo $! > \"$note\"";
    BenchRun run = run("trap 'exit 20' TERM; " + stubborn + "; wait", 1);
    assertThat(run.outcome()).isEqualTo(BenchOutcome.TIMEOUT);
    assertThat(run.seconds()).isGreaterThanOrEqualTo(1);
    awaitDeath();
  }

  @Test
  void theOrphanOfACrashDies() throws Exception {
    assumeTrue(CommandTemplate.isProgram("setsid"));
    assertThat(run("sleep 99 & echo $! > \"$note\"; exit 1", PATIENT).exitCode()).isEqualTo(1);
    awaitDeath();
  }

  @Test
  void measuresTheProcessorTimeOfASolversChildren() throws IOException {
    String child = "(i=0; while [ $i -lt 50000 ]; do i=$((i+1)); done)";
    ResourceUse use = run(child + "; times > \"$note\"; exit 20", PATIENT).use();
    // The shell's own account: user and system time, each as 0m0.12s.
    double accounted =
        Pattern.compile("m([\\d.]+)s")
            .matcher(Files.readString(note))
            .results()
            .mapToDouble(time -> Double.parseDouble(time.group(1)))
            .sum();
    assertThat(use.cpuSeconds()).isPositive().isCloseTo(accounted, within(0.05));
    assertThat(use.loadAverage()).isNotNegative();
    assertThat(use.freeCores()).isPositive();
  }

  @Test
  void measuresThePeakOfMemoryThatIsFreeAgain() throws IOException {
    int[] polls = {0};
    stop = () -> Files.exists(note) && ++polls[0] == 2 && !note.toFile().delete();
    String hog = "big=$(head -c 20000000 /dev/zero | tr '\\0' x); big=";
    String waits = ": > \"$note\"; while [ -e \"$note\" ]; do sleep 0.02; done";
    assertThat(run(hog + "; " + waits, PATIENT).use().peakMemoryBytes())
        .isBetween(20_000_000L, 200_000_000L);
  }

  @Test
  void aStopGivesNoResultAndEndsTheSolver() throws Exception {
    stop = () -> note.toFile().length() > 0;
    assertThat(run("echo $$ > \"$note\"; exec sleep 99", PATIENT)).isNull();
    awaitDeath();
  }

  @Test
  void aFormulaThatHasChangedIsAnError() throws IOException {
    Files.writeString(Path.of(formula.path()), "p cnf 1 1\n1 0\n");
    assertThatIOException()
        .isThrownBy(() -> run("exit 20", PATIENT))
        .withMessageEndingWith("it has changed since the bench began");
  }

  private BenchRun run(String script, double timeout) throws IOException {
    Path file = Files.writeString(folder.resolve("solver"), "note='" + note + "'\n" + script);
    Lineup lineup = new Lineup(1);
    lineup.addSolver("fake", "sh '" + file + "'", new IntArrayList());
    try (LocalRunner runner = new LocalRunner(List.of(), MadeUpResults.MACHINE, stop)) {
      return runner.run(new Job(formula, lineup.contenders().get(0), 0), timeout);
    }
  }

  /** A zombie is dead too: in a container nobody may collect it. */
  private void awaitDeath() throws IOException, InterruptedException {
    Path status = Path.of("/proc", Files.readString(note).strip(), "status");
    try {
      while (!Files.readString(status).contains("zombie")) {
        Thread.sleep(10);
      }
    } catch (IOException gone) {
      assertThat(status).doesNotExist();
    }
  }
}
