package org.dbam.testkit;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dbam.testkit.Fixtures.MODEL;
import static org.dbam.testkit.Fixtures.assertBreaks;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promises that both contracts share are tested here too. */
class StrategyContractTest {
  /** Keeps every promise, and is listed as a service. Each test spoils one method of it. */
  public static class Sound implements PartitionStrategy {
    @Override
    public String name() {
      return "sound";
    }

    @Override
    public boolean heads(Family family) {
      return family.name().equals("Bee");
    }

    @Override
    public int[] spread(Bigraph initial, int members) {
      return IntStream.range(0, initial.nodes()).map(node -> node % members).toArray();
    }
  }

  static List<String> onClassPath() {
    return Plugins.onClassPath().strategies();
  }

  @ParameterizedTest
  @MethodSource("onClassPath")
  void everyBuiltInPassesAndSoDoesASoundPlugIn(String name) {
    String argument = name.equals("subjects") ? "Bee" : "";
    PartitionStrategy strategy = Plugins.onClassPath().strategy(name + ":" + argument, MODEL);
    StrategyContract contract = StrategyContract.of(strategy).argument(argument).registered();

    assertThatNoException().isThrownBy(() -> contract.steps(40).check(MODEL));
  }

  @Test
  void aNameMustBeWellFormedAndConstant() {
    AtomicInteger calls = new AtomicInteger();

    assertBreaks(Promise.NAME, named(() -> "two words")).hasMessageContaining("'two words'");
    assertBreaks(Promise.NAME, named(() -> null)).hasMessageContaining("returned null");
    assertBreaks(Promise.NAME, named(() -> "n" + calls.incrementAndGet()));
  }

  @Test
  void configureMustCopeWithAnyArgument() {
    assertBreaks(Promise.CONFIGURE, configuring((self, argument) -> null));
    assertBreaks(Promise.CONFIGURE, configuring((self, argument) -> self))
        .hasMessageContaining("changed itself or ignored the argument");
    assertBreaks(
            Promise.CONFIGURE,
            configuring((self, argument) -> argument.charAt(0) == 'a' ? new Sound() : self))
        .hasCauseInstanceOf(StringIndexOutOfBoundsException.class);
    assertBreaks(Promise.CONFIGURE, StrategyContract.of(new Sound()).argument("Bee"))
        .hasMessageContaining("it takes no argument");
  }

  @Test
  void aRefusalMustSayWhy() {
    assertBreaks(
        Promise.CONFIGURE,
        configuring(
            (self, argument) -> {
              if (argument.isEmpty()) {
                return self;
              }
              throw new IllegalArgumentException();
            }));
  }

  @Test
  void aRegisteredPlugInMustBeWhatItsNameGives() {
    assertBreaks(Promise.REGISTERED, named(() -> "unlisted").registered())
        .hasMessageContaining("META-INF/services/org.dbam.partitioning.PartitionStrategy");
    assertBreaks(Promise.REGISTERED, named(() -> "hash").registered())
        .hasMessageContaining("that name gives a");
  }

  @Test
  void aSpreadMustFitEveryStateAndNumberOfMembers() {
    int nodes = MODEL.initial().nodes();

    assertBreaks(Promise.SENSE, spreading((state, members) -> new int[1]))
        .hasMessageContaining("length 1");
    assertBreaks(Promise.SENSE, spreading((state, members) -> IntStream.range(0, nodes).toArray()))
        .hasMessageContaining("named member 1");
    assertBreaks(
            Promise.SENSE,
            spreading(
                (state, members) ->
                    IntStream.range(0, nodes).map(n -> n / (nodes / members) % members).toArray()))
        .hasCauseInstanceOf(ArithmeticException.class);
    assertBreaks(
        Promise.SENSE,
        spreading((state, members) -> state.equals(MODEL.initial()) ? new int[nodes] : null));
  }

  @Test
  void aHostMustExistForALargeIdentityToo() {
    PartitionStrategy careless =
        new Sound() {
          @Override
          public int host(Control head, long identity, int nearby, int members) {
            return (int) identity % members;
          }
        };

    assertBreaks(Promise.SENSE, StrategyContract.of(careless)).hasMessageContaining("host(Bee, ");
  }

  @Test
  void takingMembersInTurnIsNotRepeatable() {
    AtomicInteger next = new AtomicInteger();
    PartitionStrategy roundRobin =
        new Sound() {
          @Override
          public int hubHost(long identity, int nearby, int members) {
            return next.getAndIncrement() % members;
          }
        };

    assertBreaks(Promise.REPEATABLE, StrategyContract.of(roundRobin))
        .hasMessageContaining("hubHost(");
  }

  @Test
  void anAnswerMustOutlastARun() {
    assertBreaks(
        Promise.STATELESS,
        StrategyContract.of(
            new Fickle() {
              @Override
              public int hubHost(long identity, int nearby, int members) {
                return used ? 0 : nearby;
              }
            }));
  }

  @Test
  void theHeadsAfterARunMustBeThoseThatOwnItsNodes() {
    assertBreaks(
        Promise.OWNERSHIP,
        StrategyContract.of(
            new Fickle() {
              @Override
              public boolean heads(Family family) {
                return super.heads(family) || used;
              }
            }));
  }

  @Test
  void aMethodThatBlocksFailsTheCheckAndDoesNotHangIt() {
    Semaphore never = new Semaphore(0);
    StrategyContract blocking =
        named(
            () -> {
              never.acquireUninterruptibly();
              return null;
            });

    assertBreaks(Promise.PROMPT, blocking.timeout(Duration.ofMillis(50)));
    never.release();
  }

  @Test
  void optionsThatWouldCheckNothingAreRefused() {
    StrategyContract contract = StrategyContract.of(new Sound());

    assertThatThrownBy(contract::members).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> contract.members(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> contract.steps(0)).isInstanceOf(IllegalArgumentException.class);
  }

  /** Notices the first birth in a run, by an identity that no question has. */
  private static class Fickle extends Sound {
    volatile boolean used;

    @Override
    public int host(Control head, long identity, int nearby, int members) {
      if (identity > 2 && identity < 1000) {
        used = true;
      }
      return nearby;
    }
  }

  private static StrategyContract named(Supplier<String> name) {
    return StrategyContract.of(
        new Sound() {
          @Override
          public String name() {
            return name.get();
          }
        });
  }

  private static StrategyContract configuring(
      BiFunction<PartitionStrategy, String, PartitionStrategy> configure) {
    return StrategyContract.of(
        new Sound() {
          @Override
          public PartitionStrategy configure(String argument, Model model) {
            return configure.apply(this, argument);
          }
        });
  }

  private static StrategyContract spreading(BiFunction<Bigraph, Integer, int[]> spread) {
    return StrategyContract.of(
        new Sound() {
          @Override
          public int[] spread(Bigraph initial, int members) {
            return spread.apply(initial, members);
          }
        });
  }
}
