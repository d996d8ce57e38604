package org.tutti.cluster.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.compute.ComputeJob;
import org.apache.ignite.compute.ComputeTaskSession;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.spi.IgniteSpiMultipleInstancesSupport;
import org.apache.ignite.spi.discovery.DiscoverySpiOrderSupport;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.loadbalancing.roundrobin.RoundRobinLoadBalancingSpi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.cluster.client.ClusterClient;
import org.tutti.cluster.client.ClusterPortfolio;
import org.tutti.cluster.file.Address;
import org.tutti.cluster.file.ClusterFile;
import org.tutti.cluster.node.Node;
import org.tutti.cluster.wire.FormulaCodec;
import org.tutti.cluster.wire.JobMessage;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.RunSettings;

/** Who may join one real node, which has keys and calls its version "1". */
@Timeout(120)
class AdmissionTest {
  private static final BlockingQueue<String> LOG = new LinkedBlockingQueue<>();
  private static final AtomicBoolean STOP = new AtomicBoolean();
  private static final long HANDSHAKE_MILLISECONDS = 2000;

  @TempDir static Path folder;
  private static Address address;
  private static ClusterFile right;
  private static Thread node;

  @BeforeAll
  @Timeout(120)
  static void startTheNode() throws Exception {
    address = freeAddress();
    Files.writeString(folder.resolve("password"), "open sesame\n");
    makeKeys("right.p12");
    makeKeys("wrong.p12");
    right = file("[tls]\nkey-store = 'right.p12'\npassword-file = 'password'");
    node =
        Daemons.start(
            "node",
            () -> {
              try {
                node("1").run(null, STOP::get);
              } catch (IOException | InterruptedException failure) {
                LOG.add(failure.toString());
              }
            });
    assertThat(LOG.take()).contains("is ready");
  }

  @AfterAll
  @Timeout(120)
  static void stopTheNode() throws InterruptedException {
    STOP.set(true);
    node.join();
  }

  @Test
  void theRightKeysSolve() throws IOException {
    Formula formula = Formula.of(new int[] {1, 2}, new int[] {-1});
    try (ClusterClient connection = ClusterClient.open(right, "1")) {
      Outcome outcome =
          new ClusterPortfolio(
                  connection, formula, Configurations.defaultPortfolio(), RunSettings.defaults())
              .solve(members -> {});

      assertThat(outcome.model().holds(2)).isTrue();
    }
  }

