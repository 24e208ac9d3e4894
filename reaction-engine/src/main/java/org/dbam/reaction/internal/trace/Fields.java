package org.dbam.reaction.internal.trace;

import static org.dbam.reaction.internal.trace.Quotations.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Value;
import org.jspecify.annotations.Nullable;

/** A cursor over the fields of a JSON object, which reads each as the type that it should have. */
public final class Fields {
  private final JsonParser json;
  private String name = "";

  private Fields(JsonParser json) {
    this.json = json;
  }

  static Fields ofLine(JsonParser json) throws IOException, MalformedLine {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new MalformedLine(0, "the line is not a JSON object");
    }
    return new Fields(json);
  }

  void endLine() throws IOException, MalformedLine {
    if (json.nextToken() != null) {
      throw fault("the line goes on after its object");
    }
  }

  /** Moves to the value of the next field. Returns false at the end of the object. */
  boolean advance() throws IOException {
    String next = json.nextFieldName();
    if (next == null) {
      return false;
    }
    name = next;
    json.nextToken();
    return true;
  }

  String name() {
    return name;
  }

  void skip() throws IOException {
    json.skipChildren();
  }

  /** Says whether the current value begins with a token. */
  boolean has(JsonToken token) {
    return json.hasToken(token);
  }

  /** Returns where the current value begins, in bytes from the start of the line. */
  int offset() {
    return (int) json.currentTokenLocation().getByteOffset();
  }

  void enterList() throws MalformedLine {
    expect(json.hasToken(JsonToken.START_ARRAY), "a list");
  }

  /** Moves to the next value of a list. Returns false at its end. */
  boolean nextElement() throws IOException {
    return json.nextToken() != JsonToken.END_ARRAY;
  }

  int index() throws IOException, MalformedLine {
    long index = Values.isLong(json) ? json.getLongValue() : -1;
    expect(index >= 0 && index <= Integer.MAX_VALUE, "a position, counted from 0");
    return (int) index;
  }

  long integer() throws IOException, MalformedLine {
    expect(Values.isLong(json), "an integer");
    return json.getLongValue();
  }

  double time() throws IOException, MalformedLine {
    double time = json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN;
    expect(Double.isFinite(time) && time >= 0, "a finite number of at least 0");
    return time;
  }

  String text() throws IOException, MalformedLine {
    expect(json.hasToken(JsonToken.VALUE_STRING), "a string");
    return json.getText();
  }

  Fields object() throws MalformedLine {
    return object("an object");
  }

  Fields object(String expectation) throws MalformedLine {
    expect(json.hasToken(JsonToken.START_OBJECT), expectation);
    return new Fields(json);
  }

  List<Long> identities() throws IOException, MalformedLine {
    expect(json.hasToken(JsonToken.START_ARRAY), "a list of identities");
    List<Long> identities = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      expect(Values.isLong(json) && json.getLongValue() >= 0, "a list of identities");
      identities.add(json.getLongValue());
    }
    return identities;
  }

  Value value() throws IOException, MalformedLine {
    Value value = Values.read(json);
    if (value == null) {
      throw fault(quote(name) + " has a value that is not an int, a float or a string");
    }
    return value;
  }

  List<Value> values() throws IOException, MalformedLine {
    enterList();
    List<Value> values = new ArrayList<>();
    while (nextElement()) {
      values.add(value());
    }
    return values;
  }

  /** Returns what was read for a field, which is null if the object did not have it. */
  <T> T required(String field, @Nullable T value) throws MalformedLine {
    if (value == null) {
      throw fault("the field " + quote(field) + " is missing");
    }
    return value;
  }

  void expect(boolean met, String expectation) throws MalformedLine {
    if (!met) {
      throw fault(quote(name) + " must be " + expectation);
    }
  }

  /** Returns an exception that points at the current value. */
  MalformedLine fault(String reason) {
    return new MalformedLine(offset(), reason);
  }
}
