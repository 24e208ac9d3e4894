package org.dbam.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.analysis.Finding;
import org.dbam.analysis.History;
import org.dbam.analysis.Monitor;
import org.dbam.analysis.PropertyFile;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.FeedReader;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Node;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.TraceWriter;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;

/** A model without rules from the folder {@code models}, and its properties. */
record Mirror(ModelFile file, PropertyFile properties) {
  /** What a whole feed has shown, to a monitor and to a check of its trace. */
  record Watched(List<Finding> live, List<Finding> recorded, History history, List<Node> nodes) {}

  static Mirror named(String name) {
    ModelFile file = BigLanguage.read(Path.of("models", name + ".big"));
    return new Mirror(file, PropertyFile.read(Path.of("models", name + ".props"), file));
  }

  static String feed(String name) throws IOException {
    return Files.readString(Path.of("models", name + ".jsonl"));
  }

  Watched watch(String feed, Members members) throws Exception {
    Monitor monitor = Monitor.of(properties).keepGoing();
    List<AppliedUpdate> updates = new ArrayList<>();
    List<Node> nodes;
    try (Machine machine =
        members.builder(file.model()).fed().watch(monitor).onUpdate(updates::add).start()) {
      ByteArrayInputStream in = new ByteArrayInputStream(feed.getBytes(UTF_8));
      FeedReader reader = new FeedReader("feed", in, file.model(), bad -> fail(bad.toString()));
      machine.run(reader, Long.MAX_VALUE, Double.POSITIVE_INFINITY);
      nodes = machine.nodes();
    }
    History history = History.fold(file.model(), trace(updates, members));
    return new Watched(monitor.findings(), history.check(properties), history, nodes);
  }

  private static TraceReader trace(List<AppliedUpdate> updates, Members members) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TraceWriter writer =
        TraceWriter.fed(bytes, new TraceHeader(0, members.count(), "subtree", Map.of()));
    for (AppliedUpdate update : updates) {
      writer.writeUpdate(update);
    }
    writer.flush();
    return TraceReader.open("trace", new ByteArrayInputStream(bytes.toByteArray()));
  }
}
