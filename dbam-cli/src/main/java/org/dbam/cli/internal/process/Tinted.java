package org.dbam.cli.internal.process;

import java.util.List;

/**
 * Text with stretches that a terminal shows in colour. The escape codes are kept out of the text,
 * so that nothing that it quotes can pass for one.
 *
 * @param tints in order, and not overlapping
 */
public record Tinted(String text, List<Tint> tints) {
  /** The tone of the characters from {@code start} up to {@code end}. */
  public record Tint(int start, int end, Tone tone) {}

  /** Returns a message whose first line has a tone. */
  static Tinted headed(Tone tone, String message) {
    int end = message.indexOf('\n');
    return new Tinted(message, List.of(new Tint(0, end < 0 ? message.length() : end, tone)));
  }

  /** Returns this with a question mark for each character that could steer a terminal. */
  Tinted defused() {
    return new Tinted(text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?"), tints);
  }

  String show(boolean inColour) {
    if (!inColour) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    int done = 0;
    for (Tint tint : tints) {
      shown.append(text, done, tint.start);
      shown.append(tint.tone.paint(text.substring(tint.start, tint.end)));
      done = tint.end;
    }
    return shown.append(text, done, text.length()).toString();
  }
}
