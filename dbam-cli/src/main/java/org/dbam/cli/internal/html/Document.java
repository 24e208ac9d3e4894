package org.dbam.cli.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.internal.picture.Picture;
import org.dbam.cli.internal.report.Page;
import org.dbam.cli.internal.report.Report;

/** A page, ready to be written. */
public final class Document {
  /** What its scripts read. */
  record Data(
      String command,
      String title,
      String headline,
      boolean refuted,
      List<Section> sections,
      List<Picture> pictures) {}

  private final Data data;

  /** Puts a report's own summary before some sections, whose pictures are all in a gallery. */
  Document(Subject subject, Report report, List<Section> sections, Gallery gallery) {
    Page text = report.text();
    List<Block.Fact> facts = new ArrayList<>(subject.facts());
    text.facts().forEach((label, value) -> facts.add(new Block.Fact(label, value)));
    List<Section> all = new ArrayList<>(sections);
    all.add(0, Section.of("Summary", new Block.Facts(facts)));
    data =
        new Data(
            "dbam " + subject.command(),
            subject.name(),
            text.headline(),
            report.refutation().isPresent(),
            all,
            gallery.pictures());
  }

  /** Writes it as one file of HTML, which asks for no other. */
  public void writeTo(Writer out) throws IOException {
    Shell shell = Shell.load();
    out.write(shell.beforeData());
    Json.write(data, out);
    out.write(shell.afterData());
  }
}
