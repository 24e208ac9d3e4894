package org.dbam.reaction.internal.edit;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToLongFunction;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;
import org.dbam.reaction.internal.edit.EditScript.Node;
import org.dbam.reaction.internal.edit.EditScript.Parameter;

/**
 * Runs an edit script straight on a store, where it is clear without a plan that nothing changes
 * its owner. It makes the writes that the {@link Planner}'s patch would, with the same identities.
 */
public final class Editor {
  private final Store store;
  private final int self;
  private final boolean alone;

  /** Each node at the top of a parameter that moves, followed by where it goes. */
  private final IntArrayList carried = new IntArrayList();

  private int[] landings = {};
  private int[] newNodes = {};
  private int[] newLinks = {};
  private int[] ports = {};

  /** Makes an editor for a part whose nodes all belong to the environment. */
  public Editor(Part part) {
    store = part.store();
    self = part.self();
    alone = part.isAlone();
  }

  /** Says whether a match, whose nodes are all this member's, needs no plan. */
  public boolean canEdit(EditScript script, int[] nodes) {
    if (script.dropsOrCopies) {
      return false;
    }
    if (alone) {
      return true;
    }
    for (Parameter parameter : script.moving) {
      if (!store.isWhole(nodes[parameter.holder()])) {
        return false;
      }
    }
    return script.newLinks == 0;
  }

  /** Rewrites such a match, given the identity of the first new entity, the second, and so on. */
  public void edit(EditScript script, int[] nodes, int[] links, IntToLongFunction fresh) {
    if (script.reach > landings.length) {
      landings = new int[script.reach];
      newNodes = new int[script.reach];
      newLinks = new int[script.reach];
      ports = new int[script.reach];
    }
    for (int region : script.entered) {
      landings[region] = store.parent(nodes[script.tops[region][0]]);
    }
    if (script.newcomers() > 0) {
      create(script, fresh);
    }
    for (Parameter parameter : script.moving) {
      gather(nodes[parameter.holder()], nodes, place(script, nodes, parameter.places()[0]));
    }
    for (int node : script.changed) {
      change(script, node, nodes, links);
    }
    if (!carried.isEmpty()) {
      carry();
    }
    for (int node : script.deleted) {
      store.strip(nodes[node]);
    }
  }

  private void create(EditScript script, IntToLongFunction fresh) {
    int made = 0;
    for (int link = 0; link < script.links.length; link++) {
      if (script.links[link].origin() == NONE) {
        newLinks[link] = store.add(Kind.EDGE, fresh.applyAsLong(made++), self, false);
      }
    }
    for (int node : script.changed) {
      if (script.nodes[node].origin() == NONE) {
        newNodes[node] = store.add(Kind.NODE, fresh.applyAsLong(made++), self, false);
      }
    }
  }

  private void gather(int holder, int[] matched, int place) {
    for (int child = store.first(holder); child != NONE; child = store.next(child)) {
      if (!Parameters.isMatched(child, matched)) {
        carried.add(child);
        carried.add(place);
      }
    }
  }

  private void carry() {
    for (int at = 0; at < carried.size(); at += 2) {
      store.move(carried.getInt(at), carried.getInt(at + 1));
    }
    carried.clear();
  }

  private void change(EditScript script, int index, int[] nodes, int[] links) {
    Node node = script.nodes[index];
    if (node.relinked()) {
      put(script, index, nodes, links);
      return;
    }
    if (node.relabelled()) {
      store.relabel(nodes[node.origin()], node.label());
    }
    if (node.moved()) {
      store.move(nodes[node.origin()], place(script, nodes, node.place()));
    }
  }

  private void put(EditScript script, int index, int[] nodes, int[] links) {
    Node node = script.nodes[index];
    for (int port = 0; port < node.ports().length; port++) {
      int origin = script.links[node.ports()[port]].origin();
      ports[port] = origin == NONE ? newLinks[node.ports()[port]] : links[origin];
    }
    int entity = place(script, nodes, index);
    int parent = node.moved() ? place(script, nodes, node.place()) : store.parent(entity);
    store.put(entity, node.label(), parent, ports);
    store.setProcess(entity, Part.environment(self));
  }

  private int place(EditScript script, int[] nodes, int place) {
    if (place < 0) {
      return landings[~place];
    }
    int origin = script.nodes[place].origin();
    return origin == NONE ? newNodes[place] : nodes[origin];
  }
}
