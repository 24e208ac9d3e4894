package org.dbam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.dbam.cli.internal.command.Dbam;
import org.dbam.cli.internal.process.Colours;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Interruption;

/** What a user sees of a command. */
record Outcome(int status, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs a command in this JVM. An argument that is a list stands for its elements. */
  static Outcome dbam(Object... args) {
    return dbamUnder(new Interruption(), args);
  }

  static Outcome dbamUnder(Interruption interruption, Object... args) {
    return dbamReading(InputStream.nullInputStream(), interruption, args);
  }

  static Outcome dbamReading(InputStream in, Interruption interruption, Object... args) {
    return run(in, 0, Colours.NONE, interruption, args);
  }

  static Outcome dbamIn(Colours colours, Object... args) {
    return run(InputStream.nullInputStream(), 0, colours, new Interruption(), args);
  }

  static Outcome dbamOnTerminal(Object... args) {
    return run(InputStream.nullInputStream(), 80, Colours.NONE, new Interruption(), args);
  }

  private static Outcome run(
      InputStream in, int columns, Colours colours, Interruption interruption, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(in, out, new PrintStream(err, true, UTF_8), columns, colours);
    Exit exit = Dbam.run(console, interruption, words(args).toArray(String[]::new));
    return new Outcome(exit.status(), out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(Object... args) {
    return Stream.of(args)
        .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
        .map(Object::toString)
        .toList();
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not one JSON value: " + json, e);
    }
  }

  Outcome succeeded() {
    assertThat(status).as("the status, with stderr: %s", err).isZero();
    return this;
  }

  /** Returns the one object that a successful command printed. */
  JsonNode json() {
    return parse(succeeded().out);
  }

  /** Returns the message of a command that ended with a status, no result and no stack trace. */
  String failure(int expected) {
    assertThat(status).as("the status, with stderr: %s", err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
