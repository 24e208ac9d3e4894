package org.dbam.cli.internal.film;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Model;
import org.dbam.core.PriorityClass;
import org.dbam.core.Rule;

/** Tells the reactions that settle a state from the events that begin a step. */
final class Settling {
  private final Map<String, List<Listing>> listings = new HashMap<>();

  private record Listing(Rule rule, boolean instantaneous) {
    boolean covers(Rule fired) {
      return rule.isOpen()
          ? rule.bindArguments(fired.arguments()) != null
          : rule.arguments().equals(fired.arguments());
    }
  }

  Settling(Model model) {
    for (PriorityClass rules : model.classes()) {
      for (Rule rule : rules.rules()) {
        listings
            .computeIfAbsent(rule.name(), name -> new ArrayList<>())
            .add(new Listing(rule, rules.instantaneous()));
      }
    }
    // Most families are never instantaneous, and their reactions then need no search.
    listings.values().removeIf(family -> family.stream().noneMatch(Listing::instantaneous));
  }

  /** A rule that is in several classes fires in the first. */
  boolean isInstantaneous(Event event) {
    if (event instanceof Event.Fired fired) {
      Rule rule = fired.reaction().rule();
      for (Listing listing : listings.getOrDefault(rule.name(), List.of())) {
        if (listing.covers(rule)) {
          return listing.instantaneous();
        }
      }
    }
    return false;
  }
}
