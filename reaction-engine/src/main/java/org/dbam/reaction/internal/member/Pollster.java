package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.dbam.reaction.internal.commit.Hearing;

/** Sounds out agents on any member, in a state that stands still, many moves to a message. */
final class Pollster {
  private final Engine engine;
  private final Int2ObjectMap<List<Hearing>> unsent = new Int2ObjectArrayMap<>();
  private final Int2ObjectMap<Queue<Poll>> unanswered = new Int2ObjectArrayMap<>();

  /** The votes on one move. */
  static final class Poll {
    private int awaited;
    private boolean vetoed;

    boolean isOpen() {
      return awaited > 0 && !vetoed;
    }

    boolean isVetoed() {
      return vetoed;
    }
  }

  Pollster(Engine engine) {
    this.engine = engine;
  }

  /** Asks this member's jurors at once, and the others only if those consent. */
  Poll poll(Int2ObjectMap<Hearing> hearings) {
    Poll poll = new Poll();
    Hearing own = hearings.get(engine.part.self());
    poll.vetoed = own != null && !engine.assembly.wouldConsent(own);
    for (int member : hearings.keySet()) {
      if (!poll.vetoed && member != engine.part.self()) {
        poll.awaited++;
        unsent.computeIfAbsent(member, unused -> new ArrayList<>()).add(hearings.get(member));
        unanswered.computeIfAbsent(member, unused -> new ArrayDeque<>()).add(poll);
      }
    }
    return poll;
  }

  void dispatch() {
    if (!unsent.isEmpty()) {
      unsent.forEach(
          (member, asked) -> engine.part.transport().send(member, new Sounding.Ask(asked)));
      unsent.clear();
    }
  }

  void receive(int from, Sounding sounding) {
    if (sounding instanceof Sounding.Ask ask) {
      boolean[] consents = new boolean[ask.hearings().size()];
      for (int index = 0; index < consents.length; index++) {
        consents[index] = engine.assembly.wouldConsent(ask.hearings().get(index));
      }
      engine.part.transport().send(from, new Sounding.Answer(consents));
    } else if (sounding instanceof Sounding.Answer answer) {
      for (boolean consent : answer.consents()) {
        Poll poll = Objects.requireNonNull(unanswered.get(from)).remove();
        poll.awaited--;
        poll.vetoed |= !consent;
      }
      engine.surveyor.resume();
    }
  }
}
