package org.dbam.reaction.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.dbam.core.Value;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;

/** Writes an edit as the object that an {@link EditReader} reads. */
final class EditWriter {
  private EditWriter() {}

  static void write(Edit edit, JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (edit instanceof Edit.Create create) {
      writeCreate(create, json);
    } else if (edit instanceof Edit.Delete delete) {
      writeHandle("delete", delete.node(), json);
    } else if (edit instanceof Edit.Move move) {
      writeHandle("move", move.node(), json);
      writeHandle("to", move.place(), json);
    } else if (edit instanceof Edit.SetArgument set) {
      writeHandle("set", set.node(), json);
      json.writeNumberField("arg", set.index());
      json.writeFieldName("value");
      Values.write(set.value(), json);
    } else if (edit instanceof Edit.Link link) {
      writeHandle("link", link.node(), json);
      json.writeNumberField("port", link.port());
      writeHandle("to", link.link(), json);
    } else if (edit instanceof Edit.Unlink unlink) {
      writeHandle("unlink", unlink.node(), json);
      json.writeNumberField("port", unlink.port());
    }
    json.writeEndObject();
  }

  private static void writeCreate(Edit.Create create, JsonGenerator json) throws IOException {
    json.writeStringField("create", create.control().family().name());
    if (create.id() != null) {
      json.writeStringField("id", create.id());
    }
    if (!create.control().arguments().isEmpty()) {
      json.writeArrayFieldStart("args");
      for (Value argument : create.control().arguments()) {
        Values.write(argument, json);
      }
      json.writeEndArray();
    }
    writeHandle("in", create.place(), json);
    if (!create.links().isEmpty()) {
      json.writeArrayFieldStart("links");
      for (Handle link : create.links()) {
        Handles.write(link, json);
      }
      json.writeEndArray();
    }
  }

  private static void writeHandle(String field, Handle handle, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    Handles.write(handle, json);
  }
}
