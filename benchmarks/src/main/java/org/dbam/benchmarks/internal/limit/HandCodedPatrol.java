package org.dbam.benchmarks.internal.limit;

import java.util.Arrays;

/**
 * The {@code patrol} workload written by hand on int arrays: the limit that a general machine is
 * measured against.
 *
 * <p>It does what the rule asks for and no more. But it looks each link up, where it could add one
 * to the room's number, because the rule does not know that the rooms form a ring.
 */
public final class HandCodedPatrol {
  private final int[] roomOfGuard;
  private final int[] outLinkOfRoom;
  private final int[] inDoorOnLink;
  private final int[] roomOfInDoor;
  private final int[] guardsInRoom;
  private final SplitMix random;

  /** Sets up the initial state of {@code patrol(rooms)}. A guard needs two rooms to move. */
  public HandCodedPatrol(int rooms, long seed) {
    if (rooms < 2) {
      throw new IllegalArgumentException("a patrol needs at least 2 rooms, not " + rooms);
    }
    roomOfGuard = new int[rooms - rooms / 2];
    outLinkOfRoom = new int[rooms];
    inDoorOnLink = new int[rooms];
    roomOfInDoor = new int[rooms];
    guardsInRoom = new int[rooms];
    Arrays.setAll(roomOfGuard, guard -> 2 * guard);
    Arrays.setAll(outLinkOfRoom, room -> (room + 1) % rooms);
    Arrays.setAll(inDoorOnLink, link -> link);
    Arrays.setAll(roomOfInDoor, door -> door);
    Arrays.setAll(guardsInRoom, room -> room % 2 == 0 ? 1 : 0);
    random = new SplitMix(seed);
  }

  /** Fires that many reactions. Each guard is one occurrence, so each is equally likely to move. */
  public void run(long reactions) {
    for (long fired = 0; fired < reactions; fired++) {
      int guard = random.below(roomOfGuard.length);
      int from = roomOfGuard[guard];
      int to = roomOfInDoor[inDoorOnLink[outLinkOfRoom[from]]];
      roomOfGuard[guard] = to;
      guardsInRoom[from]--;
      guardsInRoom[to]++;
    }
  }

  /** Returns how many guards are in a room. Rooms are numbered from 0 along the ring. */
  int guardsIn(int room) {
    return guardsInRoom[room];
  }
}
