package org.dbam.reaction.internal.member;

import java.util.List;
import org.dbam.embedding.internal.check.Question;
import org.dbam.embedding.internal.seek.Quest;
import org.dbam.embedding.internal.watch.Stir;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.balance.Brief;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.epoch.Layout;
import org.dbam.reaction.internal.feed.Request;

/**
 * What the client tells a member to do. The member answers each order but {@link Halt} with a
 * {@link Reply.Report}, once it has nothing left to do.
 *
 * <p>Where an order has a clock, that is a time that no reaction so far is after. It grows with
 * every reaction, and so also tells a member that the state has changed.
 */
public sealed interface Order extends Message {
  /** Take in a stretch of the initial state. */
  record Load(List<Change> changes) implements Order {}

  /** Every member has its part, so suggestions may flow. Identities from this one on are free. */
  record Open(long firstFree, List<Ref> regions, long seed, boolean rebalancing) implements Order {}

  /** The orders that may change the state. */
  sealed interface Act extends Order {
    long clock();
  }

  /**
   * Draw and propose, with every occurrence as likely as any other.
   *
   * @param draws how often at most. Each draw fires at most one reaction.
   * @param lead how often at most beyond a draw that waits for another member: see {@link
   *     Allowance}
   */
  record Round(long draws, int lead, long clock) implements Act {}

  /** Give a turn at a class of rules to each process that has a candidate. */
  record Cycle(int priority) implements Order {}

  /** Let so many of those processes take their turns, with a lead as in a {@link Round}. */
  record Turns(int priority, long turns, int lead, long clock) implements Act {}

  /** Only catch up with the clock, and stand by. */
  record CatchUp(long clock) implements Act {}

  /** Draw and propose one candidate of a guest. */
  record Draw(int guest, long clock) implements Act {}

  /** Send {@link Reply.Located} for those of some identities that this member owns. */
  record Locate(long[] identities) implements Order {}

  /**
   * Apply an update or refuse it, and send {@link Reply.Updated}.
   *
   * @param found all that it mentions and that is in the state
   */
  record Apply(Request request, List<Ref> found, long clock) implements Act {}

  /** Make no more of this round's draws or turns. */
  record Halt() implements Order {}

  /** Keep reactions for the trace from now on, or do not. */
  record Trace(boolean on) implements Order {}

  /** Only report. */
  record Poll() implements Order {}

  /** Send an {@link Reply.Inventory}. */
  record TakeInventory() implements Order {}

  /** Send {@link Reply.Contacts}. */
  record CountContacts() implements Order {}

  /** Send {@link Reply.Mood}. */
  record Sense() implements Order {}

  /** Send {@link Reply.Memories}. */
  record Recall() implements Order {}

  /** Send {@link Reply.Nodes} for the entities in a range of numbers. */
  record Dump(int from, int to) implements Order {}

  /** The orders of rebalancing, which only one member acts on. */
  sealed interface Rebalance extends Order {
    int member();
  }

  /** Choose what to hand over, and send {@link Reply.Packed}. */
  record Pack(int member, Brief brief) implements Rebalance {}

  /** Hand over the next of that, and send {@link Reply.Shipped}. */
  record Ship(int member) implements Rebalance {}

  /** The orders by which a run is watched. */
  sealed interface Watch extends Order {}

  /** Send {@link Reply.Split}. */
  record FindSplit() implements Watch {}

  /** Take note from now on of what writes do to the watched patterns, for sweeps in lockstep. */
  record Mount() implements Watch {}

  /** Find all their matches, once every member has been told to mount. */
  record Scan() implements Watch {}

  /** Find all matches, and from now on sweep alone after each reaction. */
  record Follow() implements Watch {}

  /**
   * Take in the last stirs of all members, or none to begin a sweep, and send {@link
   * Reply.Stirred}.
   */
  record Exchange(List<Stir> stirs) implements Watch {}

  /** Search from the nodes that the stirs have put in doubt. */
  record Sweep() implements Watch {}

  /** The orders by which an epoch is stored and restored. */
  sealed interface Archive extends Order {}

  /**
   * Store the pages that have changed, and send {@link Reply.Saved}.
   *
   * @param everything whether to take all pages for changed
   * @param send whether the client wants the bytes too, and so a few pages at a time
   */
  record Save(int epoch, boolean everything, boolean send) implements Archive {}

  /**
   * Take in those nodes of some pages that are this member's.
   *
   * @param scatter whether the strategy has the last word on that, after the layout
   */
  record Restore(List<Page> pages, Layout layout, boolean scatter) implements Archive {
    /** A page, and the member that stored it. */
    public record Page(int member, byte[] bytes) {}
  }

  /** Enrol a range of entities with their registrars, and send {@link Reply.Enrolled}. */
  record Enrol(int from, int to, boolean labelled) implements Archive {}

  /** See to it that some regions and names exist, and send {@link Reply.Regions}. */
  record Complete(List<Ref> lasting) implements Archive {}

  /** The orders of exact search. Several searches can be under way, each with its number. */
  sealed interface Search extends Order {}

  /** Send {@link Reply.Sizes}. */
  record Measure() implements Search {}

  /** Begin a search, in place of the last one with its number. */
  record Seek(int search, List<Quest> quests, long clock) implements Search {}

  /** Go on with a search, as {@link org.dbam.embedding.internal.seek.Seeker#wave} says. */
  record Wave(int search, long budget, int floor, int[] answered) implements Search {}

  /** Send {@link Reply.Found}. */
  record Account(int search) implements Search {}

  /** Go on with what was waiting for these answers. */
  record Testify(List<Question.Answer> answers) implements Search {}

  /** Propose one of the occurrences that a search has found. */
  record FireSample(int search, long clock) implements Act {}
}
