package org.dbam.cluster.internal.greeting;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.dbam.cluster.internal.greeting.Sighting.Absent;
import org.dbam.cluster.internal.greeting.Sighting.Greeted;
import org.dbam.cluster.internal.greeting.Sighting.Refused;
import org.dbam.cluster.internal.greeting.Sighting.Silent;
import org.jspecify.annotations.Nullable;

/** Asks at all of a cluster's addresses at once who is there. Any thread may use it. */
public final class Lookout {
  /** A member that dies while it answers looks like one that refuses, but only once. */
  private static final int ATTEMPTS = 3;

  private final Identity identity;
  private final Supplier<Collection<InetSocketAddress>> addresses;
  private final @Nullable SSLContext tls;
  private final Executor threads;

  /** Makes a lookout that runs one task for each address. */
  public Lookout(
      Identity identity,
      Supplier<Collection<InetSocketAddress>> addresses,
      @Nullable SSLContext tls,
      Executor threads) {
    this.identity = identity;
    this.addresses = addresses;
    this.tls = tls;
    this.threads = threads;
  }

  /** Looks at every address, and waits only so long for each step of an answer. */
  public Survey survey(Duration patience) {
    int millis = (int) patience.toMillis();
    List<CompletableFuture<Sighting>> looks =
        addresses.get().stream()
            .map(address -> supplyAsync(() -> lookHard(address, millis), threads))
            .toList();
    return new Survey(looks.stream().map(CompletableFuture::join).toList());
  }

  private Sighting lookHard(InetSocketAddress address, int millis) {
    Sighting sighting = look(address, millis);
    for (int i = 1; i < ATTEMPTS && sighting instanceof Refused; i++) {
      sighting = look(address, millis);
    }
    return sighting;
  }

  private Sighting look(InetSocketAddress address, int millis) {
    // Resolved each time, since a host that comes back may have another address.
    InetSocketAddress resolved = new InetSocketAddress(address.getHostString(), address.getPort());
    if (resolved.isUnresolved()) {
      return new Absent(address, "is an unknown host");
    }
    try (Socket socket = tls == null ? new Socket() : tls.getSocketFactory().createSocket()) {
      socket.setSoTimeout(millis);
      socket.setTcpNoDelay(true);
      socket.connect(resolved, millis);
      return hear(resolved, socket);
    } catch (SocketTimeoutException e) {
      return new Silent(address);
    } catch (IOException e) {
      return new Absent(address, "does not answer (" + e.getMessage() + ")");
    }
  }

  private Sighting hear(InetSocketAddress address, Socket socket) throws SocketTimeoutException {
    try {
      Greeting greeting = Greeting.ask(socket);
      Optional<String> objection = identity.objectionTo(greeting.identity());
      return objection.isPresent()
          ? new Refused(address, objection.get())
          : new Greeted(address, greeting, socket.getLocalAddress());
    } catch (SocketTimeoutException e) {
      throw e;
    } catch (ProtocolException e) {
      return new Refused(address, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return new Refused(
          address,
          tls == null
              ? "hangs up, so it requires TLS or is not a D-BAM member"
              : "refuses TLS: each side needs a certificate that the other trusts (%s)"
                  .formatted(e.getMessage()));
    }
  }
}
