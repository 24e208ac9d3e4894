package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.graph.Errand.Sighting;
import org.dbam.embedding.internal.graph.Prospector;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.partitioning.internal.view.View;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.Node;
import org.dbam.reaction.internal.agent.Mind;
import org.dbam.reaction.internal.agent.Nodes;
import org.dbam.reaction.internal.sight.Option;

/**
 * Gathers the moves that a process looks at in one turn. It lists the candidates of a tree if they
 * are few, and otherwise draws some. Where all draws for a guest are null events it draws more,
 * until it has a move or has seen every candidate.
 */
final class Menu implements Surveyor.Reader {
  private static final int ESCALATION = 8;

  private final Engine engine;
  private final Prospector prospector;
  private final Mind mind;
  private final Reader reader;
  private final List<Option> options = new ArrayList<>();
  private final Set<LongArrayList> seen = new HashSet<>();
  private final IntSet served = new IntArraySet();
  private final List<Sighting> doubtful = new ArrayList<>();

  /** How many placings each of a tree's sightings stands for. */
  private final Int2DoubleMap weights = new Int2DoubleOpenHashMap(4);

  private IntList sampled = new IntArrayList();
  private long zeal = 1;
  private boolean all = true;

  /** Gets the menu, or learns that the state has changed under it. */
  interface Reader {
    /** Gets the moves, and whether those are all that the process attends to. */
    void served(List<Option> options, boolean all);

    void stale();
  }

  Menu(Engine engine, Mind mind, Reader reader) {
    this.engine = engine;
    this.mind = mind;
    this.reader = reader;
    prospector = engine.prospector;
  }

  void gather(int[] guests) {
    IntList trees = new IntArrayList();
    for (int guest : guests) {
      trees.addElements(trees.size(), prospector.treesOf(guest));
    }
    look(trees);
  }

  @Override
  public void read(Scene scene) {
    doubtful.removeIf(one -> isJudged(scene.reset(), one, scene.entities(one.nodes())));
    if (doubtful.isEmpty()) {
      conclude();
    }
  }

  @Override
  public void stale() {
    reader.stale();
  }

  private void look(IntList trees) {
    sampled = new IntArrayList();
    engine.settle();
    Prospector.Request request = prospector.request(mind.identity());
    for (int tree : trees) {
      double placings = prospector.placings(tree, mind.identity());
      int effort = placings == 0 ? 0 : effort(tree);
      if (effort > 0 && placings <= effort) {
        weights.put(tree, 1);
        request.list(tree);
      } else if (effort > 0) {
        weights.put(tree, placings / effort);
        sampled.add(tree);
        request.sample(tree, effort);
      }
    }
    request.then(this::judge);
  }

  private int effort(int tree) {
    String rule = engine.program.guests().get(prospector.guestOf(tree)).name();
    return (int) Math.min(zeal * mind.policy().attention(rule), ExecutionPolicy.ALL);
  }

  private void judge(List<Sighting> sightings) {
    LocalView view = new LocalView(engine.part.store(), engine.part.isAlone());
    for (Sighting sighting : sightings) {
      if (!seen.add(key(sighting))) {
        continue;
      }
      int[] nodes = engine.findOwned(sighting.nodes());
      int before = options.size();
      if (nodes == null || !isJudged(view.reset(false), sighting, nodes)) {
        doubtful.add(sighting);
      } else if (options.size() == before) {
        engine.coroner.failed(sighting.tree(), nodes);
      } else {
        engine.coroner.matched();
      }
    }
    if (doubtful.isEmpty()) {
      conclude();
    } else {
      engine.surveyor.start(this);
    }
  }

  private LongArrayList key(Sighting sighting) {
    LongArrayList key = new LongArrayList(sighting.nodes().size() + 1);
    key.add(prospector.guestOf(sighting.tree()));
    for (Ref node : sighting.nodes()) {
      key.add(node.identity());
    }
    return key;
  }

  /** Adds the moves on a map of the nodes, unless the view has to show more first. */
  private boolean isJudged(View view, Sighting sighting, int[] nodes) {
    int guest = prospector.guestOf(sighting.tree());
    List<Instance> enabled = engine.program.judges().get(guest).enabled(view, nodes);
    if (view.isBlind()) {
      return false;
    }
    List<Node> matched = enabled.isEmpty() ? List.of() : nodes(view.store(), nodes);
    // The node that the draw was pinned to may have gone to another process since.
    if (matched.stream().anyMatch(mind::owns)) {
      served.add(guest);
      Candidate candidate = new Candidate(guest, sighting.nodes());
      for (Instance instance : enabled) {
        Move move = new Move(instance.rule(), matched, OptionalLong.of(mind.identity()));
        options.add(new Option(move, instance, candidate, weights.get(sighting.tree())));
      }
    }
    return true;
  }

  private static List<Node> nodes(Store store, int[] entities) {
    Node[] nodes = new Node[entities.length];
    Arrays.setAll(nodes, node -> Nodes.of(NodeImage.of(store, entities[node])));
    return List.of(nodes);
  }

  private void conclude() {
    all &=
        !sampled.removeIf(
            tree ->
                served.contains(prospector.guestOf(tree)) || effort(tree) == ExecutionPolicy.ALL);
    if (sampled.isEmpty()) {
      reader.served(options, all);
    } else {
      zeal *= ESCALATION;
      look(sampled);
    }
  }
}
