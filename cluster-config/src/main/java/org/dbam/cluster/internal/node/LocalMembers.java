package org.dbam.cluster.internal.node;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * The members of a cluster that lives in this JVM, all connected to each other.
 *
 * <p>Member 0 founds the cluster, and the others join through the port that it has bound. So no
 * member ever knocks at a port that might belong to another process.
 */
public final class LocalMembers implements AutoCloseable {
  private static final Executor DAEMONS = new Daemons("dbam-members");

  private final Path workDirectory;
  private final List<LocalNode> members = new ArrayList<>();
  private boolean closed;

  private LocalMembers(Path workDirectory) {
    this.workDirectory = workDirectory;
  }

  /** Starts all of the members, or none. */
  public static LocalMembers start(int count, MemberListener listener) {
    JvmSettings.apply();
    LocalMembers cluster = new LocalMembers(WorkDirectory.create());
    try {
      cluster.join(0, 1, List.of(), listener);
      cluster.join(1, count, List.of(cluster.members.get(0).discoveryAddress()), listener);
      CompletableFuture.runAsync(cluster::connect, DAEMONS).join();
      return cluster;
    } catch (CompletionException e) {
      cluster.close();
      throw new IllegalStateException(
          "the members could not start: " + Causes.root(e), e.getCause());
    }
  }

  /** Returns the number of members. */
  public int count() {
    return members.size();
  }

  /** Queues a frame on the connection between two different members. */
  public void send(int from, int to, byte[] frame) {
    members.get(from).send(members.get(to), frame);
  }

  /** Returns the bytes that all members have written to their connections. */
  public long bytesSent() {
    return members.stream().mapToLong(LocalNode::bytesSent).sum();
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      CompletableFuture.runAsync(this::stop, DAEMONS).join();
    } finally {
      WorkDirectory.delete(workDirectory);
    }
  }

  /** Starts a range of members at once, and keeps those that started even if another did not. */
  private void join(int first, int end, List<InetSocketAddress> seeds, MemberListener listener) {
    List<CompletableFuture<LocalNode>> starts =
        IntStream.range(first, end)
            .mapToObj(
                index ->
                    CompletableFuture.supplyAsync(
                        () -> LocalNode.start(index, workDirectory, seeds, listener), DAEMONS))
            .toList();
    try {
      CompletableFuture.allOf(starts.toArray(CompletableFuture<?>[]::new)).join();
    } finally {
      starts.stream()
          .filter(start -> !start.isCompletedExceptionally())
          .forEach(start -> members.add(start.join()));
    }
  }

  private void connect() {
    List<LocalNode> juniorsFirst = juniorsFirst();
    for (int i = 0; i < juniorsFirst.size(); i++) {
      juniorsFirst.subList(i + 1, juniorsFirst.size()).forEach(juniorsFirst.get(i)::connect);
    }
  }

  /** Stops one member at a time, so that each leaves the ring before it gives up its ports. */
  private void stop() {
    juniorsFirst().forEach(LocalNode::stop);
  }

  private List<LocalNode> juniorsFirst() {
    return members.stream()
        .sorted(Comparator.comparingLong(LocalNode::seniority).reversed())
        .toList();
  }
}
