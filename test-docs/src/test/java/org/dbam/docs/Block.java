package org.dbam.docs;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of code in a page.
 *
 * @param place the page and the line
 * @param comment the HTML comment just above the block, which readers do not see, or nothing
 */
record Block(String place, String language, String text, String comment) {
  private static final Pattern NAME = Pattern.compile("(?:#|//) ([\\w-]+\\.\\w+)\n");

  /** What a comment of the form {@code <!-- label: argument -->} can say of a block. */
  enum Mark {
    /** A test cannot run it, for the reason given. */
    NOT_RUN("not run"),
    /** Its one command ends with this exit status. */
    STATUS("status"),
    /** The figures in this output differ from run to run, for the reason given. */
    VARIES("varies"),
    /** It goes at the end of this file, or is a diff of it. */
    FILE("file");

    private final Pattern form;

    Mark(String label) {
      form = Pattern.compile("(?s)<!-- " + label + ": (\\S.*?) -->");
    }
  }

  /** Returns the argument of a mark, if the block has that mark. */
  Optional<String> mark(Mark mark) {
    return Optional.of(mark.form.matcher(comment)).filter(Matcher::matches).map(it -> it.group(1));
  }

  boolean has(Mark mark) {
    return mark(mark).isPresent();
  }

  /** Returns the name of the file that the block is the whole of, if its first line gives one. */
  Optional<String> name() {
    return Optional.of(NAME.matcher(text)).filter(Matcher::lookingAt).map(it -> it.group(1));
  }

  /** Returns the text, with each line that ends in a backslash joined to the next. */
  String unwrapped() {
    return text.replace("\\\n", " ");
  }

  @Override
  public String toString() {
    return place;
  }
}
