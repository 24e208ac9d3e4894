package org.dbam.reaction;

/** A model has come to a state in which its rules give the run no meaning. */
public sealed class DefectiveModelException extends RuntimeException
    permits EndlessSettlingException {
  /** Makes an exception whose message names the rules and the fault. */
  public DefectiveModelException(String message) {
    super(message);
  }
}
