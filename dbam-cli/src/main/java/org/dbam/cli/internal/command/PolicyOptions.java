package org.dbam.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dbam.cli.internal.process.Failure;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import picocli.CommandLine.Option;

/** How agents choose their moves, and vote on those of others. */
final class PolicyOptions {
  /** An equals sign after a colon is part of the argument, as in {@code cheapest:drive=2}. */
  private static final Pattern FOR_KIND = Pattern.compile("([^:=]+)=(.*)", Pattern.DOTALL);

  /** The built-in policies that choose and never refuse, and so do nothing where weights choose. */
  private static final Pattern ONLY_CHOOSES =
      Pattern.compile("(fair|cheapest|goal)(:.*)?", Pattern.DOTALL);

  private static final String EVERYONE = "";

  @Option(
      names = "--policy",
      paramLabel = "[KIND=]P",
      description =
          "How agents choose their moves and vote: random (the default), fair, cheapest[:COSTS],"
              + " goal:PRED[,STEPS] or a plug-in. KIND=P is for the agents of one control, and can"
              + " be repeated.")
  private List<String> given = new ArrayList<>();

  /** Looks the policies up, and passes them on. */
  void configure(Machine.Builder builder, Model model, Context context) {
    byKind()
        .forEach(
            (kind, choice) -> {
              choose(builder, kind, choice);
              if (model.kind() != Model.Kind.BRS && ONLY_CHOOSES.matcher(choice).matches()) {
                context.warn(
                    ("--policy: warning: %s has no effect, because weights choose the moves of"
                            + " this %s, and a policy can only refuse them")
                        .formatted(choice, model.kind().name().toLowerCase(Locale.ROOT)));
              }
            });
  }

  /** Says who follows which policy, as in {@code thrifty for Buyer, otherwise random}. */
  String describe(Optional<String> earlier) {
    if (given.isEmpty() && earlier.isPresent()) {
      return earlier.get();
    }
    Map<String, String> choices = byKind();
    List<String> parts = new ArrayList<>();
    choices.forEach(
        (kind, choice) -> {
          if (!kind.equals(EVERYONE)) {
            parts.add(choice + " for " + kind);
          }
        });
    parts.add((parts.isEmpty() ? "" : "otherwise ") + choices.getOrDefault(EVERYONE, "random"));
    return String.join(", ", parts);
  }

  /** If a kind comes twice, its last policy holds. */
  private Map<String, String> byKind() {
    Map<String, String> choices = new LinkedHashMap<>();
    for (String text : given) {
      Matcher forKind = FOR_KIND.matcher(text);
      if (forKind.matches()) {
        choices.put(forKind.group(1), forKind.group(2));
      } else {
        choices.put(EVERYONE, text);
      }
    }
    return choices;
  }

  private static void choose(Machine.Builder builder, String kind, String choice) {
    try {
      if (kind.equals(EVERYONE)) {
        builder.policy(choice);
      } else {
        builder.policy(kind, choice);
      }
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--policy", String.valueOf(e.getMessage()));
    }
  }
}
