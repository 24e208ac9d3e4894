package org.dbam.cli.internal.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dbam.cli.internal.process.Exit;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cluster.ClusterFileException;
import org.dbam.reaction.CheckpointException;
import org.dbam.reaction.DefectiveModelException;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.PluginException;
import org.dbam.rules.ModelException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit status. */
final class Diagnosis {
  private static final String DEBUG = "dbam.debug";
  private static final int MOST_CAUSES = 20;

  private Diagnosis() {}

  static Failure of(Throwable thrown) {
    Failure failure = classify(thrown);
    if (!Boolean.getBoolean(DEBUG)) {
      return failure;
    }
    StringWriter stackTrace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(stackTrace));
    return new Failure(failure.exit(), failure.getMessage() + "\n" + stackTrace);
  }

  /** Adds to what ended a run the model's name, if that is at fault, and the seed to repeat it. */
  static RuntimeException ofRun(RuntimeException thrown, Path model, long seed) {
    if (thrown instanceof Failure
        || thrown instanceof CheckpointException
        || thrown instanceof CancellationException) {
      return thrown;
    }
    Failure plain =
        cause(thrown, DefectiveModelException.class)
            .filter(defect -> cause(thrown, PluginException.class).isEmpty())
            .map(defect -> Failure.badInput(model, String.valueOf(defect.getMessage())))
            .orElseGet(() -> classify(thrown));
    Failure failure =
        new Failure(plain.exit(), plain.getMessage() + "\nThe seed was " + seed + ".");
    failure.initCause(thrown);
    return failure;
  }

  private static Failure classify(Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    if (thrown instanceof ParameterException misuse) {
      return misuse(misuse);
    }
    if (thrown instanceof ClusterFileException || thrown instanceof CheckpointException) {
      return new Failure(Exit.BAD_INPUT, String.valueOf(thrown.getMessage()));
    }
    // A plug-in may have thrown anything, so what lies behind this says nothing of the model.
    Optional<PluginException> plugin = cause(thrown, PluginException.class);
    if (plugin.isPresent()) {
      return new Failure(Exit.BROKEN, "dbam: " + plugin.get().getMessage());
    }
    // An open rule is evaluated where it matches, which may be on a member's thread.
    Optional<ModelException> fault = cause(thrown, ModelException.class);
    if (fault.isPresent()) {
      return new Failure(Exit.BAD_INPUT, String.valueOf(fault.get().getMessage()));
    }
    if (thrown instanceof CancellationException) {
      return new Failure(Exit.INTERRUPTED, "dbam: interrupted");
    }
    return new Failure(Exit.BROKEN, "dbam: " + breakdown(thrown));
  }

  private static Failure misuse(ParameterException misuse) {
    String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
    String advice = "Try '" + command + " --help'.";
    String cause = misuse.getMessage();
    if (misuse instanceof UnmatchedArgumentException unmatched) {
      cause = unexpected(unmatched);
      List<String> similar = unmatched.getSuggestions();
      if (!similar.isEmpty()) {
        advice = "Did you mean " + similar.get(0) + "? " + advice;
      }
    }
    return Failure.badInput(command, cause + "\n" + advice);
  }

  private static String unexpected(UnmatchedArgumentException unmatched) {
    String word = "'" + unmatched.getUnmatched().get(0) + "'";
    if (unmatched.isUnknownOption()) {
      return "unknown option " + word;
    }
    return unmatched.getCommandLine().getParent() == null
        ? "unknown command " + word
        : "unexpected argument " + word;
  }

  private static <T extends Throwable> Optional<T> cause(Throwable thrown, Class<T> type) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  private static String breakdown(Throwable thrown) {
    return cause(thrown, OutOfMemoryError.class)
        .map(Diagnosis::exhaustion)
        .orElseGet(
            () ->
                thrown instanceof MachineException
                    ? "the machine failed: " + thrown.getMessage()
                    : "internal error: "
                        + thrown
                        + "\nJAVA_OPTS=-D"
                        + DEBUG
                        + "=true shows where.");
  }

  private static String exhaustion(Throwable error) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory (%s), with a heap of %s MB\nGive it more, as in JAVA_OPTS=-Xmx%sm."
        .formatted(error.getMessage(), megabytes, 2 * megabytes);
  }
}
