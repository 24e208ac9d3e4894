package org.dbam.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page stays within the size that docs/reports.md gives, and says what it has cut. */
class PageSizeTest {
  private static final long MOST_BYTES = 8_000_000;

  private static final String LONG_TEXT = "i".repeat(3000);

  @TempDir Path directory;

  @Test
  void aLongRunHasAPageOfAboutTheSizeOfAShortOnes() throws IOException {
    Path model = Models.write(directory, CheckPageTest.LASSO);
    long ofShort = Files.size(Html.of(directory, 0, "sim", model, "-S", 200).file());

    Html page = Html.of(directory, 0, "sim", model, "-S", 2_000_000);

    assertThat(Files.size(page.file())).isLessThan(ofShort + 30_000);
    assertThat(page.moments()).hasSizeLessThanOrEqualTo(400).endsWith(2e6);
    assertThat(page.notes()).contains("The player has the first 100 changes");
  }

  @Test
  void thousandsOfControlsRulesPredicatesAndPropertiesAreCut() throws IOException {
    String model =
        each(1000, "atomic fun ctrl C#(t) = 0; react r# = C#(text) --> C#(text);", "")
            + "fun big has(t, i) = C0(t); big start = "
            + each(1000, "C#(text)", " | ")
            + "; begin brs int i = [1:1:1000]; init start; rules = [{"
            + each(1000, "r#", ", ")
            + "}]; preds = {has(text, i)}; end";
    Path file = Models.write(directory, "string text = \"" + LONG_TEXT + "\";" + model);
    Path watched = properties(each(300, "property p# = always forall C#(t) : false;", ""));

    Html page = bounded(1, "sim", file, "-S", 5, "--watch", watched, "--keep-going");

    assertThat(page.notes())
        .contains(
            "the 24 most changeable of 1,000 controls",
            "the 24 most changeable of 1,000 predicates",
            "the 50 largest of 1,000 counts",
            "the 100 worst of 300 verdicts");
  }

  @Test
  void picturesStopWhenThePageIsFull() throws IOException {
    Path file = Models.write(directory, verbose());
    Path checked = properties(each(150, "property p# = always forall At(x) : x < # + 10;", ""));

    Html space = bounded(0, "full", file, "-M", 300);
    assertThat(space.notes()).contains("no room for more pictures", "the first 200 of 300 states");

    Html check = bounded(1, "check", file, checked);
    assertThat(check.blocks("judgement")).hasSize(100);
    assertThat(check.notes()).contains("no room for more pictures");
  }

  /** Returns a counter among nodes with long labels, which no picture can fold. */
  private static String verbose() {
    return """
        atomic fun ctrl At(x) = 0; atomic fun ctrl Sign(i, t) = 0;
        fun react tick(x) = At(x) --> At(x + 1);
        big start = At(0) | %s;
        begin brs init start; rules = [{tick(_)}]; end
        """
        .formatted(each(30, "Sign(#, \"" + LONG_TEXT + "\")", " | "));
  }

  private Html bounded(int status, Object... command) throws IOException {
    Html page = Html.of(directory, status, command);
    assertThat(Files.size(page.file())).isLessThan(MOST_BYTES);
    return page;
  }

  private Path properties(String text) throws IOException {
    return Files.writeString(directory.resolve("model.props"), text);
  }

  private static String each(int count, String text, String separator) {
    return IntStream.range(0, count)
        .mapToObj(number -> text.replace("#", Integer.toString(number)))
        .collect(joining(separator));
  }
}
