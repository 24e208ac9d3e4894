package org.dbam.cluster.internal.node;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.cache.Cache;
import javax.cache.CacheException;
import org.apache.ignite.IgniteCache;
import org.apache.ignite.IgniteException;
import org.apache.ignite.cache.CacheAtomicityMode;
import org.apache.ignite.cache.CacheMode;
import org.apache.ignite.cache.CachePeekMode;
import org.apache.ignite.cache.CacheWriteSynchronizationMode;
import org.apache.ignite.cache.PartitionLossPolicy;
import org.apache.ignite.cache.affinity.rendezvous.RendezvousAffinityFunction;
import org.apache.ignite.configuration.CacheConfiguration;
import org.apache.ignite.lang.IgniteFuture;
import org.apache.ignite.lang.IgniteFutureTimeoutException;
import org.dbam.reaction.internal.remote.MemberLostException;
import org.dbam.reaction.internal.remote.Vault;
import org.jspecify.annotations.Nullable;

/**
 * One run's pages, in a partitioned off-heap cache that all runs share, since making a cache for
 * each would stop the whole cluster twice. Keys are strings, which Ignite stores without first
 * agreeing on a class, and begin with the run's name.
 */
public final class Pages implements Vault {
  static final String CACHE = "pages";

  /** Few, because every change of members works through all of them. */
  private static final int PARTITIONS = 64;

  private static final long POLL_MILLIS = 50;

  private final Supplier<RemoteNode> node;
  private final String run;
  private final Duration patience;
  private final BooleanSupplier wanted;

  /**
   * Makes a run's vault.
   *
   * @param node gives this JVM's current node, or throws {@link MemberLostException}
   * @param patience how long an operation may take
   * @param wanted says whether an operation is still worth waiting for
   */
  public Pages(Supplier<RemoteNode> node, String run, Duration patience, BooleanSupplier wanted) {
    this.node = node;
    this.run = run;
    this.patience = patience;
    this.wanted = wanted;
  }

  static CacheConfiguration<String, byte[]> configuration(int backups) {
    return new CacheConfiguration<String, byte[]>(CACHE)
        .setCacheMode(CacheMode.PARTITIONED)
        .setAtomicityMode(CacheAtomicityMode.ATOMIC)
        .setWriteSynchronizationMode(CacheWriteSynchronizationMode.FULL_SYNC)
        .setBackups(backups)
        // A lost page reads as missing, and the cache still serves the next run.
        .setPartitionLossPolicy(PartitionLossPolicy.IGNORE)
        .setAffinity(new RendezvousAffinityFunction(false, PARTITIONS));
  }

  /** Drops a member's own copies of the pages of all runs whose names have a prefix. */
  static void discard(IgniteCache<String, byte[]> cache, String prefix) {
    Set<String> keys = new HashSet<>();
    for (Cache.Entry<String, byte[]> entry : cache.localEntries(CachePeekMode.ALL)) {
      if (entry.getKey().startsWith(prefix)) {
        keys.add(entry.getKey());
      }
    }
    cache.localClearAll(keys);
  }

  @Override
  public void put(Map<Key, byte[]> pages) {
    // Ignite asks for sorted keys, so that two writers lock them in one order.
    Map<String, byte[]> entries = new TreeMap<>();
    pages.forEach((key, page) -> entries.put(name(key), page));
    await("stored", cache -> cache.putAllAsync(entries));
  }

  @Override
  public byte @Nullable [] get(Key key) {
    return await("read", cache -> cache.getAsync(name(key)));
  }

  @Override
  public void remove(Collection<Key> keys) {
    Set<String> names = new TreeSet<>();
    keys.forEach(key -> names.add(name(key)));
    await("removed", cache -> cache.removeAllAsync(names));
  }

  private String name(Key key) {
    return run + key.epoch() + "/" + key.member() + "/" + key.page();
  }

  private <T> @Nullable T await(
      String verb, Function<IgniteCache<String, byte[]>, IgniteFuture<T>> operation) {
    try {
      IgniteFuture<T> result = operation.apply(node.get().cache());
      long start = System.nanoTime();
      while (true) {
        try {
          return result.get(POLL_MILLIS, MILLISECONDS);
        } catch (IgniteFutureTimeoutException e) {
          if (!wanted.getAsBoolean() || System.nanoTime() - start > patience.toNanos()) {
            throw new MemberLostException("pages were not " + verb + " in time", e);
          }
        }
      }
    } catch (CacheException | IgniteException | IllegalStateException e) {
      // The last is what a cache throws once its node has stopped.
      throw new MemberLostException(
          "pages could not be %s: %s".formatted(verb, Causes.root(e).getMessage()), e);
    }
  }
}
