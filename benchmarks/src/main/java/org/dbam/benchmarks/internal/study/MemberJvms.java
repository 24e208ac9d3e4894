package org.dbam.benchmarks.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dbam.benchmarks.internal.measure.Jvm;
import org.dbam.cluster.ClusterFile;
import org.dbam.cluster.MemberServer;
import org.dbam.reaction.Plugins;

/** Members on loopback, each in a JVM of its own with the options of this one. */
final class MemberJvms implements AutoCloseable {
  /** A member may use the nine ports after its own. */
  private static final int PORTS_EACH = 10;

  private final Path file = Files.createTempFile("dbam-benchmark-", ".yaml");
  private final List<Process> processes = new ArrayList<>();

  MemberJvms(int members) throws IOException {
    try {
      Files.writeString(file, "name: benchmark\nmembers: %s\n".formatted(addresses(members)));
      for (int index = 0; index < members; index++) {
        processes.add(start(index));
      }
      for (Process process : processes) {
        if (new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine()
            == null) {
          throw new IOException("a member did not start");
        }
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** Serves as the member with an index of a cluster file, until standard input is closed. */
  public static void main(String[] arguments) throws IOException {
    ClusterFile cluster = ClusterFile.read(Path.of(arguments[0]));
    MemberServer server =
        MemberServer.start(cluster, Integer.parseInt(arguments[1]), Plugins.onClassPath());
    try (server) {
      System.out.println("ready");
      System.in.transferTo(System.err);
    }
  }

  ClusterFile cluster() {
    return ClusterFile.read(file);
  }

  void kill(int index) {
    processes.get(index).destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws IOException {
    for (Process process : processes) {
      process.getOutputStream().close();
    }
    processes.forEach(process -> process.onExit().join());
    Files.delete(file);
  }

  private Process start(int index) throws IOException {
    List<String> command = Jvm.likeThis(MemberJvms.class, file.toString(), Integer.toString(index));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static List<String> addresses(int members) throws IOException {
    List<Integer> ports = new ArrayList<>();
    while (ports.size() < members) {
      try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        int port = probe.getLocalPort();
        if (ports.stream().allMatch(other -> Math.abs(other - port) >= PORTS_EACH)) {
          ports.add(port);
        }
      }
    }
    return ports.stream().map(port -> "127.0.0.1:" + port).toList();
  }
}
