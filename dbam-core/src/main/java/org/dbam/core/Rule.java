package org.dbam.core;

import static org.dbam.core.internal.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.dbam.core.internal.Opening;
import org.dbam.core.internal.Openings;
import org.dbam.core.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a reaction rule: where the redex matches and the conditions hold, the reactum may
 * take its place. The instances of a family share a name, and differ in their arguments.
 *
 * <p>Every rule is valid. Its sides have the same regions and outer names, and no inner name. Its
 * redex is <em>solid</em>: it has a node in every region, no idle name, no site directly in a
 * region and no two sites side by side. Checking this takes time linear in the sides.
 *
 * <p>An <em>open</em> rule, such as {@code count(_)}, is the prototype of instances that are made
 * when a match {@linkplain #bind binds} its open arguments. Their redexes have its structure and
 * numbering, and their conditions its scopes and signs. Whatever else depends on an open argument
 * is a placeholder in the prototype, so only an instance can be applied. Open rules are read from
 * text: a {@link Builder} makes ordinary ones.
 */
public final class Rule {
  static {
    Openings.grant(
        new Openings.Access() {
          @Override
          public @Nullable Opening of(Rule rule) {
            return rule.opening;
          }

          @Override
          public Rule with(Rule rule, Opening opening) {
            return new Rule(rule, opening);
          }
        });
  }

  private final String name;
  private final List<Value> arguments;
  private final Bigraph redex;
  private final Bigraph reactum;
  private final int[] instantiation;
  private final List<Condition> conditions;
  private final double weight;
  private final @Nullable Opening opening;

  private Rule(Builder builder, int[] instantiation) {
    this.name = builder.name;
    this.arguments = builder.arguments;
    this.redex = builder.redex;
    this.reactum = builder.reactum;
    this.instantiation = instantiation;
    this.conditions = List.copyOf(builder.conditions);
    this.weight = builder.weight;
    this.opening = null;
  }

  private Rule(Rule prototype, Opening opening) {
    this.name = prototype.name;
    this.arguments = prototype.arguments;
    this.redex = prototype.redex;
    this.reactum = prototype.reactum;
    this.instantiation = prototype.instantiation;
    this.conditions = prototype.conditions;
    this.weight = prototype.weight;
    this.opening = opening;
  }

  /**
   * Starts a rule of weight 1, without arguments or conditions, whose sites keep their parameters.
   *
   * @throws IllegalArgumentException if the redex is not solid, or the sides do not fit
   */
  public static Builder builder(String name, Bigraph redex, Bigraph reactum) {
    RuleSides.check(redex, reactum);
    return new Builder(name, redex, reactum);
  }

  /** Returns {@code react name = redex --> reactum}, which needs nothing of a {@link #builder}. */
  public static Rule of(String name, Bigraph redex, Bigraph reactum) {
    return builder(name, redex, reactum).build();
  }

  /** Returns the name, without arguments. */
  public String name() {
    return name;
  }

  /** Returns the arguments, of which a rule outside a family has none. */
  public List<Value> arguments() {
    return arguments;
  }

  /** Returns the left side. */
  public Bigraph redex() {
    return redex;
  }

  /** Returns the right side. */
  public Bigraph reactum() {
    return reactum;
  }

  /** Returns the site of the redex whose parameter a site of the reactum receives. */
  public int instantiation(int reactumSite) {
    return instantiation[reactumSite];
  }

  /** Returns the conditions, all of which a match must meet. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Returns the weight or rate of each occurrence, which is 1 in a {@link Model.Kind#BRS}. */
  public double weight() {
    return weight;
  }

  /** Returns whether this is the prototype of instances whose arguments the match binds. */
  public boolean isOpen() {
    return opening != null;
  }

  /** Returns whether one of the {@link #arguments} is a placeholder, which a match binds. */
  public boolean isOpenArgument(int index) {
    return opening != null && opening.isOpenArgument(index);
  }

  /** Returns whether the arguments of a redex node's control are placeholders. */
  public boolean isOpenAt(int redexNode) {
    return opening != null && opening.isOpenAt(redexNode);
  }

  /** Returns whether the weight is a placeholder, because it depends on an open argument. */
  public boolean hasOpenWeight() {
    return opening != null && opening.hasOpenWeight();
  }

  /**
   * Returns the ordinary instance whose redex has exactly these controls, or null if there is none
   * or its guard is false. An ordinary rule is its own only instance. If the instance cannot be
   * evaluated, a {@code ModelException} says where and why. The time is linear in the rule.
   *
   * @param controls the control that each node of the redex matched
   */
  public @Nullable Rule bind(List<Control> controls) {
    if (opening != null) {
      return opening.bind(controls);
    }
    if (controls.size() != redex.nodes()) {
      return null;
    }
    for (int node = 0; node < redex.nodes(); node++) {
      if (!redex.control(node).equals(controls.get(node))) {
        return null;
      }
    }
    return this;
  }

  /** As {@link #bind}, but finds the instance by all its arguments, as a trace gives them. */
  public @Nullable Rule bindArguments(List<Value> arguments) {
    if (opening != null) {
      return opening.bindArguments(arguments);
    }
    return this.arguments.equals(arguments) ? this : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule that
        && name.equals(that.name)
        && arguments.equals(that.arguments)
        && redex.equals(that.redex)
        && reactum.equals(that.reactum)
        && Arrays.equals(instantiation, that.instantiation)
        && conditions.equals(that.conditions)
        && Double.compare(weight, that.weight) == 0
        && Objects.equals(opening, that.opening);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, arguments, redex, reactum);
  }

  /** Returns the instance as a model spells it, such as {@code move(3)} or {@code move(_)}. */
  @Override
  public String toString() {
    if (opening == null) {
      return Words.instance(name, arguments);
    }
    StringJoiner spelling = new StringJoiner(", ", name + "(", ")");
    for (int index = 0; index < arguments.size(); index++) {
      spelling.add(opening.isOpenArgument(index) ? "_" : arguments.get(index).toString());
    }
    return spelling.toString();
  }

  /** Adds the optional parts. One that does not fit causes an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final String name;
    private final Bigraph redex;
    private final Bigraph reactum;
    private final List<Condition> conditions = new ArrayList<>();
    private List<Value> arguments = List.of();
    private int @Nullable [] instantiation;
    private double weight = 1;

    private Builder(String name, Bigraph redex, Bigraph reactum) {
      this.name = name;
      this.redex = redex;
      this.reactum = reactum;
    }

    /** Makes the rule an instance of a family. */
    public Builder arguments(List<Value> arguments) {
      this.arguments = List.copyOf(arguments);
      return this;
    }

    /** As {@link #arguments(List)}, with plain values as {@link Family#with} takes them. */
    public Builder arguments(Object... arguments) {
      return arguments(Arguments.of(name, arguments));
    }

    /** Gives site k of the reactum the parameter of site {@code redexSites[k]} of the redex. */
    public Builder instantiation(int... redexSites) {
      if (redexSites.length != reactum.sites()) {
        throw new IllegalArgumentException(
            "the map needs one entry for each site of the reactum: it has %d, for %s"
                .formatted(redexSites.length, count(reactum.sites(), "site")));
      }
      for (int site : redexSites) {
        if (site < 0 || site >= redex.sites()) {
          throw new IllegalArgumentException(
              "the map names site %d, but the redex has %s, and sites are numbered from 0"
                  .formatted(site, count(redex.sites(), "site")));
        }
      }
      instantiation = redexSites.clone();
      return this;
    }

    /** Adds a condition. */
    public Builder addCondition(Condition condition) {
      conditions.add(condition);
      return this;
    }

    /** Sets the weight or rate, which is at least 0 and may be infinite. */
    public Builder weight(double weight) {
      if (Double.isNaN(weight) || weight < 0) {
        throw new IllegalArgumentException(
            "a weight must be at least 0, and this one is " + new Value.Real(weight));
      }
      this.weight = Math.abs(weight);
      return this;
    }

    /** Returns the rule. Without an instantiation map, the sides must have equally many sites. */
    public Rule build() {
      if (instantiation != null) {
        return new Rule(this, instantiation);
      }
      if (redex.sites() != reactum.sites()) {
        throw new IllegalArgumentException(
            "the redex has %s and the reactum has %s, so the rule needs a map @[...]"
                .formatted(count(redex.sites(), "site"), count(reactum.sites(), "site")));
      }
      int[] identity = new int[redex.sites()];
      Arrays.setAll(identity, site -> site);
      return new Rule(this, identity);
    }
  }
}
