package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.ExecutionPolicy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --plugins}, with jars that are good, missing, empty and broken. */
class PluginsTest {
  private static final String SOURCE =
      """
      public class Own {
        public static class Last implements PartitionStrategy {
          public int[] spread(Bigraph initial, int members) {
            int[] hosts = new int[initial.nodes()];
            java.util.Arrays.fill(hosts, members - 1);
            return hosts;
          }
        }
        public static class Astray implements PartitionStrategy {
          public int[] spread(Bigraph initial, int members) { return new int[] {members}; }
        }
        public static class Headless extends Last {
          public boolean heads(Family family) { throw new IllegalArgumentException("no heads"); }
        }
        public static class Homeless extends Last {
          public boolean heads(Family family) { return true; }
          public int host(Control head, long identity, int nearby, int members) { return -1; }
        }
        public static class Unready implements ExecutionPolicy {
          public ExecutionPolicy configure(String argument, Model model) {
            org.dbam.rules.BigLanguage.parse("not a model");
            return this;
          }
        }
        public static class Blind implements ExecutionPolicy {
          public int sight() { return -1; }
        }
        public static class Angry implements ExecutionPolicy {
          public boolean accepts(Agent self, Move move) { throw new IllegalStateException("no!"); }
        }
        public static class Vague implements ExecutionPolicy {
          public double preference(Agent self, Move move) { return Double.NaN; }
        }
        public static class Impostor implements ExecutionPolicy {
          public String name() { return "fair"; }
        }
      }
      """;

  @TempDir static Path shared;
  private static PluginJar plugins;
  private static Path jar;
  private static Path model;

  @TempDir Path directory;

  @BeforeAll
  static void build() throws IOException {
    plugins =
        new PluginJar(shared.resolve("own plug-ins #1"))
            .compile(SOURCE)
            .provide(PartitionStrategy.class, "Last", "Astray", "Headless", "Homeless")
            .provide(ExecutionPolicy.class, "Unready", "Blind", "Angry", "Vague");
    jar = plugins.jar();
    model = Models.write(shared, Models.COUNTER);
  }

  @Test
  void aStrategyFromAJarPlacesTheNodes() {
    JsonNode run =
        dbam("sim", model, "--plugins", jar, "--partition", "Last", "--members", 2, "--json")
            .json();

    assertThat(run.get("members").findValuesAsText("nodes")).containsExactly("0", "4");
  }

  @Test
  void aFolderOfClassesServesAsAJarDoes() {
    JsonNode counts =
        dbam("match", model, "--plugins", plugins.folder(), "--partition", "Last", "--json").json();

    assertThat(counts.at("/rules/count").asInt()).isEqualTo(1);
  }

  @Test
  void anUnknownNameListsTheBuiltInsAndThePlugIns() {
    assertThat(dbam("sim", model, "--plugins", jar, "--policy", "Calm").failure(2))
        .startsWith("--policy: there is no policy 'Calm': choose random, fair,")
        .contains("Angry");
    assertThat(dbam("match", model, "--plugins", jar, "--partition", "First").failure(2))
        .startsWith("--partition: there is no partition strategy 'First': choose subtree, hash,")
        .contains("Last");
    assertThat(dbam("match", model, "--partition", "Last").failure(2)).contains("there is no");
  }

  @Test
  void aPathThatIsNoJarIsNamed() {
    Path missing = directory.resolve("missing.jar");

    assertThat(dbam("sim", model, "--plugins", jar, "--plugins", missing).failure(2))
        .isEqualTo("--plugins " + missing + ": there is no such file\n");
    assertThat(dbam("match", model, "--plugins", model).failure(2))
        .isEqualTo("--plugins " + model + ": this is neither a jar nor a folder of classes\n");
  }

  @Test
  void aJarThatProvidesNothingIsRefusedAloneAndIsALibraryBesideAnother() throws IOException {
    Path library = new PluginJar(directory.resolve("library")).compile(SOURCE).jar();
    Path list =
        new PluginJar(directory.resolve("list")).provide(PartitionStrategy.class, "Last").jar();

    assertThat(dbam("match", model, "--plugins", library).failure(2))
        .startsWith("--plugins " + library + ": this provides no strategy and no policy")
        .contains("META-INF/services/org.dbam.reaction.ExecutionPolicy");
    Outcome both =
        dbam("match", model, "--plugins", list, "--plugins", library, "--partition", "Last");
    assertThat(both.succeeded().err()).startsWith("--plugins " + library + ": warning:");
  }

  @Test
  void aListedClassThatIsMissingIsNamed() throws IOException {
    Path list = new PluginJar(directory.resolve("a")).provide(ExecutionPolicy.class, "Gone").jar();

    assertThat(dbam("sim", model, "--plugins", list).failure(3)).contains("Own$Gone");
  }

  @Test
  void aPlugInIsNotSilentlyHiddenByABuiltInOfItsName() throws IOException {
    Path list =
        new PluginJar(directory.resolve("a")).provide(ExecutionPolicy.class, "Impostor").jar();

    assertThat(
            dbam("sim", model, "--plugins", jar, "--plugins", list, "--policy", "fair").failure(3))
        .contains("Own$Impostor has the same name as a built-in one");
  }

  @Test
  void noOutputOverwritesAJar() {
    assertThat(dbam("sim", model, "--plugins", jar, "--trace", jar).failure(2))
        .contains("this would overwrite the input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sim --partition Astray               | partition strategy 'Astray' failed in spread
          match --partition Astray             | partition strategy 'Astray' failed in spread
          sim --partition Headless             | partition strategy 'Headless' failed in heads
          sim --partition Homeless             | partition strategy 'Homeless' failed in host
          sim --partition Homeless --members 2 | partition strategy 'Homeless' failed in host
          sim --policy Unready                 | policy 'Unready' failed in configure
          sim --policy Blind                   | policy 'Blind' failed in sight
          sim --policy Vague                   | policy 'Vague' failed in preference
          sim --policy At=Angry                | policy 'Angry' failed in accepts
          sim --policy Angry --runs 5          | policy 'Angry' failed in accepts
          sim --policy Angry --members 2       | policy 'Angry' failed in accepts
          """)
  void aPlugInThatFailsIsNamedWithoutAStackTrace(String command, String blame) {
    Outcome outcome = dbam(List.of(command.split(" ")), model, "--plugins", jar, "--json");

    assertThat(outcome.status()).as(outcome.err()).isEqualTo(3);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("dbam: the " + blame).doesNotContain("\tat ");
  }

  @Test
  void aFailedRunGivesItsSeedAndLeavesAnOldFileAsItWas() throws IOException {
    Path trace = Files.writeString(directory.resolve("run.jsonl"), "old");

    Outcome outcome =
        dbam("sim", model, "--plugins", jar, "--policy", "Angry", "--seed", 7, "--trace", trace);

    assertThat(outcome.err()).containsPattern("no! \\(Own.java:\\d+\\)\nThe seed was 7.\n$");
    assertThat(trace).hasContent("old");
  }
}
