package org.dbam.cli.internal.runs;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.dbam.analysis.Finding;
import org.dbam.core.Control;
import org.dbam.core.Model;
import org.dbam.reaction.Summary;
import org.dbam.rules.ModelException;
import org.jspecify.annotations.Nullable;

/** What the summaries of independent runs add up to. Its size does not grow with their number. */
public final class Statistics {
  /** The mean of the nodes that a member owned at the end, and of its reactions. */
  public record Load(double nodes, double reactions) {}

  private final Vocabulary vocabulary;
  private final Tally<Quantity> quantities = new Tally<>();
  private final Tally<String> firings = new Tally<>();
  private final Tally<Integer> nodesOfMembers = new Tally<>();
  private final Tally<Integer> reactionsOfMembers = new Tally<>();
  private final Samples finalStates = new Samples();
  private final Map<Summary.Stop, Long> stops = new EnumMap<>(Summary.Stop.class);
  private final Map<String, Chance> chances = new LinkedHashMap<>();
  private final Map<String, ModelException> faults = new LinkedHashMap<>();
  private boolean gaveUp;
  private Summary.@Nullable Scheduling scheduling;
  private double seconds;

  public Statistics(Model model) {
    vocabulary = new Vocabulary(model);
  }

  /** Adds a run, with what it has shown of any properties that were watched. */
  public void add(Summary run, List<Finding> findings) {
    for (Finding finding : findings) {
      Chance before = chances.getOrDefault(finding.property(), Chance.NONE);
      chances.put(finding.property(), before.plus(finding.verdict()));
      ModelException fault = finding.fault();
      if (fault != null) {
        faults.putIfAbsent(finding.property(), fault);
      }
    }
    gaveUp |= run.gaveUp();
    for (Quantity quantity : Quantity.values()) {
      quantities.add(quantity, quantity.of(run));
    }
    run.rules().forEach((rule, count) -> firings.add(rule, count.doubleValue()));
    for (int member = 0; member < run.members().size(); member++) {
      nodesOfMembers.add(member, (double) run.members().get(member).nodes());
      reactionsOfMembers.add(member, (double) run.members().get(member).reactions());
    }
    finalStates.add(Sample.of(run));
    stops.merge(run.stopped(), 1L, Long::sum);
    scheduling = run.scheduling();
    seconds += run.seconds();
  }

  public long runs() {
    return finalStates.runs();
  }

  /** Returns the time that was spent reacting, summed over the runs. */
  public double seconds() {
    return seconds;
  }

  /** Returns the schedule, which all runs share. There must have been one. */
  public Summary.Scheduling scheduling() {
    return Objects.requireNonNull(scheduling);
  }

  /** Returns how many runs ended in each way that any did. */
  public Map<Summary.Stop, Long> stops() {
    return Collections.unmodifiableMap(stops);
  }

  public Estimate of(Quantity quantity) {
    return new Confidence(runs()).mean(quantities.get(quantity));
  }

  public Map<String, Estimate> rules() {
    return estimate(firings.keys(), firings, new Confidence(runs())::mean);
  }

  public Map<Control, Estimate> controls() {
    Tally<Control> controls = finalStates.controls();
    return estimate(
        vocabulary.controls(controls.keys().stream()), controls, new Confidence(runs())::mean);
  }

  /** Returns, for each predicate's label, the share of runs at whose end it held. */
  public Map<String, Estimate> shares() {
    return estimate(vocabulary.labels(), finalStates.labels(), new Confidence(runs())::share);
  }

  /** Returns the verdicts on each property that was watched, in the order of its file. */
  public Map<String, Chance> chances() {
    return Collections.unmodifiableMap(chances);
  }

  /** Returns the first fault of each property whose arithmetic has failed in any run. */
  public List<ModelException> faults() {
    return List.copyOf(faults.values());
  }

  public List<Load> members() {
    return nodesOfMembers.keys().stream()
        .map(
            member ->
                new Load(
                    nodesOfMembers.get(member).sum() / runs(),
                    reactionsOfMembers.get(member).sum() / runs()))
        .toList();
  }

  private static <K> Map<K, Estimate> estimate(
      Collection<K> keys, Tally<K> tally, Function<Moments, Estimate> method) {
    Map<K, Estimate> estimates = new LinkedHashMap<>();
    keys.forEach(key -> estimates.put(key, method.apply(tally.get(key))));
    return estimates;
  }

  /** Says whether any run stopped as vetoed with moves untried. */
  public boolean gaveUp() {
    return gaveUp;
  }
}
