package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dbam.cli.internal.files.Folder;
import org.dbam.cli.internal.files.Outputs;
import org.dbam.cli.internal.process.Console;
import org.dbam.cli.internal.process.Interruption;
import org.dbam.cli.internal.process.Resources;
import org.dbam.cli.internal.process.Tone;
import org.dbam.cli.internal.report.Prose;
import org.dbam.rules.ModelException;

/** What a command is given to deal with the world outside. */
record Context(
    Console console,
    Interruption interruption,
    Outputs outputs,
    Resources resources,
    boolean quiet,
    boolean json) {
  /** Says something that scripts wait for, on standard output unless JSON has that to itself. */
  void announce(String line) {
    if (json) {
      console.tell(line);
    } else {
      console.print(line + "\n");
    }
  }

  void warn(String warning) {
    if (!quiet) {
      insist(warning);
    }
  }

  /** Gives a warning without which a result would mislead, even if the command is to be quiet. */
  void insist(String warning) {
    console.tell(Tone.DOUBTFUL, warning);
  }

  /** Tells of a fault in an input that the command has passed over, even if it is to be quiet. */
  void complain(ModelException fault) {
    console.tell(Tone.BAD, String.valueOf(fault.getMessage()));
  }

  /**
   * Tells someone at a terminal which files there now are. A script knows what it has asked for.
   */
  void tellOfFiles() {
    List<String> written = new ArrayList<>(outputs.files().stream().map(Path::toString).toList());
    for (Folder folder : outputs.folders()) {
      if (folder.written() > 0) {
        written.add(Prose.count(folder.written(), "file") + " in " + folder.path());
      }
    }
    if (showsProgress() && !written.isEmpty()) {
      console.tell("Wrote " + String.join(", ", written) + ".");
    }
  }

  boolean showsProgress() {
    return !quiet && console.isTerminal();
  }
}
