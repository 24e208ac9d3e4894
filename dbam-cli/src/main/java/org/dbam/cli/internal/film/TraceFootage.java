package org.dbam.cli.internal.film;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.dbam.core.Model;
import org.dbam.reaction.BadStepException;
import org.dbam.reaction.NotATraceException;
import org.dbam.reaction.TraceReader;

/** The events in the file of a trace, which has been read before and found to be a model's. */
public record TraceFootage(Path path, Model model) implements Footage {
  /** The file may have grown since, or gone. What can still be read is the footage. */
  @Override
  public boolean play(Consumer<Event> viewer) {
    try (InputStream in = Files.newInputStream(path)) {
      TraceReader.open(path.toString(), in)
          .play(
              model,
              reaction -> viewer.accept(new Event.Fired(reaction)),
              update -> viewer.accept(new Event.Fed(update)));
      return true;
    } catch (IOException | NotATraceException | BadStepException e) {
      return false;
    }
  }
}
