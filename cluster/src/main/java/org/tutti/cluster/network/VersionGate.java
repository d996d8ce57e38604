package org.tutti.cluster.network;

import java.io.Serializable;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.plugin.CachePluginContext;
import org.apache.ignite.plugin.CachePluginProvider;
import org.apache.ignite.plugin.ExtensionRegistry;
import org.apache.ignite.plugin.IgnitePlugin;
import org.apache.ignite.plugin.PluginConfiguration;
import org.apache.ignite.plugin.PluginContext;
import org.apache.ignite.plugin.PluginProvider;
import org.apache.ignite.plugin.PluginValidationException;
import org.jspecify.annotations.Nullable;

/** Keeps out nodes and clients of another version. Ignite asks only its plugins about a joiner. */
final class VersionGate implements PluginProvider<PluginConfiguration>, IgnitePlugin {
  /** Opens the reason, by which a joiner finds it among Ignite's own words. */
  static final String REFUSAL = "refused: ";

  private final String ownName;
  private final String version;
  private final Consumer<String> log;

  VersionGate(String ownName, String version, Consumer<String> log) {
    this.ownName = ownName;
    this.version = version;
    this.log = log;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is asked only about a joiner that sends data.
  public void validateNewNode(ClusterNode node) {
    String other = node.attribute(NetworkSettings.VERSION);
    if (!version.equals(other)) {
      String name = node.attribute(NetworkSettings.NAME);
      String reason =
          REFUSAL + "%s runs Tutti %s, and %s runs %s".formatted(name, other, ownName, version);
      log.accept(reason);
      throw new PluginValidationException(reason, reason, node.id());
    }
  }

  @Override
  public String name() {
    return "Tutti";
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public String copyright() {
    return "";
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Ignite's signature.
  public <T extends IgnitePlugin> T plugin() {
    return (T) this;
  }

  @Override
  public void initExtensions(PluginContext context, ExtensionRegistry registry) {}

  @Override
  public <T> @Nullable T createComponent(PluginContext context, Class<T> type) {
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // Ignite's signature.
  public @Nullable CachePluginProvider<?> createCacheProvider(CachePluginContext context) {
    return null;
  }

  @Override
  public void start(PluginContext context) {}

  @Override
  public void stop(boolean cancel) {}

  @Override
  public void onIgniteStart() {}

  @Override
  public void onIgniteStop(boolean cancel) {}

  @Override
  public @Nullable Serializable provideDiscoveryData(UUID node) {
    return null;
  }

  @Override
  public void receiveDiscoveryData(UUID node, Serializable data) {}
}
