package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** WCNF, OPB, and CNF with x and k lines. In the tables a slash ends a line. */
class ProblemFilesTest {
  private static final String WCNF = "h 1 2 0\n3 -1 0\n5 -2 0\n4 3 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h 1 2 0/3 -1 0/5 -2 0/4 3 0      | -q               | 30 | o 3/s OPTIMUM FOUND/v 101
          h 1 2 0/3 -1 0/5 -2 0/4 3 0      | -q --assume 2    | 30 | o 5/s OPTIMUM FOUND/v 011
          h 1 2 0/3 -1 0/5 -2 0            | -q --project 2   | 30 | o 3/s OPTIMUM FOUND/v -2 0
          h 1 2 0/3 -1 0/5 -2 0            | -q -n --threads 3 --set lucky=false | 30 | o 3/s OPTIMUM FOUND
          h 1 2 0/3 -1 0                   | -q --assume -1,-2 | 20 | s UNSATISFIABLE/f -1 -2 0
          h 1 0/h -1 0/3 1 0               | -q               | 20 | s UNSATISFIABLE
          h 1 0/9223372036854775807 -1 0   | -q               | 30 | o 9223372036854775807/s OPTIMUM FOUND/v 1
          3 1 0/5 -1 0/2 1 2 0             | -q --format wcnf | 30 | o 3/s OPTIMUM FOUND/v 01
          ''                               | -q -n --format wcnf | 30 | o 0/s OPTIMUM FOUND
          -4 1 0/3 -2 0/1 -1 2 0/h 1 2 0   | -q               | 30 | o -1/s OPTIMUM FOUND/v 01
          2 1 0/3 2 0/4.0 3 0/h 1 2 3 <= 1 | -q               | 30 | o 5/s OPTIMUM FOUND/v 001
          h 1 2 0/6e18 -1 0/6000000000000000001 -2 0 | -q     | 30 | o 6000000000000000000/s OPTIMUM FOUND/v 10
          h 1 0/9e18 -1 0/9e18 -1 0        | -q               | 30 | o 18000000000000000000/s OPTIMUM FOUND/v 1
          h 2 5 0/3 -2 0/4 -5 0            | -q --assume 4    | 30 | o 3/s OPTIMUM FOUND/v 01010
          h 2 5 0/3 -2 0                   | -q --assume -2,-5 | 20 | s UNSATISFIABLE/f -2 -5 0
          p cnf+ 4 3/1 2 3 4 >= 3/1 2 <= 1/-3 -1 0 | -q --models all | 10 | s SATISFIABLE/v -1 2 3 4 0
          * xor x1 x2 1/+1 x1 +1 x2 >= 2 ; | -q               | 20 | s UNSATISFIABLE
          -1 x1 <= 9223372036854775807 ;   | -q -n            | 10 | s SATISFIABLE
          +1 x1 x2 >= 1 ;                  | -q               | 1  | s UNSUPPORTED
          soft: 3 ;/[2] +1 x1 >= 1 ;       | -q               | 1  | s UNSUPPORTED
          +36893488147419103232 x1 >= 2 ;  | -q               | 1  | s UNSUPPORTED
          min: 3 x1 -5 x2;/1 x1 -1 x2 >= 0; | -q              | 30 | o -2/s OPTIMUM FOUND/v x1 x2
          min: -9223372036854775807 x1;    | -q               | 30 | o -9223372036854775807/s OPTIMUM FOUND/v x1
          max: 3 x1 5 x2;/1 x1 1 x2 <= 1;  | -q               | 30 | o 5/s OPTIMUM FOUND/v -x1 x2
          2 x1 3 x2 4 x3 = 6;              | -q               | 10 | s SATISFIABLE/v x1 -x2 x3
          2 x1 3 x2 4 x3 = 6;              | -q --models all  | 10 | s SATISFIABLE/v x1 -x2 x3
          2 x1 3 x2 4 x3 = 8;              | -q               | 20 | s UNSATISFIABLE
          p cnf 3 2/x1 2 0/k 2 -1 2 -3 0   | -q --assume 3    | 10 | s SATISFIABLE/v -1 2 3 0
          p cnf 2 2/x1 2 0/k 2 1 2 0       | -q               | 20 | s UNSATISFIABLE
          """)
  void answersAsTheCompetitionsDo(String input, String flags, int exitCode, String end) {
    Run run = Run.withInput(input.replace('/', '\n'), (Object[]) flags.split(" "));

    assertThat(run.exitCode()).as(run.errors()).isEqualTo(exitCode);
    assertThat(run.output().replace('\n', '/').replaceAll("(o \\S+/)+", "$1")).isEqualTo(end + "/");
  }

  @Test
  void modelsLeaveOutTheVariablesOfEncodings() {
    String all = "1 2 3 4 5 6 7 8 9 0\n";
    Run run = Run.withInput("p cnf 9 2\nx" + all + "k 6 " + all, "-q", "--models", "all");

    // Seven or nine of the nine are true.
    assertThat(run.output().lines().filter(line -> line.startsWith("v ")))
        .hasSize(36 + 1)
        .doesNotHaveDuplicates()
        .allMatch(line -> line.split(" ").length == 11);
  }

  @Test
  void modelsFollowAProjectionThatNamesOnlyTheFilesVariables() {
    String opb = "* ind 1 2 0\n* xor x1 x2 1\n+1 x1 +1 x2 +1 x3 >= 1 ;\n";
    String beyond = "p cnf 2 1\nc p show 1 5 0\n1 2 0\n";

    assertThat(Run.withInput(opb, "-q", "--models=all").output().lines())
        .containsExactlyInAnyOrder("s SATISFIABLE", "v x1 -x2", "v -x1 x2");
    Run.withInput(opb + "* ind 4 0", "--models=all").assertError("names variable 4");
    Run.withInput(beyond, "--models=all").assertError("names variable 5");
    Run.withInput(beyond + "c ind 3000000000 0", "--models=1").assertError("variable 3000000000");
    Run.withInput(beyond, "--models=all", "--project=1").assertAnswer(10, "SATISFIABLE");
    Run.withInput(beyond).assertAnswer(10, "SATISFIABLE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FILE",
        "check FILE -",
        "simplify FILE",
        "analyze FILE",
        "bench FILE -o DB --threads none --alone none --solver idle=true",
        "study glue FILE -o DB"
      })
  void everyCommandGuessesAtNoFileUnlessTold(String command) throws IOException {
    Path file = folder.resolve("input");
    Function<String, Run> with =
        flag ->
            Run.withInput(
                "v 1 2 3 0",
                Stream.of((command + flag).split(" "))
                    .map(
                        word ->
                            word.equals("FILE")
                                ? file
                                : word.equals("DB") ? folder.resolve("db") : word)
                    .toArray());

    Files.writeString(file, "3 1 0\n2 -1 0\n");
    with.apply("").assertError("--format");
    assertThat(with.apply(" --format cnf").exitCode()).isIn(0, 10);
    Files.writeString(file, "p cnf 3 2\n3 2 0\n");
    with.apply("").assertError("--relaxed");
    assertThat(with.apply(" --relaxed").exitCode()).isIn(0, 10);
  }

  @Test
  void anEncodingBeyondTheLimitOfVariablesIsAPlainError() {
    Run run = Run.withInput("p cnf 200000000 1\nx1 2 3 4 5 0\n");

    run.assertError("needs variables beyond the limit of 200000000");
    assertThat(run.errors()).doesNotContain("internal");
  }

  @ParameterizedTest
  @CsvSource({"h 1 2 0/3 -1 0/0 2 0, 3", "p cnf 2 2/1 0/x1 2 0, 2", "min: x1 + x2;/x1 = 1;, 1"})
  void theStatisticsCountClausesAsAHeaderDoes(String input, int clauses) {
    Path statistics = folder.resolve("statistics.json");

    Run.withInput(input.replace('/', '\n'), "--stats", statistics);

    assertThat(statistics).content().contains("\"clauses\": " + clauses + ",");
  }

  @Test
  void randomKnapsacksGetTheirOptimum() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      int[] costs = random.ints(8, -20, 20).toArray();
      int[] weights = random.ints(8, -5, 15).toArray();
      int bound = random.nextInt(20);
      int optimum =
          IntStream.range(0, 256)
              .filter(bits -> sum(weights, bits) <= bound)
              .map(bits -> sum(costs, bits))
              .min()
              .orElseThrow();

      Run run =
          Run.withInput("min:" + terms(costs) + ";" + terms(weights) + "<=" + bound + ";", "-q");

      assertThat(run.output()).contains("o " + optimum + "\ns OPTIMUM FOUND\n");
    }
  }

  @Test
  void aSignalOrALimitGivesTheBestModelSoFar() throws IOException {
    String hard = Run.refutableFormula(400, 1).replaceFirst(".*\n", "").replaceAll("(?m)^", "1 ");
    Path problem = Files.writeString(folder.resolve("hard.wcnf"), hard);
    Path statistics = folder.resolve("statistics.json");

    Run signalled = Run.stoppedAfter("\no ", "", problem);
    Run limited = Run.tutti(problem, "--conflicts", 50, "--stats", statistics);

    assertThat(signalled.output()).contains("stopped by a signal");
    assertThat(limited.output()).contains("stopped by the conflict limit");
    for (Run run : new Run[] {signalled, limited}) {
      assertThat(run.exitCode()).isEqualTo(10);
      assertThat(run.output()).contains("c the optimum is between", "\ns SATISFIABLE\nv ");
      assertThat(Run.withInput(run.output(), "check", problem, "-").output())
          .endsWith("s VERIFIED\n");
    }
    assertThat(statistics).content().containsPattern("\"cost\": [1-9]");
  }

  @Test
  void checkHoldsAModelToItsCost() throws IOException {
    Path problem = Files.writeString(folder.resolve("small.wcnf"), WCNF);

    Run right = Run.withInput("o 3\ns OPTIMUM FOUND\nv 101\n", "check", problem, "-");
    Run wrong = Run.withInput("o 3\ns OPTIMUM FOUND\nv 011\n", "check", problem, "-", "-q");

    assertThat(right.output()).contains("1 hard clause, 3 soft clauses", "its cost is 3");
    assertThat(right.exitCode()).isZero();
    assertThat(wrong.output()).contains("cost is 5").endsWith("s NOT VERIFIED\n");
    assertThat(wrong.exitCode()).isEqualTo(1);
  }

  @Test
  void refusesWhatDoesNotGoWithAProblem() throws IOException {
    Path problem = Files.writeString(folder.resolve("small.wcnf"), WCNF);
    Path proof = folder.resolve("proof.drat");

    Run.tutti(problem, proof).assertError("a DRAT proof speaks only of plain clauses");
    Run.withInput("p cnf 2 1\nx1 2 0", "--verify").assertError("XOR or cardinality lines");
    Run.tutti(problem, "--models", 2).assertError("without an objective");
    Run.tutti("check", problem, "-", "--core", proof).assertError("need plain CNF");
    Run.withInput(WCNF, "simplify", "-", "-o", proof)
        .assertError("only 'tutti solve' and 'tutti check'");
    assertThat(proof).doesNotExist();
  }

  private static int sum(int[] weights, int bits) {
    return IntStream.range(0, weights.length)
        .map(index -> weights[index] * (bits >> index & 1))
        .sum();
  }

  private static String terms(int[] weights) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < weights.length; index++) {
      text.append(' ').append(weights[index]).append(" x").append(index + 1);
    }
    return text.toString();
  }
}
