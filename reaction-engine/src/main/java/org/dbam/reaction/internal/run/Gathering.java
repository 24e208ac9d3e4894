package org.dbam.reaction.internal.run;

import static java.util.Collections.unmodifiableMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.dbam.core.Bigraph;
import org.dbam.core.Value;
import org.dbam.partitioning.internal.Assembler;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.reaction.Adjacency;
import org.dbam.reaction.Node;
import org.dbam.reaction.internal.agent.Nodes;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;

/** Brings all that the members hold to the client. */
final class Gathering {
  private Gathering() {}

  /** Returns the state, which has the regions and names of the initial one. */
  static Bigraph state(Conductor conductor, Bigraph initial) {
    conductor.poll();
    Assembler assembler = new Assembler(initial, (int) conductor.nodes());
    forEachImage(conductor, assembler::add);
    return assembler.state();
  }

  static List<Node> nodes(Conductor conductor) {
    List<Node> nodes = new ArrayList<>();
    forEachImage(conductor, image -> nodes.add(Nodes.of(image)));
    nodes.sort(Comparator.comparingLong(Node::identity));
    return List.copyOf(nodes);
  }

  static Map<Long, Map<String, Value>> memories(Conductor conductor) {
    Map<Long, Map<String, Value>> memories = new TreeMap<>();
    for (Reply.Memories reply : conductor.ask(new Order.Recall(), Reply.Memories.class)) {
      reply.memos().forEach(memo -> memories.put(memo.agent(), unmodifiableMap(memo.toMap())));
    }
    return unmodifiableMap(memories);
  }

  static List<Adjacency> overlay(Conductor conductor) {
    List<Reply.Contacts> members = conductor.ask(new Order.CountContacts(), Reply.Contacts.class);
    List<Adjacency> pairs = new ArrayList<>();
    for (int from = 0; from < members.size(); from++) {
      Reply.Contacts own = members.get(from);
      for (int to = 0; to < members.size(); to++) {
        if (to != from && own.ties()[to] + own.messages()[to] > 0) {
          pairs.add(new Adjacency(from, to, own.ties()[to], own.messages()[to]));
        }
      }
    }
    return List.copyOf(pairs);
  }

  private static void forEachImage(Conductor conductor, Consumer<NodeImage> action) {
    boolean more = true;
    for (int from = 0; more; from += Origin.STRETCH) {
      List<Reply.Nodes> replies =
          conductor.ask(new Order.Dump(from, from + Origin.STRETCH), Reply.Nodes.class);
      replies.forEach(reply -> reply.images().forEach(action));
      more = replies.stream().anyMatch(Reply.Nodes::more);
    }
  }
}
