package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.dbam.embedding.internal.Candidate;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.graph.Errand.Done;
import org.dbam.embedding.internal.graph.Errand.Fork;
import org.dbam.embedding.internal.graph.Errand.Roam;
import org.dbam.embedding.internal.graph.Errand.Sighting;
import org.dbam.embedding.internal.graph.Errand.Ticket;
import org.dbam.partitioning.internal.Ref;

/**
 * Fetches the candidates that are pinned to the nodes of one process: all of them, or a random
 * sample. A process below 0 stands for the environment on all members.
 */
public final class Prospector {
  private final AtomGraph graph;
  private final Dice dice;
  private final Walker walker;
  private final Roamer roamer = new Roamer();
  private final Int2ObjectMap<Request> open = new Int2ObjectOpenHashMap<>();
  private int requests;

  public Prospector(AtomGraph graph, Dice dice) {
    this.graph = graph;
    this.dice = dice;
    walker = new Walker(graph, roamer, dice, roamer);
  }

  /** Returns the pinned trees of a guest. Do not change the array. */
  public int[] treesOf(int guest) {
    return graph.forest.pinnedTrees(guest);
  }

  public int guestOf(int tree) {
    return tree(tree).guest().index();
  }

  /** Returns a bound on the maps of a guest's nodes that a tree has for a process. */
  public double placings(int number, long process) {
    Tree tree = tree(number);
    double pinned =
        process < 0
            ? graph.sums.local(tree.root(), Sums.TOP) + graph.sums.remote(tree.root(), Sums.TOP)
            : graph.pins(tree).total(process);
    return pinned == 0 ? 0 : pinned * graph.stock.completions(tree) * tree.deals();
  }

  /** Lists the processes of this member, but for the environment, that have placings in a tree. */
  public void forEachProcess(int tree, LongConsumer action) {
    if (graph.stock.completions(tree(tree)) > 0) {
      graph.pins(tree(tree)).forEachProcess(action);
    }
  }

  /** Begins a request for the candidates of a process. */
  public Request request(long process) {
    return new Request(process);
  }

  /** Says whether no errand is awaited. */
  public boolean isIdle() {
    return open.isEmpty();
  }

  /** Runs an errand for another member, or takes in what one has found. */
  public void receive(Errand errand) {
    if (errand instanceof Roam roam) {
      roamer.begin(roam.ticket(), roam.walk().tree());
      walker.onWalk(roam.walk());
    } else if (errand instanceof Fork fork) {
      report(new Lister(graph, tree(fork.tree()), fork.ticket()).resume(fork));
    } else if (errand instanceof Done done) {
      Objects.requireNonNull(open.get(done.ticket().number())).take(done);
    }
  }

  private void report(Done done) {
    if (done.ticket().asker() == graph.part.self()) {
      receive(done);
    } else {
      graph.part.transport().send(done.ticket().asker(), done);
    }
  }

  private Tree tree(int number) {
    return graph.forest.trees().get(number);
  }

  /** Some lists and samples whose results come together. */
  public final class Request {
    private final long process;
    private final Ticket ticket = new Ticket(graph.part.self(), requests++, 0);
    private final List<Sighting> found = new ArrayList<>();

    /**
     * The errands of each generation that have yet to report. One may report before its parent
     * does, so a single count could pass through 0 too soon. The request itself is one of them.
     */
    private final IntArrayList awaited = IntArrayList.of(1);

    private Consumer<List<Sighting>> whenDone = sightings -> {};

    private Request(long process) {
      this.process = process;
      open.put(ticket.number(), this);
    }

    /** Asks for every candidate of a tree. */
    public void list(int tree) {
      await(0, 1);
      take(new Lister(graph, tree(tree), ticket).start(process));
    }

    /** Asks for so many draws from a tree, some of which may come to nothing. */
    public void sample(int number, int draws) {
      Tree tree = tree(number);
      for (int made = 0; made < draws && placings(number, process) > 0; made++) {
        await(0, 1);
        roamer.begin(ticket, number);
        walker.walk(tree, process < 0 ? NONE : graph.pins(tree).pick(process, dice));
      }
    }

    /** Asks for no more. The results come at once if no other member was needed. */
    public void then(Consumer<List<Sighting>> results) {
      whenDone = results;
      take(new Done(ticket, List.of(), 0));
    }

    private void take(Done done) {
      found.addAll(done.found());
      await(done.ticket().generation(), -1);
      await(done.ticket().generation() + 1, done.forks());
      for (int generation = 0; generation < awaited.size(); generation++) {
        if (awaited.getInt(generation) != 0) {
          return;
        }
      }
      open.remove(ticket.number());
      whenDone.accept(found);
    }

    private void await(int generation, int errands) {
      awaited.size(Math.max(awaited.size(), generation + 1));
      awaited.set(generation, awaited.getInt(generation) + errands);
    }
  }

  /** Sees to it that a walk, wherever it ends, is reported to the member that asked for it. */
  private final class Roamer implements Walker.Courier, Walker.Listener {
    private Ticket ticket = new Ticket(NONE, NONE, 0);
    private int tree;

    void begin(Ticket ticket, int tree) {
      this.ticket = ticket;
      this.tree = tree;
    }

    @Override
    public void send(int member, Walk walk) {
      graph.part.transport().send(member, new Roam(ticket, walk));
    }

    @Override
    public void drawn(Draw draw) {
      Ref[] nodes = new Ref[draw.nodes().length];
      Arrays.setAll(nodes, node -> Ref.to(graph.part.store(), draw.nodes()[node]));
      report(new Done(ticket, List.of(new Sighting(tree, List.of(nodes))), 0));
    }

    @Override
    public void drawn(Candidate candidate) {
      report(new Done(ticket, List.of(new Sighting(tree, candidate.nodes())), 0));
    }

    @Override
    public void missed() {
      report(new Done(ticket, List.of(), 0));
    }

    @Override
    public void rejected() {
      missed();
    }
  }
}
