package org.dbam.testkit;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.testkit.Fixtures.MODEL;
import static org.dbam.testkit.Fixtures.TIMED;
import static org.dbam.testkit.Fixtures.assertBreaks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleBiFunction;
import org.dbam.reaction.Agent;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolicyContractTest {
  /** Uses memory, randomness and votes as they are meant to be used. */
  static class Moody implements ExecutionPolicy {
    @Override
    public boolean accepts(Agent self, Move move) {
      return self.random().nextDouble() * (1 + self.recall("moves", 0) % 3) < 0.9;
    }

    @Override
    public void fired(Agent self, Move move) {
      self.remember("moves", self.recall("moves", 0) + 1);
    }
  }

  static List<String> builtIn() {
    return Plugins.onClassPath().policies();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void everyBuiltInPasses(String name) {
    String argument = name.equals("goal") ? "laden,3" : "";
    ExecutionPolicy policy = Plugins.onClassPath().policy(name + ":" + argument, MODEL);
    PolicyContract contract = PolicyContract.of(policy).argument(argument).registered();

    assertThatNoException().isThrownBy(() -> contract.kinds("Bee").steps(40).check(MODEL));
  }

  @Test
  void aPolicyThatRemembersAndVotesPassesWithOrWithoutWeights() {
    PolicyContract contract =
        PolicyContract.of(new Moody()).machine(machine -> machine.partition("hash")).steps(40);

    assertThatNoException().isThrownBy(() -> contract.check(MODEL));
    assertThatNoException().isThrownBy(() -> contract.check(TIMED));
  }

  @Test
  void anUnlistedPolicyIsToldWhereToListItself() {
    assertBreaks(Promise.REGISTERED, PolicyContract.of(new Moody()).registered())
        .hasMessageContaining("META-INF/services/org.dbam.reaction.ExecutionPolicy");
  }

  @Test
  void attentionMustBeConstantAndNotNegative() {
    assertBreaks(Promise.SENSE, attending(() -> -1)).hasMessageContaining("returned -1");
    assertBreaks(Promise.REPEATABLE, attending(new AtomicInteger()::incrementAndGet));
  }

  @Test
  void aPreferenceMustBeANumber() {
    assertBreaks(Promise.SENSE, preferring((self, move) -> Double.NaN))
        .hasMessageContainingAll("on 1 member,", "NaN");
  }

  @Test
  void whatIsThrownOnAnotherMemberIsTheCause() {
    RuntimeException homesick = new IllegalStateException("far from home");
    PolicyContract contract =
        preferring(
            (self, move) -> {
              if (move.nodes().get(0).member() > 0) {
                throw homesick;
              }
              return 0;
            });

    assertBreaks(Promise.SENSE, contract)
        .hasMessageContaining("on 3 members")
        .hasCauseReference(homesick);
  }

  @Test
  void randomnessOfItsOwnChangesTheSecondRun() {
    Random own = new Random(1);

    assertBreaks(Promise.STATELESS, preferring((self, move) -> own.nextDouble()))
        .hasMessageContaining("went another way");
  }

  @Test
  void aCounterInTheInstanceShowsInTheMemories() {
    AtomicInteger calls = new AtomicInteger();
    PolicyContract contract =
        preferring(
            (self, move) -> {
              self.remember("calls", calls.incrementAndGet());
              return 0;
            });

    assertBreaks(Promise.STATELESS, contract.machine(machine -> machine.partition("hash")))
        .hasMessageContaining("other memories");
  }

  @Test
  void anAgentMustNotBeKept() {
    AtomicReference<Agent> first = new AtomicReference<>();

    assertBreaks(
        Promise.LEASE,
        preferring((self, move) -> first.updateAndGet(a -> a == null ? self : a).recall("x", 0)));
  }

  @Test
  void aPolicyThatIsNeverAskedDoesNotPass() {
    ExecutionPolicy silent = Plugins.onClassPath().policy("fair", TIMED);

    assertThatThrownBy(() -> PolicyContract.of(silent).check(TIMED))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(Promise.CONSULTED.words());
  }

  @Test
  void aKindThatTheModelLacksIsTheCallersMistake() {
    assertThatThrownBy(() -> PolicyContract.of(new Moody()).kinds("Wasp").check(MODEL))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'Wasp'");
  }

  private static PolicyContract attending(IntSupplier attention) {
    return PolicyContract.of(
        new ExecutionPolicy() {
          @Override
          public int attention(String rule) {
            return attention.getAsInt();
          }
        });
  }

  private static PolicyContract preferring(ToDoubleBiFunction<Agent, Move> preference) {
    return PolicyContract.of(
        new ExecutionPolicy() {
          @Override
          public double preference(Agent self, Move move) {
            return preference.applyAsDouble(self, move);
          }
        });
  }
}
