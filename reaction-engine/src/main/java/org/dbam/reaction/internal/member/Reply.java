package org.dbam.reaction.internal.member;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.embedding.internal.check.Question;
import org.dbam.embedding.internal.seek.Findings;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Stir;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.agent.Memo;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.epoch.Leaf;
import org.dbam.reaction.internal.feed.Effect;
import org.dbam.reaction.internal.plugin.Fault;
import org.jspecify.annotations.Nullable;

/** What a member tells the client. */
public sealed interface Reply extends Message {
  /**
   * The member has nothing to do until another message comes.
   *
   * @param exchanges the messages between it and other members since its last report
   * @param touches how often reactions have used its nodes, if the machine rebalances
   * @param candidates how many of each guest are its to draw, null events included
   * @param waiting for each class, the most senior of its processes that are still to have their
   *     turn
   * @param unused the draws or turns of its last round that its lead did not let it make
   * @param lastFired the fingerprint of the last instance to fire since its last report, or -1
   * @param steps its reactions since its last report, if they are being recorded
   * @param questions what it has to be told about contexts, before it can go on
   * @param fault the first failure of a plug-in on it, if there has been one
   */
  record Report(
      List<Exchange> exchanges,
      long clock,
      int nodes,
      long touches,
      double[] candidates,
      List<Rank> waiting,
      long unused,
      Tally tally,
      long lastFired,
      List<Step> steps,
      List<Question> questions,
      @Nullable Fault fault)
      implements Reply {}

  /** The number of nodes of each family on the member, and whether each guest's sums are tight. */
  record Sizes(int[] families, boolean[] tight) implements Reply {}

  /** How far the member has come with a search. */
  record Found(Findings findings) implements Reply {}

  /** The number of nodes of each control on the member, its processes, and each guest's firings. */
  record Inventory(List<Control> controls, long[] nodes, long processes, long[] firings)
      implements Reply {}

  /** For each member, how many of its hubs this one is tied to, and the messages sent to it. */
  record Contacts(long[] ties, long[] messages) implements Reply {}

  /** Some of the member's nodes, and whether it has any with higher numbers. */
  record Nodes(List<NodeImage> images, boolean more) implements Reply {}

  /** Some nodes, regions and links that the member owns. */
  record Located(List<Ref> refs) implements Reply {}

  /** What has come of an update. */
  record Updated(Effect effect) implements Reply {}

  /** The families of the member's nodes that have children on other members. */
  record Split(int[] families) implements Reply {}

  /** What the other members have yet to learn of a step. */
  record Stirred(List<Stir> stirs) implements Reply {}

  /**
   * What the watched patterns have gained and lost. It comes unasked, before a report.
   *
   * @param marks for each reaction that the member has swept after: its stamp, its rank among those
   *     with that stamp, and where its changes end among all since the last marks
   */
  record Seen(List<Match> changes, long[] marks) implements Reply {
    /** The numbers in one mark. */
    public static final int MARK = 3;
  }

  /** A fingerprint of what the member's agents remember. */
  record Mood(long fingerprint) implements Reply {}

  /** What the member's agents remember. */
  record Memories(List<Memo> memos) implements Reply {}

  /** How many nodes the member will hand over, and what share of its work to each member. */
  record Packed(long nodes, double[] work) implements Reply {}

  /** How many of those it has handed over now. */
  record Shipped(long nodes) implements Reply {}

  /**
   * Some pages that the member has stored.
   *
   * @param more whether there may be others
   * @param firstFree the next identity that it would give out
   */
  record Saved(List<Leaf> leaves, List<byte[]> pages, boolean more, long firstFree, long[] firings)
      implements Reply {}

  /** Whether the member has entities beyond those that it has enrolled. */
  record Enrolled(boolean more) implements Reply {}

  /** The regions that the member registers, with their owners. */
  record Regions(List<Ref> regions) implements Reply {}

  /** So many messages to one member, and so many from it. */
  record Exchange(int peer, int sent, int received) {
    /** Stands for all of the peers together, if they are too many to list. */
    public static final int MANY = -1;
  }

  /** So many processes of one seniority. */
  record Rank(int seniority, int processes) {}

  /** Counts of what a member has done since it started. */
  record Tally(
      long reactions,
      long distributed,
      long aborts,
      long nulls,
      long vetoes,
      long passes,
      long suggests,
      long retracts) {
    public static final Tally ZERO = new Tally(0, 0, 0, 0, 0, 0, 0, 0);

    public Tally plus(Tally other) {
      return add(other, 1);
    }

    public Tally minus(Tally other) {
      return add(other, -1);
    }

    private Tally add(Tally other, int times) {
      return new Tally(
          reactions + times * other.reactions,
          distributed + times * other.distributed,
          aborts + times * other.aborts,
          nulls + times * other.nulls,
          vetoes + times * other.vetoes,
          passes + times * other.passes,
          suggests + times * other.suggests,
          retracts + times * other.retracts);
    }
  }
}
