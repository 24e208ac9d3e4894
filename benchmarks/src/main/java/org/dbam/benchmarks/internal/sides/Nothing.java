package org.dbam.benchmarks.internal.sides;

/** The least that a JVM can be started for. */
public final class Nothing {
  private Nothing() {}

  /** Returns at once. */
  public static void main(String[] arguments) {}
}
