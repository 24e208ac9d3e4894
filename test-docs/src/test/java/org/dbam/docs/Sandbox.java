package org.dbam.docs;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A temporary home directory, with as much of a built checkout in it as the pages use. Its path has
 * a space, as a reader's may.
 */
final class Sandbox implements AutoCloseable {
  private static final List<String> COPIED = List.of("examples-mas", "cluster-config/deploy");
  private static final List<String> LINKED =
      List.of("dbam", "dbam-cli/target", "examples-mas/target");
  private static final String CLUSTER = "cluster-config/deploy/one-machine.yaml";
  private static final Pattern PORT = Pattern.compile("(?<=127\\.0\\.0\\.1:)\\d+");

  private final Path root;

  Sandbox() throws IOException {
    root = Files.createTempDirectory("dbam manual");
    Files.createDirectory(spool());
    for (String folder : COPIED) {
      for (Path file : Checkout.sources(folder)) {
        Files.copy(Checkout.ROOT.resolve(file), place(file.toString()), COPY_ATTRIBUTES);
      }
    }
    for (String built : LINKED) {
      Files.createSymbolicLink(place(built), Checkout.ROOT.resolve(built));
    }
    moveCluster();
  }

  Path home() {
    return root.resolve("home");
  }

  Path project() {
    return home().resolve("checkout");
  }

  /** Returns a folder that the commands of a page do not see. */
  Path spool() {
    return root.resolve("spool");
  }

  /** Returns the files of a name, wherever in the home directory they are. */
  List<Path> find(Path name) throws IOException {
    try (Stream<Path> files = Files.walk(home())) {
      return files.filter(file -> file.endsWith(name)).toList();
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private Path place(String file) throws IOException {
    Path path = project().resolve(file);
    Files.createDirectories(path.getParent());
    return path;
  }

  /** Keeps the example cluster away from one that somebody runs here, and from another build's. */
  private void moveCluster() throws IOException {
    Path file = project().resolve(CLUSTER);
    String yaml = Files.readString(file);
    List<Integer> ports =
        PORT.matcher(yaml).results().map(port -> Integer.valueOf(port.group())).toList();
    int shift = freeShift(ports);
    Files.writeString(
        file,
        PORT.matcher(yaml)
            .replaceAll(it -> Integer.toString(Integer.parseInt(it.group()) - shift)));
  }

  /** Looks below the ports that systems give to outgoing connections. */
  private static int freeShift(List<Integer> ports) {
    return new Random()
        .ints(18_000, 27_000)
        .filter(shift -> ports.stream().allMatch(port -> isFree(port - shift)))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}
