package org.dbam.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dbam.oracle.Property;

/** Counts what random trials have come across, so that they cannot pass by trying nothing. */
final class Coverage {
  static final long FIRST_SEED = Long.getLong("seeds.from", 0);

  /** The constructs that every use decides, as regular expressions. */
  static final List<String> COMMON =
      split(
          """
          always ;always\\[0;always\\[[1-9];until ;until\\[0;until\\[[1-9];inf]
          eventually ;eventually\\[0, [1-9];eventually\\[([1-9]), (?!\\1])
          next ;next\\[;next\\(;next\\(\\(?next;not ; and ; or ; implies ;deadlock
          forall (?!new);exists (?!new); where ;count\\(;sum\\(;query ;fun big
          /e;\\|\\|;\\.1;\\(_;K\\(v;@
          """);

  /** Those that need identities or a clock. */
  static final List<String> OF_ONE_RUN = split("forall new;exists new;\\.2?5]");

  private static final List<Pattern> CONSTRUCTS =
      Stream.concat(COMMON.stream(), OF_ONE_RUN.stream()).map(Pattern::compile).toList();

  private final Map<String, Long> counts = new TreeMap<>();

  void add(String event, long times) {
    counts.merge(event, times, Long::sum);
  }

  void addIf(String event, boolean happened) {
    add(event, happened ? 1 : 0);
  }

  /** Counts a verdict, and the constructs of a property that was decided. */
  void add(Property property, Verdict verdict) {
    add(verdict.name(), 1);
    String text = property.toString();
    if (verdict != Verdict.UNKNOWN) {
      CONSTRUCTS.forEach(construct -> addIf(construct.pattern(), construct.matcher(text).find()));
    }
  }

  long count(String event) {
    return counts.getOrDefault(event, 0L);
  }

  /** Asserts that each event has happened so often, rounded down for the sake of short runs. */
  void assertAtLeast(double times, String... events) {
    for (String event : events) {
      assertThat(count(event)).as(event).isGreaterThanOrEqualTo((long) times);
    }
  }

  private static List<String> split(String expressions) {
    return List.of(expressions.split("[;\n]"));
  }
}
