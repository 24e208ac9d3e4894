package org.dbam.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A bigraphical reactive system: a signature, an initial state, and rules in order of priority.
 *
 * <p>A model is an immutable value, and is always valid. Checking one takes time linear in its
 * size. One can be read from text, or built in code:
 *
 * <pre>{@code
 * Bigraph room = Family.of("Room", 0).ion();
 * Bigraph guard = Family.atomic("Guard", 0).ion();
 * // Room.(Guard | id) || Room.id --> Room.id || Room.(Guard | id)
 * Rule walk = Rule.of("walk",
 *     ppar(room.holding(guard, id()), room.holding(id())),
 *     ppar(room.holding(id()), room.holding(guard, id())));
 * Bigraph start = par(room.holding(guard), par(9, room.holding()));
 * Model patrol = Model.builder(Model.Kind.BRS, start).addRules(walk).build();
 * }</pre>
 */
public final class Model {
  /** What the weights of the rules mean. */
  public enum Kind {
    /** There are none. */
    BRS,
    /** They give the probabilities of the successors of a state. */
    PBRS,
    /** They are the rates of a continuous-time Markov chain. */
    SBRS,
    /** They give probabilities within an action, and actions are chosen freely. */
    NBRS,
    /** As {@link #NBRS}, from which it differs only in how its text lists the actions. */
    ABRS;

    /** Returns whether the rules are grouped into actions. */
    public boolean hasActions() {
      return this == NBRS || this == ABRS;
    }

    /** Returns the kind as a model spells it, such as {@code sbrs}. */
    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final List<Family> signature;
  private final Bigraph initial;
  private final List<PriorityClass> classes;
  private final List<Predicate> predicates;
  private final List<Action> actions;

  private Model(
      Kind kind,
      List<Family> signature,
      Bigraph initial,
      List<PriorityClass> classes,
      List<Predicate> predicates,
      List<Action> actions) {
    this.kind = kind;
    this.signature = List.copyOf(signature);
    this.initial = initial;
    this.classes = List.copyOf(classes);
    this.predicates = List.copyOf(predicates);
    this.actions = List.copyOf(actions);
  }

  /**
   * Starts a model that has no controls and no rules yet.
   *
   * @throws IllegalArgumentException if the initial state is not ground
   */
  public static Builder builder(Kind kind, Bigraph initial) {
    ModelChecks.checkGround(initial);
    return new Builder(kind, initial);
  }

  /** Returns what the weights mean. */
  public Kind kind() {
    return kind;
  }

  /** Returns the families of controls, in the order declared. Their names differ. */
  public List<Family> signature() {
    return signature;
  }

  /** Returns the initial state, which is ground. No instantaneous rule has been applied to it. */
  public Bigraph initial() {
    return initial;
  }

  /** Returns the classes from the highest priority down: none, or at least one ordinary class. */
  public List<PriorityClass> classes() {
    return classes;
  }

  /** Returns the rules of all classes in their order, in time linear in their number. */
  public List<Rule> rules() {
    return classes.stream().flatMap(priority -> priority.rules().stream()).toList();
  }

  /** Returns the instances of the predicates, in the order listed. */
  public List<Predicate> predicates() {
    return predicates;
  }

  /** Returns the actions. If the kind has any, each rule of an ordinary class is in exactly one. */
  public List<Action> actions() {
    return actions;
  }

  /**
   * Returns the same model, but for starting in another state, in time linear in that.
   *
   * @throws IllegalArgumentException if the state is not ground, or is not over the signature
   */
  public Model withInitial(Bigraph state) {
    ModelChecks.checkGround(state);
    ModelChecks.checkControls(signature, List.of(state));
    return new Model(kind, signature, state, classes, predicates, actions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model that
        && kind == that.kind
        && signature.equals(that.signature)
        && initial.equals(that.initial)
        && classes.equals(that.classes)
        && predicates.equals(that.predicates)
        && actions.equals(that.actions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.keyword(), signature, initial, classes, predicates, actions);
  }

  @Override
  public String toString() {
    return "Model[%s, initial=%s, classes=%d]".formatted(kind.keyword(), initial, classes.size());
  }

  /** Collects the parts. One that does not fit causes an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final Kind kind;
    private final Bigraph initial;
    private final List<Family> signature = new ArrayList<>();
    private final List<PriorityClass> classes = new ArrayList<>();
    private final List<Predicate> predicates = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();

    private Builder(Kind kind, Bigraph initial) {
      this.kind = kind;
      this.initial = initial;
    }

    /**
     * Adds a family to the signature, which must then come to cover every control of the model. If
     * none is added, the signature has the families that occur, in the order in which they first
     * do: in the initial state, the rules and then the predicates.
     */
    public Builder addFamily(Family family) {
      signature.add(family);
      return this;
    }

    /** Adds a class below those added so far. Its weights must suit the kind of the model. */
    public Builder addClass(PriorityClass priorityClass) {
      for (Rule rule : priorityClass.rules()) {
        ModelChecks.checkWeight(kind, rule, priorityClass.instantaneous());
      }
      classes.add(priorityClass);
      return this;
    }

    /** Adds the ordinary class {@code {a, b, c}} below those added so far. */
    public Builder addRules(Rule... rules) {
      return addClass(new PriorityClass(List.of(rules), false));
    }

    /** Adds a predicate that has no arguments and no reward. */
    public Builder addPredicate(String name, Bigraph pattern) {
      return addPredicate(new Predicate(name, List.of(), pattern, 0));
    }

    /** Adds an instance of a predicate. */
    public Builder addPredicate(Predicate predicate) {
      predicates.add(predicate);
      return this;
    }

    /** Adds an action, if the kind {@linkplain Kind#hasActions has actions}. */
    public Builder addAction(Action action) {
      if (!kind.hasActions()) {
        throw new IllegalArgumentException("only an nbrs or an abrs has actions");
      }
      actions.add(action);
      return this;
    }

    /** Returns the model, having checked that its parts agree. */
    public Model build() {
      List<Bigraph> bigraphs = bigraphs();
      List<Family> families = signature.isEmpty() ? familiesOf(bigraphs) : signature;
      Model model = new Model(kind, families, initial, classes, predicates, actions);
      ModelChecks.checkWhole(model, bigraphs);
      return model;
    }

    private List<Bigraph> bigraphs() {
      List<Bigraph> all = new ArrayList<>(List.of(initial));
      for (PriorityClass priorityClass : classes) {
        for (Rule rule : priorityClass.rules()) {
          all.add(rule.redex());
          all.add(rule.reactum());
          rule.conditions().forEach(condition -> all.add(condition.pattern()));
        }
      }
      predicates.forEach(predicate -> all.add(predicate.pattern()));
      return all;
    }

    private static List<Family> familiesOf(List<Bigraph> bigraphs) {
      Map<String, Family> families = new LinkedHashMap<>();
      for (Bigraph bigraph : bigraphs) {
        for (int node = 0; node < bigraph.nodes(); node++) {
          Family family = bigraph.control(node).family();
          Family earlier = families.putIfAbsent(family.name(), family);
          if (earlier != null && !earlier.equals(family)) {
            throw new IllegalArgumentException(
                "two families are named %s: %s and %s".formatted(family.name(), earlier, family));
          }
        }
      }
      return List.copyOf(families.values());
    }
  }
}
