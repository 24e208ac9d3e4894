package org.dbam.reaction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.reaction.Summary.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How updates and reactions take turns, and what the trace says of that. */
@Timeout(60)
class FedRunTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Model SPIN = Fed.model("brs", "A", "react spin = A --> A;", "{spin}");
  private static final Model TICK = Fed.model("sbrs", "A", "react tick = A -[2.0]-> A;", "{tick}");
  private static final Model SWEEP =
      Fed.model("brs", "Room.1", "react sweep = A --> B; react age = B --> C;", "(sweep), {age}");

  @Test
  void rulesSettleAndThenReactAfterEachUpdateAtItsTime() throws Exception {
    try (Fed fed = new Fed(SWEEP)) {
      Summary summary = fed.feed("{'time':1.5,'create':'A','id':'a','in':'Room'}", "{'time':4}");

      assertThat(summary.stopped()).isEqualTo(Stop.FEED);
      assertThat(fed.trace().replace('"', '\''))
          .isEqualTo(
              """
              {'format':'dbam-trace','version':2,'fed':true,'seed':0,'members':1,'partition':'subtree','constants':{}}
              {'step':1,'time':1.5,'edits':[{'create':'A','in':0}],'created':[2]}
              {'step':2,'time':1.5,'rule':'sweep','nodes':[2],'links':[],'created':[]}
              {'step':3,'time':1.5,'rule':'age','nodes':[2],'links':[],'created':[]}
              {'step':4,'time':4.0,'edits':[],'created':[]}
              """);
      fed.assertState("Room.C");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "fair", "lockstep"})
  void aBurstComesBeforeTheFirstUpdateAndAfterEachButNotAfterABadLine(String how) throws Exception {
    try (Fed fed = new Fed(SPIN, builder -> choose(builder, how).fed(7))) {
      assertThat(fed.feed("{'time':1}", "{'time':0}", "{'time':2}").reactions()).isEqualTo(21);
    }
    try (Fed fed = new Fed(SPIN, builder -> choose(builder, how).fed())) {
      assertThat(fed.feed().reactions()).isEqualTo(1000);
    }
  }

  @ParameterizedTest
  @CsvSource({"brs,-->,''", "brs,-->,fair", "brs,-->,lockstep", "sbrs,-[1e6]->,''"})
  void aDeadlockDoesNotEndTheRun(String kind, String arrow, String how) throws Exception {
    Model model = Fed.model(kind, "C", "react r = A | A " + arrow + " B;", "{r}");
    try (Fed fed = new Fed(model, builder -> choose(builder, how).fed())) {
      Summary summary =
          fed.feed("{'time':1,'create':'A'}", "{'time':2,'create':'A'}", "{'time':3}");

      assertThat(summary.stopped()).isEqualTo(Stop.FEED);
      assertThat(summary.time()).isEqualTo(3);
      fed.assertState("B | C");
    }
  }

  @Test
  void aConditionOnTheContextSeesEachUpdate() throws Exception {
    Model model = Fed.model("brs", "A | C", "react r = A --> B if !C in ctx;", "{r}");
    try (Fed fed = new Fed(model)) {
      fed.feed("{'time':1,'delete':'C'}", "{'time':2,'edits':[{'create':'C'},{'create':'A'}]}");

      fed.assertState("B | C | A");
    }
  }

  @Test
  void anSbrsRunsAtTheRateThatEachUpdateLeaves() throws Exception {
    List<Double> times = new ArrayList<>();
    try (Machine machine =
        Machine.builder(TICK).fed().onReaction(reaction -> times.add(reaction.time())).start()) {
      Edit create =
          new Edit.Create("b", Family.atomic("A", 0).with(), new Handle.Region(0), List.of());
      for (int time = 0; time < 2000; time++) {
        machine.apply(
            Update.at(time, time % 2 == 0 ? create : new Edit.Delete(new Handle.Id("b"))));
      }
    }

    assertThat(times).isSorted().allMatch(time -> time < 1999);
    assertThat(times.stream().filter(time -> time % 2 < 1).count()).isCloseTo(4000, within(250L));
    assertThat(times.stream().filter(time -> time % 2 > 1).count()).isCloseTo(2000, within(180L));
  }

  @Test
  void heartbeatsAndLinesAboutMissingNodesLeaveTheRunOfAnSbrsAsItIs() throws Exception {
    try (Fed plain = new Fed(TICK);
        Fed noisy = new Fed(TICK)) {
      plain.feed("{'time':9}");
      noisy.feed("{'time':2}", "{'time':500,'delete':77}", "{'time':3}", "{'time':9}");

      assertThat(noisy.badLines).containsExactly("f:2:22: nothing has the identity 77");
      assertThat(reactionsOf(noisy)).hasSizeGreaterThan(5).isEqualTo(reactionsOf(plain));
    }
  }

  @Test
  void aLimitOnStepsStopsTheRunAndALaterRunGoesOnFromThere() throws Exception {
    try (Fed fed = new Fed(SPIN, builder -> builder.fed(10))) {
      FeedReader reader = fed.reader("{'time':1}", "{'time':2}");

      Summary first = fed.machine.run(reader, 15, NEVER);
      Summary second = fed.machine.run(reader, 100, NEVER);

      assertThat(List.of(first.stopped(), first.reactions(), first.time()))
          .isEqualTo(List.of(Stop.STEPS, 15L, 1.0));
      assertThat(List.of(second.stopped(), second.reactions(), second.time()))
          .isEqualTo(List.of(Stop.FEED, 30L, 2.0));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLimitOnTimeStopsTheRunBeforeTheFirstLaterUpdate(boolean rated) throws Exception {
    try (Fed fed = new Fed(rated ? TICK : Fed.still("A"))) {
      FeedReader reader = fed.reader("{'time':5,'create':'B'}", "{'time':6,'delete':'A'}");

      Summary summary = fed.machine.run(reader, Long.MAX_VALUE, 5.5);
      fed.writer.finishAt(summary.time());

      assertThat(summary.stopped()).isEqualTo(Stop.TIME);
      assertThat(fed.trace()).containsOnlyOnce("until").endsWith(",\"until\":5.5}\n");
      TraceReader trace = Fed.open(fed.trace());
      trace.play(fed.model, reaction -> {}, update -> {});
      assertThat(trace.until()).hasValue(5.5);
      assertThat(trace.updates()).isEqualTo(1);
      fed.assertState("A | B");

      fed.machine.run(reader, Long.MAX_VALUE, NEVER);
      fed.assertState("B");
    }
  }

  @Test
  void aTraceWithoutStepsHasTheEndOfItsRunInItsHeader() throws Exception {
    try (Fed fed = new Fed(TICK)) {
      fed.writer.finishAt(3);

      assertThat(fed.trace()).hasLineCount(1);
      assertThat(Fed.open(fed.trace()).until()).hasValue(3);
    }
  }

  @Test
  void aMachineThatWaitsForALineCanBePausedAndLosesNoPartOfIt() throws Exception {
    try (Fed fed = new Fed(Fed.still("A"));
        PipedOutputStream pipe = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(pipe)) {
      FeedReader reader = new FeedReader("f", in, fed.model, bad -> {});
      send(pipe, "{'time':1,'create':'B'}\n\n{'time':2,'cre");
      CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(fed.machine::pause);

      assertThat(fed.machine.run(reader, 1, NEVER).stopped()).isEqualTo(Stop.PAUSED);
      send(pipe, "ate':'C'}\n{'time':9}\n");

      assertThat(fed.machine.run(reader, 1, 5).stopped()).isEqualTo(Stop.TIME);
      fed.assertState("A | B | C");
    }
  }

  @Test
  void aMachineThatIsStoppedTakesNoFurtherUpdate() throws Exception {
    Machine[] self = new Machine[1];
    try (Fed fed = new Fed(SWEEP);
        Machine machine = Machine.builder(SWEEP).fed().onUpdate(u -> self[0].stop()).start()) {
      self[0] = machine;
      FeedReader reader = fed.reader("{'time':1,'create':'A'}", "{'time':2,'create':'A'}");

      Summary summary = machine.run(reader, Long.MAX_VALUE, NEVER);

      assertThat(summary.stopped()).isEqualTo(Stop.INTERRUPTED);
      assertThat(List.of(reader.accepted(), summary.instantaneous())).containsExactly(1L, 1L);
      assertThatThrownBy(() -> machine.apply(Update.at(3)))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void updatesNeedAFedMachineWhichKeepsNoCheckpoints(@TempDir Path directory) {
    try (Machine plain = Machine.builder(SPIN).start()) {
      assertThatThrownBy(() -> plain.apply(Update.at(0))).hasMessageContaining("built as fed");
    }
    assertThatThrownBy(() -> Machine.builder(SPIN).fed().checkpoint(directory).start())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("a fed run cannot keep or resume a checkpoint");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          'in':0 => 'in':7 => step 1: there is no node 7
          'created':[2] => 'created':[0] => step 1: the identity 0 is not new
          'created':[2] => 'created':[] => step 1: the number of identities that it creates is 0, and the update creates 1
          'create':'A' => 'create':'Z' => step 1: 'Z' is not a control of the model
          'step':1, => 'step':1,'rule':'age', => step 1: the line has both a rule and edits
          'rule':'sweep' => 'edits':[] => step 2: the rule sweep can fire, and goes first
          1.5,'rule':'age' => 2,'rule':'age' => step 3: it has no rate, and its time goes on from 1.5 to 2.0
          'time':4.0 => 'time':1 => step 4: its time goes back from 1.5 to 1.0
          'time':4.0 => 'then':4 => step 4: the field 'time' is missing, which each step of a fed run has
          'time':4.0 => 'time':4,'until':3 => step 4: its time is 4.0, and it says that the run stopped at 3.0
          """)
  void aReplayRefusesATraceThatHasBeenTamperedWith(String old, String tampered, String complaint)
      throws Exception {
    try (Fed fed = new Fed(SWEEP)) {
      fed.feed("{'time':1.5,'create':'A','in':'Room'}", "{'time':4}");
      String trace = fed.trace().replace(quoted(old), quoted(tampered));

      assertThatThrownBy(() -> Fed.replay(SWEEP, trace))
          .isInstanceOf(BadStepException.class)
          .hasMessageEndingWith(quoted(complaint));
    }
  }

  @Test
  void aListenerThatTakesOnlyReactionsIsNotLedPastAnUpdate() throws Exception {
    try (Fed fed = new Fed(SWEEP)) {
      fed.feed("{'time':1,'delete':'Room'}");

      assertThatThrownBy(() -> Fed.open(fed.trace()).play(SWEEP, new Replay(SWEEP)::apply))
          .hasMessageContaining("step 1: it is an update from a feed");
    }
  }

  private static Machine.Builder choose(Machine.Builder builder, String how) {
    return switch (how) {
      case "" -> builder;
      case "lockstep" -> builder.lockstep();
      default -> builder.policy(how);
    };
  }

  private static List<Reaction> reactionsOf(Fed fed) throws Exception {
    List<Reaction> reactions = new ArrayList<>();
    Fed.open(fed.trace()).play(fed.model, reactions::add, update -> {});
    return reactions;
  }

  private static void send(PipedOutputStream pipe, String text) throws IOException {
    pipe.write(quoted(text).getBytes(UTF_8));
    pipe.flush();
  }

  private static String quoted(String text) {
    return text.replace('\'', '"');
  }
}
