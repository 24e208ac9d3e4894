package org.dbam.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the sockets of a process, as Linux shows them. */
final class Sockets {
  /** 127.0.0.1 as Linux shows it on a little-endian machine, plain and mapped into IPv6. */
  static final String LOOPBACK = "(0000000000000000FFFF0000)?0100007F:\\p{XDigit}{4}";

  private Sockets() {}

  record Socket(String table, String local, String remote, String state) {
    boolean isListening() {
      return state.equals("0A");
    }

    int port() {
      return Integer.parseInt(local.substring(local.indexOf(':') + 1), 16);
    }
  }

  static boolean canBeListed() {
    return Files.exists(Path.of("/proc/self/net/tcp"));
  }

  static List<Socket> of(long pid) throws IOException {
    Path process = Path.of("/proc", Long.toString(pid));
    Set<String> held = openFiles(process);
    List<Socket> sockets = new ArrayList<>();
    for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path file = process.resolve("net").resolve(table);
      for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
        String[] columns = line.trim().split("\\s+");
        if (held.contains("socket:[" + columns[9] + "]")) {
          sockets.add(new Socket(table, columns[1], columns[2], columns[3]));
        }
      }
    }
    return sockets;
  }

  private static Set<String> openFiles(Path process) throws IOException {
    Set<String> files = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          files.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          continue;
        }
      }
    }
    return files;
  }
}
