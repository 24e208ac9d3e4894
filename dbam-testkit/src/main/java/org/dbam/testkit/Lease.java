package org.dbam.testkit;

import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.dbam.reaction.Agent;
import org.dbam.reaction.Move;

/** An agent that is lent for one call. A machine's own would not notice being used later. */
final class Lease implements Agent, AutoCloseable {
  /** A policy has kept an agent. The stack trace shows where it used it. */
  static final class Expired extends IllegalStateException {
    Expired() {
      super("this agent was passed to an earlier call");
    }
  }

  private final Agent agent;
  private volatile boolean over;

  Lease(Agent agent) {
    this.agent = agent;
  }

  @Override
  public long identity() {
    return agent().identity();
  }

  @Override
  public Optional<Control> control() {
    return agent().control();
  }

  @Override
  public Map<String, Value> memory() {
    return agent().memory();
  }

  @Override
  public RandomGenerator random() {
    return agent().random();
  }

  @Override
  public Prospect prospect(Move move, Bigraph goal, int steps) {
    return agent().prospect(move, goal, steps);
  }

  @Override
  public void close() {
    over = true;
  }

  private Agent agent() {
    if (over) {
      throw new Expired();
    }
    return agent;
  }
}
