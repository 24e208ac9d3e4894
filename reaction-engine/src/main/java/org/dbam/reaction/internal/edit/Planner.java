package org.dbam.reaction.internal.edit;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.function.IntToLongFunction;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.view.View;
import org.dbam.reaction.internal.edit.EditScript.Link;
import org.dbam.reaction.internal.edit.EditScript.Node;
import org.dbam.reaction.internal.edit.EditScript.Parameter;

/**
 * Runs an edit script on a match without writing anything, and decides who owns what afterwards.
 *
 * <p>A parameter that stays under a kept node costs nothing. One that moves costs its top nodes,
 * and whatever changes owner below them.
 */
public final class Planner {
  private final Owners owners;
  private final Patch patch = new Patch();
  private final Parameters parameters;

  /** The entity and the owner of each reactum node, and the entity of each reactum link. */
  private int[] nodeAt = {};

  private long[] ownerOf = {};
  private int[] linkAt = {};

  public Planner(Owners owners) {
    this.owners = owners;
    parameters = new Parameters(patch, owners);
  }

  /**
   * Returns the writes, which mean nothing if the view goes blind, and last until the next plan.
   *
   * @param fresh gives the identity of the first new entity, the second, and so on
   */
  public Patch plan(
      View view, EditScript script, int[] nodes, int[] links, IntToLongFunction fresh) {
    patch.clear();
    if (script.nodes.length > nodeAt.length) {
      nodeAt = new int[script.nodes.length];
      ownerOf = new long[script.nodes.length];
    }
    if (script.links.length > linkAt.length) {
      linkAt = new int[script.links.length];
    }
    for (int link = 0; link < script.links.length; link++) {
      int origin = script.links[link].origin();
      linkAt[link] = origin == NONE ? create(Kind.EDGE, fresh) : links[origin];
    }
    for (int node = 0; node < script.nodes.length; node++) {
      int origin = script.nodes[node].origin();
      nodeAt[node] = origin == NONE ? create(Kind.NODE, fresh) : nodes[origin];
      planNode(view, script, nodes, node);
    }
    for (int link = 0; link < script.links.length; link++) {
      Link edge = script.links[link];
      if (edge.origin() == NONE) {
        long identity = patch.identity(linkAt[link]);
        patch.setHost(linkAt[link], owners.host(identity, ownerOf[edge.firstNode()]));
      }
    }
    for (Parameter parameter : script.parameters) {
      planParameter(view, script, nodes, parameter, fresh);
    }
    for (int node : script.deleted) {
      patch.remove(nodes[node]);
    }
    return patch;
  }

  /** Returns what a node of the reactum is in the last plan. */
  public int entity(int reactumNode) {
    return nodeAt[reactumNode];
  }

  private int create(Kind kind, IntToLongFunction fresh) {
    return patch.create(kind, fresh.applyAsLong(patch.newcomers()));
  }

  private void planNode(View view, EditScript script, int[] nodes, int index) {
    Store store = view.store();
    Node node = script.nodes[index];
    int entity = nodeAt[index];
    ownerOf[index] = owner(view, script, nodes, node, entity);
    if (node.isUntouched() && ownerOf[index] == owners.of(store, entity)) {
      return;
    }
    patch.put(entity, node.label(), place(store, script, nodes, node.place()), ownerOf[index]);
    if (node.relinked()) {
      for (int link : node.ports()) {
        patch.addLink(linkAt[link]);
      }
    } else {
      patch.addLinksOf(store, entity);
    }
  }

  private long owner(View view, EditScript script, int[] nodes, Node node, int entity) {
    Store store = view.store();
    int place = node.place();
    boolean heads = owners.heads(store.labels().family(node.label()));
    if (Patch.isNew(entity)) {
      if (!heads) {
        return placeOwner(view, script, nodes, place);
      }
      long nearby = place >= 0 ? ownerOf[place] : owners.of(store, nodes[script.tops[~place][0]]);
      return owners.born(store.labels().control(node.label()), patch.identity(entity), nearby);
    }
    long before = owners.of(store, entity);
    boolean headed = owners.heads(store.family(entity));
    if (heads) {
      return headed
          ? before
          : owners.born(store.labels().control(node.label()), store.identity(entity), before);
    }
    boolean undisturbed = !headed && !node.moved() && (place < 0 || !changesHands(store, place));
    return undisturbed ? before : placeOwner(view, script, nodes, place);
  }

  /** Says whether a reactum node that is kept gets another owner. */
  private boolean changesHands(Store store, int node) {
    return ownerOf[node] != owners.of(store, nodeAt[node]);
  }

  /**
   * Returns the owner of what is put in a place and heads no process. In a region of the rule that
   * is the owner of the nodes matched there, so that a place which is split among members does not
   * draw all that is new to one of them.
   */
  private long placeOwner(View view, EditScript script, int[] nodes, int place) {
    if (place >= 0) {
      return ownerOf[place];
    }
    Store store = view.store();
    int[] tops = script.tops[~place];
    for (int top : tops) {
      if (!owners.heads(store.family(nodes[top]))) {
        return owners.of(store, nodes[top]);
      }
    }
    int parent = store.parent(nodes[tops[0]]);
    return store.kind(parent) == Kind.NODE && view.seesNode(parent)
        ? owners.of(store, parent)
        : Owners.environment(store.member(nodes[tops[0]]));
  }

  private int place(Store store, EditScript script, int[] nodes, int place) {
    return place >= 0 ? nodeAt[place] : store.parent(nodes[script.tops[~place][0]]);
  }

  private void planParameter(
      View view, EditScript script, int[] nodes, Parameter parameter, IntToLongFunction fresh) {
    Store store = view.store();
    int[] places = parameter.places();
    boolean resting = parameter.stays() && !changesHands(store, places[0]);
    if (resting && places.length == 1) {
      return;
    }
    parameters.select(view, nodes[parameter.holder()], nodes, places.length != 1);
    if (places.length == 0) {
      parameters.drop(view);
    }
    for (int use = resting ? 1 : 0; use < places.length; use++) {
      int place = place(store, script, nodes, places[use]);
      long owner = placeOwner(view, script, nodes, places[use]);
      if (use == 0) {
        parameters.settle(view, place, owner);
      } else {
        parameters.copy(view, place, owner, fresh);
      }
    }
  }
}
