package org.dbam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Replay;
import org.dbam.reaction.Summary;
import org.dbam.reaction.TraceHeader;
import org.dbam.reaction.TraceReader;
import org.dbam.reaction.TraceWriter;
import org.dbam.rules.BigLanguage;

/** What the command in an example's README asks for, so that tests judge what readers run. */
record Example(Model model, List<String> policies, long steps, double until) {
  private static final Pattern COMMAND = Pattern.compile("(?s)```sh\\n\\./dbam sim (.*?)\\n```");
  private static final long DEFAULT_STEPS = 1000;

  static Example named(String folder) throws IOException {
    Matcher command = COMMAND.matcher(Files.readString(Path.of(folder, "README.md")));
    assertThat(command.find()).as("the README of %s has a command", folder).isTrue();
    String[] words = command.group(1).split("[\\s\\\\]+");
    List<String> policies = new ArrayList<>();
    long steps = DEFAULT_STEPS;
    double until = Double.POSITIVE_INFINITY;
    for (int flag = 1; flag < words.length; flag += 2) {
      String value = words[flag + 1];
      switch (words[flag]) {
        case "--plugins" -> assertThat(value).isEqualTo("examples-mas/target/examples.jar");
        case "--policy" -> policies.add(value);
        case "-S" -> steps = Long.parseLong(value);
        case "-T" -> {
          until = Double.parseDouble(value);
          steps = Long.MAX_VALUE;
        }
        default -> throw new AssertionError("the tests do not know the flag " + words[flag]);
      }
    }
    return new Example(BigLanguage.read(Path.of("..", words[0])).model(), policies, steps, until);
  }

  /** Returns the same example with other policies, each written {@code Kind=policy}. */
  Example withPolicies(String... others) {
    return new Example(model, List.of(others), steps, until);
  }

  Run run(Members members) throws Exception {
    return run(members, 1);
  }

  /** Runs the example, and checks that its trace replays to the state that the members hold. */
  Run run(Members members, long seed) throws Exception {
    List<Reaction> reactions = new ArrayList<>();
    Machine.Builder builder = members.builder(model).seed(seed).onReaction(reactions::add);
    for (String policy : policies) {
      String[] kindAndChoice = policy.split("=", 2);
      builder.policy(kindAndChoice[0], kindAndChoice[1]);
    }
    try (Machine machine = builder.start()) {
      Summary summary = machine.run(steps, until);
      TraceHeader header = new TraceHeader(seed, members.count(), machine.partition(), Map.of());
      assertThat(replay(header, reactions)).isEqualTo(machine.state());
      assertThat(summary.members()).hasSize(members.count());
      assertThat(summary.traffic().distributed() > 0).isEqualTo(members.count() > 1);
      return new Run(summary, reactions, machine.nodes());
    }
  }

  private Bigraph replay(TraceHeader header, List<Reaction> reactions) throws Exception {
    ByteArrayOutputStream trace = new ByteArrayOutputStream();
    TraceWriter writer = new TraceWriter(trace, header);
    for (Reaction reaction : reactions) {
      writer.write(reaction);
    }
    writer.flush();
    Replay replay = new Replay(model);
    TraceReader.open("trace", new ByteArrayInputStream(trace.toByteArray()))
        .play(model, replay::apply);
    return replay.state();
  }
}
