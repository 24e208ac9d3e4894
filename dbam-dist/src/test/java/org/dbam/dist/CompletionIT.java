package org.dbam.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dbam.cli.internal.command.Dbam;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presses Tab in interactive shells, on a terminal that zsh provides. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class CompletionIT {
  /** In the shell, {@code dbam} is a function that notes the words that completion has left. */
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      zpty shell $SHELL_COMMAND
      zpty -w shell $SET_UP
      zpty -w shell 'dbam() { echo "$*" >>~/completed; }; : >~/completed; echo $((6 * 7))ready'
      zpty -r shell screen '*42ready*'
      for line in ${(f)TYPED}; do
        zpty -w shell "dbam $line"$'\\t; echo $((6 * 7))done'
        zpty -r shell screen '*42done*'
      done
      zpty -d shell
      cat ~/completed
      """;

  private static Installation installation;

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws Exception {
    installation = Installation.in(scratch);
    Files.createFile(installation.root().resolve("spaced out.big"));
  }

  @ParameterizedTest
  @CsvSource({
    "bash --norc -i, source share/bash-completion/completions/dbam",
    "zsh -f -i, fpath+=(\"$PWD/share/zsh/site-functions\"); autoload compinit; compinit -u -D"
  })
  void tabCompletesCommandsOptionsAndFiles(String shell, String setUp) throws Exception {
    installation.assumeTool("zsh");
    Map<String, String> completions = new LinkedHashMap<>();
    completions.put("vali", "validate");
    completions.put("--vers", "--version");
    completions.put("sim examples-mas/models/ware", "sim examples-mas/models/warehouse.big");
    completions.put("sim -S 5 spa", "sim -S 5 spaced out.big");
    completions.put("sim m.big --reb", "sim m.big --rebalance");
    completions.put("sim m.big --watch THI", "sim m.big --watch THIRD-PARTY.md");
    completions.put("sim m.big --seed THI", "sim m.big --seed THI");
    completions.put("check m.big THI", "check m.big THIRD-PARTY.md");
    completions.put("full m.big -f sv", "full m.big -f svg");
    completions.put("sim m.big --partition min", "sim m.big --partition min-cut");
    completions.put("sim m.big --schedule lo", "sim m.big --schedule lockstep");
    completions.put("full m.big --reb", "full m.big --reb");
    for (String command : Dbam.grammar().getSubcommands().keySet()) {
      completions.put(command + " --qui", command + " --quiet");
    }
    Map<String, String> variables =
        Map.of(
            "TERM", "xterm",
            "TYPIST", TYPIST,
            "SHELL_COMMAND", shell,
            "SET_UP", setUp,
            "TYPED", String.join("\n", completions.keySet()));

    assertThat(installation.type(variables, "zsh -f -c \"$TYPIST\"").quietly().lines())
        .containsExactlyElementsOf(completions.values());
  }
}
