package org.dbam.reaction.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.reaction.internal.member.Reply;

/** The changes to watched patterns that members have reported, and that have yet to be judged. */
final class Sightings {
  /** For each member, the changes that no mark has claimed. */
  private final List<List<Match>> loose;

  private final List<Share> shares = new ArrayList<>();

  /** One member's changes by one reaction, which its stamp and its rank place in the trace. */
  private record Share(long stamp, long rank, List<Match> changes) implements Comparable<Share> {
    @Override
    public int compareTo(Share other) {
      return stamp == other.stamp
          ? Long.compare(rank, other.rank)
          : Long.compare(stamp, other.stamp);
    }
  }

  Sightings(int members) {
    loose = Stream.<List<Match>>generate(ArrayList::new).limit(members).toList();
  }

  void add(int member, Reply.Seen seen) {
    List<Match> changes = loose.get(member);
    changes.addAll(seen.changes());
    long[] marks = seen.marks();
    int from = 0;
    for (int at = 0; at < marks.length; at += Reply.Seen.MARK) {
      int to = (int) marks[at + 2];
      List<Match> own = from == to ? List.of() : List.copyOf(changes.subList(from, to));
      shares.add(new Share(marks[at], marks[at + 1], own));
      from = to;
    }
    changes.subList(0, from).clear();
  }

  /** Returns the changes that have no stamp, which are those of one step. */
  List<Match> takeUnstamped() {
    List<Match> changes = new ArrayList<>();
    for (List<Match> own : loose) {
      changes.addAll(own);
      own.clear();
    }
    return changes;
  }

  /**
   * Hands over the changes of each reaction in the order of the trace, once the network is quiet.
   */
  void takeStamped(Consumer<List<Match>> taker) {
    shares.sort(null);
    List<Match> changes = new ArrayList<>();
    for (int at = 0; at < shares.size(); at++) {
      changes.addAll(shares.get(at).changes());
      if (at + 1 == shares.size() || shares.get(at + 1).compareTo(shares.get(at)) != 0) {
        taker.accept(changes);
        changes.clear();
      }
    }
    shares.clear();
  }
}
