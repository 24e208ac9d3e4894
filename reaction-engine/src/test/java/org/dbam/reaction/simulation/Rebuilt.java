package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.graph.AtomGraph;
import org.dbam.embedding.internal.graph.Forest;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Program;

/** A state in one fresh store, with an atom graph that was counted from scratch. */
final class Rebuilt implements Transport {
  final Program program;
  final Store store;
  final AtomGraph graph;
  private final Forest forest;

  Rebuilt(Program program, Forest forest, List<NodeImage> nodes) {
    this.program = program;
    this.forest = forest;
    store = new Store(program.labels(), Integer.MAX_VALUE);
    Part part = new Part(store, this);
    graph = new AtomGraph(part, forest);
    List<Change> changes = new ArrayList<>();
    for (NodeImage node : nodes) {
      changes.add(new Change.Adopt(new Ref(node.identity(), Kind.NODE, 0)));
      changes.add(adopt(node.parent()));
      node.links().forEach(link -> changes.add(adopt(link)));
    }
    nodes.forEach(node -> changes.add(new Change.Put(node)));
    part.load(changes);
    graph.onUpdate();
  }

  void assertSameAtomsAs(Member member) {
    Store theirs = member.part().store();
    for (int entity = 0; entity < theirs.limit(); entity++) {
      if (!theirs.exists(entity) || theirs.isForeign(entity)) {
        continue;
      }
      int ours = store.find(theirs.identity(entity));
      for (int vertex = 0; vertex < forest.size(); vertex++) {
        double expected = ours == Store.NONE ? 0 : graph.multiplicity(vertex, ours);
        double actual = member.graph().multiplicity(vertex, entity);
        if (actual != expected) {
          assertThat(actual)
              .as("the atom of vertex %d on entity %d", vertex, theirs.identity(entity))
              .isEqualTo(expected);
        }
      }
    }
  }

  private static Change adopt(Ref hub) {
    return new Change.Adopt(new Ref(hub.identity(), hub.kind(), 0));
  }

  @Override
  public int self() {
    return 0;
  }

  @Override
  public int members() {
    return 1;
  }

  @Override
  public void send(int to, Message message) {
    throw new AssertionError("a lone store sent " + message);
  }

  @Override
  public void flush() {}
}
