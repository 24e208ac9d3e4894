package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.graph.Element.Sort;
import org.dbam.embedding.internal.graph.Tree.Slot;
import org.dbam.embedding.internal.search.Plan;
import org.dbam.embedding.internal.search.Scope;
import org.dbam.embedding.internal.search.Search;
import org.dbam.partitioning.internal.view.LocalView;
import org.jspecify.annotations.Nullable;

/**
 * Looks into null events when they dominate. If a short exact search shows that an atom of the
 * failed draw is in no match at all, it is buried, and is not drawn again until that may change. So
 * one live candidate among a million dead ones costs the million once, and not at every reaction.
 */
public final class Coroner {
  /** How many null events a match makes up for. */
  private static final int TOLERANCE = 3;

  private static final int SEARCH_LIMIT = 256;
  private static final int LONGEST_REST = 256;

  /** For each burial that is undone, so many null events go by without an inquest. */
  private static final int REST_PER_REVIVAL = 64;

  private final AtomGraph graph;
  private final List<Judge> judges;
  private final int patience;
  private final LocalView evidence;
  private final @Nullable Inquest[][] inquests;
  private int surplus;
  private int rest;
  private int nextRest;

  /** Makes a coroner that acts once null events are ahead of matches by more than its patience. */
  public Coroner(AtomGraph graph, List<Judge> judges, int patience) {
    this.graph = graph;
    this.judges = judges;
    this.patience = patience;
    evidence = new LocalView(graph.part.store(), graph.part.isAlone());
    inquests =
        judges.stream().map(j -> new Inquest[j.guest().shape().nodes()]).toArray(Inquest[][]::new);
  }

  public void matched() {
    surplus = Math.max(0, surplus - TOLERANCE);
  }

  /** Learns that some nodes of this member, drawn from a tree, were a null event. */
  public void failed(int number, int[] nodes) {
    Tree tree = graph.forest.trees().get(number);
    // A write on another member could change such a verdict, and would not be noticed here.
    if (!graph.part.isAlone() && judges.get(tree.guest().index()).readsContext()) {
      return;
    }
    surplus = (int) Math.min(surplus + 1L, patience + (long) LONGEST_REST);
    if (surplus <= patience || rest-- > 0) {
      return;
    }
    // Inquests are held more rarely while they bury nothing, or nothing for long.
    nextRest = buryOne(tree, nodes) ? 0 : Math.min(2 * nextRest + 1, LONGEST_REST);
    long undone = graph.graveyard.takeRevivals();
    rest = (int) Math.min(nextRest + REST_PER_REVIVAL * undone, LONGEST_REST);
  }

  private boolean buryOne(Tree tree, int[] nodes) {
    for (Slot slot : tree.slots()) {
      Vertex vertex = slot.vertex();
      if (vertex.sort == Sort.NODE && isDead(vertex, nodes[slot.element()])) {
        graph.graveyard.bury(vertex, nodes[slot.element()], evidence);
        graph.onUpdate();
        return true;
      }
    }
    return false;
  }

  private boolean isDead(Vertex vertex, int node) {
    if (graph.graveyard.holds(vertex, node)) {
      return false;
    }
    evidence.reset(true).seesNode(node);
    for (int guestNode : vertex.guestNodes) {
      Inquest inquest = inquests[vertex.guest][guestNode];
      if (inquest == null) {
        inquest = new Inquest(judges.get(vertex.guest), guestNode);
        inquests[vertex.guest][guestNode] = inquest;
      }
      if (!inquest.findsNothing(node)) {
        return false;
      }
    }
    return true;
  }

  /** A search from one guest node that lists all it looks at. */
  private final class Inquest implements Scope {
    private final Judge judge;
    private final Plan plan;
    private final Search search;
    private final Store store = graph.part.store();

    Inquest(Judge judge, int guestNode) {
      this.judge = judge;
      plan = new Plan(judge.pattern(), guestNode, false);
      search = new Search(plan, store, this);
    }

    boolean findsNothing(int node) {
      search.startOn(node);
      while (!evidence.isBlind()) {
        Search.Outcome outcome = search.advance(SEARCH_LIMIT);
        if (outcome != Search.Outcome.FOUND) {
          return outcome == Search.Outcome.EXHAUSTED && !evidence.isBlind();
        }
        if (judge.occurrences(evidence, search.partial().nodes()) > 0) {
          return false;
        }
      }
      return false;
    }

    @Override
    public boolean opens(int depth, int hub) {
      if (hub == NONE) {
        return evidence.seesFamily(judge.guest().shape().family(plan.node(depth)));
      }
      if (plan.climbs(depth)) {
        return store.kind(hub) == Kind.NODE && evidence.seesNode(hub);
      }
      return evidence.degree(hub) != LocalView.UNKNOWN;
    }

    @Override
    public void overfull(int node) {
      evidence.degree(node);
    }
  }
}
