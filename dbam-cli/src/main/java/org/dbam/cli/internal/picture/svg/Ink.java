package org.dbam.cli.internal.picture.svg;

/**
 * The looks of a picture's parts. They are attributes, which every program that reads SVG honours,
 * and which a page's style sheet overrides by class.
 */
public enum Ink {
  PAPER("paper", "#fff", ""),
  REGION("region", "none", "stroke='#555' stroke-dasharray='6 4'"),
  GROUP("group", "none", "stroke='#555' stroke-dasharray='1.5 2.5'"),
  SITE("site", "#d9d9d9", "stroke='#777' stroke-dasharray='3 2'"),
  NODE("node", "#fff", "stroke='#222' stroke-width='1.1'"),
  BOLD_NODE("node", "#fff", "stroke='#222' stroke-width='2.4'"),
  OPEN_NODE("node", "#fff", "stroke='#222' stroke-dasharray='4 3'"),
  HIGHLIGHTED("node highlighted", "#ffe3a3", "stroke='#b45309' stroke-width='2.2'"),
  LINK("link", "none", "stroke='#1a7f45' stroke-width='1.3'"),
  LOOSE_LINK("link", "none", "stroke='#1a7f45' stroke-width='1.3' stroke-dasharray='1.3 1.7'"),
  PORT("port", "#1a7f45", ""),
  LABEL("label", "#111", ""),
  HEADING("label", "#111", "font-weight='bold'"),
  NAME("name", "#14663a", "font-style='italic'"),
  NOTE("note", "#555", ""),
  ARROW("arrow", "none", "stroke='#333' stroke-width='1.1'"),
  HEAD("head", "#333", "");

  private final String classes;
  private final String fill;
  private final String rest;

  Ink(String classes, String fill, String rest) {
    this.classes = classes;
    this.fill = fill;
    this.rest = rest.isEmpty() ? "" : " " + rest.replace('\'', '"');
  }

  String attributes() {
    return attributes(fill);
  }

  String attributes(String colour) {
    return "class=\"" + classes + "\" fill=\"" + colour + "\"" + rest;
  }
}
