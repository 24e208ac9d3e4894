package org.dbam.reaction.internal.run;

import java.util.List;
import org.dbam.embedding.internal.check.Question;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Soloist;

/** The members as lockstep sees them between two draws, when the network is quiet. */
interface Stage {
  /** Returns the candidates of a guest that are one member's to draw. */
  double candidates(int member, int guest);

  /** Returns those of all members. */
  double candidates(int guest);

  /** Has a member draw one, and waits for all that comes of it. */
  void draw(int member, int guest);

  /** Searches the whole state for a witness to a question about a context. */
  boolean hasWitness(Question question);

  long reactions();

  /** Returns the fingerprint of the instance that fired last. */
  long lastFired();

  long nodes();

  /** Says whether any of some guests has a candidate. */
  default boolean hasStock(int[] guests) {
    for (int guest : guests) {
      if (candidates(guest) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns those of some guests that have a candidate. The others have no occurrence. */
  default int[] stocked(int[] guests) {
    return Conductor.stocked(guests, this::candidates);
  }

  /** Any members, through orders and reports. */
  record Conducted(Conductor conductor, Program program) implements Stage {
    @Override
    public double candidates(int member, int guest) {
      return conductor.reports().get(member).candidates()[guest];
    }

    @Override
    public double candidates(int guest) {
      return conductor.candidates(guest);
    }

    @Override
    public void draw(int member, int guest) {
      Hunt.orderOne(conductor, program, member, new Order.Draw(guest, conductor.clock()));
    }

    @Override
    public boolean hasWitness(Question question) {
      return Hunt.answer(conductor, program, List.of(question)).get(0).witness().length > 0;
    }

    @Override
    public long reactions() {
      return conductor.reactions();
    }

    @Override
    public long lastFired() {
      return conductor.lastFired();
    }

    @Override
    public long nodes() {
      return conductor.nodes();
    }
  }

  /** One member on this thread, on which nobody votes. Its reports fall behind until an order. */
  record Direct(Conductor conductor, Soloist soloist) implements Stage {
    @Override
    public double candidates(int member, int guest) {
      return soloist.candidates(guest);
    }

    @Override
    public double candidates(int guest) {
      return soloist.candidates(guest);
    }

    @Override
    public void draw(int member, int guest) {
      soloist.draw(guest);
      if (soloist.hasNews()) {
        conductor.poll();
      }
    }

    @Override
    public boolean hasWitness(Question question) {
      return soloist.hasWitness(question);
    }

    @Override
    public long reactions() {
      return soloist.reactions();
    }

    @Override
    public long lastFired() {
      return soloist.lastFired();
    }

    @Override
    public long nodes() {
      return soloist.nodes();
    }
  }
}
