package org.dbam.embedding.internal.guest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Labels;
import org.jspecify.annotations.Nullable;

/** Folds the instances of rule families into guests, splitting one only where its shape varies. */
public final class Guests {
  private Guests() {}

  /**
   * What the rules of one guest have in common.
   *
   * @param turn in an instantaneous class, where the order counts, how often the name has changed
   * @param open the redex nodes whose arguments are open
   */
  private record Key(int priority, int turn, String name, Shape shape, IntArrayList open) {
    // Written out, since linking a record's own takes longer than compiling a small model.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && priority == that.priority
          && turn == that.turn
          && name.equals(that.name)
          && shape.equals(that.shape)
          && open.equals(that.open);
    }

    @Override
    public int hashCode() {
      return Objects.hash(priority, turn, name, shape, open);
    }
  }

  private record Listed(int index, Rule rule) {}

  /** The rules of one guest so far, by the row of their redex. */
  private static final class Group {
    private final List<int[]> rows = new ArrayList<>();
    private final List<List<Listed>> listings = new ArrayList<>();
    private final Map<IntArrayList, List<Listed>> byRow = new HashMap<>();

    void add(int[] row, Listed rule) {
      List<Listed> listed = new ArrayList<>(1);
      List<Listed> known = byRow.putIfAbsent(IntArrayList.wrap(row), listed);
      if (known == null) {
        rows.add(row);
        listings.add(listed);
      }
      (known == null ? listed : known).add(rule);
    }
  }

  /** Returns the guests of a model, in the order in which they first occur. */
  public static List<Guest> of(Model model, Labels labels) {
    Map<Key, Group> groups = new LinkedHashMap<>();
    int index = 0;
    for (int priority = 0; priority < model.classes().size(); priority++) {
      PriorityClass rules = model.classes().get(priority);
      int turn = 0;
      Rule last = null;
      Group group = null;
      for (Rule rule : rules.rules()) {
        boolean renamed = last == null || !rule.name().equals(last.name());
        turn += rules.instantaneous() && renamed ? 1 : 0;
        // The instances of a family come together, and nearly always have one shape.
        if (last == null || group == null || renamed || !areAlike(rule, last)) {
          Key key =
              new Key(priority, turn, rule.name(), new Shape(rule.redex(), labels), open(rule));
          groups.putIfAbsent(key, new Group());
          group = Objects.requireNonNull(groups.get(key));
        }
        group.add(Pattern.row(rule, labels), new Listed(index++, rule));
        last = rule;
      }
    }
    List<Guest> guests = new ArrayList<>();
    for (Map.Entry<Key, Group> entry : groups.entrySet()) {
      guests.add(guest(guests.size(), entry.getKey(), entry.getValue(), model, labels));
    }
    return List.copyOf(guests);
  }

  private static boolean areAlike(Rule rule, Rule other) {
    return !rule.isOpen() && !other.isOpen() && Shape.areAlike(rule.redex(), other.redex());
  }

  private static IntArrayList open(Rule rule) {
    IntArrayList open = new IntArrayList();
    for (int node = 0; node < rule.redex().nodes(); node++) {
      if (rule.isOpenAt(node)) {
        open.add(node);
      }
    }
    return open;
  }

  private static Guest guest(int number, Key key, Group group, Model model, Labels labels) {
    boolean weighted =
        model.kind() != Model.Kind.BRS && !model.classes().get(key.priority()).instantaneous();
    Pattern pattern = new Pattern(key.shape(), group.rows, labels);
    List<List<Instance>> instances = new ArrayList<>();
    for (int row = 0; row < group.rows.size(); row++) {
      double share = group.rows.size() == 1 ? 1 : pattern.share(group.rows.get(row));
      instances.add(instances(group.listings.get(row), share, weighted));
    }
    return new Guest(number, key.name(), key.priority(), weighted, pattern, List.copyOf(instances));
  }

  private static List<Instance> instances(List<Listed> rules, double share, boolean weighted) {
    Instance[] instances = new Instance[rules.size()];
    for (int at = 0; at < instances.length; at++) {
      Rule rule = rules.get(at).rule();
      instances[at] =
          new Instance(rules.get(at).index(), rule, share, weighted ? rule.weight() : 1);
    }
    return List.of(instances);
  }
}
