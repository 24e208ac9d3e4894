package org.dbam.cli.internal.html;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a page. Its JSON has these components, and its name in lower case as {@code kind}. The
 * resource {@code data.d.ts} says the same to the scripts. A picture is a number in the {@link
 * Gallery}.
 */
sealed interface Block {
  /** Some words that explain a block, or say what is left out and why. */
  record Note(String text) implements Block {}

  /** Labelled values. */
  record Facts(List<Fact> facts) implements Block {}

  /**
   * Rows that each have a name, and then figures.
   *
   * @param bars for each row the length of a bar beside it, if they have any
   */
  record Table(List<String> header, List<List<String>> rows, List<Double> bars) implements Block {}

  /**
   * Curves over time.
   *
   * @param axis what the moments are
   * @param runs how many runs each moment is the mean of
   * @param lanes whether each curve has a lane of its own, from 0 to 1
   */
  record Chart(
      String title,
      String axis,
      List<Double> moments,
      List<Long> runs,
      boolean lanes,
      List<Curve> curves)
      implements Block {}

  /** Members, and the pairs of them that have had to do with each other. */
  record Overlay(List<Double> nodes, List<Channel> channels) implements Block {}

  /** One picture. */
  record Figure(String caption, int picture) implements Block {}

  /**
   * Frames to step through.
   *
   * @param first the one that is shown at first
   * @param loop the one that follows the last, if any does
   */
  record Player(String title, List<Frame> frames, int first, @Nullable Integer loop)
      implements Block {}

  /** What was found of a property, and the evidence. */
  record Judgement(String property, String verdict, String reason, List<Block> evidence)
      implements Block {}

  /** States to choose from, and the picture of their graph if there was room for it. */
  record Space(@Nullable Integer graph, List<State> states) implements Block {}

  /** One of {@link Facts}. */
  record Fact(String label, String value) {}

  /** One of a {@link Chart}. The ends of its band are empty if it is of one run. */
  record Curve(String name, List<Double> values, List<Double> lows, List<Double> highs) {}

  /** Two members of an {@link Overlay}, with the sums of both directions. */
  record Channel(int one, int other, double ties, double messages) {}

  /**
   * One of a {@link Player}.
   *
   * @param views figures, or notes in their place
   */
  record Frame(String title, String detail, boolean inLoop, List<Block> views) {}

  /**
   * One of a {@link Space}.
   *
   * @param view a figure, or a note in its place
   * @param remark what there is to say of its transitions, such as that it has none
   */
  record State(Block view, List<Fact> facts, List<Way> ways, String remark) {}

  /** A transition out of a {@link State}. */
  record Way(int target, String label) {}
}
