package org.dbam.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** The hosts on which a test runs members and clients, numbered from 0. */
interface Network extends AutoCloseable {
  /** Returns the address of the member on a host, as a cluster file gives it. */
  String address(int host);

  /** Returns the words that make a command run on a host, in the process that is started. */
  List<String> on(int host);

  @Override
  void close();

  /** Hosts that are all this machine, each with ten ports of its own. */
  record Loopback(int firstPort) implements Network {
    private static final int PORTS = 10;

    /** Looks below the ports that systems give to outgoing connections. */
    static Loopback withFreePorts(int hosts) {
      while (true) {
        int first = ThreadLocalRandom.current().nextInt(20_000, 30_000);
        if (IntStream.range(first, first + PORTS * hosts).allMatch(Loopback::isFree)) {
          return new Loopback(first);
        }
      }
    }

    private static boolean isFree(int port) {
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.isBound();
      } catch (IOException taken) {
        return false;
      }
    }

    @Override
    public String address(int host) {
      return "127.0.0.1:" + (firstPort + PORTS * host);
    }

    @Override
    public List<String> on(int host) {
      return List.of();
    }

    @Override
    public void close() {}
  }
}
