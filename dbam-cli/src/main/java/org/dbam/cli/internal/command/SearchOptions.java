package org.dbam.cli.internal.command;

import picocli.CommandLine.Option;

/** How much of a state space a command explores, and on how many threads. */
final class SearchOptions {
  /** Reads {@code -M}. */
  static final class States extends WholeNumber {
    States() {
      super(1, Long.MAX_VALUE);
    }
  }

  /** Reads {@code --threads}. */
  static final class Threads extends WholeNumber {
    Threads() {
      super(1, 1024);
    }
  }

  @Option(
      names = {"-M", "--max-states"},
      paramLabel = "N",
      converter = States.class,
      description = "Stop at N states. The default is 1000.")
  private long maxStates = 1000;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Threads.class,
      description = "Use at most N threads. The default is one for each core.")
  private long threads = Runtime.getRuntime().availableProcessors();

  int maxStates() {
    return (int) Math.min(maxStates, Integer.MAX_VALUE);
  }

  int threads() {
    return (int) threads;
  }
}
