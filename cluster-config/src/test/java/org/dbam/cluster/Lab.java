package org.dbam.cluster;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dbam.reaction.Plugins;

/** A cluster file on free loopback ports, and member JVMs that a test may kill or freeze. */
final class Lab implements AutoCloseable {
  static final String PASSWORD = "correct-horse-battery";
  static final int HEAP_BYTES = 96 << 20;

  private static final int PORTS_EACH = 10;

  private static final Map<String, String> ENVIRONMENT = Map.of("LAB_PASSWORD", PASSWORD);
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Path directory;
  private final int size;
  private final int firstPort;
  private final Path file;
  private final Map<Integer, Process> jvms = new HashMap<>();

  /** Writes the file of a cluster named "lab", with some more lines of settings. */
  Lab(Path directory, int size, String... settings) {
    this.directory = directory;
    this.size = size;
    firstPort = freePorts(size * PORTS_EACH);
    file = write("lab", settings);
  }

  ClusterFile file() {
    return ClusterFile.read(file, ENVIRONMENT);
  }

  /** Returns another file with the same addresses. */
  ClusterFile file(String name, String... settings) {
    return ClusterFile.read(write(name, settings), ENVIRONMENT);
  }

  int port(int index) {
    return firstPort + index * PORTS_EACH;
  }

  long pid(int index) {
    return jvms.get(index).pid();
  }

  /** Starts members all at once, and waits until each serves. */
  void start(int... indices) throws IOException {
    for (int index : indices) {
      ProcessBuilder builder = builder(Member.class, file.toString(), Integer.toString(index));
      jvms.put(index, builder.redirectOutput(log(index).toFile()).start());
    }
    for (int index : indices) {
      await("member " + index, () -> output(index).contains("ready") || !jvms.get(index).isAlive());
      assertThat(output(index)).contains("ready");
    }
  }

  /** Starts a class whose argument is the cluster file. The caller must end it. */
  Process launch(Class<?> main) throws IOException {
    return builder(main, file.toString()).start();
  }

  String output(int index) {
    try {
      return Files.readString(log(index));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void kill(int index) {
    jvms.remove(index).destroyForcibly().onExit().join();
  }

  /** Sends a signal such as STOP or CONT. */
  void signal(int index, String signal) throws IOException, InterruptedException {
    String kill = "kill -%s %d".formatted(signal, pid(index));
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  @Override
  public void close() {
    List.copyOf(jvms.keySet()).forEach(this::kill);
  }

  static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("the wait for " + what)
          .isLessThan(PATIENCE);
      try {
        Thread.sleep(10);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  /** Returns the command that runs a class of these tests in a small JVM that starts quickly. */
  static List<String> java(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String opened : List.of("nio", "util", "lang", "lang.invoke")) {
      command.add("--add-opens=java.base/java." + opened + "=ALL-UNNAMED");
    }
    if (Runtime.version().feature() >= 24) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx" + HEAP_BYTES));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  private ProcessBuilder builder(Class<?> main, String... arguments) {
    List<String> command = java(main, arguments);
    command.add(1, "-Djava.io.tmpdir=" + directory);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(ENVIRONMENT);
    return builder;
  }

  private Path log(int index) {
    return directory.resolve("member-" + index + ".log");
  }

  private Path write(String name, String... settings) {
    String members =
        IntStream.range(0, size).mapToObj(i -> "127.0.0.1:" + port(i)).collect(joining(", "));
    String text = "name: %s\nmembers: [%s]\nfailure-timeout: 2s\n".formatted(name, members);
    try {
      Path path = Files.createTempFile(directory, name, ".yaml");
      return Files.writeString(path, text + String.join("\n", settings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Finds a run of free ports below those that the operating system gives to connections. */
  private static int freePorts(int count) {
    while (true) {
      int first = ThreadLocalRandom.current().nextInt(20_000, 30_000);
      if (IntStream.range(first, first + count).allMatch(Lab::isFree)) {
        return first;
      }
    }
  }

  private static boolean isFree(int port) {
    try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return probe.isBound();
    } catch (IOException taken) {
      return false;
    }
  }

  /** A member that lasts as long as the JVM of the test, which holds its input open. */
  static final class Member {
    public static void main(String[] args) throws IOException {
      ClusterFile file = ClusterFile.read(Path.of(args[0]));
      try (MemberServer server =
          MemberServer.start(file, Integer.parseInt(args[1]), Plugins.onClassPath())) {
        System.out.println("ready");
        System.in.read();
      }
    }
  }
}
