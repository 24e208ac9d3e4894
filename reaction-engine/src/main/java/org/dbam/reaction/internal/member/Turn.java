package org.dbam.reaction.internal.member;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.internal.agent.Jury.Consent;
import org.dbam.reaction.internal.agent.Jury.Standing;
import org.dbam.reaction.internal.agent.Mind;
import org.dbam.reaction.internal.commit.Outcome;
import org.dbam.reaction.internal.sight.Option;
import org.dbam.reaction.internal.sight.Surroundings;

/**
 * The active role (§4.2) of one process: it looks at its moves, and proposes them in order of
 * preference until one fires. Any step may have to wait for other members.
 */
final class Turn implements Menu.Reader {
  private static final Comparator<Ranked> BEST_FIRST =
      Comparator.comparingDouble(Ranked::preference).reversed().thenComparingDouble(Ranked::lot);

  private final Turns turns;
  private final Engine engine;
  private final Mind mind;
  private final int priority;
  private final Queue<Ranked> untried = new PriorityQueue<>(BEST_FIRST);
  private boolean proposing;
  private boolean vetoed;

  private record Ranked(Option option, double preference, double lot) {}

  Turn(Turns turns, Engine engine, Mind mind, int priority) {
    this.turns = turns;
    this.engine = engine;
    this.mind = mind;
    this.priority = priority;
  }

  void take() {
    new Menu(engine, mind, this).gather(engine.program.guestsOf(priority));
  }

  @Override
  public void served(List<Option> options, boolean all) {
    mind.noteTurn(options.isEmpty());
    mind.setSawAll(all);
    if (options.isEmpty() || mind.policy().sight() == 0) {
      choose(options);
      return;
    }
    List<Ref> seeds = new ArrayList<>();
    options.forEach(option -> seeds.addAll(option.candidate().nodes()));
    Surroundings around = new Surroundings(mind.policy().sight(), seeds, engine.regions());
    if (engine.part.isAlone()) {
      around.gather(
          new LocalView(engine.part.store(), true), ref -> engine.part.findOwned(ref.identity()));
      choose(options, around);
      return;
    }
    engine.surveyor.start(
        new Surveyor.Reader() {
          @Override
          public void read(Scene scene) {
            if (around.gather(scene, scene::entity) && !scene.isBlind()) {
              choose(options, around);
            }
          }

          @Override
          public void stale() {
            Turn.this.stale();
          }
        });
  }

  @Override
  public void stale() {
    engine.journal.count(Outcome.ABORTED);
    end(true);
  }

  private void choose(List<Option> options, Surroundings around) {
    mind.setForesight(turns.outlook(around, mind, priority, options));
    choose(options);
  }

  private void choose(List<Option> options) {
    try {
      for (Option option : options) {
        double preference = mind.policy().preference(mind, option.move());
        if (preference == ExecutionPolicy.NEVER) {
          engine.journal.passed();
        } else {
          // The least of such lots falls on each move in proportion to its weight.
          double lot = -Math.log1p(-engine.dice.below(1)) / option.weight();
          untried.add(new Ranked(option, preference, lot));
        }
      }
    } catch (PluginException e) {
      engine.journal.failed(e);
    }
    mind.setForesight(Mind.Foresight.BLIND);
    proposeInOrder();
  }

  /** A loop, since a million moves may be vetoed on the spot, one after another. */
  private void proposeInOrder() {
    proposing = true;
    do {
      vetoed = false;
      proposeNext();
    } while (vetoed);
    proposing = false;
  }

  private void proposeNext() {
    Ranked best = untried.poll();
    if (best == null || engine.journal.hasFault()) {
      end(false);
    } else if (mind.isPledged()) {
      stale();
    } else if (consents(best.option())) {
      Option option = best.option();
      mind.setPledged(true);
      Standing standing = new Standing(mind.identity(), Consent.PROPOSER);
      turns.propose(
          option.candidate(),
          new Intent.Chosen(option.instance(), standing, outcome -> decided(option, outcome)));
    } else {
      vetoed = true;
    }
  }

  private boolean consents(Option option) {
    try {
      if (mind.policy().accepts(mind, option.move())) {
        return true;
      }
      engine.journal.count(Outcome.VETOED);
    } catch (PluginException e) {
      engine.journal.failed(e);
    }
    return false;
  }

  private void decided(Option option, Outcome outcome) {
    mind.setPledged(false);
    try {
      if (outcome == Outcome.FIRED) {
        mind.policy().fired(mind, option.move());
      } else if (outcome == Outcome.VETOED) {
        mind.policy().refused(mind, option.move());
      }
    } catch (PluginException e) {
      engine.journal.failed(e);
    }
    if (outcome != Outcome.VETOED) {
      end(outcome != Outcome.FIRED);
    } else if (proposing) {
      vetoed = true;
    } else {
      proposeInOrder();
    }
  }

  private void end(boolean again) {
    turns.ended(mind.identity(), priority, again);
  }
}
