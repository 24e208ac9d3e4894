package org.dbam.reaction.internal.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Update;

/** A line of a feed. {@code docs/feeds.md} describes the format. */
public sealed interface FeedLine {
  String FORMAT = "dbam-feed";
  int VERSION = 1;

  /** Names the format and its version. A feed need not have one. */
  record Header(long version) implements FeedLine {}

  /** An update, with the offsets in the line of its time and of each edit. */
  record Entry(Update update, int timeOffset, List<Integer> editOffsets) implements FeedLine {
    /** Returns the offset of an edit, or without one that of the time. */
    public int offsetOf(OptionalInt edit) {
      return edit.isPresent() ? editOffsets.get(edit.getAsInt()) : timeOffset;
    }
  }

  /** Reads a line. A field that means nothing is a fault, since it is likely to be misspelt. */
  static FeedLine read(Fields fields, EditReader reader) throws IOException, MalformedLine {
    EditReader.Draft single = reader.begin();
    List<EditReader.Located> edits = null;
    Double time = null;
    int timeOffset = 0;
    boolean header = false;
    Long version = null;
    while (fields.advance()) {
      switch (fields.name()) {
        case "format" -> {
          fields.expect(fields.text().equals(FORMAT), '"' + FORMAT + '"');
          header = true;
        }
        case "version" -> version = fields.integer();
        case "time" -> {
          time = fields.time();
          timeOffset = fields.offset();
        }
        case "edits" -> edits = reader.list(fields);
        default -> single.take(fields);
      }
    }

    if (header || version != null) {
      if (!header || time != null || edits != null || !single.isEmpty()) {
        throw new MalformedLine(0, "a header has the fields \"format\" and \"version\" alone");
      }
      return new Header(fields.required("version", version));
    }
    return entry(fields.required("time", time), timeOffset, single.or(edits));
  }

  private static Entry entry(double time, int timeOffset, List<EditReader.Located> located) {
    List<Edit> edits = new ArrayList<>();
    List<Integer> offsets = new ArrayList<>();
    for (EditReader.Located one : located) {
      edits.add(one.edit());
      offsets.add(one.offset());
    }
    return new Entry(new Update(time, edits), timeOffset, offsets);
  }
}
