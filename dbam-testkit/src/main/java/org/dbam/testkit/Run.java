package org.dbam.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Node;
import org.dbam.reaction.NotATraceException;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Replay;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.TraceWriter;

/** All that can be seen of a run that has ended. */
record Run(
    int members,
    List<Reaction> reactions,
    Bigraph state,
    List<Node> nodes,
    Map<Long, Map<String, Value>> memories) {

  static Run of(Machine.Builder builder, int members, long steps) {
    List<Reaction> reactions = new ArrayList<>();
    if (members > 1) {
      builder.cluster(new MemoryCluster(members));
    }
    try (Machine machine = builder.onReaction(reactions::add).start()) {
      machine.run(steps);
      return new Run(members, reactions, machine.state(), machine.nodes(), machine.memories());
    } catch (PluginException e) {
      throw Promise.SENSE.broken(
          "%s, after %d reactions, %s".formatted(on(members), reactions.size(), e.getMessage()), e);
    }
  }

  /** Returns "on 1 member" or "on 3 members". */
  static String on(int members) {
    return "on " + members + (members == 1 ? " member" : " members");
  }

  /** Writes the trace and reads it back, as {@code dbam sim} and {@code dbam replay} would. */
  void checkReplays(Model model, long seed) {
    Replay replay = new Replay(model);
    try {
      ByteArrayOutputStream trace = new ByteArrayOutputStream();
      TraceWriter writer = new TraceWriter(trace, new TraceHeader(seed, members, "", Map.of()));
      for (Reaction reaction : reactions) {
        writer.write(reaction);
      }
      writer.flush();
      TraceReader.open("trace", new ByteArrayInputStream(trace.toByteArray()))
          .play(model, replay::apply);
    } catch (IOException | NotATraceException | BadStepException e) {
      throw Promise.REPLAY.broken(on(members) + ", " + e.getMessage(), e);
    }
    if (!replay.state().equals(state)) {
      throw Promise.REPLAY.broken(on(members) + ", it ends in another state");
    }
  }

  /** Checks that a run with the same seed on one member went as this one did. */
  void checkRepeatedBy(Run again) {
    int same = 0;
    while (same < Math.min(reactions.size(), again.reactions.size())
        && reactions.get(same).equals(again.reactions.get(same))) {
      same++;
    }
    if (!equals(again)) {
      String difference =
          reactions.equals(again.reactions)
              ? "left its agents with other memories"
              : "went another way after %d reactions".formatted(same);
      throw Promise.STATELESS.broken(
          "a second run with the same seed %s. Keep state in Agent.memory(), and draw from Agent.random()"
              .formatted(difference));
    }
  }
}
