package org.dbam.cli.internal.report;

import java.util.Locale;
import org.dbam.analysis.Verdict;
import org.dbam.cli.internal.process.Tone;
import org.dbam.reaction.Summary;

/**
 * What reports call verdicts, and the ways in which runs proceed and end. Scripts rely on the
 * names.
 */
final class Words {
  private Words() {}

  static String name(Summary.Stop stop) {
    return stop.name().toLowerCase(Locale.ROOT);
  }

  static String name(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  static Tone tone(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> Tone.GOOD;
      case VIOLATED -> Tone.BAD;
      case UNKNOWN -> Tone.DOUBTFUL;
    };
  }

  /** Returns how runs stopped, to follow their number. */
  static String manner(Summary.Stop stop) {
    return stop == Summary.Stop.VETOED ? name(stop) : "by " + name(stop);
  }

  static String name(Summary.Scheduling scheduling) {
    return scheduling.lockstep() ? "lockstep" : "concurrent";
  }

  static String explain(Summary.Scheduling scheduling) {
    return name(scheduling) + " (" + scheduling.reason() + ")";
  }
}
