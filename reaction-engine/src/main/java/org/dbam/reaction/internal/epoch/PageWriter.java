package org.dbam.reaction.internal.epoch;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.reaction.Agent;
import org.dbam.reaction.internal.agent.Memo;
import org.dbam.reaction.internal.agent.Minds;
import org.dbam.reaction.internal.remote.Vault;

/**
 * Writes a page: the nodes among a range of a store's entities, and what their agents remember. It
 * names no member and no entity, so any member can read it.
 *
 * <pre>
 * page    = count node* count memo*
 * node    = control identity hub(parent) hub(link)* anchor
 * control = its place among the page's controls, followed the first time by family value*
 * hub     = 2 * (identity - the node's), plus 1 for a region or an outer name
 * anchor  = 2 * (identity - the node's), plus 1 in the environment
 * memo    = agent count (key value)*
 * </pre>
 *
 * A node's identity is given relative to the one before. Its <em>anchor</em> is its process, or in
 * the environment the top of a small subtree. Nodes with one anchor go to one member.
 */
public final class PageWriter {
  private static final int ANCHORS_SAMPLED = 32;
  private static final int DEEPEST_ANCHOR = 8;

  private final Store store;
  private final Minds minds;
  private final ByteSink sink = new ByteSink();

  /** The labels of the page, and for each label its place among those, plus one. */
  private final IntArrayList labels = new IntArrayList();

  private final IntArrayList places = new IntArrayList();

  /** A page, and what the client is told of it. */
  public record Page(Leaf leaf, byte[] bytes) {}

  public PageWriter(Store store, Minds minds) {
    this.store = store;
    this.minds = minds;
  }

  public Page write(Vault.Key key) {
    int from = key.page() * Store.PAGE;
    int to = (int) Math.min(store.limit(), (long) from + Store.PAGE);
    int nodes = 0;
    for (int entity = from; entity < to; entity++) {
      nodes += store.isLabelled(entity) ? 1 : 0;
    }
    List<Memo> memos = new ArrayList<>();
    if (holdsEnvironment(key)) {
      remember(Agent.ENVIRONMENT, memos);
    }
    LongArrayList anchors = new LongArrayList();
    sink.number(nodes);
    long previous = 0;
    int written = 0;
    for (int node = from; node < to; node++) {
      if (store.isLabelled(node)) {
        long anchor = write(node, previous);
        previous = store.identity(node);
        // An odd stride does not fall into step with a text that repeats itself.
        if (written++ % (nodes / ANCHORS_SAMPLED | 1) == 0) {
          anchors.add(anchor);
        }
        if (store.process(node) == previous) {
          remember(previous, memos);
        }
      }
    }
    sink.list(memos, this::write);
    labels.forEach(label -> places.set(label, 0));
    labels.clear();
    byte[] all = sink.take();
    byte[] bytes = nodes == 0 && memos.isEmpty() ? new byte[0] : all;
    return new Page(
        new Leaf(key, nodes, bytes.length, Leaf.checksum(bytes), anchors.toLongArray()), bytes);
  }

  /** Says whether a page is the one that has the environment's memory. */
  public static boolean holdsEnvironment(Vault.Key key) {
    return key.member() == Minds.ENVIRONMENT_HOST && key.page() == 0;
  }

  private long write(int node, long previous) {
    long identity = store.identity(node);
    writeControl(store.label(node));
    sink.number(identity - previous);
    writeHub(store.parent(node), identity);
    for (int port = 0; port < store.arity(node); port++) {
      writeHub(store.link(node, port), identity);
    }
    boolean environment = store.process(node) < 0;
    long anchor = environment ? store.identity(top(node)) : store.process(node);
    sink.number(2 * (anchor - identity) + (environment ? 1 : 0));
    return anchor;
  }

  private void write(Memo memo) {
    sink.number(memo.agent()).list(memo.entries(), e -> sink.text(e.key()).value(e.value()));
  }

  private void writeControl(int label) {
    places.size(Math.max(places.size(), label + 1));
    int place = places.getInt(label) - 1;
    sink.number(place == NONE ? labels.size() : place);
    if (place == NONE) {
      labels.add(label);
      places.set(label, labels.size());
      sink.number(store.labels().family(label));
      store.labels().control(label).arguments().forEach(sink::value);
    }
  }

  private void writeHub(int hub, long identity) {
    boolean lasting = store.kind(hub) == Kind.REGION || store.kind(hub) == Kind.NAME;
    sink.number(2 * (store.identity(hub) - identity) + (lasting ? 1 : 0));
  }

  private int top(int node) {
    int top = node;
    for (int step = 0; step < DEEPEST_ANCHOR; step++) {
      int parent = store.parent(top);
      if (!store.isLabelled(parent) || store.isCrowded(parent)) {
        break;
      }
      top = parent;
    }
    return top;
  }

  private void remember(long agent, List<Memo> memos) {
    Memo memo = minds.memo(agent);
    if (memo != null) {
      memos.add(memo);
    }
  }
}
