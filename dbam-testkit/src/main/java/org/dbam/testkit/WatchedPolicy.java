package org.dbam.testkit;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;

/** Stands between one machine and a policy, and keeps what that throws on any member's thread. */
final class WatchedPolicy implements ExecutionPolicy {
  private record Fault(String call, Throwable thrown) {}

  private final ExecutionPolicy policy;
  private final AtomicReference<Fault> fault = new AtomicReference<>();
  private volatile boolean consulted;

  WatchedPolicy(ExecutionPolicy policy) {
    this.policy = policy;
  }

  boolean wasConsulted() {
    return consulted;
  }

  void checkConduct(int members) {
    Fault first = fault.get();
    if (first != null) {
      Promise promise = first.thrown instanceof Lease.Expired ? Promise.LEASE : Promise.SENSE;
      throw promise.broken(
          "%s, %s threw %s".formatted(Run.on(members), first.call, first.thrown), first.thrown);
    }
  }

  @Override
  public String name() {
    return policy.name();
  }

  @Override
  public int attention(String rule) {
    return policy.attention(rule);
  }

  @Override
  public int sight() {
    return policy.sight();
  }

  @Override
  public boolean votes() {
    return policy.votes();
  }

  @Override
  public double preference(Agent self, Move move) {
    return watch("preference", self, move, lent -> policy.preference(lent, move));
  }

  @Override
  public boolean accepts(Agent self, Move move) {
    return watch("accepts", self, move, lent -> policy.accepts(lent, move));
  }

  @Override
  public void fired(Agent self, Move move) {
    tell("fired", self, move, policy::fired);
  }

  @Override
  public void refused(Agent self, Move move) {
    tell("refused", self, move, policy::refused);
  }

  private void tell(String method, Agent self, Move move, BiConsumer<Agent, Move> call) {
    watch(
        method,
        self,
        move,
        lent -> {
          call.accept(lent, move);
          return true;
        });
  }

  private <T> T watch(String method, Agent self, Move move, Function<Agent, T> call) {
    consulted = true;
    try (Lease lease = new Lease(self)) {
      return call.apply(lease);
    } catch (RuntimeException | Error e) {
      fault.compareAndSet(null, new Fault(method + " for a move of " + move.rule(), e));
      throw e;
    }
  }
}