  @Test
  void theKeysCountAsReadSoThatNoOutputReplacesThem() {
    assertThat(right.filesRead())
        .contains(right.path(), folder.resolve("right.p12"), folder.resolve("password"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[tls]\nkey-store = 'wrong.p12'\npassword-file = 'password'"})
  void aClientWithoutThemIsRefused(String table) throws IOException {
    try (ClusterClient connection = ClusterClient.open(file(table), "1")) {
      assertThatThrownBy(connection::peers)
          .hasMessageContainingAll("both sides have", "[tls] table");
    }
  }

  /** This peer trusts the node, so only the node's own check can end the handshake. */
  @ParameterizedTest
  @ValueSource(ints = {0, Address.SECOND_PORT_OFFSET})
  void bothPortsDemandATrustedCertificate(int offset) throws IOException {
    SSLContext stranger =
        file("[tls]\nkey-store = 'wrong.p12'\ntrust-store = 'right.p12'\npassword-file = 'password'")
            .tls();

    shakeHands(right.tls(), offset);
    assertThatThrownBy(() -> shakeHands(stranger, offset)).isInstanceOf(IOException.class);
  }

  @Test
  void anotherVersionIsRefusedByName() throws IOException {
    String other = freeAddress().text();
    String ours = ", and " + address.text() + " runs 1";

    assertThatThrownBy(() -> node("2").run(other, () -> true))
        .hasMessage("refused: " + other + " runs Tutti 2" + ours);
    try (ClusterClient connection = ClusterClient.open(right, "3")) {
      assertThatThrownBy(connection::peers).hasMessage("refused: the client runs Tutti 3" + ours);
    }
    assertThat(LOG).contains("refused: " + other + " runs Tutti 2" + ours);
  }

  @Test
  void aNodeThatStartsSlowlyIsCalledUntilItAnswers() throws Exception {
    IgniteConfiguration hasty = NetworkSettings.forClient(right, "1");
    hasty.setFailureDetectionTimeout(HANDSHAKE_MILLISECONDS);
    try (Network client = Network.join(hasty, right)) {
      FutureTask<Network> starting = new FutureTask<>(AdmissionTest::startSlowly);
      Daemons.start("slow node", starting);
      while (client.peers().size() < 2 && !starting.isDone()) {
        Thread.sleep(10);
      }
      byte[] request = {42};
      try {
        RemoteCall.Reply reply = client.call(client.peers().get(1), false, request, new byte[0]);

        assertThat(reply).extracting(echo -> echo.body).isEqualTo(request);
      } finally {
        starting.get().close();
      }
    }
  }

  @Test
  void aCallNeedsNoBalancerWhichMayNotHaveHeardOfTheNode() throws IOException {
    IgniteConfiguration settings = NetworkSettings.forClient(right, "1");
    try (Network client = Network.join(settings.setLoadBalancingSpi(new LateBalancer()), right)) {
      byte[] request = {42};
      byte[] formula = FormulaCodec.encode(Formula.of());

      RemoteCall.Reply reply = client.call(client.peers().get(0), true, request, formula);

      assertThat(reply).extracting(echo -> echo.body).isEqualTo(request);
    }
  }

  @Test
  void aPeerLearnsNothingOfTheNodesEnvironment() {
    Ignite ignite = Ignition.allGrids().get(0);

    assertThat(ignite.cluster().localNode().attributes()).doesNotContainKeys("PATH", "user.dir");
  }

  @Test
  void aPeerLearnsNothingOfTheNodesJvmArguments() throws IOException {
    List<String> arguments = ManagementFactory.getRuntimeMXBean().getInputArguments();
    try (ClusterClient connection = ClusterClient.open(right, "1")) {
      assertThat(connection.peers()).hasSize(1);
      Ignite client =
          Ignition.allGrids().stream()
              .filter(ignite -> ignite.configuration().isClientMode())
              .findFirst()
              .orElseThrow();

      assertThat(client.cluster().nodes())
          .hasSize(2)
          .allSatisfy(each -> assertThat(each.attributes().toString()).doesNotContain(arguments));
    }
  }

  /** Starts a node that is a member for some time before it shakes hands, and then echoes. */
  private static Network startSlowly() throws IOException {
    Address own = freeAddress();
    IgniteConfiguration settings = NetworkSettings.forNode(right, own, 1, "1", text -> {});
    TcpDiscoverySpi usual = (TcpDiscoverySpi) settings.getDiscoverySpi();
    settings.setDiscoverySpi(
        new SlowDiscovery().setIpFinder(usual.getIpFinder()).setLocalPort(own.port()));
    Network network = Network.join(settings, right);
    network.employ(
        new CallHandler() {
          @Override
          public RemoteCall.Reply answer(RemoteCall call) {
            return new RemoteCall.Reply(call.request, null);
          }

          @Override
          public void receive(JobMessage message) {}
        });
    return network;
  }

  @IgniteSpiMultipleInstancesSupport(true)
  @DiscoverySpiOrderSupport(true)
  private static final class SlowDiscovery extends TcpDiscoverySpi {
    @Override
    public void spiStart(String instance) {
      super.spiStart(instance);
      try {
        Thread.sleep(2 * HANDSHAKE_MILLISECONDS);
      } catch (InterruptedException interrupt) {
        throw new IllegalStateException(interrupt);
      }
    }
  }

  /** Fails as Ignite's own does, until the event of a node's joining has reached it. */
  @IgniteSpiMultipleInstancesSupport(true)
  private static final class LateBalancer extends RoundRobinLoadBalancingSpi {
    @Override
    public ClusterNode getBalancedNode(
        ComputeTaskSession session, List<ClusterNode> nodes, ComputeJob job) {
      throw new IgniteException("Task topology does not have alive nodes");
    }
  }

  /** In TLS 1.2 the client's handshake ends only once the server has accepted it. */
  private static void shakeHands(SSLContext keys, int offset) throws IOException {
    try (SSLSocket socket =
        (SSLSocket) keys.getSocketFactory().createSocket(address.host(), address.port() + offset)) {
      socket.setEnabledProtocols(new String[] {"TLSv1.2"});
      socket.startHandshake();
    }
  }

  private static Node node(String version) {
    return new Node(
        right,
        RunSettings.defaults().withThreads(1),
        version,
        (request, formula, stop) -> request,
        LOG::add);
  }

  private static ClusterFile file(String table) throws IOException {
    String text = "version = 1\nnodes = ['" + address.text() + "']\n" + table;
    return new ClusterFile(Files.writeString(folder.resolve("cluster.toml"), text));
  }

  private static Address freeAddress() throws IOException {
    for (int port = 24_500; ; port++) {
      Address candidate = Address.parse("127.0.0.1:" + port);
      if (candidate.isFree()) {
        return candidate;
      }
    }
  }

  /** The command of the manual. */
  private static void makeKeys(String name) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    String words = "-genkeypair -keyalg EC -dname CN=tutti -validity 3650 -storepass:file password";
    command.addAll(List.of((words + " -keystore " + name).split(" ")));
    assertThat(new ProcessBuilder(command).directory(folder.toFile()).start().waitFor()).isZero();
  }
}
