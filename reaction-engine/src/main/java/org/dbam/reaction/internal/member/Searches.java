package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Objects;
import java.util.function.Function;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Examiner;
import org.dbam.embedding.internal.check.Question;
import org.dbam.embedding.internal.seek.Quest;
import org.dbam.embedding.internal.seek.Seeker;

/** A member's share of the exact searches that are under way. */
final class Searches {
  private final Engine engine;
  private final Post post;
  private final Pollster pollster;
  private final long seed;
  private final Int2ObjectMap<Canvasser> canvassers = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Seeker> seekers = new Int2ObjectOpenHashMap<>();

  Searches(Engine engine, Post post, Pollster pollster, long seed) {
    this.engine = engine;
    this.post = post;
    this.pollster = pollster;
    this.seed = seed;
  }

  /** Proposes the occurrence that a search has kept. */
  void fireSample(int search, Proposer proposer) {
    Canvasser canvasser = canvassers.get(search);
    if (canvasser == null) {
      proposer.pursue(seeker(search).sample(), Intent.SEARCHED);
    } else {
      canvasser.fire(proposer);
    }
  }

  Seeker seeker(int search) {
    return Objects.requireNonNull(seekers.get(search), "no such search has begun");
  }

  void obey(Order.Search order) {
    if (order instanceof Order.Measure) {
      post.reply(
          Stocktaking.sizes(engine.part.store(), engine.graph, engine.program.guests().size()));
    } else if (order instanceof Order.Seek seek) {
      begin(seek);

    } else if (order instanceof Order.Wave wave) {
      seeker(wave.search()).wave(wave.budget(), wave.floor(), wave.answered());
    } else if (order instanceof Order.Account account) {
      post.reply(new Reply.Found(seeker(account.search()).findings()));
    } else if (order instanceof Order.Testify testimony) {
      for (Question.Answer answer : testimony.answers()) {
        engine.witnesses.learn(engine.program.pattern(answer.question()), answer);
      }
      engine.surveyor.resume();
    }
  }

  private void begin(Order.Seek seek) {
    engine.catchUp(seek.clock());
    Function<Quest, Examiner> examiners = this::examiner;
    canvassers.remove(seek.search());
    if (seek.quests().stream().anyMatch(quest -> quest.aim() == Quest.Aim.CANVASS)) {
      // With dice of its own, a canvass that is only held because the run pauses changes nothing.
      Canvasser canvasser =
          new Canvasser(engine, pollster, Dice.stream(seed + seek.clock(), ~post.self()));
      canvassers.put(seek.search(), canvasser);
      examiners = quest -> canvasser.examiner(quest.target());
    }
    seekers.put(
        seek.search(),
        new Seeker(
            seek.search(), engine.part, engine.surveyor, engine.dice, seek.quests(), examiners));
  }

  private Examiner examiner(Quest quest) {
    Question question = quest.question();
    return question == null
        ? engine.program.target(quest.target())
        : engine.program.target(question);
  }
}
