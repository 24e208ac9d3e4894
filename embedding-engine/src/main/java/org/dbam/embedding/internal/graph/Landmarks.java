package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import org.dbam.embedding.internal.graph.Element.Sort;

/**
 * Remembers where walks have led through what rules leave alone, such as walls, doors and tracks.
 *
 * <p>Below an atom with one candidate a walk has no choice. If its vertex is a <em>landmark</em>,
 * the entities of that walk are kept in the atom's cells, and the next walk copies them from there.
 * Which vertices are landmarks is a guess. So any change at or below one begins a new <em>era</em>,
 * in which all is forgotten.
 */
final class Landmarks {
  /** A shorter walk is as quick as recalling it. */
  private static final int FEWEST_BELOW = 2;

  /** Nothing is remembered in the last era, so that none has to follow it. */
  private static final int LAST_ERA = Integer.MAX_VALUE;

  private final Atoms atoms;
  private int era = 1;

  Landmarks(Atoms atoms) {
    this.atoms = atoms;
  }

  /** Makes landmarks of the highest nodes of a tree at and below which nothing is restless. */
  static void choose(Vertex vertex) {
    int below = stillBelow(vertex);
    if (vertex.sort == Sort.NODE && below >= FEWEST_BELOW) {
      vertex.recalls = below;
      fix(vertex);
      return;
    }
    for (Vertex branch : vertex.branches) {
      choose(branch);
    }
  }

  void forgetAll() {
    era = era == LAST_ERA ? era : era + 1;
  }

  /** Fills the slots after a landmark's own if it knows them, and says whether it did. */
  boolean recall(Vertex landmark, int[] entities, int slot) {
    int at = atoms.notes(landmark, entities[slot]);
    if (atoms.note(at) != era) {
      return false;
    }
    for (int below = 1; below <= landmark.recalls; below++) {
      entities[slot + below] = atoms.note(at + below);
    }
    return true;
  }

  /**
   * Keeps the slots after a landmark's own, if the walk had no choice and stayed on this member.
   */
  void remember(Vertex landmark, int[] entities, int slot) {
    if (era == LAST_ERA || !atoms.isOne(landmark, entities[slot])) {
      return;
    }
    int at = atoms.notes(landmark, entities[slot]);
    for (int below = 1; below <= landmark.recalls; below++) {
      if (entities[slot + below] == NONE) {
        return;
      }
      atoms.setNote(at + below, entities[slot + below]);
    }
    atoms.setNote(at, era);
  }

  /** Returns the entity so many slots after a landmark's, or NONE if it does not know. */
  int peek(Vertex landmark, int entity, int below) {
    if (!atoms.has(landmark, entity)) {
      return NONE;
    }
    int at = atoms.notes(landmark, entity);
    return atoms.note(at) == era ? atoms.note(at + below) : NONE;
  }

  /** Clears the cells of an entity that is about to give them up. */
  void erase(Vertex landmark, int entity) {
    for (int below = 0; below <= landmark.recalls; below++) {
      atoms.setNote(atoms.notes(landmark, entity) + below, 0);
    }
  }

  /** Returns the number of vertices below one, or NONE if any is restless or has copies. */
  private static int stillBelow(Vertex vertex) {
    int count = 0;
    for (Vertex branch : vertex.branches) {
      int below = branch.copies == 1 ? stillBelow(branch) : NONE;
      if (below == NONE) {
        return NONE;
      }
      count += below + 1;
    }
    return vertex.restless ? NONE : count;
  }

  private static void fix(Vertex vertex) {
    vertex.fixed = true;
    for (Vertex branch : vertex.branches) {
      fix(branch);
    }
  }
}
