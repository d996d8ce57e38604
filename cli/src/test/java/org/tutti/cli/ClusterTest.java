package org.tutti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Three node processes on loopback. Each test leaves three idle ones behind. */
@Tag("alone")
@Timeout(90)
class ClusterTest {
  private static final String SENT_CLASSES =
      "java.**;javax.cache.**;org.apache.ignite.**;org.tutti.**";
  private static final int PLANTED_VARIABLES = 300;
  private static final List<Spawned> NODES = new ArrayList<>();
  private static final List<String> ADDRESSES = new ArrayList<>();

  @TempDir static Path folder;
  private static Path file;
  private static Path endless;
  private static Path refutable;
  private static Path stats;

  private final List<Spawned> clients = new ArrayList<>();

  @BeforeAll
  @Timeout(90)
  static void startTheNodes() throws IOException, InterruptedException {
    for (int port = 25_500; ADDRESSES.size() < 3; port++) {
      if (Ports.isFree(port) && Ports.isFree(port + 100)) {
        ADDRESSES.add("127.0.0.1:" + port);
      }
    }
    file = clusterFile("cluster.toml", ADDRESSES);
    endless = Files.writeString(folder.resolve("endless.cnf"), Run.endlessFormula());
    refutable = Files.writeString(folder.resolve("refutable.cnf"), Run.refutableFormula(200, 1));
    stats = folder.resolve("stats.json");
    for (String address : ADDRESSES) {
      NODES.add(node(address));
    }
    for (Spawned node : NODES) {
      node.await("nodes in the cluster: 3");
    }
  }

  @AfterEach
  @Timeout(90)
  void theNodesAreIdle() throws IOException, InterruptedException {
    for (Spawned client : clients) {
      client.kill();
    }
    for (Spawned node : NODES) {
      node.awaitEnd("(idle|ready.*|failed.*)");
    }
  }

  @AfterAll
  @Timeout(90)
  static void stopTheNodes() throws InterruptedException {
    for (Spawned node : NODES) {
      node.kill();
    }
  }

  @Test
  void clausesLearnedOnOneNodeAreUsedOnTheOthers() throws IOException {
    Run run = Run.tutti("--cluster", file, endless, "--conflicts=30000", "--stats", stats);

    run.assertAnswer(0, "UNKNOWN");
    assertThat(run.output()).contains("vsids-gb@", "chrono@", "lrb-hc@", "conflict limit");
    assertThat(counts("members", "imports_used")).hasSize(3).allMatch(used -> used > 0);
    assertThat(counts("nodes", "largest_batch_bytes")).hasSize(3).allMatch(bytes -> bytes > 0);
    assertThat(counts("nodes", "batches_refused")).containsOnly(0L);
    assertThat(StoredValues.keys(stats))
        .containsAll(
            StoredValues.withoutRetired(
                StoredValues.keys(Run.ROOT.resolve("fixtures/0.2.0/cluster-statistics.json"))));
  }

  @Test
  void withoutSharingNothingCrosses() throws IOException {
    Run.tutti(
        "--cluster",
        file,
        endless,
        "--conflicts=3000",
        "--no-sharing",
        "--threads=2",
        "--stats",
        stats);

    assertThat(counts("members", "imported")).containsExactly(0L, 0L);
  }

  @Test
  void twoJobsAtOnceDoNotMix() throws IOException, InterruptedException {
    Path planted = Files.writeString(folder.resolve("planted.cnf"), plantedFormula());
    Spawned other = solving(endless);

    Run.tutti("--cluster", file, planted, "--stats", stats).assertAnswer(10, "SATISFIABLE");
    assertThat(counts("members", "conflicts")).hasSize(3).anyMatch(conflicts -> conflicts > 100);
    Run.tutti("--cluster", file, refutable).assertAnswer(20, "UNSATISFIABLE");

    other.signal("TERM");
    assertThat(other.process().waitFor()).isZero();
    assertThat(other.text()).contains("s UNKNOWN").doesNotContain("warning");
  }

