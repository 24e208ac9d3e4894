package org.dbam.analysis.internal.ltl;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.dbam.analysis.Counterexample;
import org.dbam.analysis.Finding;
import org.dbam.analysis.internal.explore.StateGraph;
import org.dbam.analysis.internal.match.Specimen;
import org.dbam.analysis.internal.rewrite.Move;
import org.dbam.analysis.internal.rewrite.Rulebook;
import org.dbam.analysis.internal.state.Form;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.analysis.internal.state.Workbench;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.internal.exact.Enactment;

/**
 * Tells a path of a state space as reactions. It takes each step again as the exploration did, and
 * makes the same one in a state with identities, through an isomorphism that the canonical forms of
 * the two give. So the path is kept even if the result of settling depends on the order of nodes.
 */
final class Narrator {
  private final Model model;
  private final StateGraph graph;
  private final Specimen source;
  private final Workbench target;
  private final Workbench mirror;
  private final Rulebook rules;
  private final Enactment enactment;
  private final List<Reaction> reactions = new ArrayList<>();

  // These give the identities of the enacted state, by the positions and numbers in its form.
  private final Int2LongMap nodeIdentities = new Int2LongOpenHashMap();
  private final Int2LongMap linkIdentities = new Int2LongOpenHashMap();

  private double time;

  private record Match(Move move, int[] nodes, int[] links, double weight) {}

  private Narrator(Model model, StateGraph graph) {
    this.model = model;
    this.graph = graph;
    source = new Specimen(model, graph.codebook());
    target = source.newWorkbench();
    mirror = source.newWorkbench();
    rules = new Rulebook(model, source, () -> {});
    enactment = new Enactment(model);
    time = model.kind() == Model.Kind.SBRS ? 0 : Double.NaN;
  }

  static Counterexample tell(Witness witness, Model model, StateGraph graph) {
    return new Narrator(model, graph).tell(witness);
  }

  private Counterexample tell(Witness witness) {
    reactions.addAll(enactment.settleBeginning(time));
    List<Integer> steps = new ArrayList<>();
    source.load(graph.form(0));
    for (int at = 1; at < witness.states().size(); at++) {
      steps.add(reactions.size());
      Form next = graph.form(witness.states().getInt(at));
      stepTo(next);
      source.load(next);
    }
    reflect(source.workbench());
    List<Finding.Culprit> culprits = new ArrayList<>();
    for (Blame.Suspect suspect : witness.suspects()) {
      long identity = nodeIdentities.get(source.workbench().position(suspect.place()));
      culprits.add(new Finding.Culprit(suspect.name(), suspect.control(), identity));
    }
    OptionalInt loop = witness.loop().stream().map(steps::get).findFirst();
    return new Counterexample(
        reactions, steps, loop, witness.deadlock(), culprits, witness.values());
  }

  private void stepTo(Form next) {
    List<Match> matches = new ArrayList<>();
    rules.list(
        (move, nodes, links, occurrences) -> {
          double weight = model.kind() == Model.Kind.BRS ? 1 : move.rule().weight() * occurrences;
          matches.add(new Match(move, nodes.clone(), links.clone(), weight));
        });
    // Any later time would do. This is the mean stay in the state.
    time += 1 / matches.stream().mapToDouble(Match::weight).sum();
    Match match =
        matches.stream().filter(m -> m.weight() > 0 && leadsTo(m, next)).findFirst().orElseThrow();
    enact(source.workbench(), match.move(), match.nodes(), match.links());
    rules.settle(
        fire(match), (move, nodes, links, occurrences) -> enact(target, move, nodes, links));
  }

  private boolean leadsTo(Match match, Form next) {
    rules.settle(fire(match));
    return target.form().equals(next);
  }

  private Slate fire(Match match) {
    Slate slate = target.slate();
    slate.copyFrom(source.slate());
    match.move().fire(slate, match.nodes(), match.links());
    return slate;
  }

  /** Makes a reaction of a match on a workbench whose state is equal to the enacted one. */
  private void enact(Workbench bench, Move move, int[] nodes, int[] links) {
    reflect(bench);
    reactions.add(
        enactment.fire(
            move.instance(),
            Arrays.stream(nodes).map(bench::position).mapToLong(nodeIdentities::get).toArray(),
            Arrays.stream(links).map(bench::number).mapToLong(linkIdentities::get).toArray(),
            time));
  }

  /** Finds the identity of each node and link of a workbench. */
  private void reflect(Workbench bench) {
    Enactment.Scene scene = enactment.scene();
    Bigraph state = scene.state();
    mirror.load(state);
    if (!mirror.form().equals(bench.form())) {
      throw new IllegalStateException("a counterexample has left the path that was found");
    }
    Slate slate = mirror.slate();
    for (int node = 0; node < state.nodes(); node++) {
      int place = slate.regions() + node;
      nodeIdentities.put(mirror.position(place), scene.identities().ofPlace(node));
      for (int port = 0; port < slate.arity(place); port++) {
        linkIdentities.put(
            mirror.number(slate.link(slate.firstPort(place) + port)),
            scene.identities().ofLink(state.link(node, port)));
      }
    }
  }
}
