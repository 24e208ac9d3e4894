package org.dbam.reaction.internal.member;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.check.Conditions;
import org.dbam.embedding.internal.check.Examiner;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.check.Question;
import org.dbam.embedding.internal.check.WitnessFinder;
import org.dbam.embedding.internal.graph.Forest;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Guests;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.embedding.internal.guest.Shape;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.edit.EditScript;
import org.jspecify.annotations.Nullable;

/**
 * A model's rules and predicates, compiled for one thread. Guests, instances and targets get the
 * same numbers wherever the model is compiled, so messages can use those.
 */
public final class Program {
  /** An open rule has no end of instances, so only the scripts of the latest are kept. */
  private static final int BOUND_SCRIPTS = 1 << 14;

  private final Model model;
  private final Labels labels;
  private final List<Rule> rules;
  private final List<Guest> guests;
  private final int[][] guestsByClass;
  private final boolean[] instantaneous;
  private final int lastInstantaneous;
  private final boolean[] unbounded;
  private final Conditions conditions;
  private final List<Judge> judges;
  private final @Nullable EditScript[] scripts;
  private final IdentityHashMap<Rule, EditScript> boundScripts = new IdentityHashMap<>();

  public Program(Model model) {
    this.model = model;
    labels = new Labels(model.signature());
    rules = model.rules();
    guests = Guests.of(model, labels);
    guestsByClass = new int[model.classes().size()][];
    Arrays.setAll(
        guestsByClass,
        priority ->
            guests.stream().filter(g -> g.priority() == priority).mapToInt(Guest::index).toArray());
    instantaneous = new boolean[guestsByClass.length];
    for (int priority = 0; priority < instantaneous.length; priority++) {
      instantaneous[priority] = model.classes().get(priority).instantaneous();
    }
    lastInstantaneous =
        IntStream.range(0, guestsByClass.length).filter(this::isInstantaneous).max().orElse(NONE);
    unbounded = new boolean[guests.size()];
    guests.forEach(guest -> unbounded[guest.index()] = guest.isUnbounded());
    conditions = new Conditions(labels);
    judges = guests.stream().map(guest -> new Judge(guest, conditions)).toList();
    scripts = new EditScript[rules.size()];
  }

  public Model model() {
    return model;
  }

  public Labels labels() {
    return labels;
  }

  /** Returns every rule that the model lists, each at the index of its instance. */
  public List<Rule> rules() {
    return rules;
  }

  /** Returns a listed rule, or if it is open, its instance with some arguments. */
  public Rule rule(int index, List<Value> arguments) {
    Rule listed = rules.get(index);
    return listed.isOpen() ? Objects.requireNonNull(listed.bindArguments(arguments)) : listed;
  }

  /** Returns a step as users see it. */
  public Reaction reaction(Step step, double time) {
    return step.toReaction(rule(step.instance(), step.arguments()), time);
  }

  public List<Guest> guests() {
    return guests;
  }

  /** Returns the guests of a class, in order. Do not change the array. */
  public int[] guestsOf(int priority) {
    return guestsByClass[priority];
  }

  public boolean isInstantaneous(int priority) {
    return instantaneous[priority];
  }

  /** Says whether a guest's weights have no bound, so that it cannot be drawn. */
  public boolean isUnbounded(int guest) {
    return unbounded[guest];
  }

  /** Returns the last instantaneous class, or NONE. */
  public int lastInstantaneous() {
    return lastInstantaneous;
  }

  /** Returns the judge of each guest. */
  public List<Judge> judges() {
    return judges;
  }

  /** Returns an instance's script, which is compiled when it first fires. */
  public EditScript script(Instance instance) {
    EditScript script = scripts[instance.index()];
    return script == null ? compile(instance) : script;
  }

  private EditScript compile(Instance instance) {
    if (rules.get(instance.index()).isOpen()) {
      if (boundScripts.size() == BOUND_SCRIPTS) {
        boundScripts.clear();
      }
      return boundScripts.computeIfAbsent(instance.rule(), rule -> new EditScript(rule, labels));
    }
    EditScript script = new EditScript(instance.rule(), labels);
    scripts[instance.index()] = script;
    return script;
  }

  /** Returns the number by which a search knows a predicate. A guest's is its index. */
  public int predicateTarget(int predicate) {
    return guests.size() + predicate;
  }

  public Examiner target(int target) {
    return target < guests.size()
        ? judges.get(target)
        : probe(model.predicates().get(target - guests.size()).pattern());
  }

  /** Returns the examiner of any pattern over the signature. */
  public Examiner probe(Bigraph pattern) {
    return conditions.probe(pattern);
  }

  /** Returns a new examiner for a question about a context. */
  public WitnessFinder target(Question question) {
    Bigraph redex = rules.get(question.instance()).redex();
    int[] families = new int[question.aloof() ? redex.nodes() : 0];
    Arrays.setAll(families, node -> labels.of(redex.control(node).family()));
    return new WitnessFinder(conditions.probe(pattern(question)), question.avoided(), families);
  }

  /** Spans the guests, with pinned trees if processes take turns. */
  public Forest forest(Setup setup) {

    IntSet restless = new IntOpenHashSet();
    for (Guest guest : guests) {
      Rule typical = guest.instances().get(0).get(0).rule();
      EditScript.familiesChangedBy(typical, labels).forEach(restless::add);
      IntStream.range(0, guest.shape().nodes())
          .filter(typical::isOpenAt)
          .forEach(node -> restless.add(guest.shape().family(node)));
    }
    IntSet commons = new IntOpenHashSet();
    setup.commons().forEach(family -> commons.add(labels.of(family)));
    return new Forest(guests, model.signature(), restless, commons, guest -> anchors(guest, setup));
  }

  /**
   * Returns nodes of a guest such that every process in a match owns one of them: the heads, and
   * one object in each region. Any other node belongs to the same process as its parent or a
   * sibling.
   */
  private int[] anchors(Guest guest, Setup setup) {
    if (!setup.policies().takeTurns() || isInstantaneous(guest.priority())) {
      return new int[0];
    }
    if (model.signature().stream().noneMatch(setup.strategy()::heads)) {
      return new int[] {0};
    }
    Shape shape = guest.shape();
    IntSet regions = new IntOpenHashSet();
    return IntStream.range(0, shape.nodes())
        .filter(
            node ->
                setup.strategy().heads(model.signature().get(shape.family(node)))
                    || (shape.parent(node) < 0 && regions.add(shape.parent(node))))
        .toArray();
  }

  Conditions conditions() {
    return conditions;
  }

  Bigraph pattern(Question question) {
    Rule rule = rule(question.instance(), question.arguments());
    return rule.conditions().get(question.condition()).pattern();
  }
}
