package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dbam.reaction.ExecutionPolicy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --policy}, and what is reported of a run that it vetoes. */
class PoliciesTest {
  /** A cat and a dog can each sleep or play for ever. */
  private static final String PETS =
      """
      atomic ctrl Cat = 0;
      atomic ctrl Dog = 0;
      react doze = Cat --> Cat;
      react hunt = Cat --> Cat;
      react rest = Dog --> Dog;
      react bark = Dog --> Dog;
      big start = Cat | Dog;
      begin brs init start; rules = [ {doze, hunt, rest, bark} ]; end
      """;

  @TempDir static Path shared;

  /** Runs the counter, which is vetoed once it has come to 2. */
  private static List<Object> vetoed;

  private static Path jar;

  @TempDir Path directory;

  @BeforeAll
  static void build() throws IOException {
    jar =
        new PluginJar(shared.resolve("own"))
            .compile(
                """
                public class Own {
                  public static class UpToTwo implements ExecutionPolicy {
                    public boolean accepts(Agent self, Move move) {
                      return move.argument(0).asDouble() < 2;
                    }
                  }
                }
                """)
            .provide(ExecutionPolicy.class, "UpToTwo")
            .jar();
    Path counter = Models.write(shared, Models.COUNTER);
    vetoed = List.of("sim", counter, "--plugins", jar, "--policy", "UpToTwo");
  }

  @Test
  void anEqualsSignInAnArgumentNamesNoKind() throws IOException {
    JsonNode rules =
        pets("--policy", "cheapest:hunt=2,rest=1,bark=1", "--json").json().get("rules");

    assertThat(rules.get("doze").asInt()).isEqualTo(100);
  }

  @Test
  void eachKindFollowsItsLastPolicyAndTheRestTheGeneralOne() throws IOException {
    List<String> cats = List.of("--policy", "Cat=fair", "--policy", "Cat=cheapest:doze=1");
    List<String> others = List.of("--policy", "cheapest:bark=1,hunt=1");

    JsonNode rules = pets(cats, others, "--json").json().get("rules");

    assertThat(rules).isEqualTo(Outcome.parse("{\"doze\":0,\"hunt\":50,\"rest\":50,\"bark\":0}"));
    assertThat(pets(cats, others).out())
        .contains("cheapest:doze=1 for Cat, otherwise cheapest:bark=1,hunt=1")
        .doesNotContain("vetoes", "migrations");
  }

  @Test
  void kindsWithAPolicyAreTheSubjectsUnlessAPartitionIsGiven() throws IOException {
    List<String> kinds = List.of("--policy", "Dog=fair", "--policy", "Cat=fair", "--trace", "-");

    assertThat(pets(kinds).succeeded().out()).contains("\"partition\":\"subjects:Dog,Cat\"");
    assertThat(pets(kinds, "--partition", "hash").succeeded().out())
        .contains("\"partition\":\"hash\"");
    assertThat(pets(kinds, "--partition", "subjects:Cat").failure(2))
        .startsWith("--policy: Dog has a policy, but is not an agent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fair", "cheapest:decay=2", "Atom=goal:alive"})
  void aPolicyThatOnlyChoosesIsPointedOutWhereWeightsChoose(String policy) throws IOException {
    List<Object> decay = List.of("sim", Models.write(directory, Models.DECAY), "--policy");

    assertThat(dbam(decay, policy).succeeded().err())
        .startsWith("--policy: warning:")
        .contains("sbrs");
    assertThat(dbam(decay, policy, "-q").succeeded().err()).isEmpty();
    assertThat(dbam(decay, "random").succeeded().err()).isEmpty();
    assertThat(pets("--policy", "fair").succeeded().err()).isEmpty();
  }

  @Test
  void aVetoedRunIsAResult() {
    JsonNode run = dbam(vetoed, "--json").json();

    assertThat(run.get("stopped").asText()).isEqualTo("vetoed");
    assertThat(run.get("reactions").asInt()).isEqualTo(2);
    assertThat(run.get("vetoes").asInt()).isPositive();
    assertThat(dbam(vetoed).succeeded().out())
        .startsWith("Vetoed after 2 reactions")
        .containsPattern("policy +UpToTwo\n +vetoes +[1-9]");
  }

  @Test
  void manyRunsCountThoseThatWereVetoed() {
    JsonNode runs = dbam(vetoed, "--runs", 3, "--json").json();

    assertThat(runs.get("stopped").asText()).isEqualTo("vetoed");
    assertThat(runs.at("/stops/vetoed").asInt()).isEqualTo(3);
    assertThat(runs.get("vetoes").asDouble()).isPositive();
    assertThat(runs.at("/intervals/migrations")).hasSize(2);
    assertThat(dbam(vetoed, "--runs", 3).succeeded().out()).contains("3 vetoed", "vetoes");
  }

  @Test
  void aVetoedRunKeepsItsStateInAllLaterRows() throws IOException {
    Path csv = directory.resolve("run.csv");

    dbam(vetoed, "-S", 9, "--csv", csv, "--csv-interval", 3).succeeded();

    assertThat(Files.readAllLines(csv))
        .containsExactly(
            "step,At(0),At(2),Coin,Ghost,at_0,at_1,at_2,at_3",
            "0,1,0,0,0,1,0,0,0",
            "3,0,1,2,0,0,0,1,0",
            "6,0,1,2,0,0,0,1,0",
            "9,0,1,2,0,0,0,1,0");
  }

  @Test
  void aChainEndsInTheVetoedState() {
    assertThat(dbam(vetoed, "-p", "-").succeeded().out()).isEqualTo("3 2\n0 1\n1 2");
  }

  @Test
  void aVetoEndsARunThroughTimeToo() throws IOException {
    Path clock = Models.write(directory, Models.CLOCK);

    JsonNode run =
        dbam("sim", clock, "--plugins", jar, "--policy", "UpToTwo", "-S", 9, "--json").json();

    assertThat(run.get("stopped").asText()).isEqualTo("vetoed");
    assertThat(run.at("/controls/At(2)").asInt()).isEqualTo(1);
  }

  private Outcome pets(Object... options) throws IOException {
    return dbam("sim", Models.write(directory, PETS), "-S", 100, Outcome.words(options));
  }
}
