package org.dbam.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.dbam.benchmarks.internal.measure.Execution;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the workloads to the script that defines them. */
class GeneratorTest {
  private static final Path GENERATOR = Path.of("../../shared/workloads/generate");

  private static final Map<String, IntFunction<String>> WORKLOADS =
      Map.of(
          "patrol", Workloads::patrol,
          "crowd", Workloads::crowd,
          "market", Workloads::market,
          "convoy", Workloads::convoy,
          "gears", Workloads::gears,
          "philosophers", Workloads::philosophers);

  @ParameterizedTest
  @CsvSource({
    "patrol, 7",
    "patrol, 30",
    "crowd, 5",
    "crowd, 37",
    "market, 5",
    "convoy, 3",
    "gears, 4",
    "philosophers, 8"
  })
  void writesTheGeneratorsModel(String name, int size) {
    assumeTrue(Files.isExecutable(GENERATOR), "the generator is not at " + GENERATOR);
    String expected =
        Execution.of(List.of(GENERATOR.toString(), name, Integer.toString(size))).output();

    assertThat(BigLanguage.parse(WORKLOADS.get(name).apply(size)).model())
        .isEqualTo(BigLanguage.parse(expected).model());
  }
}
