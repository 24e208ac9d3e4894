package org.dbam.reaction.internal.member;

import java.util.IdentityHashMap;
import java.util.function.BooleanSupplier;
import org.dbam.embedding.internal.check.Question;
import org.dbam.embedding.internal.check.WitnessFinder;
import org.dbam.embedding.internal.search.Scope;
import org.dbam.embedding.internal.search.Search;
import org.dbam.embedding.internal.search.Searcher;
import org.dbam.partitioning.internal.view.LocalView;
import org.jspecify.annotations.Nullable;

/**
 * The member that has the whole state, for a client on its own thread. In lockstep an order and a
 * report for every draw would cost many times as much as the draw.
 */
public final class Soloist {
  private final Engine engine;
  private final Proposer proposer;
  private final IdentityHashMap<Question, Inquiry> inquiries = new IdentityHashMap<>();

  Soloist(Engine engine, Proposer proposer) {
    this.engine = engine;
    this.proposer = proposer;
  }

  public double candidates(int guest) {
    return proposer.walker().candidates(guest);
  }

  /** Draws a candidate of a guest, and sees it through. */
  public void draw(int guest) {
    proposer.walker().draw(guest);
  }

  /** Calls back after each reaction, and ends the round if the answer is no. */
  public void afterEachReaction(BooleanSupplier goOn) {
    engine.vigil.setOnlooker(goOn);
  }

  /** Says whether a question about a context has a witness. */
  public boolean hasWitness(Question question) {
    return inquiries.computeIfAbsent(question, Inquiry::new).findsAny();
  }

  /** Says whether it has something that only a report can carry: a trace, or a failure. */
  public boolean hasNews() {
    return engine.journal.isRecording() || engine.journal.hasFault();
  }

  public long reactions() {
    return engine.journal.reactions();
  }

  /** Returns the fingerprint of the instance that fired last. */
  public long lastFired() {
    return engine.journal.lastFired();
  }

  public long nodes() {
    return engine.part.store().roster().size();
  }

  private final class Inquiry implements Scope {
    private final WitnessFinder examiner;
    private final Searcher searcher;
    private final LocalView view = new LocalView(engine.part.store(), true);

    /** The last witness, which is likely to be one still. */
    private int @Nullable [] last;

    Inquiry(Question question) {
      examiner = engine.program.target(question);
      searcher = new Searcher(examiner.plans());
    }

    boolean findsAny() {
      examiner.forget();
      if (last != null && isWitness(last)) {
        return true;
      }
      Search search = searcher.start(view.store(), this);
      while (search.advance(Long.MAX_VALUE) == Search.Outcome.FOUND) {
        if (isWitness(search.partial().nodes())) {
          last = search.partial().nodes().clone();
          return true;
        }
      }
      return false;
    }

    private boolean isWitness(int[] nodes) {
      return examiner.occurrences(view.reset(false), nodes) > 0;
    }
  }
}
