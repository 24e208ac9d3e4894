package org.dbam.embedding.internal.graph;

import java.util.Arrays;

/** The atoms whose multiplicities may be out of date, lowest in their trees first. */
final class Agenda {
  /** The order only saves recounts, so all that are higher than this can share a level. */
  static final int HIGHEST = Long.SIZE - 1;

  private final long[][] byHeight = new long[HIGHEST + 1][];
  private final int[] sizes = new int[HIGHEST + 1];

  /** A bit for each height that has an atom. */
  private long occupied;

  Agenda() {
    Arrays.fill(byHeight, new long[0]);
  }

  static long atom(Vertex vertex, int entity) {
    return (long) vertex.number << Integer.SIZE | entity;
  }

  static int vertex(long atom) {
    return (int) (atom >> Integer.SIZE);
  }

  static int entity(long atom) {
    return (int) atom;
  }

  void add(Vertex vertex, int entity) {
    int height = Math.min(vertex.height, HIGHEST);
    long[] atoms = byHeight[height];
    int size = sizes[height];
    long atom = atom(vertex, entity);
    if (size > 0 && atoms[size - 1] == atom) {
      return;
    }
    if (size == atoms.length) {
      atoms = Arrays.copyOf(atoms, size + size / 2 + 16);
      byHeight[height] = atoms;
    }
    atoms[size] = atom;
    sizes[height] = size + 1;
    occupied |= 1L << height;
  }

  void add(Vertex[] vertices, int entity) {
    for (Vertex vertex : vertices) {
      add(vertex, entity);
    }
  }

  boolean isEmpty() {
    return occupied == 0;
  }

  /** Removes an atom, of which there must be one. */
  long next() {
    int height = Long.numberOfTrailingZeros(occupied);
    int size = --sizes[height];
    if (size == 0) {
      occupied &= occupied - 1;
    }
    return byHeight[height][size];
  }
}
