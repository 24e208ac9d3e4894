package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          react r = A --> --> A;      # 17 # expected
          react r = A --> Lamp;       # 17 # the control Lamp is not declared
          react r = A --> A{x};       # 17 # port
          react r = A --> A || A;     #  7 # the redex has 1 region, but the reactum has 2
          """)
  void aFaultInAModelIsShownInItsPlace(String rule, int column, String cause) throws IOException {
    String text = "atomic ctrl A = 0;\n%s\nbig s = A;\nbegin brs init s; rules = [{r}]; end";
    Path model = Models.write(directory, text.formatted(rule));

    for (String command : List.of("validate", "match", "sim")) {
      List<String> lines = dbam(command, model, "--json").failure(2).lines().toList();

      assertThat(lines.get(0)).startsWith(model + ":2:" + column + ": ").contains(cause);
      assertThat(lines.subList(1, lines.size()))
          .containsExactly(rule, " ".repeat(column - 1) + "^");
    }
  }

  @Test
  void propertiesInThePlaceOfTheModelAreSaidToBeThere() throws IOException {
    Path model = Models.write(directory, Models.COUNTER);
    Path properties = Files.writeString(directory.resolve("p.props"), "property p = always true;");

    assertThat(dbam("check", properties, model).failure(2))
        .startsWith(properties + ":1:1: ")
        .endsWith("This file was read as the model, which comes first.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.big", "100%s%n.big", "@|bold x|@.big"})
  void aMissingFileIsNamedAsItWasGiven(String name) throws IOException {
    Path model = Models.write(directory, Models.COUNTER);

    assertThat(dbam("sim", name).failure(2)).isEqualTo(name + ": there is no such file\n");
    assertThat(dbam("replay", model, name).failure(2))
        .isEqualTo(name + ": there is no such file\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --memebers 3            | dbam sim:    | unknown option '--memebers'
          another.big             | dbam sim:    | unexpected argument 'another.big'
          --members 0             | '--members'  | '0' is not a whole number from 1 to 64
          --members 100000        | '--members'  | from 1 to 64
          -S -1                   | --simulation-steps | '-1' is not a whole number from 0
          -S many                 | --simulation-steps | 'many' is not a whole number
          --seed                  | '--seed'     | Missing required parameter
          -c last                 | -c:1:5:      | expected
          -c lst=2                | model.big:   | -c sets lst, which the model never mentions
          -c last=0.5             | model.big:1:5: | last is an int
          -T -1                   | --simulation-time | '-1' is not a finite number of at least 0
          -T NaN                  | --simulation-time | 'NaN' is not a finite number
          -T 1e999                | --simulation-time | '1e999' is not a finite number
          --runs 0                | '--runs'     | '0' is not a whole number from 1
          --schedule eager        | --schedule:  | choose concurrent, lockstep
          --csv-interval 2        | --csv-interval: | this needs --csv
          --csv - --csv-interval 0   | --csv-interval: | more than 0
          --csv - --csv-interval 0.5 | --csv-interval: | a whole number of steps
          --csv - --csv-interval 1 -S 2000000 | --csv-interval: | over a million rows
          --policy best           | --policy:    | there is no policy 'best': choose random, fair
          --policy No=fair        | --policy:    | 'No' is not a control
          --policy Coin=          | --policy:    | there is no policy ''
          --policy fair:1         | --policy:    | it takes no argument
          --policy goal:no        | --policy:    | there is no predicate 'no'
          --policy cheapest:no=2  | --policy:    | 'no' is not a rule or a control
          --partition best        | --partition: | subtree
          --partition subjects:No | --partition: | 'No' is not a control
          """)
  void aBadOptionIsNamedWithItsCause(String options, String place, String cause)
      throws IOException {
    Path model = Models.write(directory, Models.COUNTER);

    assertThat(dbam("sim", model, List.of(options.split(" "))).failure(2)).contains(place, cause);
  }

  @Test
  void aMissingOrUnknownCommandGetsAdvice() {
    assertThat(dbam().failure(2)).contains("a command is missing", "validate", "replay");
    assertThat(dbam("valdate").failure(2))
        .contains("unknown command 'valdate'", "Did you mean validate");
    assertThat(dbam("sim").failure(2)).contains("MODEL", "dbam sim --help");
  }

  @Test
  void whatAMessageQuotesCannotSteerATerminal() {
    assertThat(dbam("sim", "a\u001B[2Jb").failure(2)).startsWith("a?[2Jb: ");
  }
}
