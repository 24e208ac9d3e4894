package org.dbam.cli.internal.partition;

import java.util.concurrent.CancellationException;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Summary;

/**
 * What came of trying one strategy.
 *
 * @param layout that of the state in which the run started
 * @param spanning of the run's reactions, ordinary or instantaneous, those that spanned members
 */
public record Trial(String strategy, Layout layout, Fraction spanning, Summary.Stop stopped) {
  /**
   * Measures a new machine, and runs it for so many steps.
   *
   * @throws CancellationException if it is stopped meanwhile, since half a run compares with none
   */
  public static Trial of(Machine machine, long steps) {
    // Settling comes before the state is dealt out, so it is no work of the strategy's.
    Summary start = whole(machine.run(0));
    Layout layout = Layout.of(machine.nodes(), start.members().size());
    Summary end = whole(machine.run(steps));
    long reactions = end.reactions() + end.instantaneous() - start.instantaneous();
    Fraction spanning = new Fraction(end.traffic().distributed(), reactions);
    return new Trial(machine.partition(), layout, spanning, end.stopped());
  }

  private static Summary whole(Summary summary) {
    if (summary.stopped() == Summary.Stop.INTERRUPTED) {
      throw new CancellationException();
    }
    return summary;
  }
}
