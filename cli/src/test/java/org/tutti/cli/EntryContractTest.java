package org.tutti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tutti.cli.PlantedMembers.Behaviour.CLAIM_ALL_FALSE;
import static org.tutti.cli.PlantedMembers.Behaviour.CLAIM_NO_MODEL;
import static org.tutti.cli.PlantedMembers.Behaviour.RUN_OUT_OF_MEMORY;
import static org.tutti.cli.PlantedMembers.Behaviour.STALL;
import static org.tutti.cli.PlantedMembers.Behaviour.THROW;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tutti.api.PlantedBuilder;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Lifetime;
import org.tutti.portfolio.run.RunSettings;

/** What holds of a race with faulty members, whichever way the formula comes in. */
@ParameterizedClass(name = "{0}")
@EnumSource(EntryContractTest.Door.class)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EntryContractTest {
  private static final String ALL_FALSE_FAILS = "p cnf 3 2\n-1 -2 0\n1 2 3 0\n";
  private static final String ALL_FALSE_HOLDS = "p cnf 3 1\n-1 -2 3 0\n";

  private static final PlantedMembers MEMBERS = new PlantedMembers();
  private static final ByteArrayOutputStream NODE_LOG = new ByteArrayOutputStream();
  private static final AtomicBoolean NODE_MUST_END = new AtomicBoolean();

  @TempDir static Path folder;
  private static Path clusterFile;
  private static Thread node;

  private final Door door;

  enum Door {
    COMMAND,
    COMMAND_WITH_ASSUMPTION,
    LIBRARY,
    CLUSTER
  }

  /** The status or ERROR, and all that the user was told besides. */
  private record Ending(String status, String told) {}

  EntryContractTest(Door door) {
    this.door = door;
  }

  @BeforeAll
  static void startANode() throws IOException, InterruptedException {
    int port = 26_500;
    while (!Ports.isFree(port) || !Ports.isFree(port + 100)) {
      port++;
    }
    String text = "version = 1\nthreads = 2\nnodes = ['127.0.0.1:" + port + "']\n";
    clusterFile = Files.writeString(folder.resolve("cluster.toml"), text);
    Console console = new Console(InputStream.nullInputStream(), NODE_LOG, NODE_LOG);
    List<String> words = Run.strings("node", "--cluster", clusterFile);
    node = new Thread(() -> Main.run(words, console, new PlantedProcess(NODE_MUST_END)));
    node.start();
    while (node.isAlive() && !NODE_LOG.toString(UTF_8).contains("is ready")) {
      Thread.sleep(20);
    }
  }

  @AfterAll
  static void endTheNode() throws InterruptedException {
    NODE_MUST_END.set(true);
    node.join();
  }

  @Test
  void aMemberThatThrowsRetiresAloudAndTheOtherAnswers() throws IOException {
    MEMBERS.plant(THROW, null);

    Ending ending = solve(Run.refutableFormula(60, 1), false);

    assertThat(ending.status()).isEqualTo("UNSATISFIABLE");
    assertThat(ending.told()).containsPattern("member vsids-gb.* retired: .*planted");
  }

  @Test
  void aStalledMemberHoldsUpNoAnswer() throws IOException {
    MEMBERS.plant(STALL, null);

    assertThat(solve(ALL_FALSE_FAILS, false).status()).isEqualTo("SATISFIABLE");
  }

  @Test
  void losingEveryMemberGivesUnknownAndTheCauses() throws IOException {
    MEMBERS.plant(THROW, RUN_OUT_OF_MEMORY);

    Ending ending = solve(ALL_FALSE_FAILS, false);

    assertThat(ending.status()).isEqualTo("UNKNOWN");
    assertThat(ending.told()).contains("IllegalStateException: planted", "out of memory");
  }

  @Test
  void aTimeLimitEndsStalledMembers() throws IOException {
    MEMBERS.plant(STALL, STALL);

    assertThat(solve(ALL_FALSE_FAILS, true).status()).isEqualTo("UNKNOWN");
  }

  @Test
  void aWrongModelIsAnErrorThatNamesItsMember() throws IOException {
    MEMBERS.plant(STALL, CLAIM_ALL_FALSE);

    Ending ending = solve(ALL_FALSE_FAILS, false);

    assertThat(ending.status()).isEqualTo("ERROR");
    assertThat(ending.told()).containsPattern("member chrono.* gave a model that fails clause 2");
  }

  @Test
  void aRefutationBesideAModelIsAnError() throws IOException {
    MEMBERS.plant(CLAIM_NO_MODEL, CLAIM_ALL_FALSE);

    Ending ending = solve(ALL_FALSE_HOLDS, false);

    assertThat(ending.status()).isEqualTo("ERROR");
    assertThat(ending.told())
        .containsPattern("member vsids-gb.* refuted a formula that has a model");
  }

  /** The members get the input itself, so that no preprocessing answers for them. */
  private Ending solve(String formula, boolean limited) throws IOException {
    Path file = Files.writeString(folder.resolve("formula.cnf"), formula);
    if (door == Door.LIBRARY) {
      return callLibrary(file, limited);
    }
    List<Object> words = new ArrayList<>(List.of(file, "--threads=2", "--set", "preprocess=false"));
    if (door != Door.COMMAND) {
      words.add(door == Door.CLUSTER ? "--cluster=" + clusterFile : "--assume=-1");
    }
    if (limited) {
      words.add("--timeout=0.3");
    }
    NODE_LOG.reset();
    Lifetime process = new PlantedProcess(new AtomicBoolean());
    Run run = Run.in(process, InputStream.nullInputStream(), words.toArray());
    String status =
        run.output().lines().filter(line -> line.startsWith("s ")).findFirst().orElse("s ERROR");
    assertThat(run.exitCode() == 1).as(run.errors()).isEqualTo(status.equals("s ERROR"));
    return new Ending(status.substring(2), run.output() + run.errors() + NODE_LOG.toString(UTF_8));
  }

  private static Ending callLibrary(Path file, boolean limited) throws IOException {
    StringBuilder told = new StringBuilder();
    SolverBuilder builder =
        PlantedBuilder.with(MEMBERS)
            .threads(2)
            .option("preprocess", "false")
            .onWarning(warning -> told.append(warning).append('\n'));
    try (Solver solver = (limited ? builder.timeLimit(Duration.ofMillis(50)) : builder).build()) {
      solver.addDimacs(file);
      return new Ending(solver.solve().status().name(), told.toString());
    } catch (IllegalStateException refusal) {
      return new Ending("ERROR", refusal.getMessage());
    }
  }

  private static final class PlantedProcess implements Lifetime {
    private final long start = System.nanoTime();
    private final AtomicBoolean signal;

    PlantedProcess(AtomicBoolean signal) {
      this.signal = signal;
    }

    @Override
    public long age() {
      return System.nanoTime() - start;
    }

    @Override
    public void catchSignals() {}

    @Override
    public boolean signalled() {
      return signal.get();
    }

    @Override
    public RunSettings runDefaults() {
      return RunSettings.defaults().withKinds(MEMBERS);
    }
  }
}
