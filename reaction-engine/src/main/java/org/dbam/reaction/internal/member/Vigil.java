package org.dbam.reaction.internal.member;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.seek.Lead;
import org.dbam.embedding.internal.watch.Dragnet;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Reach;
import org.dbam.embedding.internal.watch.Sentry;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.view.Surveyor;
import org.dbam.reaction.internal.commit.CommitObserver;
import org.dbam.reaction.internal.watch.Watchlist;
import org.jspecify.annotations.Nullable;

/**
 * A member's share of watching a run. In lockstep it takes part in a sweep after each step.
 * Otherwise it sweeps its own part after each reaction, and reports the changes with that
 * reaction's stamp.
 */
final class Vigil implements CommitObserver {
  /** The most changes in one message. */
  private static final int CHUNK = 1 << 12;

  private final Watchlist watchlist;
  private final Part part;
  private final Surveyor surveyor;
  private final Post post;
  private final LongArrayList marks = new LongArrayList(0);
  private List<Match> changes = new ArrayList<>(0);

  /** It has one or the other, once it watches. */
  private @Nullable Sentry sentry;

  private @Nullable Dragnet dragnet;
  private boolean ordered;

  private @Nullable BooleanSupplier onlooker;

  Vigil(Watchlist watchlist, Part part, Surveyor surveyor, Post post) {
    this.watchlist = watchlist;
    this.part = part;
    this.surveyor = surveyor;
    this.post = post;
  }

  /** Has a client on this thread look after each reaction, and say whether there may be another. */
  void setOnlooker(BooleanSupplier onlooker) {
    this.onlooker = onlooker;
  }

  void obey(Order.Watch order) {
    if (order instanceof Order.Mount) {
      dragnet = new Dragnet(watchlist.motifs(), part, surveyor);
      changes = dragnet.changes();
    } else if (order instanceof Order.Scan) {
      dragnet().begin();
    } else if (order instanceof Order.Follow) {
      ordered = watchlist.reach() == Reach.SUBTREE;
      sentry = Sentry.of(part.store(), watchlist.motifs());
      changes = sentry.changes();
      // What the state has now goes as one reaction that comes before any other.
      committed(-1, 0, Store.NONE);
    } else if (order instanceof Order.Exchange exchange) {
      post.reply(new Reply.Stirred(dragnet().exchange(exchange.stirs())));
    } else if (order instanceof Order.Sweep) {
      dragnet().search();
    } else {
      post.reply(new Reply.Split(splitFamilies()));
    }
  }

  void onLead(Lead lead) {
    dragnet().onLead(lead);
  }

  /** Looks at what a reaction within this member has done, and says whether more may follow. */
  boolean reacted(long stamp) {
    if (onlooker != null) {
      return onlooker.getAsBoolean();
    }
    committed(stamp, part.self(), Store.NONE);
    return true;
  }

  @Override
  public boolean needsOrder() {
    return ordered;
  }

  @Override
  public void committed(long stamp, int proposer, int position) {
    if (sentry != null) {
      sentry.sweep();
      marks.add(stamp);
      marks.add(((long) proposer << Integer.SIZE) + position + 1);
      marks.add(changes.size());
      if (marks.size() + changes.size() >= CHUNK) {
        report();
      }
    }
  }

  /** Sends the client what has been gained and lost since it was last told. */
  void report() {

    for (int from = 0; from < changes.size() || !marks.isEmpty(); from += CHUNK) {
      int to = Math.min(changes.size(), from + CHUNK);
      long[] ends = to == changes.size() ? marks.toLongArray() : new long[0];
      post.reply(new Reply.Seen(List.copyOf(changes.subList(from, to)), ends));
      marks.size(marks.size() - ends.length);
    }
    changes.clear();
  }

  private Dragnet dragnet() {
    return Objects.requireNonNull(dragnet, "no watch has been mounted");
  }

  private int[] splitFamilies() {
    Store store = part.store();
    IntSet families = new IntOpenHashSet();
    for (int entity = 0; entity < store.limit(); entity++) {
      if (store.isLabelled(entity) && store.isShared(entity)) {
        families.add(store.family(entity));
      }
    }
    return families.toIntArray();
  }
}
