package org.dbam.embedding.internal.graph;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.graph.Element.Sort;

/**
 * The multiplicity of every atom on the entities that a member owns. An entity's atoms lie side by
 * side, one for each vertex that can be placed on it, and its tag says where.
 *
 * <p>A cell holds a multiplicity that fits an int, and otherwise says where it is among the large
 * ones. An atom that can be in only one {@link Bag} at a time has its seat in the next cell. After
 * that come the notes of one of the {@link Landmarks}.
 */
final class Atoms {
  private final Store store;
  private final DoubleArrayList large = new DoubleArrayList();
  private final IntArrayList freeLarge = new IntArrayList();

  /** For each size, a block of cells that is free. Its first cell names the next. */
  private final int[] freeBySize;

  private int[] cells = new int[64];
  private int used;

  Atoms(Store store, Forest forest) {
    this.store = store;
    freeBySize = new int[forest.mostCells() + 1];
    Arrays.fill(freeBySize, NONE);
  }

  /** Says whether an entity has atoms here, which a foreign or removed one has not. */
  boolean has(int entity) {
    return store.tag(entity) != NONE;
  }

  /** Says whether a vertex is an atom on an entity. */
  boolean has(Vertex vertex, int entity) {
    if (vertex.sort == Sort.NODE) {
      return store.family(entity) == vertex.family && has(entity);
    }
    if (!has(entity)) {
      return false;
    }
    return store.isLabelled(entity)
        ? vertex.sort == Sort.PLACE && !store.labels().isAtomic(store.label(entity))
        : store.isLink(entity) == (vertex.sort == Sort.LINK);
  }

  double get(Vertex vertex, int entity) {
    int code = cells[store.tag(entity) + vertex.cell];
    return code >= 0 ? code : large.getDouble(~code);
  }

  boolean isZero(Vertex vertex, int entity) {
    return cells[store.tag(entity) + vertex.cell] == 0;
  }

  boolean isOne(Vertex vertex, int entity) {
    return cells[store.tag(entity) + vertex.cell] == 1;
  }

  /** Sets a multiplicity, and says whether it has changed. */
  boolean set(Vertex vertex, int entity, double multiplicity) {
    int at = store.tag(entity) + vertex.cell;
    int before = cells[at];
    if (before < 0 || multiplicity > Integer.MAX_VALUE) {
      return setLarge(at, multiplicity);
    }
    int after = (int) multiplicity;
    cells[at] = after;
    return after != before;
  }

  /** Returns the first cell of a landmark's notes on an entity. */
  int notes(Vertex landmark, int entity) {
    return store.tag(entity) + landmark.cell + (landmark.hasSeat ? 2 : 1);
  }

  int note(int cell) {
    return cells[cell];
  }

  void setNote(int cell, int note) {
    cells[cell] = note;
  }

  /** Returns the seats for one bag of a vertex's atoms. */
  Seats seats(Vertex vertex) {
    return vertex.hasSeat ? new Beside(vertex.cell + 1) : new Seats.Hashed();
  }

  /** Brings some entities' atoms, up to a vertex's, into the cache. The result means nothing. */
  int prefetch(int[] entities, Vertex vertex) {
    int reach = vertex.cell + vertex.cells() - 1;
    int sum = 0;
    for (int entity : entities) {
      int first = Math.max(0, store.tag(entity));
      sum += cells[first] + cells[Math.min(first + reach, cells.length - 1)];
    }
    return sum;
  }

  /** Gives an entity so many cells, with every multiplicity 0. */
  void allocate(int entity, int size) {
    int block = freeBySize[size];
    if (block != NONE) {
      freeBySize[size] = cells[block];
      cells[block] = 0;
    } else {
      // One cell is spare, so that the tag of an entity without cells is within the array too.
      if (used + (long) size >= cells.length) {
        grow(size);
      }
      block = used;
      used += size;
    }
    store.setTag(entity, block);
  }

  /** Takes away an entity's cells, which are all 0 again. */
  void free(int entity, int size) {
    if (size > 0) {
      cells[store.tag(entity)] = freeBySize[size];
      freeBySize[size] = store.tag(entity);
    }
    store.setTag(entity, NONE);
  }

  private void grow(int size) {
    long wanted = Math.min(used + used / 2L + size + 1, Integer.MAX_VALUE - 8);
    if (wanted <= used + (long) size) {
      throw new OutOfMemoryError("one member cannot address this many atoms");
    }
    cells = Arrays.copyOf(cells, (int) wanted);
  }

  private boolean setLarge(int at, double multiplicity) {
    int before = cells[at];
    if (multiplicity <= Integer.MAX_VALUE) {
      freeLarge.add(~before);
      cells[at] = (int) multiplicity;
      return true;
    }
    if (before < 0) {
      return large.set(~before, multiplicity) != multiplicity;
    }
    if (freeLarge.isEmpty()) {
      freeLarge.add(large.size());
      large.add(0.0);
    }
    cells[at] = ~freeLarge.popInt();
    large.set(~cells[at], multiplicity);
    return true;
  }

  /** Seats in a cell of each entity, where 0 stands for none. */
  private final class Beside implements Seats {
    private final int cell;

    Beside(int cell) {
      this.cell = cell;
    }

    @Override
    public int of(int entity) {
      return cells[store.tag(entity) + cell] - 1;
    }

    @Override
    public void set(int entity, int seat) {
      cells[store.tag(entity) + cell] = seat + 1;
    }
  }
}
