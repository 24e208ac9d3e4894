package org.dbam.reaction.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.dbam.reaction.Handle;
import org.jspecify.annotations.Nullable;

/** Handles in JSON: a number is an identity, a string is an id, and each other has an object. */
final class Handles {
  static final String NODE = "a node: an id or an identity";
  static final String PLACE = "a place: an id, an identity or {\"region\":0}";
  static final String LINK =
      "a link: {\"node\":\"id\",\"port\":0}, {\"name\":\"x\"}, {\"edge\":\"new\"} or an identity";

  private Handles() {}

  static void write(Handle handle, JsonGenerator json) throws IOException {
    if (handle instanceof Handle.Identity identity) {
      json.writeNumber(identity.value());
      return;
    }
    if (handle instanceof Handle.Id id) {
      json.writeString(id.value());
      return;
    }
    json.writeStartObject();
    if (handle instanceof Handle.Region region) {
      json.writeNumberField("region", region.index());
    } else if (handle instanceof Handle.Name name) {
      json.writeStringField("name", name.value());
    } else if (handle instanceof Handle.Port port) {
      json.writeFieldName("node");
      write(port.node(), json);
      json.writeNumberField("port", port.index());
    } else {
      json.writeStringField("edge", "new");
    }
    json.writeEndObject();
  }

  /** Reads the current value, and returns null if it is no handle. */
  static @Nullable Handle read(Fields fields) throws IOException, MalformedLine {
    if (fields.has(JsonToken.START_OBJECT)) {
      return readObject(fields.object());
    }
    Handle node = readNode(fields);
    fields.skip();
    return node;
  }

  private static Handle.@Nullable OfNode readNode(Fields fields) throws IOException, MalformedLine {
    if (fields.has(JsonToken.VALUE_STRING)) {
      return new Handle.Id(fields.text());
    }
    return fields.has(JsonToken.VALUE_NUMBER_INT) ? new Handle.Identity(fields.integer()) : null;
  }

  private static @Nullable Handle readObject(Fields fields) throws IOException, MalformedLine {
    Set<String> names = new HashSet<>();
    Handle handle = null;
    Handle.OfNode node = null;
    int port = 0;
    while (fields.advance()) {
      names.add(fields.name());
      switch (fields.name()) {
        case "region" -> handle = new Handle.Region(fields.index());
        case "name" -> handle = new Handle.Name(fields.text());
        case "edge" -> handle = fields.text().equals("new") ? new Handle.NewEdge() : null;
        case "node" -> {
          node = readNode(fields);
          fields.expect(node != null, NODE);
        }
        case "port" -> port = fields.index();
        default -> fields.skip();
      }
    }
    if (node != null && Set.of("node", "port").containsAll(names)) {
      return new Handle.Port(node, port);
    }
    return names.size() == 1 ? handle : null;
  }
}
