package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dbam.analysis.Finding.Culprit;
import org.dbam.core.Model;
import org.dbam.oracle.FiniteModels;
import org.dbam.oracle.Isomorphism;
import org.dbam.oracle.Property;
import org.dbam.oracle.RandomModels;
import org.dbam.oracle.RandomProperties;
import org.dbam.oracle.ShortRuns;
import org.dbam.oracle.State;
import org.dbam.oracle.Timeline;
import org.dbam.oracle.Truth;
import org.dbam.reaction.simulation.Recording;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;
import org.junit.jupiter.api.Test;

/**
 * Random properties on every run of random models, against the oracle's value of them on each
 * counterexample and on all short runs. A failure names its seed: {@code -Dseeds.from=S -Dseeds=1}
 * runs it again, and a larger count runs more.
 */
class RandomChecksTest {
  private static final long SEEDS = Long.getLong("seeds", 60);
  private static final int PROPERTIES = 8;

  private final Coverage coverage = new Coverage();

  @Test
  void onSmallStateSpacesEachConclusionIsTheOracles() {
    for (long seed = Coverage.FIRST_SEED; seed < Coverage.FIRST_SEED + SEEDS; seed++) {
      attempt(seed, FiniteModels.text(seed, 2 + (int) (seed % 2)), Integer.MAX_VALUE);
    }

    assertThat(coverage.count("UNKNOWN")).isZero();
    coverage.assertAtLeast(SEEDS, "HOLDS", "VIOLATED", "path");
    coverage.assertAtLeast(SEEDS / 5.0, "lasso", "deadlock path", "long path", "cut short");
    coverage.assertAtLeast(10 * SEEDS, "confirming lassos");
    coverage.assertAtLeast(SEEDS / 100.0, Coverage.COMMON.toArray(String[]::new));
  }

  @Test
  void onAPartOfTheStateSpaceOfAnyKindOfModelNoConclusionIsWrong() {
    for (long seed = Coverage.FIRST_SEED; seed < Coverage.FIRST_SEED + SEEDS / 6.0; seed++) {
      attempt(seed, RandomModels.wholeLanguage(seed), 60);
    }

    coverage.assertAtLeast(SEEDS / 10.0, "HOLDS", "VIOLATED", "UNKNOWN", "path");
  }

  private void attempt(long seed, String text, int maxStates) {
    ModelFile source = BigLanguage.parse(text);
    Model model = source.model();
    List<Property> properties = RandomProperties.ofEveryRun(model, seed, PROPERTIES);
    String subject = RandomProperties.text(properties);
    try {
      PropertyFile file = PropertyFile.parse(subject, source);
      List<Conclusion> whole =
          Checker.of(file).threads(1).maxStates(maxStates).check().conclusions();
      List<Conclusion> cut =
          Checker.of(file).threads(1).maxStates(1 + (int) (seed % 7)).check().conclusions();
      List<Timeline> runs = ShortRuns.of(model);
      for (int index = 0; index < PROPERTIES; index++) {
        Property property = properties.get(index);
        subject = property.toString();
        check(whole.get(index), property, model, runs);
        coverage.add(property, whole.get(index).verdict());
        if (cut.get(index).verdict() == Verdict.UNKNOWN) {
          coverage.add("cut short", 1);
        } else {
          assertThat(cut.get(index).verdict()).isEqualTo(whole.get(index).verdict());
          if (cut.get(index).counterexample() != null) {
            assertViolates(cut.get(index).counterexample(), property, model);
          }
        }
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed %d: %s%n%s%s".formatted(seed, e, text, subject), e);
    }
  }

  private void check(Conclusion conclusion, Property property, Model model, List<Timeline> runs) {
    Counterexample run = conclusion.counterexample();
    assertThat(run != null).isEqualTo(conclusion.verdict() == Verdict.VIOLATED);
    if (conclusion.verdict() == Verdict.HOLDS) {
      assertThat(runs).as("it holds").noneMatch(each -> property.on(each) == Truth.FALSE);
      coverage.add("confirming lassos", runs.stream().filter(Timeline::isEndless).count());
    } else if (run != null) {
      assertViolates(run, property, model);
      int length = run.steps().size();
      if (run.loop().isEmpty()) {
        assertThat(runs)
            .as("no path is shorter than %d", length)
            .filteredOn(each -> each.last() < length)
            .filteredOn(each -> !each.isEndless() || each.isDeadlock(each.last()))
            .noneMatch(each -> property.on(each) == Truth.FALSE);
      }
      coverage.add(run.loop().isPresent() ? "lasso" : run.deadlock() ? "deadlock path" : "path", 1);
      coverage.addIf("long path", run.loop().isEmpty() && length > 2);
    }
  }

  private static void assertViolates(Counterexample run, Property property, Model model) {
    Recording recording = new Recording(model, false);
    run.reactions().forEach(recording::add);
    Timeline recorded = recording.timeline();
    List<State> states = recorded.states();
    State last = states.get(recorded.last());
    assertThat(run.steps()).hasSize(recorded.last());

    Timeline timeline = Timeline.counted(states);
    if (run.loop().isPresent()) {
      int loop = run.steps().indexOf(run.loop().getAsInt());
      assertThat(Isomorphism.equal(states.get(loop).bigraph(), last.bigraph())).isTrue();
      timeline = Timeline.lasso(states.subList(0, recorded.last()), loop);
    } else if (recorded.isDeadlock(recorded.last())) {
      timeline = timeline.deadlocked();
    }
    assertThat(!run.deadlock() || recorded.isDeadlock(recorded.last())).isTrue();
    assertThat(property.on(timeline)).as("on %s", timeline).isEqualTo(Truth.FALSE);
    for (Culprit node : run.nodes()) {
      assertThat(last.has(node.identity(), node.control())).as("%s", node).isTrue();
    }
  }
}
