package org.dbam.cli.internal.report;

import java.net.InetSocketAddress;
import org.dbam.cluster.ClusterFile;

/** What a member says when it starts, and when it has stopped. */
public record MemberReport(ClusterFile file, int index) implements Report {
  /** Returns the one line with the word "ready", for which scripts wait. */
  public String greeting() {
    InetSocketAddress address = file.members().get(index);
    return "Member %d of %s is ready on port %d of %s, %s TLS."
        .formatted(
            index,
            file.name(),
            address.getPort(),
            address.getHostString(),
            file.tls().isPresent() ? "with" : "without");
  }

  @Override
  public Page text() {
    return new Page("Member %d of %s has stopped.".formatted(index, file.name()));
  }

  @Override
  public JsonObject json() {
    return new JsonObject().put("name", file.name()).put("index", index);
  }
}
