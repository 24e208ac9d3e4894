package org.dbam.cluster.internal.node;

import java.io.Serializable;
import java.util.UUID;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.plugin.CachePluginContext;
import org.apache.ignite.plugin.CachePluginProvider;
import org.apache.ignite.plugin.ExtensionRegistry;
import org.apache.ignite.plugin.IgnitePlugin;
import org.apache.ignite.plugin.PluginConfiguration;
import org.apache.ignite.plugin.PluginContext;
import org.apache.ignite.plugin.PluginProvider;
import org.apache.ignite.plugin.extensions.communication.MessageFactoryProvider;
import org.jspecify.annotations.Nullable;

/** Teaches a node the {@link Frame} message. Only a plug-in can, and this one does nothing else. */
@SuppressWarnings("rawtypes") // As Ignite declares them.
final class FramePlugin implements PluginProvider<PluginConfiguration>, IgnitePlugin {
  private final int limit;

  /** Makes the plug-in for a node that takes frames of at most so many bytes. */
  FramePlugin(int limit) {
    this.limit = limit;
  }

  @Override
  public void initExtensions(PluginContext context, ExtensionRegistry registry) {
    registry.registerExtension(
        MessageFactoryProvider.class, factory -> Frame.register(factory, limit));
  }

  @Override
  public String name() {
    return "dbam";
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public String copyright() {
    return "";
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <T extends IgnitePlugin> T plugin() {
    return (T) this;
  }

  @Override
  public <T> @Nullable T createComponent(PluginContext context, Class<T> type) {
    return null;
  }

  @Override
  public @Nullable CachePluginProvider createCacheProvider(CachePluginContext context) {
    return null;
  }

  @Override
  public @Nullable Serializable provideDiscoveryData(UUID node) {
    return null;
  }

  @Override
  public void receiveDiscoveryData(UUID node, Serializable data) {}

  @Override
  @SuppressWarnings("deprecation") // Yet abstract.
  public void validateNewNode(ClusterNode node) {}

  @Override
  public void start(PluginContext context) {}

  @Override
  public void stop(boolean cancel) {}

  @Override
  public void onIgniteStart() {}

  @Override
  public void onIgniteStop(boolean cancel) {}
}
