package org.dbam.benchmarks;

import static org.dbam.benchmarks.internal.measure.Printer.print;

import java.util.Arrays;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.rules.BigLanguage;

/**
 * Compares one member with the hand-coded limit on {@code patrol}. The two take turns in one JVM,
 * so that whatever else the computer is doing slows both.
 */
public final class PatrolBenchmark {
  private static final int DEFAULT_ROOMS = 300_000;
  private static final int WARM_UPS = 2;
  private static final int REPEATS = 7;
  private static final long MACHINE_STEPS = 2_000_000;
  private static final long HAND_CODED_STEPS = 50_000_000;
  private static final long SEED = 1;

  private PatrolBenchmark() {}

  /** Takes the number of rooms, and prints the median, least and greatest rates and their ratio. */
  public static void main(String[] arguments) {
    if (arguments.length > 1 || (arguments.length == 1 && !arguments[0].matches("[1-9]\\d{1,7}"))) {
      System.err.println("usage: benchmarks/run ROOMS, with 10 to 99999999 rooms");
      System.exit(2);
    }
    int rooms = arguments.length == 0 ? DEFAULT_ROOMS : Integer.parseInt(arguments[0]);
    Model model = BigLanguage.parse(Workloads.patrol(rooms)).model();
    HandCodedPatrol handCoded = new HandCodedPatrol(rooms, SEED);
    double[] machineRates = new double[REPEATS];
    double[] handCodedRates = new double[REPEATS];
    try (Machine machine = Machine.builder(model).seed(SEED).start()) {
      double secondsSoFar = 0;
      for (int turn = -WARM_UPS; turn < REPEATS; turn++) {
        double seconds = machine.run(MACHINE_STEPS).seconds();
        long start = System.nanoTime();
        handCoded.run(HAND_CODED_STEPS);
        if (turn >= 0) {
          handCodedRates[turn] = HAND_CODED_STEPS * 1e9 / (System.nanoTime() - start);
          machineRates[turn] = MACHINE_STEPS / (seconds - secondsSoFar);
        }
        secondsSoFar = seconds;
      }
    }
    print("patrol %d (%,d nodes), reactions per second", rooms, model.initial().nodes());
    print("%-12s %13s %13s %13s", "", "median", "least", "greatest");
    double ratio = row("hand-coded", handCodedRates) / row("one member", machineRates);
    print("one member does 1/%.1f of the hand-coded rate", ratio);
  }

  /** Prints a row, and returns its median. */
  private static double row(String name, double[] rates) {
    double[] sorted = Arrays.stream(rates).sorted().toArray();
    double median = sorted[sorted.length / 2];
    print("%-12s %,13.0f %,13.0f %,13.0f", name, median, sorted[0], sorted[sorted.length - 1]);
    return median;
  }
}
