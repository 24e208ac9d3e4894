package org.dbam.docs;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import org.dbam.docs.Block.Mark;

/**
 * What a page says that a command prints. A line of three dots stands for any lines, and a time
 * that the command took for any other.
 */
record ShownOutput(Block block) {
  private static final Pattern DURATION =
      Pattern.compile("(?<= in )[\\d.]+ s( \\([\\d,]+ a second\\))?|(?<=\"seconds\":)[\\d.E-]+");

  /** The width of a figure moves its column, so the spaces before it are part of it. */
  private static final Pattern FIGURE = Pattern.compile(" *\\d+([.,]\\d+)*");

  boolean matches(String printed) {
    String lines =
        masked(block.text())
            .lines()
            .map(line -> line.strip().equals("...") ? "(?:.*\n)*" : Pattern.quote(line) + "\n")
            .collect(joining());
    return masked(printed).matches(lines);
  }

  private String masked(String output) {
    String timeless = DURATION.matcher(output).replaceAll("#");
    return block.has(Mark.VARIES) ? FIGURE.matcher(timeless).replaceAll("#") : timeless;
  }
}