  @Test
  void aKilledNodeCostsOnlyItsMembersAndItsSuccessorJoinsTheJob() throws Exception {
    Spawned client = solving(endless, "--stats", stats);

    NODES.get(0).kill();
    client.await("node " + ADDRESSES.get(0) + " is lost");
    NODES.set(0, node(ADDRESSES.get(0)));
    client.await("node " + ADDRESSES.get(0) + " has joined");
    NODES.get(0).await("begins: online-deletion@");
    client.signal("TERM");

    assertThat(client.process().waitFor()).isZero();
    assertThat(Files.readString(stats)).containsOnlyOnce("\"retired\"");
  }

  @Test
  void aNodeThatIsCutOffIsNotWaitedForAndReturns() throws IOException, InterruptedException {
    Path longer = Files.writeString(folder.resolve("longer.cnf"), Run.refutableFormula(290, 1));
    Spawned client = solving(longer, "-Dtutti.cluster.log=true");
    // The worst one to lose is that through which the client is in the cluster.
    Matcher router = Pattern.compile("Router node: .*?discPort=(\\d+)").matcher(client.text());
    assertThat(router.find()).isTrue();
    int place = ADDRESSES.indexOf("127.0.0.1:" + router.group(1));
    Spawned frozen = NODES.get(place);

    frozen.signal("STOP");
    try {
      int exitCode = client.process().waitFor();
      assertThat(exitCode).as(client.text()).isEqualTo(20);
      while (!NODES.get((place + 1) % 3).text().matches("(?s).*cluster: 2\n(?!.*cluster: 3).*")) {
        Thread.sleep(20);
      }
    } finally {
      frozen.signal("CONT");
    }

    frozen.await("joining again");
    frozen.awaitEnd("ready.*\ntutti: nodes in the cluster: 3");
  }

  @Test
  void theJobOfAKilledClientStops() throws IOException, InterruptedException {
    solving(endless).kill();

    for (Spawned node : NODES) {
      node.awaitEnd("ends: stopped\ntutti: idle");
    }
  }

  @Test
  void aBenchFillsOneFileFromTheNodes() throws IOException {
    Path results = folder.resolve("bench.db");
    Path csv = folder.resolve("bench.csv");
    Path model = Files.writeString(folder.resolve("m"), "tutti-model 1\ntree\nleaf 1\nend\n");

    Run bench =
        Run.tutti(
            "bench",
            "--cluster",
            file,
            Run.QUEENS,
            Run.PIGEONS,
            "-o",
            results,
            "--csv",
            csv,
            "--members=predictor,vmtf",
            "--set=model=" + model,
            "--threads=none");
    Run outside =
        Run.tutti(
            "bench",
            "--cluster",
            file,
            Run.QUEENS,
            "-o",
            results,
            "--alone=none",
            "--threads=none",
            "--solver=x=true",
            "-q");

    assertThat(bench.exitCode()).as(bench.errors()).isZero();
    assertThat(Files.readAllLines(csv).stream().skip(1))
        .hasSize(4)
        .allMatch(row -> row.contains("sat,"));
    outside.assertError("only with 'outside-solvers = true'");
  }

  @Test
  void whatCannotWorkIsRefused() throws IOException {
    Path proof = folder.resolve("proof");
    Path queries = Files.writeString(folder.resolve("q.icnf"), "p inccnf\n1 2 0\na 1 0\n");

    Run.tutti("--cluster", file, Run.QUEENS, proof)
        .assertError("--proof works on one machine only");
    Run.tutti("--cluster", file, Run.QUEENS, "--deterministic")
        .assertError("--deterministic works");
    Run.tutti("--cluster", file, queries).assertError("an incremental file works on one machine");
    Run.tutti("--cluster", file, Run.QUEENS, "--stats", file)
        .assertError("holds something other than");
    Run.tutti("node").assertError("a node needs --cluster FILE");
    Run.tutti("node", "--cluster", file).assertError("is in use");
    assertThat(proof).doesNotExist();
  }

  @Test
  void aFilterThatRejectsTheClustersClassesIsNamed() throws IOException, InterruptedException {
    Spawned client = Spawned.start(folder, "--cluster", file, Run.QUEENS, "-Djdk.serialFilter=!*");
    clients.add(client);

    assertThat(client.process().waitFor()).isEqualTo(1);
    assertThat(client.text()).contains("jdk.serialFilter", SENT_CLASSES).doesNotContain("[tls]");
  }

