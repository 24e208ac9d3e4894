package org.dbam.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The {@code .big} text of the benchmark models. Each takes a size of at least 1. */
public final class Workloads {
  private static final int DEPOTS = 20;
  private static final int WARD = 10;
  private static final int GEAR_VALUES = 1_000;

  private Workloads() {}

  /** A ring of {@code n} rooms with a guard in every second one: 3.5 n nodes, and local moves. */
  public static String patrol(int n) {
    requireSize(n);
    return patrol(n, n, room -> room);
  }

  /** The same ring as {@link #patrol}, with its rooms written in an order that a seed fixes. */
  public static String shuffledPatrol(int n, long seed) {
    requireSize(n);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return patrol(n, n, order::get);
  }

  /** {@code n} patrols of ten rooms and five guards each, with no door between them. */
  public static String wards(int n) {
    requireSize(n);
    return patrol(n * WARD, WARD, room -> room);
  }

  private static String patrol(int n, int length, IntUnaryOperator order) {
    return """
        ctrl Room = 0;
        atomic ctrl In = 1;
        atomic ctrl Out = 1;
        atomic ctrl Guard = 0;

        react walk =
          Room.(Out{d} | Guard | id) || Room.(In{d} | id)
          --> Room.(Out{d} | id) || Room.(In{d} | Guard | id);

        """
        + system(rings(n, length, order, "Room", "d", "Guard"), "", "walk");
  }

  /** An epidemic among {@code n} people in one place, whose pair rule has O(n²) occurrences. */
  public static String crowd(int n) {
    requireSize(n);
    int sick = Math.max(1, n / 10);
    return """
        atomic ctrl S = 0;
        atomic ctrl I = 0;
        atomic ctrl R = 0;

        react infect = S | I -[ 2.0 / %s.0 ]-> I | I;
        react recover = I -[ 1.0 ]-> R;
        react wane = R -[ 1.0 ]-> S;

        big s0 = par(%s, S) | par(%s, I);

        begin sbrs
          init s0;
          rules = [ { infect, recover, wane } ];
        end
        """
        .formatted(n, n - sick, sick);
  }

  /** {@code n} voters in one place, any of whom may win another over. */
  public static String voters(int n) {
    requireSize(n);
    return """
        atomic ctrl Yes = 0;
        atomic ctrl No = 0;

        react persuade = Yes | No --> Yes | Yes;
        react dissuade = Yes | No --> No | No;

        big s0 = par(%s, Yes | No);

        begin brs
          init s0;
          rules = [ { persuade, dissuade } ];
        end
        """
        .formatted((n + 1) / 2);
  }

  /** {@code n} shops and {@code n} buyers, who trade across the whole state. */
  public static String market(int n) {
    requireSize(n);
    String traders =
        "par(" + n + ", Shop.(Good | Good | Good)) | par(" + n + ", Buyer.(Coin | Coin))";
    return """
        ctrl Shop = 0;
        ctrl Buyer = 0;
        atomic ctrl Good = 0;
        atomic ctrl Coin = 0;

        react buy = Shop.(Good | id) || Buyer.(Coin | id) --> Shop.(Coin | id) || Buyer.(Good | id);
        react sell = Shop.(Coin | id) || Buyer.(Good | id) --> Shop.(Good | id) || Buyer.(Coin | id);

        """
        + system(traders, "", "buy, sell");
  }

  /** Ten lorries of {@code n} crates each drive round 20 depots. A move must not cost O(n). */
  public static String convoy(int n) {
    requireSize(n);
    return """
        ctrl Depot = 0;
        ctrl Lorry = 0;
        atomic ctrl Crate = 0;
        atomic ctrl In = 1;
        atomic ctrl Out = 1;

        react drive =
          Depot.(Out{r} | Lorry.id | id) || Depot.(In{r} | id)
          --> Depot.(Out{r} | id) || Depot.(In{r} | Lorry.id | id)
          @ [1, 0, 2];

        """
        + system(
            rings(DEPOTS, DEPOTS, stop -> stop, "Depot", "r", "Lorry.par(" + n + ", Crate)"),
            "",
            "drive");
  }

  /** {@code n} counters, turned by 1,000 instances of one rule. */
  public static String gears(int n) {
    return gears(n, GEAR_VALUES);
  }

  /** {@code n} counters, turned by as many instances of one rule as they have values. */
  public static String gears(int n, int values) {
    requireSize(n);
    requireSize(values);
    return """
        ctrl Gear = 0;
        atomic fun ctrl At(x) = 0;

        fun react turn(x) = Gear.At(x) --> Gear.At(x + 1);
        react wrap = Gear.At(%s) --> Gear.At(0);

        """
            .formatted(values)
        + system(
            "par(" + n + ", Gear.At(0))",
            "  int x = [0:1:" + (values - 1) + "];\n",
            "turn(x), wrap");
  }

  /** {@code n} dining philosophers in a ring, for state-space exploration. */
  public static String philosophers(int n) {
    requireSize(n);
    IntFunction<String> seat =
        i -> "Thinking.(Left{f" + i + "} | Right{f" + (i + 1) % n + "}) | Fork{f" + i + "}";
    return """
        ctrl Thinking = 0;
        ctrl Waiting = 0;
        ctrl Eating = 0;
        atomic ctrl Left = 1;
        atomic ctrl Right = 1;
        atomic ctrl Fork = 1;

        react take_left = Thinking.(Left{l} | id) | Fork{l} --> Waiting.(Left{l} | id);
        react take_right = Waiting.(Right{r} | id) | Fork{r} --> Eating.(Right{r} | id);
        react put_down =
          Eating.(Left{l} | Right{r}) --> Thinking.(Left{l} | Right{r}) | Fork{l} | Fork{r};

        """
        + system(closed(n, "f", seat), "", "take_left, take_right, put_down");
  }

  /** Stops joined by one-way links into rings of a length, with a traveller in every second one. */
  private static String rings(
      int stops,
      int length,
      IntUnaryOperator order,
      String control,
      String link,
      String traveller) {
    return closed(
        stops,
        link,
        place -> {
          int i = order.applyAsInt(place);
          int next = i - i % length + (i + 1) % length;
          String doors = "In{" + link + i + "} | Out{" + link + next + "}";
          return control + ".(" + doors + (i % 2 == 0 ? " | " + traveller : "") + ")";
        });
  }

  /** The parts side by side, with as many links closed around them. */
  private static String closed(int count, String link, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(i -> "/" + link + i).collect(joining(" "))
        + IntStream.range(0, count).mapToObj(part).collect(joining("\n  | ", " (\n    ", ")"));
  }

  private static String system(String state, String parameters, String rules) {
    return """
        big s0 = %s;

        begin brs
        %s  init s0;
          rules = [ { %s } ];
        end
        """
        .formatted(state, parameters, rules);
  }

  private static void requireSize(int n) {
    if (n < 1) {
      throw new IllegalArgumentException("the size of a workload is at least 1, not " + n);
    }
  }
}
