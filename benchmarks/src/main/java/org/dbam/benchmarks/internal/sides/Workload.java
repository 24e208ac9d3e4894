package org.dbam.benchmarks.internal.sides;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Locale;
import org.dbam.benchmarks.Workloads;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Scratch;
import org.dbam.core.Model;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelException;

/** A model to measure on, small enough as a value to be sent to another JVM. */
public sealed interface Workload extends Serializable {
  /** Returns what the table calls it. */
  String name();

  /** Returns a file that holds it. */
  Path file();

  /** Reads it. */
  default Model model() {
    try {
      return BigLanguage.read(file()).model();
    } catch (ModelException e) {
      throw new MeasurementException("the model is not valid", e);
    }
  }

  /** The kinds of model that {@link Workloads} writes. */
  enum Kind {
    PATROL,
    CROWD,
    MARKET,
    CONVOY,
    GEARS,
    GEARS_OF_TEN_VALUES,
    PHILOSOPHERS;

    /** Returns the model of this kind that has a size. */
    public Generated of(int size) {
      return new Generated(this, size);
    }
  }

  /** One of {@link Workloads}. */
  record Generated(Kind kind, int size) implements Workload {
    @Override
    public String name() {
      return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + size;
    }

    @Override
    public Path file() {
      return Scratch.file(
          ".big",
          switch (kind) {
            case PATROL -> Workloads.patrol(size);
            case CROWD -> Workloads.crowd(size);
            case MARKET -> Workloads.market(size);
            case CONVOY -> Workloads.convoy(size);
            case GEARS -> Workloads.gears(size);
            case GEARS_OF_TEN_VALUES -> Workloads.gears(size, 10);
            case PHILOSOPHERS -> Workloads.philosophers(size);
          });
    }
  }

  /** A user's file. */
  record Given(String path) implements Workload {
    @Override
    public String name() {
      return String.valueOf(file().getFileName()).replaceFirst("\\.big$", "");
    }

    /** It is absolute, so that no program takes it for an option. */
    @Override
    public Path file() {
      return Path.of(path).toAbsolutePath();
    }
  }
}
