package org.dbam.cli.internal.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.dbam.cli.internal.picture.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as JSON that can stand in a script element. No text in it can end that element or
 * begin a comment, and none is longer than a paragraph.
 */
final class Json {
  private static final int LONGEST_TEXT = 400;
  private static final MathContext DIGITS = new MathContext(9);

  private final JsonGenerator json;

  private Json(JsonGenerator json) {
    this.json = json;
  }

  static void write(Record data, Writer out) throws IOException {
    JsonFactory factory = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    try (JsonGenerator json = factory.createGenerator(out).setCharacterEscapes(new Escapes())) {
      new Json(json).value(data);
    }
  }

  /** Returns about how many bytes a picture takes in a page, and never too few. */
  static long size(Picture picture) {
    return picture
        .svg()
        .chars()
        .mapToLong(c -> c == '<' || c < ' ' || c > '~' ? 6 : c == '"' || c == '\\' ? 2 : 1)
        .sum();
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Picture picture) {
      json.writeString(picture.svg());
    } else if (value instanceof String text) {
      json.writeString(Phrases.clip(text, LONGEST_TEXT));
    } else if (value instanceof Double number) {
      number(number);
    } else if (value instanceof Record record) {
      object(record);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        value(element);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  private void number(double number) throws IOException {
    if (!Double.isFinite(number)) {
      json.writeNull();
    } else if (number == (double) (long) number) {
      json.writeNumber((long) number);
    } else {
      json.writeNumber(BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros());
    }
  }

  private void object(Record record) throws IOException {
    json.writeStartObject();
    if (record instanceof Block) {
      json.writeStringField("kind", record.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    }
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      json.writeFieldName(component.getName());
      try {
        value(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the records of a page are all of this package", e);
      }
    }
    json.writeEndObject();
  }

  /** Adds to JSON's own the character that begins markup, and those that UTF-8 may not take. */
  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return Character.isSurrogate((char) character)
          ? new SerializedString("\\u" + Integer.toHexString(character))
          : null;
    }
  }
}
