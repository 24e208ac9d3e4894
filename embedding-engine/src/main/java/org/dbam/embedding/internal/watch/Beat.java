package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.List;
import org.dbam.core.internal.store.Marks;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.check.Probe;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Plan;
import org.dbam.embedding.internal.search.Scope;
import org.dbam.embedding.internal.search.Search;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.partitioning.internal.view.View;

/**
 * Keeps the matches of one motif up to date. After a step, those with a node in doubt are lost, and
 * a search from each such node finds those that the state has now. One that has survived is both
 * lost and gained.
 */
final class Beat {
  private static final Scope EVERYWHERE = new Scope() {};

  private final Quarry quarry;
  private final Store store;
  private final List<Match> changes;
  private final Shape shape;
  private final Probe probe;
  private final Tripwire tripwire;
  private final MatchIndex index;
  private final LocalView view;

  /** The search that starts at each node. */
  private final Search[] searches;

  /** Looks for the matches that place one node of the motif on one of the store. */
  interface Launcher {
    void search(int start, int node, Touched doubted);
  }

  private final Launcher here = this::searchHere;

  Beat(Quarry quarry, Store store, List<Match> changes) {
    this.quarry = quarry;
    this.store = store;
    this.changes = changes;
    shape = quarry.pattern().shape();
    probe = new Probe(quarry.pattern(), new Marks());
    tripwire = new Tripwire(quarry, store);
    index = new MatchIndex(quarry);
    view = new LocalView(store, true);
    searches = new Search[shape.nodes()];
    for (int start = 0; start < searches.length; start++) {
      searches[start] = new Search(plan(start), store, EVERYWHERE);
    }
  }

  Tripwire tripwire() {
    return tripwire;
  }

  Plan plan(int start) {
    return probe.plans().startingAt(start);
  }

  /** Finds every match that lies in the store. */
  void begin() {
    searchAll(Plan.rarest(shape, store.roster()::size), here);
  }

  /** Catches up with the writes so far, if no match reaches beyond the store. */
  void sweep() {
    Touched doubted = tripwire.nodes();
    if (doubted.size() > 0) {
      for (int at = 0; at < doubted.size(); at++) {
        forget(doubted.key(at));
      }
      searchFrom(doubted, here);
      doubted.clear();
    }
  }

  /** Loses the matches of a node. */
  void forget(long identity) {
    index.remove(identity, changes);
  }

  /** Launches a search at every node of the store that one of the motif could be placed on. */
  void searchAll(int start, Launcher launcher) {
    Touched none = new Touched();
    int node = store.roster().first(shape.family(start));
    for (; node != NONE; node = store.roster().next(node)) {
      launcher.search(start, node, none);
    }
  }

  /** Launches every search that starts at a node in doubt. */
  void searchFrom(Touched doubted, Launcher launcher) {
    for (int at = 0; at < doubted.size(); at++) {
      int node = doubted.entity(at, store);
      for (int start = 0; node != NONE && start < searches.length; start++) {
        if (quarry.pattern().admits(start, store.label(node))) {
          launcher.search(start, node, doubted);
        }
      }
    }
  }

  /**
   * Gains what a search has found if it is a match, unless the view goes blind. A match with
   * several nodes in doubt is found from each, and taken from the first.
   */
  void examine(View seen, int[] nodes, int start, Touched doubted) {
    Store scene = seen.store();
    for (int earlier = 0; earlier < start; earlier++) {
      if (doubted.contains(scene.identity(nodes[earlier]))) {
        return;
      }
    }
    int ways = (int) probe.occurrences(seen, nodes);
    if (ways > 0 && !seen.isBlind()) {
      Match match = quarry.read(scene, nodes, scene.parent(nodes[0]), ways);
      index.add(match);
      changes.add(match);
    }
  }

  private void searchHere(int start, int node, Touched doubted) {
    Search search = searches[start];
    search.startOn(node);
    while (search.advance(Long.MAX_VALUE) == Search.Outcome.FOUND) {
      examine(view.reset(false), search.partial().nodes(), start, doubted);
      if (view.isBlind()) {
        throw new IllegalStateException("a match of " + quarry + " reaches beyond its member");
      }
    }
  }
}
