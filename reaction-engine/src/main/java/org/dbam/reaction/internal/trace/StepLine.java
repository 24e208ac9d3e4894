package org.dbam.reaction.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.dbam.core.Rule;
import org.dbam.core.Value;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Update;
import org.jspecify.annotations.Nullable;

/**
 * A step as a line of a trace has it: numbered, and with a rule only named.
 *
 * @param time NaN if the line has none
 * @param until the time at which the run was stopped, or NaN if the line does not say
 */
public record StepLine(long number, double time, Body body, List<Long> created, double until) {
  /** What a step does. */
  public sealed interface Body {}

  /** A rule fires. */
  public record Firing(String rule, List<Value> arguments, List<Long> nodes, List<Long> links)
      implements Body {}

  /** An update is applied. */
  public record Edits(List<Edit> edits) implements Body {}

  /** Writes the fields of a reaction's line. */
  static void write(long number, Reaction reaction, JsonGenerator json) throws IOException {
    writeHead(number, reaction.time(), json);
    json.writeStringField("rule", reaction.rule().name());
    if (!reaction.rule().arguments().isEmpty()) {
      json.writeArrayFieldStart("args");
      for (Value argument : reaction.rule().arguments()) {
        Values.write(argument, json);
      }
      json.writeEndArray();
    }
    writeIdentities("nodes", reaction.nodes(), json);
    writeIdentities("links", reaction.links(), json);
    writeIdentities("created", reaction.created(), json);
  }

  /** Writes the fields of an update's line. */
  static void write(long number, AppliedUpdate applied, JsonGenerator json) throws IOException {
    writeHead(number, applied.update().time(), json);
    json.writeArrayFieldStart("edits");
    for (Edit edit : applied.update().edits()) {
      EditWriter.write(edit, json);
    }
    json.writeEndArray();
    writeIdentities("created", applied.created(), json);
  }

  /**
   * Reads a line.
   *
   * @param reader null if the trace has no updates, so that their field is an unknown one
   */
  public static StepLine read(Fields fields, @Nullable EditReader reader)
      throws IOException, MalformedLine {
    Long number = null;
    double time = Double.NaN;
    double until = Double.NaN;
    String rule = null;
    List<Value> arguments = List.of();
    List<Long> nodes = null;
    List<Long> links = null;
    List<Long> created = null;
    Edits edits = null;
    while (fields.advance()) {
      switch (fields.name()) {
        case "step" -> number = fields.integer();
        case "time" -> time = fields.time();
        case "until" -> until = fields.time();
        case "rule" -> rule = fields.text();
        case "args" -> arguments = fields.values();
        case "nodes" -> nodes = fields.identities();
        case "links" -> links = fields.identities();
        case "created" -> created = fields.identities();
        case "edits" -> edits = readEdits(fields, reader);
        default -> fields.skip();
      }
    }

    long step = fields.required("step", number);
    if (edits != null && rule != null) {
      throw fields.fault("the line has both a rule and edits");
    }
    Body body =
        edits != null
            ? edits
            : new Firing(
                fields.required("rule", rule),
                arguments,
                fields.required("nodes", nodes),
                fields.required("links", links));
    return new StepLine(step, time, body, fields.required("created", created), until);
  }

  /** Returns the reaction, given the instance that this line names. */
  public Reaction reaction(Firing firing, Rule instance) {
    return new Reaction(instance, firing.nodes(), firing.links(), created, time);
  }

  /** Returns the update of a line that has a time. */
  public AppliedUpdate update(Edits edits) {
    return new AppliedUpdate(new Update(time, edits.edits()), created);
  }

  private static @Nullable Edits readEdits(Fields fields, @Nullable EditReader reader)
      throws IOException, MalformedLine {
    if (reader == null) {
      fields.skip();
      return null;
    }
    return new Edits(reader.list(fields).stream().map(EditReader.Located::edit).toList());
  }

  private static void writeHead(long number, double time, JsonGenerator json) throws IOException {
    json.writeNumberField("step", number);
    if (!Double.isNaN(time)) {
      json.writeNumberField("time", time);
    }
  }

  private static void writeIdentities(String field, List<Long> identities, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (long identity : identities) {
      json.writeNumber(identity);
    }
    json.writeEndArray();
  }
}
