package org.dbam.reaction.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.dbam.core.Value;
import org.dbam.reaction.TraceHeader;

/**
 * The first line of a trace, which names the format and tells how the run was set up.
 *
 * @param fed whether the run had a feed, in which case the trace has version 2
 * @param until the time at which the run was stopped, or NaN if the line does not say
 */
public record HeaderLine(TraceHeader header, boolean fed, double until) {
  private static final String FORMAT = "dbam-trace";
  private static final int PLAIN = 1;
  private static final int FED = 2;

  /** Writes the fields of the line. */
  static void write(TraceHeader header, boolean fed, JsonGenerator json) throws IOException {
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", fed ? FED : PLAIN);
    if (fed) {
      json.writeBooleanField("fed", true);
    }
    json.writeNumberField("seed", header.seed());
    json.writeNumberField("members", header.members());
    json.writeStringField("partition", header.partition());
    json.writeObjectFieldStart("constants");
    for (Map.Entry<String, Value> constant : header.constants().entrySet()) {
      json.writeFieldName(constant.getKey());
      Values.write(constant.getValue(), json);
    }
    json.writeEndObject();
  }

  /**
   * Reads the current line. Fields may come in any order, and what they mean depends on the format
   * and its version, so each of those is checked in a pass of its own.
   */
  public static HeaderLine read(Lines lines) throws IOException, MalformedLine {
    try {
      lines.parse(HeaderLine::format);
    } catch (MalformedLine e) {
      throw new MalformedLine(e.offset(), "this is not a trace: " + e.getMessage());
    }
    boolean fed = lines.parse(HeaderLine::saysFed);
    lines.parse(fields -> version(fields, fed));
    return lines.parse(fields -> setUp(fields, fed));
  }

  private static String format(Fields fields) throws IOException, MalformedLine {
    String format = null;
    while (fields.advance()) {
      if (fields.name().equals("format")) {
        format = fields.text();
        fields.expect(format.equals(FORMAT), '"' + FORMAT + '"');
      }
      fields.skip();
    }
    if (format == null) {
      throw new MalformedLine(0, "it has no header with \"format\":\"" + FORMAT + '"');
    }
    return format;
  }

  private static boolean saysFed(Fields fields) throws IOException {
    boolean fed = false;
    while (fields.advance()) {
      fed |= fields.name().equals("fed") && fields.has(JsonToken.VALUE_TRUE);
      fields.skip();
    }
    return fed;
  }

  private static long version(Fields fields, boolean fed) throws IOException, MalformedLine {
    int known = fed ? FED : PLAIN;
    Long version = null;
    while (fields.advance()) {
      if (fields.name().equals("version")) {
        version = fields.integer();
        if (version != known) {
          throw fields.fault(
              "the trace has version %d, and only version %d is known%s"
                  .formatted(version, known, fed ? " for a fed run" : ""));
        }
      }
      fields.skip();
    }
    return fields.required("version", version);
  }

  private static HeaderLine setUp(Fields fields, boolean fed) throws IOException, MalformedLine {
    double until = Double.NaN;
    Long seed = null;
    Long members = null;
    String partition = null;
    Map<String, Value> constants = new HashMap<>();
    while (fields.advance()) {
      switch (fields.name()) {
        case "seed" -> seed = fields.integer();
        case "members" -> {
          members = fields.integer();
          fields.expect(members >= 1 && members <= Integer.MAX_VALUE, "a number of members");
        }
        case "until" -> until = fields.time();
        case "partition" -> partition = fields.text();
        case "constants" -> {
          for (Fields constant = fields.object(); constant.advance(); ) {
            constants.put(constant.name(), constant.value());
          }
        }
        default -> fields.skip();
      }
    }
    TraceHeader header =
        new TraceHeader(
            fields.required("seed", seed),
            fields.required("members", members).intValue(),
            fields.required("partition", partition),
            constants);
    return new HeaderLine(header, fed, until);
  }
}
