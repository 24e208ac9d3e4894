package org.dbam.reaction.internal.member;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.dbam.reaction.ExecutionPolicy;
import org.dbam.reaction.Move;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.internal.agent.Mind;
import org.dbam.reaction.internal.agent.Minds;
import org.dbam.reaction.internal.agent.Nodes;
import org.dbam.reaction.internal.commit.Electorate;
import org.dbam.reaction.internal.commit.Hearing;
import org.dbam.reaction.internal.commit.Hearing.Motion;
import org.dbam.reaction.internal.commit.Outcome;

/**
 * Puts moves to the policies of this member's agents. A policy that fails is noted in the journal,
 * and never interrupts a commit: before one it is a no, and during one it changes nothing.
 */
final class Assembly implements Electorate {
  private final Program program;
  private final Minds minds;
  private final Journal journal;

  Assembly(Program program, Minds minds, Journal journal) {
    this.program = program;
    this.minds = minds;
    this.journal = journal;
  }

  @Override
  public Outcome open(Hearing hearing) {
    List<Mind> jurors = jurors(hearing);
    if (journal.hasFault() || jurors.stream().anyMatch(Mind::isPledged)) {
      return Outcome.ABORTED;
    }
    Outcome answer = hearing.motion().carried() ? Outcome.FIRED : ask(jurors, hearing.motion());
    jurors.forEach(juror -> juror.setPledged(answer == Outcome.FIRED));
    return answer;
  }

  @Override
  public void close(Hearing hearing, boolean fires) {
    List<Mind> jurors = jurors(hearing);
    jurors.forEach(juror -> juror.setPledged(false));
    if (fires && !jurors.isEmpty()) {
      Move move = move(hearing.motion());
      for (Mind juror : jurors) {
        try {
          juror.policy().fired(juror, move);
        } catch (PluginException e) {
          journal.failed(e);
        }
      }
    }
  }

  /** Says whether the jurors would consent, without binding them. */
  boolean wouldConsent(Hearing hearing) {
    return !journal.hasFault() && ask(jurors(hearing), hearing.motion()) == Outcome.FIRED;
  }

  private Outcome ask(List<Mind> jurors, Motion motion) {
    if (jurors.isEmpty()) {
      return Outcome.FIRED;
    }
    Move move = move(motion);
    try {
      for (Mind juror : jurors) {
        if ((juror.identity() == motion.proposer() && !wouldPropose(juror, move))
            || !juror.policy().accepts(juror, move)) {
          return Outcome.VETOED;
        }
      }
      return Outcome.FIRED;
    } catch (PluginException e) {
      journal.failed(e);
      return Outcome.ABORTED;
    }
  }

  /** An agent is blind outside its turn, so what it decided with its eyes open stands. */
  private static boolean wouldPropose(Mind mind, Move move) {
    return !(mind.policy().sight() > 0 && mind.sawAll())
        && mind.policy().attention(move.rule().name()) > 0
        && mind.policy().preference(mind, move) != ExecutionPolicy.NEVER;
  }

  private List<Mind> jurors(Hearing hearing) {
    List<Mind> jurors = new ArrayList<>(hearing.jurors().length);
    for (long agent : hearing.jurors()) {
      Mind mind = minds.find(agent);
      if (mind != null && (mind.policy().votes() || agent == hearing.motion().proposer())) {
        jurors.add(mind);
      }
    }
    return jurors;
  }

  private Move move(Motion motion) {
    return new Move(
        program.rule(motion.instance(), motion.arguments()),
        motion.nodes().stream().map(Nodes::of).toList(),
        motion.proposer() == Motion.NOBODY
            ? OptionalLong.empty()
            : OptionalLong.of(motion.proposer()));
  }
}
