package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;
import static org.dbam.cli.internal.report.Prose.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dbam.cluster.ClusterStatus;
import org.dbam.cluster.ClusterStatus.Member;

/** A cluster's members side by side. */
public record StatusReport(ClusterStatus status) implements Report {
  private static final List<String> HEADINGS =
      List.of("member", "nodes", "reactions", "spanning", "MB sent", "MB received", "MB of heap");

  @Override
  public Page text() {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    status.members().forEach(member -> rows.add(row(member)));
    return new Page(headline()).grid(rows);
  }

  @Override
  public JsonObject json() {
    return new JsonObject()
        .put("name", status.name())
        .put("running", status.running())
        .put("members", status.members().stream().map(StatusReport::json).toList());
  }

  private static JsonObject json(Member member) {
    return new JsonObject()
        .put("index", member.index())
        .put("address", member.address())
        .put("up", member.up())
        .put("nodes", member.nodes())
        .put("reactions", member.reactions())
        .put("distributed", member.distributed())
        .put("aborts", member.aborts())
        .put("messages_sent", member.messagesSent())
        .put("messages_received", member.messagesReceived())
        .put("bytes_sent", member.bytesSent())
        .put("bytes_received", member.bytesReceived())
        .put("heap_used", member.heapUsed())
        .put("heap_max", member.heapMax());
  }

  private String headline() {
    long up = status.members().stream().filter(Member::up).count();
    String state = status.running() ? "and a run is on" : "and is idle";
    return "%s has %d of %s up, %s."
        .formatted(
            status.name(),
            up,
            count(status.members().size(), "member"),
            2 * up > status.members().size() ? state : "which is no majority");
  }

  private static List<String> row(Member member) {
    String name = member.index() + " " + member.address();
    if (!member.up()) {
      return List.of(name, "down");
    }
    return List.of(
        name,
        number(member.nodes()),
        number(member.reactions()),
        number(member.distributed()),
        megabytes(member.bytesSent()),
        megabytes(member.bytesReceived()),
        number(member.heapUsed() >> 20) + " of " + number(member.heapMax() >> 20));
  }

  private static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%,.1f", bytes / (double) (1 << 20));
  }
}
