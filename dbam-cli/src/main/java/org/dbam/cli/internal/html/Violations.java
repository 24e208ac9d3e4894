package org.dbam.cli.internal.html;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.dbam.analysis.Conclusion;
import org.dbam.analysis.Counterexample;
import org.dbam.analysis.Finding;
import org.dbam.cli.internal.film.Endings;
import org.dbam.cli.internal.film.Event;
import org.dbam.cli.internal.film.Film;
import org.dbam.cli.internal.film.Footage;
import org.dbam.cli.internal.film.Reel;
import org.dbam.core.Model;
import org.dbam.reaction.Reaction;

/** Makes a player for each violated property, of the run that leads to its violation. */
final class Violations {
  /** The players of a page have about so many events between them. */
  private static final int MOST_EVENTS = 400;

  private final int count;
  private final Model model;
  private final Gallery gallery;
  private final Map<String, List<Block>> players = new HashMap<>();

  private Violations(int count, Model model, Gallery gallery) {
    this.count = count;
    this.model = model;
    this.gallery = gallery;
  }

  /** Returns the player of each counterexample with its notes, by the name of its property. */
  static Map<String, List<Block>> onEveryRun(
      List<Conclusion> conclusions, Model model, Gallery gallery) {
    int count = (int) conclusions.stream().filter(it -> it.counterexample() != null).count();
    Violations all = new Violations(count, model, gallery);
    for (Conclusion conclusion : conclusions) {
      Counterexample run = conclusion.counterexample();
      if (run != null) {
        var ending = new Projector.Ending(run.loop(), run.deadlock(), identities(run.nodes()));
        all.project(conclusion.property(), () -> all.film(run), ending);
      }
    }
    return all.players;
  }

  /** Returns the same for the violations that some footage reaches, in one pass through it. */
  static Map<String, List<Block>> onOneRun(
      List<Finding> findings, Footage footage, Model model, Gallery gallery) {
    Map<String, Finding.Violation> violations = new LinkedHashMap<>();
    for (Finding finding : findings) {
      Finding.Violation violation = finding.violation();
      if (violation != null) {
        violations.put(finding.property(), violation);
      }
    }
    if (violations.isEmpty()) {
      return Map.of();
    }
    Violations all = new Violations(violations.size(), model, gallery);
    Reel reel = all.reel();
    Set<Long> steps = violations.values().stream().map(Finding.Violation::step).collect(toSet());
    Endings.find(footage, reel, steps, step -> all.projectAt(step, reel, violations));
    return all.players;
  }

  private void projectAt(long step, Reel reel, Map<String, Finding.Violation> violations) {
    violations.forEach(
        (property, violation) -> {
          if (violation.step() == step) {
            Set<Long> blamed = identities(violation.nodes());
            project(property, reel::cut, new Projector.Ending(OptionalInt.empty(), false, blamed));
          }
        });
  }

  /** A film costs a copy of the state for each shot, so none is made for a page that is full. */
  private void project(String property, Supplier<Film> film, Projector.Ending ending) {
    Projector projector = new Projector(gallery, count - players.size());
    String title = "The run that violates " + Phrases.name(property);
    players.put(
        property,
        gallery.room() == 0
            ? List.of(Gallery.NO_ROOM)
            : projector.ending(title, film.get(), ending));
  }

  private Film film(Counterexample run) {
    Reel reel = reel();
    for (Reaction it : run.reactions()) {
      // Its time is only there to make a legal trace, and would mislead.
      reel.add(new Event.Fired(new Reaction(it.rule(), it.nodes(), it.links(), it.created())));
    }
    return reel.cut();
  }

  private Reel reel() {
    return new Reel(model, Math.min(Projector.LONGEST, MOST_EVENTS / count));
  }

  private static Set<Long> identities(List<Finding.Culprit> nodes) {
    return nodes.stream().map(Finding.Culprit::identity).collect(toSet());
  }
}
