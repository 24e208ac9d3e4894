package org.dbam.reaction.internal.trace;

import static java.util.stream.Collectors.toMap;
import static org.dbam.core.internal.Suggestions.didYouMean;
import static org.dbam.reaction.internal.trace.Quotations.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;
import org.jspecify.annotations.Nullable;

/** Reads the edits of feeds and traces. One field names the edit, and the others come with it. */
public final class EditReader {
  private static final Map<String, List<String>> FIELDS_BY_VERB =
      Map.of(
          "create", List.of("id", "args", "in", "links"),
          "delete", List.of(),
          "move", List.of("to"),
          "set", List.of("arg", "value"),
          "link", List.of("port", "to"),
          "unlink", List.of("port"));

  private static final List<String> WORDS =
      Stream.of(
              FIELDS_BY_VERB.keySet().stream(),
              FIELDS_BY_VERB.values().stream().flatMap(List::stream),
              Stream.of("time", "edits"))
          .flatMap(Function.identity())
          .sorted()
          .toList();

  private final Map<String, Family> families;

  /** An edit, and the offset in its line of the value that names it. */
  record Located(Edit edit, int offset) {}

  /** Reads edits whose controls are of a signature. */
  public EditReader(List<Family> signature) {
    families = signature.stream().collect(toMap(Family::name, Function.identity()));
  }

  Draft begin() {
    return new Draft();
  }

  /** Reads the current value as a list of edits. */
  List<Located> list(Fields fields) throws IOException, MalformedLine {
    List<Located> edits = new ArrayList<>();
    for (fields.enterList(); fields.nextElement(); ) {
      int offset = fields.offset();
      Draft draft = new Draft();
      for (Fields edit = fields.object("a list of objects"); edit.advance(); ) {
        draft.take(edit);
      }
      edits.add(draft.finish(offset));
    }
    return edits;
  }

  /** The fields of one edit, which may come in any order. */
  final class Draft {
    private final Map<String, Integer> offsets = new LinkedHashMap<>();
    private final Map<String, @Nullable Handle> handles = new LinkedHashMap<>();
    private final List<Handle.OfLink> links = new ArrayList<>();
    private List<Value> arguments = List.of();
    private String control = "";
    private @Nullable String id;
    private @Nullable Value value;

    /** The port or the argument. */
    private int index;

    boolean isEmpty() {
      return offsets.isEmpty();
    }

    /** Reads the current field. */
    void take(Fields fields) throws IOException, MalformedLine {
      String name = fields.name();
      offsets.put(name, fields.offset());
      switch (name) {
        case "create" -> control = fields.text();
        case "id" -> id = fields.text();
        case "args" -> arguments = fields.values();
        case "links" -> takeLinks(fields);
        case "arg", "port" -> index = fields.index();
        case "value" -> value = fields.value();
        case "delete", "move", "set", "link", "unlink", "in", "to" ->
            handles.put(name, Handles.read(fields));
        default ->
            throw fields.fault("an edit has no field " + quote(name) + didYouMean(name, WORDS));
      }
    }

    /** Returns the edits of a line that may have the fields of one, or a list, or neither. */
    List<Located> or(@Nullable List<Located> list) throws MalformedLine {
      if (isEmpty()) {
        return list == null ? List.of() : list;
      }
      if (list != null) {
        throw new MalformedLine(0, "a line has the fields of one edit or \"edits\", not both");
      }
      return List.of(finish(0));
    }

    private void takeLinks(Fields fields) throws IOException, MalformedLine {
      for (fields.enterList(); fields.nextElement(); ) {
        int offset = fields.offset();
        if (!(Handles.read(fields) instanceof Handle.OfLink link)) {
          throw new MalformedLine(offset, "each of \"links\" must be " + Handles.LINK);
        }
        links.add(link);
      }
    }

    private Located finish(int start) throws MalformedLine {
      String verb =
          offsets.keySet().stream().filter(FIELDS_BY_VERB::containsKey).findFirst().orElse(null);
      if (verb == null) {
        throw new MalformedLine(
            start,
            "an edit needs one of \"create\", \"delete\", \"move\", \"set\", \"link\" and"
                + " \"unlink\"");
      }
      for (String name : offsets.keySet()) {
        if (!name.equals(verb) && !FIELDS_BY_VERB.getOrDefault(verb, List.of()).contains(name)) {
          throw fault(
              name, quote(name) + " does not go with " + quote(verb) + insteadOf(name, verb));
        }
      }
      return new Located(verb.equals("create") ? create() : change(verb), offsetOf(verb));
    }

    /** A place is "in" for a new node and "to" for one that moves, which are easily mixed up. */
    private String insteadOf(String name, String verb) {
      String other = name.equals("in") ? "to" : "in";
      boolean fits =
          (name.equals("in") || name.equals("to"))
              && FIELDS_BY_VERB.getOrDefault(verb, List.of()).contains(other);
      return fits ? "; did you mean " + quote(other) + "?" : "";
    }

    private String insteadOfControl() {
      int bracket = control.indexOf('(');
      String bare = bracket < 0 ? control : control.substring(0, bracket).strip();
      return families.containsKey(bare)
          ? "; write " + quote(bare) + ", and give its arguments as the list \"args\""
          : didYouMean(bare, families.keySet().stream().sorted().toList());
    }

    private Edit create() throws MalformedLine {
      Family family = families.get(control);
      if (family == null) {
        throw fault(
            "create", quote(control) + " is not a control of the model" + insteadOfControl());
      }
      Handle.OfPlace place =
          offsets.containsKey("in")
              ? handle("in", "create", Handle.OfPlace.class, Handles.PLACE)
              : new Handle.Region(0);
      try {
        return new Edit.Create(id, new Control(family, arguments), place, links);
      } catch (IllegalArgumentException e) {
        throw fault(
            offsets.containsKey("args") ? "args" : "create", String.valueOf(e.getMessage()));
      }
    }

    private Edit change(String verb) throws MalformedLine {
      Handle.OfNode node = handle(verb, verb, Handle.OfNode.class, Handles.NODE);
      return switch (verb) {
        case "delete" -> new Edit.Delete(node);
        case "move" -> new Edit.Move(node, handle("to", verb, Handle.OfPlace.class, Handles.PLACE));
        case "link" ->
            new Edit.Link(node, index, handle("to", verb, Handle.OfLink.class, Handles.LINK));
        case "unlink" -> new Edit.Unlink(node, index);
        default -> {
          if (value == null) {
            throw missing("value", verb);
          }
          yield new Edit.SetArgument(node, index, value);
        }
      };
    }

    private <T> T handle(String name, String verb, Class<T> type, String expectation)
        throws MalformedLine {
      if (!handles.containsKey(name)) {
        throw missing(name, verb);
      }
      Handle handle = handles.get(name);
      if (handle == null || !type.isInstance(handle)) {
        throw fault(name, quote(name) + " must be " + expectation);
      }
      return type.cast(handle);
    }

    private MalformedLine missing(String name, String verb) {
      return fault(verb, quote(verb) + " needs the field " + quote(name));
    }

    private MalformedLine fault(String name, String reason) {
      return new MalformedLine(offsetOf(name), reason);
    }

    private int offsetOf(String name) {
      return offsets.getOrDefault(name, 0);
    }
  }
}