  @Test
  void aUserWithAnotherKeyCannotJoin() throws IOException, InterruptedException {
    Path home = folder.resolve("stranger");
    Spawned client =
        Spawned.startWith(
            Map.of("XDG_STATE_HOME", home.toString()), folder, "--cluster", file, Run.QUEENS);
    clients.add(client);

    assertThat(client.process().waitFor()).isEqualTo(1);
    assertThat(client.text()).contains("cannot join", "the same user's key, " + home);
  }

  @Test
  void aNodeWhoseHostNameHidesLoopbackDoesNotStart() throws IOException, InterruptedException {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.1.1 alpha\n");
    String text = "version = 1\nnodes = ['alpha:27400']\n" + Keys.make(folder);
    Path named = Files.writeString(folder.resolve("named.toml"), text);
    Spawned node =
        Spawned.start(folder, "node", "--cluster", named, "-Djdk.net.hosts.file=" + hosts);
    clients.add(node);

    assertThat(node.process().waitFor()).isEqualTo(1);
    assertThat(node.text()).contains("'alpha:27400' stands for 127.0.1.1").doesNotContain("ready");
  }

  @Test
  void withNoNodeInReachTheClientSaysSo() throws IOException {
    int port = IntStream.range(27_500, 28_000).filter(Ports::isFree).findFirst().orElseThrow();
    Path empty = clusterFile("empty.toml", List.of("127.0.0.1:" + port));

    Run.tutti("--cluster", empty, Run.QUEENS).assertError("is in reach");
  }

  /** Returns a client whose job runs on all nodes. */
  private Spawned solving(Path formula, Object... flags) throws IOException, InterruptedException {
    List<Object> words = new ArrayList<>(List.of("--cluster", file, formula));
    words.addAll(List.of(flags));
    Spawned client = Spawned.start(folder, words.toArray());
    clients.add(client);
    for (Spawned node : NODES) {
      node.awaitEnd("begins: .*");
    }
    return client;
  }

  private static Spawned node(String address) throws IOException {
    List<Object> words = new ArrayList<>(List.of("node", "--cluster", file, "--listen", address));
    // One node runs under the strictest filter of the manual, so that every test tries it.
    if (address.equals(ADDRESSES.get(1))) {
      words.add("-Djdk.serialFilter=" + SENT_CLASSES + ";!*");
    }
    return Spawned.start(folder, words.toArray());
  }

  private static Path clusterFile(String name, List<String> addresses) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "version = 1\nthreads = 1\nfailure-seconds = 4\nnodes = ['%s']\n"
            .formatted(String.join("', '", addresses)));
  }

  /**
   * Returns random 3-SAT that a hidden assignment and its opposite both satisfy. So the signs give
   * nothing away, and only a search finds a model.
   */
  private static String plantedFormula() {
    Random random = new Random(1);
    int[] hidden = random.ints(PLANTED_VARIABLES + 1, 0, 2).map(bit -> 2 * bit - 1).toArray();
    int clauses = 9 * PLANTED_VARIABLES / 2;
    StringBuilder text = new StringBuilder("p cnf " + PLANTED_VARIABLES + " " + clauses + "\n");
    for (int clause = 0; clause < clauses; clause++) {
      int[] variables = random.ints(1, PLANTED_VARIABLES + 1).distinct().limit(3).toArray();
      int[] agreement = {1, -1, random.nextBoolean() ? 1 : -1};
      for (int place = 0; place < variables.length; place++) {
        text.append(agreement[place] * hidden[variables[place]] * variables[place]).append(' ');
      }
      text.append("0\n");
    }
    return text.toString();
  }

  private static List<Long> counts(String list, String counter) throws IOException {
    return JsonParser.parseString(Files.readString(stats))
        .getAsJsonObject()
        .getAsJsonArray(list)
        .asList()
        .stream()
        .map(each -> each.getAsJsonObject().getAsJsonObject("counts").get(counter).getAsLong())
        .toList();
  }
}
