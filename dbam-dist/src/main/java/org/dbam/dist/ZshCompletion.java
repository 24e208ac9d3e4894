package org.dbam.dist;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A function for zsh's own completion system. Picocli's script for bash can run in zsh too, but it
 * changes the user's options and shows no descriptions.
 */
final class ZshCompletion {
  private static final String SCRIPT =
      """
      #compdef dbam
      # Generated from the options of the dbam command.

      local curcontext=$curcontext state state_descr line
      local -A opt_args
      local -a commands=(%s
      )

      _arguments -C -s -S%s \\
        '1: :{_describe command commands}' '*:: :->arguments' && return
      [[ $state == arguments ]] || return

      case $words[1] in%s
        *) return 1 ;;
      esac
      """;

  private ZshCompletion() {}

  static String of(CommandLine root) {
    List<CommandSpec> commands =
        root.getSubcommands().values().stream().map(CommandLine::getCommandSpec).toList();
    return SCRIPT.formatted(
        commands.stream().map(ZshCompletion::entry).collect(joining()),
        arguments(root.getCommandSpec()),
        commands.stream().map(ZshCompletion::branch).collect(joining()));
  }

  private static String entry(CommandSpec command) {
    return "\n  " + quote(command.name() + ":" + gist(command.usageMessage().description()));
  }

  private static String branch(CommandSpec command) {
    return "\n  " + command.name() + ") _arguments -s -S" + arguments(command) + " ;;";
  }

  /** Returns what {@code _arguments} is to be told of a command, with a line for each argument. */
  private static String arguments(CommandSpec command) {
    return Stream.concat(
            command.options().stream().filter(it -> !it.hidden()).flatMap(ZshCompletion::option),
            command.positionalParameters().stream().map(ZshCompletion::parameter))
        .map(specification -> " \\\n    " + quote(specification))
        .collect(joining());
  }

  private static Stream<String> option(OptionSpec option) {
    String times = option.isMultiValue() ? "*" : "(" + String.join(" ", option.names()) + ")";
    String meaning = "[" + escape(gist(option.description())) + "]";
    if (option.arity().max() == 0) {
      return Stream.of(option.names()).map(name -> times + name + meaning);
    }
    return Stream.of(option.names())
        .map(name -> times + name + (name.startsWith("--") ? "=" : "+") + meaning + value(option));
  }

  private static String parameter(PositionalParamSpec parameter) {
    return (parameter.index().min() + 1) + value(parameter);
  }

  private static String value(ArgSpec argument) {
    String optional = argument.arity().min() == 0 ? ":" : "";
    return optional + ":" + escape(argument.paramLabel()) + ":" + action(argument);
  }

  /** Returns how to find the values. With a space, zsh shows only what kind of value is due. */
  private static String action(ArgSpec argument) {
    if (List.of(argument.auxiliaryTypes()).contains(Path.class)) {
      return argument.paramLabel().equals("DIR") ? "_files -/" : "_files";
    }
    Iterable<String> words = argument.completionCandidates();
    return words == null ? " " : "(" + String.join(" ", words) + ")";
  }

  /** Returns the first sentence of a description, which picocli takes for a format string. */
  private static String gist(String[] description) {
    return String.join(" ", description).replace("%%", "%").replaceFirst("\\.( [A-Z-].*)?$", "");
  }

  private static String escape(String text) {
    return text.replaceAll("[\\[\\]:\\\\]", "\\\\$0");
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
