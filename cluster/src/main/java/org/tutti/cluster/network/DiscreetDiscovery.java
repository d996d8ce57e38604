package org.tutti.cluster.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.ignite.lang.IgniteProductVersion;
import org.apache.ignite.spi.IgniteSpiMultipleInstancesSupport;
import org.apache.ignite.spi.discovery.DiscoverySpiHistorySupport;
import org.apache.ignite.spi.discovery.DiscoverySpiOrderSupport;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;

/**
 * Ignite's discovery, without the attributes that tell every peer this JVM's arguments, which may
 * hold passwords. Ignite has no switch for them.
 */
@IgniteSpiMultipleInstancesSupport(true)
@DiscoverySpiOrderSupport(true)
@DiscoverySpiHistorySupport(true)
final class DiscreetDiscovery extends TcpDiscoverySpi {
  private static final List<String> WITHHELD =
      List.of("org.apache.ignite.jvm.args", "org.apache.ignite.user.name");

  @Override
  public void setNodeAttributes(Map<String, Object> attributes, IgniteProductVersion version) {
    Map<String, Object> told = new HashMap<>(attributes);
    told.keySet().removeAll(WITHHELD);
    super.setNodeAttributes(told, version);
  }
}
