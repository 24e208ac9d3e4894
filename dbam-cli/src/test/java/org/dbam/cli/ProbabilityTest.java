package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code sim --runs --watch}, against probabilities that are known in closed form. */
class ProbabilityTest {
  /** A gambler with one coin wins each bet with probability 2/3, and stops at none or three. */
  private static final String GAMBLER =
      """
      atomic fun ctrl Purse(n) = 0;
      fun react win(n) = Purse(n) -[2.0]-> Purse(n + 1);
      fun react lose(n) = Purse(n) -[1.0]-> Purse(n - 1);
      big start = Purse(1);
      begin pbrs int n = {1, 2}; init start; rules = [ {win(n), lose(n)} ]; end
      """;

  @TempDir Path directory;

  @Test
  void threeAtomsDecayByADeadlineAsOftenAsTheirRatesSay() throws IOException {
    List<Object> command = estimate(Models.DECAY, "eventually[0, 2] not Atom", 2000);

    JsonNode p = dbam(command, "-c", "n=3", "-T", 5, "--json").json().at("/properties/p");

    assertCloselyCovers(p, Math.pow(1 - Math.exp(-2), 3));
  }

  @Test
  void aGamblerIsRuinedAsOftenAsHisOddsSay() throws IOException {
    JsonNode result = dbam(estimate(GAMBLER, "always not Purse(0)", 2000), "--json").json();

    assertCloselyCovers(result.at("/properties/p"), (1 - 0.5) / (1 - Math.pow(0.5, 3)));
    assertThat(result.at("/properties/p/verdict").asText()).isEqualTo("violated");
  }

  @Test
  void runsThatEndTooSoonWidenTheIntervalAndAreSaid() throws IOException {
    List<Object> command = estimate(GAMBLER, "eventually Purse(3)", 300);

    JsonNode p = dbam(command, "-S", 2, "--json").json().at("/properties/p");

    assertThat(p.get("unknown").asInt()).isPositive();
    assertThat(p.at("/interval/0").asDouble()).isLessThan(4.0 / 9);
    assertThat(p.at("/interval/1").asDouble()).isGreaterThan(2.0 / 3);
    assertThat(dbam(command, "-S", 2).out()).contains("ended with a property unknown");
    assertThat(dbam(command).out()).doesNotContain("ended with", "no probabilities");
  }

  @Test
  void aViolationEndsNoRunAndIsNoFailure() throws IOException {
    List<Object> command = estimate(Models.COUNTER, "always not Coin", 4);

    Outcome outcome = dbam(command).succeeded();

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .contains("4 by deadlock")
        .endsWith(
            """
              property    holds   violated   unknown   probability    95% interval
              p               0          4         0             0   0 to 0.602365

            A brs has no probabilities: these figures are for the policy's choices.
            """);
  }

  @Test
  void theEstimateDoesNotDependOnTheThreads() throws IOException {
    List<Object> command = estimate(GAMBLER, "always not Purse(0)", 100);

    assertThat(dbam(command, "--threads", 4, "--json").json().get("properties"))
        .isEqualTo(dbam(command, "--threads", 1, "--json").json().get("properties"));
  }

  private static void assertCloselyCovers(JsonNode estimate, double truth) {
    double low = estimate.at("/interval/0").asDouble();
    double high = estimate.at("/interval/1").asDouble();
    assertThat(truth).isBetween(low, high);
    assertThat(high - low)
        .isCloseTo(2 * 1.96 * Math.sqrt(truth * (1 - truth) / 2000), within(2e-3));
    assertThat(estimate.get("probability").asDouble())
        .isEqualTo(estimate.get("holds").asInt() / 2000.0);
    assertThat(estimate.get("holds").asInt() + estimate.get("violated").asInt()).isEqualTo(2000);
  }

  private List<Object> estimate(String model, String formula, int runs) throws IOException {
    Path properties =
        Files.writeString(directory.resolve("model.props"), "property p = " + formula + ";");
    return List.of(
        "sim", Models.write(directory, model), "--watch", properties, "--runs", runs, "--seed", 1);
  }
}
