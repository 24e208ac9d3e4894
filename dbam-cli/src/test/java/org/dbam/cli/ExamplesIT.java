package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.cli.Outcome.dbam;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Types the command of each example's README into a shell. The tests of examples-mas judge the
 * outcomes of the same commands, on one member and on three.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
@Timeout(180)
class ExamplesIT {
  @TempDir Path work;

  @ParameterizedTest
  @CsvSource({
    "market, vetoed",
    "warehouse, steps",
    "ambients, deadlock",
    "platoon, deadlock",
    "epidemic, time"
  })
  void theCommandRunsAndItsTraceReplays(String example, String stopped) throws Exception {
    String command = commandOf(example);
    Path trace = work.resolve("run.jsonl");

    Outcome outcome = Child.run(Manual.shell("%s --json --trace '%s'".formatted(command, trace)));

    JsonNode run = outcome.json();
    assertThat(outcome.err()).isEmpty();
    assertThat(run.get("stopped").asText()).isEqualTo(stopped);
    assertThat(run.get("reactions").asInt()).isPositive();
    Path model = Manual.ROOT.resolve(command.split("\\s+")[2]);
    assertThat(dbam("replay", model, trace, "--json").json().get("reactions"))
        .isEqualTo(run.get("reactions"));
  }

  private static String commandOf(String example) throws IOException {
    List<String> commands =
        Manual.blocks(Manual.ROOT.resolve(Path.of("examples-mas", example, "README.md"))).stream()
            .filter(block -> block.language().equals("sh"))
            .map(block -> block.text().strip())
            .toList();
    assertThat(commands).hasSize(1);
    return commands.get(0);
  }
}
