package org.dbam.reaction.internal.feed;

import static org.dbam.core.internal.Words.count;
import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongToIntFunction;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Kind;
import org.dbam.partitioning.internal.view.View;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.internal.edit.Owners;
import org.dbam.reaction.internal.edit.Patch;
import org.dbam.reaction.internal.edit.Sketch;

/**
 * Tries the edits of one request on a view, without writing anything. Like the plan of a reaction,
 * it means nothing if the view goes blind.
 */
public final class UpdatePlan {
  private static final Handle.OfLink NEW_EDGE = new Handle.NewEdge();

  private final View view;
  private final Sketch sketch;
  private final Object2IntMap<Handle> entities = new Object2IntOpenHashMap<>(2);
  private final List<Edit> made = new ArrayList<>();
  private final List<Long> nodes = new ArrayList<>();

  /** Begins a plan, with the arguments of a {@link Sketch}. */
  public UpdatePlan(View view, Owners owners, IntToLongFunction fresh, int home) {
    this.view = view;
    sketch = new Sketch(view, owners, fresh, home);
  }

  /**
   * Tries a request.
   *
   * @param directory gives the entity in the view's store for an identity, or NONE if the state has
   *     no such thing
   */
  public Effect make(Request request, LongToIntFunction directory) {
    for (Request.Mention mention : request.mentions()) {
      int entity = directory.applyAsInt(mention.identity());
      if (entity != NONE && (sketch.kind(entity) != Kind.NODE || view.seesNode(entity))) {
        entities.put(mention.handle(), entity);
      }
    }
    try {
      for (Edit edit : request.edits()) {
        made.add(edit(edit));
      }
      return new Effect.Applied(made, sketch.created(), nodes);
    } catch (RefusedUpdateException e) {
      return new Effect.Refused(made.size(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns the writes of a request that was not refused. */
  public Patch patch() {
    return sketch.patch();
  }

  /** Makes an edit in the sketch, and returns it by identities. */
  private Edit edit(Edit edit) throws RefusedUpdateException {
    if (edit instanceof Edit.Create create) {
      return create(create);
    }
    if (edit instanceof Edit.Delete delete) {
      int node = node(delete.node());
      sketch.delete(node);
      return new Edit.Delete(handle(node));
    }
    if (edit instanceof Edit.Move move) {
      return move(move);
    }
    if (edit instanceof Edit.SetArgument set) {
      return set(set);
    }
    if (edit instanceof Edit.Link link) {
      int node = nodeWithPort(link.node(), link.port());
      Handle.OfLink target = connect(node, link.port(), link.link());
      return new Edit.Link(handle(node), link.port(), target);
    }
    Edit.Unlink unlink = (Edit.Unlink) edit;
    int node = nodeWithPort(unlink.node(), unlink.port());
    connect(node, unlink.port(), NEW_EDGE);
    return new Edit.Unlink(handle(node), unlink.port());
  }

  private Edit create(Edit.Create create) throws RefusedUpdateException {
    Handle id = create.id() == null ? null : new Handle.Id(create.id());
    if (id != null && find(id) != NONE) {
      throw refusal("there is a node " + Wording.of(id) + " already");
    }
    int place = place(create.place());
    // The links are looked up first, since the ports of the new node are on none as yet.
    List<Handle.OfLink> links = new ArrayList<>();
    int[] targets = new int[create.control().family().arity()];
    for (int port = 0; port < targets.length; port++) {
      targets[port] = link(create.links().isEmpty() ? NEW_EDGE : create.links().get(port));
    }

    int node = sketch.create(create.control(), place);
    for (int port = 0; port < targets.length; port++) {
      links.add(attach(node, port, targets[port]));
    }
    if (id != null) {
      entities.put(id, node);
    }
    nodes.add(sketch.identity(node));
    return new Edit.Create(null, create.control(), handle(place), links);
  }

  private Edit move(Edit.Move move) throws RefusedUpdateException {
    int node = node(move.node());
    int place = place(move.place());
    if (sketch.isWithin(place, node)) {
      throw refusal("the node " + Wording.of(move.node()) + " cannot move into itself");
    }
    sketch.move(node, place);
    return new Edit.Move(handle(node), handle(place));
  }

  private Edit set(Edit.SetArgument set) throws RefusedUpdateException {
    int node = node(set.node());
    Family family = sketch.control(node).family();
    checkIndex(set.node(), family, "argument", set.index(), family.parameters());
    List<Value> arguments = new ArrayList<>(sketch.control(node).arguments());
    Value value =
        ArgumentTypes.fit(
            made.size(), family, set.index(), set.value(), arguments.get(set.index()));
    arguments.set(set.index(), value);
    sketch.relabel(node, new Control(family, arguments));
    return new Edit.SetArgument(handle(node), set.index(), value);
  }

  private Handle.OfLink connect(int node, int port, Handle.OfLink link)
      throws RefusedUpdateException {
    return attach(node, port, link(link));
  }

  /** Puts a port on a link, or with NONE on a new edge, and returns that as a trace has it. */
  private Handle.OfLink attach(int node, int port, int link) {
    sketch.relink(node, port, link == NONE ? sketch.createEdge(node) : link);
    return link == NONE ? NEW_EDGE : handle(link);
  }

  private int node(Handle.OfNode handle) throws RefusedUpdateException {
    int node = find(handle);
    if (node == NONE || sketch.kind(node) != Kind.NODE) {
      throw refusal(Wording.noNode(handle));
    }
    return node;
  }

  private int nodeWithPort(Handle.OfNode handle, int port) throws RefusedUpdateException {
    int node = node(handle);
    Family family = sketch.control(node).family();
    checkIndex(handle, family, "port", port, family.arity());
    return node;
  }

  private int place(Handle.OfPlace handle) throws RefusedUpdateException {
    int place = find(handle);
    if (place == NONE || sketch.kind(place).isLink()) {
      throw refusal(Wording.noNode(handle));
    }
    if (sketch.kind(place) == Kind.NODE && sketch.control(place).family().atomic()) {
      throw refusal(
          "nothing can be in the node %s, since %s is atomic"
              .formatted(Wording.of(handle), sketch.control(place).family().name()));
    }
    return place;
  }

  /** Returns a link, or NONE for one that is yet to be made. */
  private int link(Handle.OfLink handle) throws RefusedUpdateException {
    if (handle instanceof Handle.NewEdge) {
      return NONE;
    }
    if (handle instanceof Handle.Port port) {
      return sketch.link(nodeWithPort(port.node(), port.index()), port.index());
    }
    int link = find(handle);
    if (link == NONE || !sketch.kind(link).isLink()) {
      throw refusal("there is no link " + Wording.of(handle));
    }
    return link;
  }

  private int find(Handle handle) {
    int entity = entities.getOrDefault(handle, NONE);
    if (entity == NONE && handle instanceof Handle.Identity identity) {
      entity = sketch.findNew(identity.value());
    }
    return sketch.isDeleted(entity) ? NONE : entity;
  }

  private void checkIndex(Handle node, Family family, String noun, int index, int limit)
      throws RefusedUpdateException {
    if (index < 0 || index >= limit) {
      throw refusal(
          "the node %s has no %s %d: %s has %s%s"
              .formatted(
                  Wording.of(node),
                  noun,
                  index,
                  family.name(),
                  count(limit, noun),
                  limit == 0 ? "" : ", counted from 0"));
    }
  }

  private Handle.Identity handle(int entity) {
    return new Handle.Identity(sketch.identity(entity));
  }

  private RefusedUpdateException refusal(String reason) {
    return new RefusedUpdateException(made.size(), reason);
  }
}
