package org.dbam.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Three members with TLS, each in a JVM of its own, and the ways in which they can fail. */
final class Lab implements AutoCloseable {
  static final int MEMBERS = 3;

  /** The host of all clients. */
  static final int CLIENT = MEMBERS;

  static final Duration FAILURE_TIMEOUT = Duration.ofSeconds(Long.getLong("faults.timeout", 2));
  static final Duration PATIENCE = Duration.ofSeconds(90);
  static final String PASSWORD = "not-for-any-log";

  /** Most of a test's time goes into starting JVMs, so they compile little, and share classes. */
  private static final String JAVA_OPTIONS =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m -Xlog:cds*=off:stderr -Djava.io.tmpdir=.";

  private static final String CLASSES = "classes.jsa";

  private final Network network;
  private final Path directory;
  private final Path file;
  private final Map<Integer, Process> members = new ConcurrentHashMap<>();
  private final Set<Integer> frozen = new HashSet<>();
  private final int[] lives = new int[MEMBERS];
  private boolean harmed = true;

  /** Keeps its files in a directory, with the logs of the members and of what was done to them. */
  Lab(Path directory) throws IOException, InterruptedException {
    this.directory = directory;
    network =
        Namespaces.areAllowed()
            ? new Namespaces(MEMBERS + 1)
            : Network.Loopback.withFreePorts(MEMBERS);
    Path script = Checkout.ROOT.resolve("cluster-config/deploy/make-certificates");
    Child.run(process(List.of(script, directory, "lab"))).succeeded();
    file =
        Files.writeString(
            directory.resolve("lab/cluster.yaml"),
            """
            name: lab
            members: [%s]
            failure-timeout: %ds
            tls: {keystore: member.p12, truststore: ca.p12, password-env: DBAM_TLS_PASSWORD}
            """
                .formatted(
                    IntStream.range(0, MEMBERS).mapToObj(network::address).collect(joining(", ")),
                    FAILURE_TIMEOUT.toSeconds()));
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  Path directory() {
    return directory;
  }

  Network network() {
    return network;
  }

  Process member(int index) {
    return members.get(index);
  }

  Path log(int member) {
    return directory.resolve("member-" + member + ".log");
  }

  /** Returns a command that uses the cluster. */
  ProcessBuilder client(Object... args) {
    return dbam(CLIENT, Outcome.words(args), "--cluster", file, "--json");
  }

  void kill(int member) throws IOException, InterruptedException {
    harm("kill " + member);
    members.remove(member).destroyForcibly().waitFor();
  }

  /** Sends SIGTERM, and returns the member's exit status. */
  int stop(int member) throws IOException, InterruptedException {
    harm("stop " + member);
    members.get(member).destroy();
    int status = members.get(member).waitFor();
    members.remove(member);
    return status;
  }

  void freeze(int member) throws IOException, InterruptedException {
    harm("freeze " + member);
    frozen.add(member);
    Child.signal(members.get(member).pid(), "STOP");
  }

  boolean canSplit() {
    return network instanceof Namespaces;
  }

  void split(Set<Integer> hosts) throws IOException, InterruptedException {
    harm("split off " + hosts);
    ((Namespaces) network).split(hosts);
  }

  /** Undoes every fault, and starts the members that are missing. It waits for none of them. */
  void repair() throws IOException, InterruptedException {
    note("repair");
    if (network instanceof Namespaces namespaces) {
      namespaces.split(Set.of());
    }
    for (int member : frozen) {
      Child.signal(members.get(member).pid(), "CONT");
    }
    frozen.clear();
    for (int member = 0; member < MEMBERS; member++) {
      if (!members.containsKey(member)) {
        ProcessBuilder command = dbam(member, "member", "--config", file, "--index", member);
        command.redirectErrorStream(true).redirectOutput(Redirect.appendTo(log(member).toFile()));
        members.put(member, command.start());
        lives[member]++;
      }
    }
  }

  /** Starts the members, and has the first client leave its classes for later JVMs if it can. */
  void open() throws IOException, InterruptedException {
    repair();
    awaitReady();
    ProcessBuilder first = client("status");
    first.environment().put("JAVA_OPTS", JAVA_OPTIONS + " -XX:ArchiveClassesAtExit=" + CLASSES);
    Outcome status = Child.run(first);
    harmed = status.status() != 0 || !isIdle(status.json());
    restore();
  }

  /** Repairs any harm, and waits until a run could start on all members. */
  void restore() throws IOException, InterruptedException {
    if (harmed) {
      repair();
      awaitReady();
      awaitIdle();
    }
  }

  /** Says whether all members last logged that they took a part of a run on all members. */
  boolean isAtFullStrength() throws IOException {
    for (int member = 0; member < MEMBERS; member++) {
      List<String> runs = lines(member, "a run on");
      if (runs.isEmpty() || !runs.get(runs.size() - 1).endsWith(MEMBERS + " members")) {
        return false;
      }
    }
    harmed = false;
    return true;
  }

  void note(String event) throws IOException {
    Files.writeString(
        directory.resolve("faults.log"),
        LocalTime.now() + " " + event + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  @Override
  public void close() {
    members.values().forEach(Process::destroyForcibly);
    network.close();
  }

  /** Waits until all members are up and free, and returns their status. */
  JsonNode awaitIdle() throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      Outcome status = Child.run(client("status"));
      note("status " + (status.out() + status.err()).strip());
      if (status.status() == 0 && isIdle(status.json())) {
        harmed = false;
        return status.json();
      }
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("the cluster did not come back: " + status);
      }
    }
  }

  /** A member that has been started again has a line for each of its lives. */
  private void awaitReady() throws IOException, InterruptedException {
    for (int member = 0; member < MEMBERS; member++) {
      while (lines(member, "ready").size() < lives[member]) {
        if (!members.get(member).isAlive()) {
          members.remove(member);
          lives[member]--;
          throw new AssertionError("a member did not start: " + Files.readString(log(member)));
        }
        Thread.sleep(50);
      }
    }
  }

  private List<String> lines(int member, String phrase) throws IOException {
    return Files.readAllLines(log(member)).stream().filter(line -> line.contains(phrase)).toList();
  }

  private static boolean isIdle(JsonNode status) {
    return !status.get("running").asBoolean() && !status.findValuesAsText("up").contains("false");
  }

  private void harm(String event) throws IOException {
    harmed = true;
    note(event);
  }

  private ProcessBuilder dbam(int host, Object... args) {
    return process(
        Outcome.words(network.on(host), Checkout.ROOT.resolve("dbam"), Outcome.words(args)));
  }

  private ProcessBuilder process(List<?> words) {
    ProcessBuilder builder = new ProcessBuilder(Outcome.words(words));
    Map<String, String> environment = builder.environment();
    environment.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("DBAM_TLS_PASSWORD", PASSWORD);
    boolean shared = Files.exists(directory.resolve(CLASSES));
    environment.put(
        "JAVA_OPTS", JAVA_OPTIONS + (shared ? " -XX:SharedArchiveFile=" + CLASSES : ""));
    return builder.directory(directory.toFile());
  }
}
