package org.dbam.analysis.internal.query;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Evaluator;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Total;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.core.Value;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;

/**
 * The present state of a run, as the matches of its motifs. Whoever evaluates something here is
 * told when the answer may have changed, and a quantifier is evaluated again only for the matches
 * that a change concerns.
 */
public final class Situation extends Evaluator {
  private final Network network = new Network();
  private final Traits traits;
  private final Tables tables;

  /** For each quantifier and sum, its aggregate for each value of its free variables. */
  private final IdentityHashMap<Object, Map<Bindings, Aggregate>> aggregates =
      new IdentityHashMap<>();

  /** Whether the state has gained or lost anything, and so may have fresh matches. */
  private boolean eventful;

  public Situation(Specification specification, Traits traits) {
    this.traits = traits;
    tables = new Tables(specification, traits, network);
  }

  public Network network() {
    return network;
  }

  /** Returns the motifs whose changes it needs. */
  public List<Motif> motifs() {
    return tables.watched();
  }

  /** Becomes the next state. */
  public void enter(List<Match> changes) {
    if (eventful || !changes.isEmpty()) {
      eventful = !changes.isEmpty();
      tables.apply(changes);
      network.settle();
    }
  }

  /** Takes its examples afresh from all the matches that it has. */
  public void replaceExamples(List<Match> matches) {
    tables.replaceExamples(matches);
  }

  /** Reads the matches of a selection that is not bare, or is that of a temporal quantifier. */
  public Bucket matches(Selection selection, Bindings bindings) {
    Bucket bucket = bucket(selection, bindings);
    network.read(bucket);
    return bucket;
  }

  /** Returns the nodes of a recent match of a bare selection, or none if none is known. */
  public long[] example(Selection selection) {
    return tables.table(selection).example();
  }

  @Override
  protected boolean exists(Formula.Exists exists, Bindings bindings) {
    Selection selection = exists.selection();
    if (selection.isBare()) {
      return tables.table(selection).hasAny() && holds(exists.body(), bindings);
    }
    if (selection.bindings().isEmpty()) {
      return matches(selection, bindings).total() > 0 && holds(exists.body(), bindings);
    }
    Aggregate witnesses =
        aggregate(
            exists,
            selection,
            bindings.only(traits.free(exists)),
            bound -> holds(exists.body(), bound) ? Computation.TRUE : Computation.FALSE);
    return witnesses.read().value(selection.position()).asLong() > 0;
  }

  @Override
  protected Value sum(Term.Sum sum, Bindings bindings) {
    Selection selection = sum.selection();
    int position = selection.position();
    if (!selection.bindings().isEmpty()) {
      Bindings free = bindings.only(traits.free(sum));
      return aggregate(sum, selection, free, bound -> summand(sum, bound)).read().value(position);
    }
    long count =
        selection.isBare()
            ? tables.table(selection).count(position).asLong()
            : matches(selection, bindings).total();
    if (sum.isCount()) {
      return new Value.Int(count);
    }
    Total total = new Total();
    if (count > 0) {
      total.add(summand(sum, bindings), count);
    }
    return total.value(position);
  }

  private Value summand(Term.Sum sum, Bindings bindings) {
    return holds(sum.guard(), bindings)
        ? Total.summand(value(sum.summand(), bindings), sum.selection().position())
        : Computation.FALSE;
  }

  private Bucket bucket(Selection selection, Bindings bindings) {
    return tables.index(selection).bucket(keys(selection, bindings));
  }

  private Aggregate aggregate(
      Object owner, Selection selection, Bindings free, Function<Bindings, Value> summand) {
    Bucket bucket = bucket(selection, free);
    Map<Bindings, Aggregate> known = aggregates.computeIfAbsent(owner, unused -> new HashMap<>());
    Aggregate found = known.get(free);
    // A pin that counts something may have come to select another bucket.
    if (found == null || !found.isOf(bucket)) {
      found =
          new Aggregate(
              network,
              bucket,
              row -> summand.apply(free.with(selection, row::field)),
              unread -> {
                // One of all the matches will be wanted again, and is dear to make.
                boolean kept = free.equals(Bindings.NONE) && selection.pins().isEmpty();
                if (!kept) {
                  known.remove(free, unread);
                }
                return !kept;
              });
      known.put(free, found);
    }
    return found;
  }
}
