package org.dbam.reaction.internal.agent;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.jspecify.annotations.Nullable;

/** One agent on the member that hosts it: its policy, and what it has on its mind. */
public final class Mind implements Agent {
  private static final int RANKS_PER_POWER_OF_E = 6;

  private final long identity;
  private final ExecutionPolicy policy;
  private final RandomGenerator random;
  private @Nullable Control control;
  private @Nullable Map<String, Value> memory;
  private Foresight foresight = Foresight.BLIND;
  private boolean pledged;
  private boolean sawAll;
  private int setbacks;

  /** Answers {@link #prospect} during a turn. */
  public interface Foresight {
    Foresight BLIND = (move, goal, steps) -> Prospect.UNKNOWN;

    Prospect of(Move move, Bigraph goal, int steps);
  }

  Mind(long identity, ExecutionPolicy policy, RandomGenerator random) {
    this.identity = identity;
    this.policy = policy;
    this.random = random;
  }

  public ExecutionPolicy policy() {
    return policy;
  }

  /** Says whether it has consented to a move whose outcome is still open. */
  public boolean isPledged() {
    return pledged;
  }

  /** An agent that does not vote has nothing to stand by. */
  public void setPledged(boolean pledged) {
    this.pledged = pledged && policy.votes();
  }

  /** Says whether its last turn looked at every move that it had. */
  public boolean sawAll() {
    return sawAll;
  }

  public void setSawAll(boolean sawAll) {
    this.sawAll = sawAll;
  }

  /** Notes whether others took away, before it could move, all that it had when the cycle began. */
  public void noteTurn(boolean forestalled) {
    setbacks = forestalled ? Math.max(setbacks, setbacks + 1) : 0;
  }

  /** Returns a rank that grows with the logarithm of how often in a row that has happened. */
  public int seniority() {
    return (int) (RANKS_PER_POWER_OF_E * Math.log1p(setbacks));
  }

  public void setForesight(Foresight foresight) {
    this.foresight = foresight;
  }

  void setControl(Control control) {
    this.control = control;
  }

  boolean isBlank() {
    return memory == null || memory.isEmpty();
  }

  @Override
  public long identity() {
    return identity;
  }

  @Override
  public Optional<Control> control() {
    return Optional.ofNullable(control);
  }

  /** A sorted map lists its keys in the same order after a migration, and takes no null key. */
  @Override
  public Map<String, Value> memory() {
    if (memory == null) {
      memory = Collections.checkedMap(new TreeMap<>(), String.class, Value.class);
    }
    return memory;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public Prospect prospect(Move move, Bigraph goal, int steps) {
    return foresight.of(move, goal, steps);
  }

  @Override
  public String toString() {
    return control == null ? "the environment" : control + " " + identity;
  }
}
