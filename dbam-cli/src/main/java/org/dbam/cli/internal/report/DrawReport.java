package org.dbam.cli.internal.report;

import java.nio.file.Path;
import org.dbam.cli.internal.picture.Picture;

/** What {@code dbam draw} has drawn, and where. */
public record DrawReport(String subject, Path file, Picture picture) implements Report {
  @Override
  public Page text() {
    Page page = new Page("Drew " + subject + ".");
    return picture.exact()
        ? page
        : page.paragraph(
            "The picture leaves out some detail, and says so in a note. See --max-shapes.");
  }

  @Override
  public JsonObject json() {
    return new JsonObject().put("file", file.toString()).put("exact", picture.exact());
  }
}
