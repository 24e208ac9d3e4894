package org.dbam.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.partitioning.PartitionStrategy;

/** What a machine might ask a strategy, with the corners that a short run does not come to. */
record StrategyQuestions(PartitionStrategy strategy, List<Integer> memberCounts) {
  /** The most that the command starts, and more than a small model has nodes. */
  private static final int MANY_MEMBERS = 64;

  private static final int MOST_CONTROLS = 32;

  /** The larger ones are negative if they are cast to an int, or multiplied without care. */
  private static final List<Long> IDENTITIES =
      List.of(0L, 1L, 2L, 1000L, (1L << 31) + 1, (1L << 40) + (1L << 31) + 5);

  List<Question> heads(List<Family> signature) {
    return signature.stream().map(this::heads).toList();
  }

  List<Question> about(Bigraph state) {
    List<Control> heads =
        IntStream.range(0, state.nodes())
            .mapToObj(state::control)
            .distinct()
            .filter(control -> heads(control.family()).answer().equals(true))
            .limit(MOST_CONTROLS)
            .toList();
    List<Question> questions = new ArrayList<>();
    for (int members : Stream.concat(memberCounts.stream(), Stream.of(MANY_MEMBERS)).toList()) {
      questions.add(spread(state, members));
      for (long identity : IDENTITIES) {
        questions.addAll(hosts(heads, identity, 0, members));
        questions.addAll(hosts(heads, identity, members - 1, members));
      }
    }
    return questions;
  }

  private Question heads(Family family) {
    String text = "heads(%s)".formatted(family.name());
    return Question.of(text, () -> Promise.SENSE.ask(text, () -> strategy.heads(family)));
  }

  private Question spread(Bigraph state, int members) {
    String text = "spread(a state of %d nodes, %d)".formatted(state.nodes(), members);
    return Question.of(
        text,
        () -> {
          int[] hosts = Promise.SENSE.ask(text, () -> strategy.spread(state, members));
          if (hosts.length != state.nodes()) {
            throw Promise.SENSE.broken(text + " returned an array of length " + hosts.length);
          }
          for (int host : hosts) {
            if (host < 0 || host >= members) {
              throw Promise.SENSE.broken(text + " named member " + host);
            }
          }
          return IntStream.of(hosts).boxed().toList();
        });
  }

  private List<Question> hosts(List<Control> heads, long identity, int nearby, int members) {
    String rest = "%d, %d, %d)".formatted(identity, nearby, members);
    List<Question> questions = new ArrayList<>();
    questions.add(
        Question.ofNumber(
            "hubHost(" + rest, 0, members - 1, () -> strategy.hubHost(identity, nearby, members)));
    for (Control head : heads) {
      questions.add(
          Question.ofNumber(
              "host(" + head + ", " + rest,
              0,
              members - 1,
              () -> strategy.host(head, identity, nearby, members)));
    }
    return questions;
  }
}
