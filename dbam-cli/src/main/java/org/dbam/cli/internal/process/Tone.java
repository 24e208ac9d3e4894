package org.dbam.cli.internal.process;

/** What a colour on a terminal means. It only ever repeats what the words say. */
public enum Tone {
  GOOD("32"),
  DOUBTFUL("33"),
  BAD("1;31");

  private final String rendition;

  Tone(String rendition) {
    this.rendition = rendition;
  }

  String paint(String words) {
    return "\u001b[" + rendition + "m" + words + "\u001b[0m";
  }
}
