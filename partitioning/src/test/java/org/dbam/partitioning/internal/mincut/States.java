package org.dbam.partitioning.internal.mincut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.rules.BigLanguage;

/** States of known shape, whose parts are written in shuffled order. */
final class States {
  private static final Bigraph SAMPLE = parse("Room.1 | Agent.1 | Door{x}");
  static final Control ROOM = SAMPLE.control(0);
  static final Control AGENT = SAMPLE.control(1);
  static final Control DOOR = SAMPLE.control(2);

  private States() {}

  static Bigraph parse(String state) {
    return BigLanguage.parse(
            """
            ctrl Room = 0; ctrl Agent = 0; atomic ctrl Door = 1; atomic ctrl A = 0;
            big s = %s;
            begin brs init s; rules = []; end
            """
                .formatted(state))
        .model()
        .initial();
  }

  static Bigraph ring(int rooms) {
    return rooms(rooms, ringOf(rooms), false);
  }

  /** A ring whose rooms all lie in one node, and all have a door on each of three shared names. */
  static Bigraph crowdedRing(int rooms) {
    return rooms(rooms, ringOf(rooms), true);
  }

  static Bigraph grid(int side) {
    List<int[]> doors = new ArrayList<>();
    for (int line = 0; line < side; line++) {
      for (int step = 1; step < side; step++) {
        doors.add(new int[] {line * side + step - 1, line * side + step});
        doors.add(new int[] {(step - 1) * side + line, step * side + line});
      }
    }
    return rooms(side * side, doors, false);
  }

  /** A ring of clusters, with one link from each to the next and many at random within each. */
  static Bigraph clusters(int count, int size) {
    Random random = new Random(2);
    List<int[]> doors = new ArrayList<>();
    for (int first = 0; first < count * size; first += size) {
      doors.add(new int[] {first, (first + size + 1) % (count * size)});
      for (int door = 0; door < 3 * size; door++) {
        doors.add(new int[] {first + door % size, first + random.nextInt(size)});
      }
    }
    return rooms(count * size, doors, false);
  }

  /** Rooms that each have a door on the one link of their group. */
  static Bigraph groups(int count, int size) {
    return rooms(
        count * size,
        IntStream.range(0, count)
            .mapToObj(group -> IntStream.range(group * size, (group + 1) * size).toArray())
            .toList(),
        false);
  }

  static Bigraph chain(int depth) {
    Bigraph.Builder builder = Bigraph.builder();
    int place = builder.addRegion();
    for (int level = 0; level < depth; level++) {
      place = builder.addNode(ROOM, place);
    }
    return builder.build();
  }

  /** A random forest with random links. */
  static Bigraph tangle(int nodes, Random random) {
    Bigraph.Builder builder = Bigraph.builder();
    List<Integer> places = new ArrayList<>(List.of(builder.addRegion(), builder.addRegion()));
    int names = 1 + random.nextInt(nodes);
    int reach = 1 + random.nextInt(nodes);
    for (int node = 0; node < nodes; node++) {
      int parent = places.get(random.nextInt(Math.min(reach, places.size())));
      if (random.nextBoolean()) {
        builder.addNode(DOOR, parent, builder.addName("x" + random.nextInt(names)));
      } else {
        places.add(builder.addNode(random.nextInt(4) == 0 ? AGENT : ROOM, parent));
      }
    }
    return builder.build();
  }

  private static List<int[]> ringOf(int rooms) {
    return IntStream.range(0, rooms).mapToObj(i -> new int[] {i, (i + 1) % rooms}).toList();
  }

  private static Bigraph rooms(int count, List<int[]> links, boolean crowded) {
    Bigraph.Builder builder = Bigraph.builder();
    int region = builder.addRegion();
    int floor = crowded ? builder.addNode(ROOM, region) : region;
    List<Integer> rooms = new ArrayList<>();
    for (int room = 0; room < count; room++) {
      rooms.add(builder.addNode(ROOM, floor));
      for (String name : crowded ? List.of("x", "y", "z") : List.<String>of()) {
        builder.addNode(DOOR, rooms.get(room), builder.addName(name));
      }
    }
    Collections.shuffle(rooms, new Random(1));
    List<int[]> shuffled = new ArrayList<>(links);
    Collections.shuffle(shuffled, new Random(1));
    for (int[] ends : shuffled) {
      int edge = builder.addEdge();
      for (int end : ends) {
        builder.addNode(DOOR, rooms.get(end), edge);
      }
    }
    return builder.build();
  }
}
