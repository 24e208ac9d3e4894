package org.dbam.analysis.internal.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Part;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Traits;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;
import org.jspecify.annotations.Nullable;

/** Chooses a table for each motif by how the properties use it, and deals changes out to them. */
final class Tables {
  private final Network network;
  private final Traits traits;
  private final @Nullable Listing[] listings;

  /** By the number of its motif, the table of each that a property uses. */
  private final @Nullable Table[] tables;

  private final BitSet used = new BitSet();
  private final IdentityHashMap<Selection, Listing.Index> indexes = new IdentityHashMap<>();
  private final List<Motif> watched = new ArrayList<>();
  private final List<Consumer<Match>> takers = new ArrayList<>();
  private final Map<Integer, Counter> counters = new HashMap<>();

  Tables(Specification specification, Traits traits, Network network) {
    this.network = network;
    this.traits = traits;
    listings = new Listing[specification.motifs().size()];
    specification.properties().forEach(property -> survey(property.formula()));
    tables = new Table[listings.length];
    for (int number : used.stream().toArray()) {
      Motif motif = specification.motifs().get(number);
      Listing listing = listings[number];
      if (listing == null) {
        tables[number] = counting(motif, Factoring.of(motif, specification.model().initial()));
      } else {
        watch(motif, listing::apply);
        tables[number] = listing;
      }
    }
  }

  /** Returns the motifs whose changes it needs. */
  List<Motif> watched() {
    return List.copyOf(watched);
  }

  /** Takes in all that one state has gained and lost. */
  void apply(List<Match> changes) {
    for (int at = 0; at < changes.size(); at++) {
      takers.get(changes.get(at).motif()).accept(changes.get(at));
    }
    for (Table table : tables) {
      if (table != null) {
        table.commit();
      }
    }
  }

  void replaceExamples(List<Match> matches) {
    counters.values().forEach(Counter::forgetExamples);
    for (Match match : matches) {
      Counter counter = counters.get(match.motif());
      if (counter != null) {
        counter.noteExample(match);
      }
    }
  }

  Table table(Selection selection) {
    return Objects.requireNonNull(tables[selection.motif()]);
  }

  /**
   * Returns the index of a selection that is not {@linkplain Selection#isBare bare}, or is
   * temporal.
   */
  Listing.Index index(Selection selection) {
    return Objects.requireNonNull(indexes.get(selection));
  }

  private Table counting(Motif motif, List<Factor> factors) {
    if (factors.isEmpty()) {
      Counter counter = new Counter(network);
      counters.put(watched.size(), counter);
      watch(new Motif(motif.bigraph(), motif.open(), motif.fields(), true), counter::apply);
      return counter;
    }
    Product product = new Product(network, factors, motif.bigraph().nodes());
    for (int index = 0; index < factors.size(); index++) {
      int factor = index;
      watch(factors.get(factor).motif(), change -> product.apply(factor, change));
    }
    return product;
  }

  private void watch(Motif motif, Consumer<Match> taker) {
    watched.add(motif);
    takers.add(taker);
  }

  private void survey(Part part) {
    if (part instanceof Formula.Exists exists) {
      use(exists.selection(), traits.isTemporal(exists));
    } else if (part instanceof Term.Sum sum) {
      use(sum.selection(), false);
    }
    part.operands().forEach(this::survey);
  }

  private void use(Selection selection, boolean temporal) {
    used.set(selection.motif());
    if (temporal || !selection.isBare()) {
      Listing known = listings[selection.motif()];
      Listing listing = known == null ? new Listing(network) : known;
      listings[selection.motif()] = listing;
      indexes.put(selection, listing.index(selection));
    }
  }
}
