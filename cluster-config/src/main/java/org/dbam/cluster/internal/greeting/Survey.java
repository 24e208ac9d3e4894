package org.dbam.cluster.internal.greeting;

import static java.util.stream.Collectors.joining;
import static org.dbam.cluster.internal.config.Addresses.spell;

import java.net.InetSocketAddress;
import java.util.List;
import org.dbam.cluster.internal.greeting.Sighting.Absent;
import org.dbam.cluster.internal.greeting.Sighting.Greeted;
import org.dbam.cluster.internal.greeting.Sighting.Refused;
import org.dbam.cluster.internal.greeting.Sighting.Silent;

/** What was found at all of a cluster's addresses at one time. */
public record Survey(List<Sighting> sightings) {
  /** Returns the members that answered. */
  public List<Greeted> members() {
    return sightings.stream().filter(Greeted.class::isInstance).map(Greeted.class::cast).toList();
  }

  /** Returns the number of addresses at which there is something other than a fellow member. */
  public long refusals() {
    return sightings.stream().filter(Refused.class::isInstance).count();
  }

  /** Says whether more patience might have found more. */
  public boolean hasSilence() {
    return sightings.stream().anyMatch(Silent.class::isInstance);
  }

  /** Returns the ring that all others yield to. */
  public Ring foremost() {
    return members().stream()
        .map(member -> member.greeting().ring())
        .max(Ring.RANK)
        .orElse(Ring.NONE);
  }

  /**
   * Returns the addresses to join through: the foremost ring's, or those of all who are starting.
   */
  public List<InetSocketAddress> seeds() {
    String eldest = foremost().eldest();
    return members().stream()
        .filter(member -> member.greeting().ring().eldest().equals(eldest))
        .map(Greeted::address)
        .toList();
  }

  /** Says what is wrong at each address where no member answered. */
  public String complaints() {
    return sightings.stream()
        .map(Survey::complaint)
        .filter(complaint -> !complaint.isEmpty())
        .collect(joining("; "));
  }

  private static String complaint(Sighting sighting) {
    if (sighting instanceof Refused refused) {
      return spell(refused.address()) + " " + refused.reason();
    } else if (sighting instanceof Absent absent) {
      return spell(absent.address()) + " " + absent.reason();
    } else if (sighting instanceof Silent silent) {
      return spell(silent.address()) + " does not answer in time";
    }
    return "";
  }
}
