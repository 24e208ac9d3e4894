package org.dbam.reaction.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.Plugins;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.plugin.Casting;
import org.dbam.reaction.internal.remote.Blueprint.Choices;
import org.dbam.reaction.internal.run.Cadence;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Supervisor;
import org.dbam.reaction.internal.watch.Watcher;
import org.junit.jupiter.api.Test;

/** What the members do for a watcher. The verdicts are tested in {@code analysis}. */
class SurveillanceTest {
  private static final Model MODEL = Models.of("par(9, A)", "A --> B");
  private static final Setup UNWATCHED =
      Casting.setup(MODEL, new Choices("subtree", "random", List.of()), 1, Plugins.onClassPath());

  private final Onlooker onlooker = new Onlooker();
  private final Run.Options options = new Run.Options(false, false, false, onlooker);
  private final List<Message> sent = new ArrayList<>();

  @Test
  void theLastStateIsSearchedForADeadlockWhileAVerdictIsOpen() {
    run(options.complete(UNWATCHED, false));

    assertThat(sent).anyMatch(Order.Seek.class::isInstance);
    assertThat(onlooker.deadlocks).containsExactly(false);
  }

  @Test
  void itIsNotSearchedOnceAllAreSettled() {
    onlooker.settled = true;

    run(options.complete(UNWATCHED, false));

    assertThat(sent).isNotEmpty().noneMatch(Order.Seek.class::isInstance);
    assertThat(onlooker.deadlocks).isEmpty();
  }

  @Test
  void membersThatDoNotKnowThePatternsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(UNWATCHED))
        .withMessageContaining("other patterns");
  }

  private void run(Setup setup) {
    var keeping = new Supervisor.Keeping(new Cadence(Duration.ZERO, () -> 0), null, null);
    var network = new SimulatedNetwork(setup, 2, 1, this::note, null);
    try (var supervisor = new Supervisor(setup, () -> network, options, keeping, () -> false)) {
      supervisor.run(3, Double.POSITIVE_INFINITY, null, steps -> {});
    }
  }

  private Message note(Message message) {
    sent.add(message);
    return message;
  }

  private static final class Onlooker implements Watcher {
    final List<Boolean> deadlocks = new ArrayList<>();
    boolean settled;

    @Override
    public Model model() {
      return MODEL;
    }

    @Override
    public List<Motif> motifs() {
      return List.of(new Motif(MODEL.rules().get(0).redex(), List.of(), List.of()));
    }

    @Override
    public void engage() {}

    @Override
    public boolean hasBegun() {
      return false;
    }

    @Override
    public void entered(double time, double until, List<Match> changes) {}

    @Override
    public void retold(List<Match> matches) {}

    @Override
    public void lasted(double time) {}

    @Override
    public void rested(boolean deadlock) {
      deadlocks.add(deadlock);
    }

    @Override
    public void setInTouch(boolean inTouch) {}

    @Override
    public boolean isSettled() {
      return settled;
    }

    @Override
    public boolean objects() {
      return false;
    }
  }
}
