package org.dbam.reaction.internal.sight;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Examiner;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.embedding.internal.search.Plans;
import org.dbam.embedding.internal.search.Scope;
import org.dbam.embedding.internal.search.Search;
import org.dbam.embedding.internal.search.Searcher;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.reaction.EndlessSettlingException;
import org.dbam.reaction.internal.edit.Owners;
import org.dbam.reaction.internal.exact.Interpreter;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.sight.Lookahead.Step;

/** A store in which to try moves out. Equal steps in equal stores give equal stores. */
final class Sandbox {
  private static final Scope EVERYWHERE = new Scope() {};

  /** How many moves of one guest are tried in a state, and how many nodes in looking for them. */
  private static final int MOST_MOVES = 256;

  private static final int MOST_WORK = 1 << 16;

  /** A policy may make up goals without end, so only the searchers of the latest are kept. */
  private static final int REMEMBERED = 1 << 12;

  private final Program program;
  private final Owners owners;
  private final Store store;
  private final LocalView view;
  private final Interpreter interpreter;
  private final Dice dice = new Dice(0);
  private final IdentityHashMap<Examiner, Searcher> searchers = new IdentityHashMap<>();

  Sandbox(Program program, Owners owners) {
    this.program = program;
    this.owners = owners;
    store = new Store(program.labels(), Store.CROWD);
    view = new LocalView(store, true);
    interpreter = new Interpreter(program, store);
  }

  Store store() {
    return store;
  }

  void load(Store world) {
    store.copyFrom(world);
  }

  /** Takes a step and settles the result, or says that it cannot be done in this world. */
  boolean take(Step step) {
    Judge judge = program.judges().get(step.guest());
    int[] links = new int[judge.guest().shape().links()];
    if (!judge.confirms(view, step.instance(), step.nodes(), links, dice.reseed(0))) {
      return false;
    }
    interpreter.fire(step.instance(), step.nodes(), links);
    try {
      interpreter.settle(null);
      return true;
    } catch (EndlessSettlingException e) {
      return false;
    }
  }

  /**
   * Returns the moves of the first enabled class: those of one head's process, or with NONE all.
   */
  List<Step> steps(int actor) {
    for (int priority = 0; priority < program.model().classes().size(); priority++) {
      List<Step> steps = program.isInstantaneous(priority) ? List.of() : stepsIn(priority);
      if (!steps.isEmpty()) {
        return actor == NONE ? steps : steps.stream().filter(s -> involves(s, actor)).toList();
      }
    }
    return List.of();
  }

  List<Step> stepsIn(int priority) {
    List<Step> steps = new ArrayList<>();
    for (int guest : program.guestsOf(priority)) {
      Judge judge = program.judges().get(guest);
      int most = steps.size() + MOST_MOVES;
      finds(
          searcher(judge).start(store, EVERYWHERE),
          nodes -> {
            judge.enabled(view, nodes).forEach(i -> steps.add(new Step(guest, i, nodes.clone())));
            return steps.size() >= most;
          });
    }
    return steps;
  }

  /** Says whether a pattern has a match, with a given node in it unless that is NONE. */
  boolean holds(Bigraph goal, int actor) {
    if (goal.nodes() == 0) {
      return true;
    }
    Examiner probe = program.probe(goal);
    Predicate<int[]> isMatch = nodes -> probe.occurrences(view, nodes) > 0;
    if (actor == NONE) {
      return finds(searcher(probe).start(store, EVERYWHERE), isMatch);
    }
    Shape shape = probe.pattern().shape();
    for (int role = 0; role < shape.nodes(); role++) {
      if (shape.family(role) == store.family(actor)) {
        Search search = searcher(probe).start(role, store, EVERYWHERE);
        search.startOn(actor);
        if (finds(search, isMatch)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean finds(Search search, Predicate<int[]> isEnough) {
    while (search.advance(MOST_WORK) == Search.Outcome.FOUND) {
      if (isEnough.test(search.partial().nodes())) {
        return true;
      }
    }
    return false;
  }

  private Searcher searcher(Examiner examiner) {
    if (searchers.size() > REMEMBERED + program.guests().size()) {
      searchers.clear();
    }
    return searchers.computeIfAbsent(examiner, e -> new Searcher(Plans.ofEveryMap(e.pattern())));
  }

  private boolean involves(Step step, int head) {
    return IntStream.of(step.nodes()).anyMatch(node -> headOf(node) == head);
  }

  private int headOf(int node) {
    int at = node;
    while (store.isLabelled(at) && !owners.heads(store.family(at))) {
      at = store.parent(at);
    }
    return at;
  }
}
