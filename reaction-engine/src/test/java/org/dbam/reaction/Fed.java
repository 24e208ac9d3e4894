package org.dbam.reaction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dbam.core.Model;
import org.dbam.oracle.Isomorphism;
import org.dbam.rules.BigLanguage;

/** A fed machine on one member, with its trace and its bad lines. Feeds have ' for each ". */
final class Fed implements AutoCloseable {
  private static final String SIGNATURE =
      """
      ctrl Room = 0; ctrl Box = 0; fun ctrl Bay(n) = 1; atomic ctrl A = 0; atomic ctrl B = 0;
      atomic ctrl C = 0; atomic ctrl Plug = 1; ordered atomic ctrl Wire = 2;
      atomic fun ctrl Gauge(level, unit) = 0; atomic fun ctrl Spare(x) = 0;
      """;

  final Model model;
  final Machine machine;
  final List<String> badLines = new ArrayList<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  final TraceWriter writer;

  Fed(Model model) {
    this(model, Machine.Builder::fed);
  }

  Fed(Model model, UnaryOperator<Machine.Builder> choices) {
    this.model = model;
    try {
      writer = TraceWriter.fed(bytes, new TraceHeader(0, 1, "subtree", Map.of()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    machine =
        choices
            .apply(Machine.builder(model))
            .onReaction(reaction -> record(() -> writer.write(reaction)))
            .onUpdate(update -> record(() -> writer.writeUpdate(update)))
            .start();
  }

  /** Returns a model with the stock signature, whose rules are listed as {@code classes} says. */
  static Model model(String kind, String state, String rules, String classes) {
    return BigLanguage.parse(
            "%s %s big s = %s; begin %s init s; rules = [%s]; end"
                .formatted(SIGNATURE, rules, state, kind, classes))
        .model();
  }

  /** Returns a model without rules. In its state, {@code ||} binds loosest. */
  static Model still(String state) {
    return model("brs", "(" + state.replace("||", ") || (") + ")", "", "");
  }

  FeedReader reader(String... lines) {
    byte[] text = String.join("\n", lines).replace('\'', '"').getBytes(UTF_8);
    return new FeedReader(
        "f", new ByteArrayInputStream(text), model, bad -> badLines.add(bad.toString()));
  }

  Summary feed(String... lines) throws IOException {
    return machine.run(reader(lines), Long.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  String trace() throws IOException {
    writer.flush();
    return bytes.toString(UTF_8);
  }

  /** Checks the machine's state, and that its trace leads there. */
  void assertState(String expected) throws Exception {
    assertThat(Isomorphism.equal(machine.state(), still(expected).initial()))
        .as("%s is %s", machine.nodes(), expected)
        .isTrue();
    assertThat(replay(model, trace()).state()).isEqualTo(machine.state());
  }

  static TraceReader open(String trace) throws IOException, NotATraceException {
    return TraceReader.open("t", new ByteArrayInputStream(trace.getBytes(UTF_8)));
  }

  static Replay replay(Model model, String trace)
      throws IOException, NotATraceException, BadStepException {
    Replay replay = new Replay(model);
    open(trace).play(model, replay::apply, replay::applyUpdate);
    return replay;
  }

  @Override
  public void close() {
    machine.close();
  }

  private interface Writing {
    void perform() throws IOException;
  }

  private static void record(Writing writing) {
    try {
      writing.perform();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
