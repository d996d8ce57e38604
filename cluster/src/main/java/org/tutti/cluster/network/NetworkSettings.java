package org.tutti.cluster.network;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.apache.ignite.configuration.DataRegionConfiguration;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.events.EventType;
import org.apache.ignite.failure.NoOpFailureHandler;
import org.apache.ignite.plugin.segmentation.SegmentationPolicy;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.tutti.cluster.file.Address;
import org.tutti.cluster.file.ClusterFile;

/** Ignite's configuration: discovery, messages and compute, and every other door shut. */
public final class NetworkSettings {
  // The attributes of a node.
  static final String VERSION = "tutti.version";
  static final String NAME = "tutti.name";
  static final String JOB_ADDRESS = "tutti.job-address";
  static final String THREADS = "tutti.threads";

  private static final int HEARTBEATS_PER_FAILURE = 5;

  // A client is in the cluster through one node. If that one is cut off, the client must notice and
  // try the others before they give it up too. So its timeouts are shorter, and theirs for it
  // longer.
  private static final int CLIENT_HASTE = 2;
  private static final int CLIENT_GRACE = 3;

  private static final int NO_PORT = -1;
  private static final int SMALL_POOL = 2;

  /** The least that Ignite takes. We store nothing there. */
  private static final long REGION_BYTES = 20L << 20;

  static {
    // Ignite has no other switches for these.
    System.setProperty("IGNITE_UPDATE_NOTIFIER", "false");
    System.setProperty("IGNITE_MBEANS_DISABLED", "true");
    System.setProperty("IGNITE_NO_SHUTDOWN_HOOK", "true");
    System.setProperty("IGNITE_NO_ASCII", "true");
    System.setProperty("IGNITE_QUIET", "false");
    System.setProperty("IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED", "true");
    System.setProperty("IGNITE_JVM_PAUSE_DETECTOR_DISABLED", "true");
  }

  private NetworkSettings() {}

  public static IgniteConfiguration forNode(
      ClusterFile file, Address address, int threads, String version, Consumer<String> log) {
    InetSocketAddress second = address.second();
    return common(file, file.failureMilliseconds())
        .setClientFailureDetectionTimeout(CLIENT_GRACE * file.failureMilliseconds())
        .setLocalHost(address.host().getHostAddress())
        .setUserAttributes(
            Map.of(VERSION, version, NAME, address.text(), JOB_ADDRESS, second, THREADS, threads))
        .setPluginProviders(new VersionGate(address.text(), version, log))
        .setPublicThreadPoolSize(2 * CallHandler.MOST_CALLS)
        .setDiscoverySpi(discovery(file).setLocalPort(address.port()).setLocalPortRange(0))
        .setCommunicationSpi(communication(second.getPort()));
  }

  /** A client listens nowhere: nodes answer over the connections that it opens. */
  public static IgniteConfiguration forClient(ClusterFile file, String version) {
    TcpDiscoverySpi discovery = discovery(file).setJoinTimeout(file.failureMilliseconds());
    discovery.setClientReconnectDisabled(true);
    long haste = file.failureMilliseconds() / CLIENT_HASTE;
    discovery
        .setMaxAckTimeout(2 * haste)
        .setAckTimeout(haste)
        .setSocketTimeout(haste)
        .setReconnectCount(1);
    discovery.setNetworkTimeout(file.failureMilliseconds());
    TcpCommunicationSpi communication = communication(NO_PORT);
    communication.setForceClientToServerConnections(true);
    IgniteConfiguration settings =
        common(file, haste)
            .setClientFailureDetectionTimeout(haste)
            .setClientMode(true)
            .setUserAttributes(Map.of(VERSION, version, NAME, "the client"))
            .setPluginProviders(new VersionGate("the client", version, text -> {}))
            .setDiscoverySpi(discovery)
            .setCommunicationSpi(communication);
    boolean local = file.nodes().stream().allMatch(Address::isLoopback);
    return local ? settings.setLocalHost(file.nodes().get(0).host().getHostAddress()) : settings;
  }

  private static IgniteConfiguration common(ClusterFile file, long failure) {
    SSLContext tls = file.tls();
    return new IgniteConfiguration()
        .setSslContextFactory(() -> tls)
        .setIgniteInstanceName("tutti-" + UUID.randomUUID())
        .setConsistentId(UUID.randomUUID())
        .setGridLogger(new IgniteLog())
        .setConnectorConfiguration(null)
        .setClientConnectorConfiguration(null)
        .setPeerClassLoadingEnabled(false)
        // Or each machine would hand its environment, secrets included, to every other.
        .setIncludeProperties()
        .setIncludeEventTypes(EventType.EVT_NODE_SEGMENTED, EventType.EVT_NODE_FAILED)
        .setFailureHandler(new NoOpFailureHandler())
        .setSegmentationPolicy(SegmentationPolicy.NOOP)
        .setFailureDetectionTimeout(failure)
        .setMetricsUpdateFrequency(failure / HEARTBEATS_PER_FAILURE)
        .setMetricsLogFrequency(0)
        .setStripedPoolSize(SMALL_POOL)
        .setDataStreamerThreadPoolSize(1)
        .setDataStorageConfiguration(
            new DataStorageConfiguration()
                .setDefaultDataRegionConfiguration(
                    new DataRegionConfiguration()
                        .setInitialSize(REGION_BYTES)
                        .setMaxSize(REGION_BYTES)));
  }

  private static TcpDiscoverySpi discovery(ClusterFile file) {
    List<String> addresses = file.nodes().stream().map(Address::numeric).toList();
    return new DiscreetDiscovery()
        .setIpFinder(new TcpDiscoveryVmIpFinder().setAddresses(addresses));
  }

  private static TcpCommunicationSpi communication(int port) {
    TcpCommunicationSpi communication = new TcpCommunicationSpi();
    communication.setLocalPort(port);
    communication.setLocalPortRange(0);
    communication.setSelectorsCount(1);
    return communication;
  }
}
