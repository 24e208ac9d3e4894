package org.dbam.reaction;

/** Instantaneous rules have gone on for so long that they are taken never to end. */
public final class EndlessSettlingException extends DefectiveModelException {
  /** Makes an exception whose message names the rules, and says how to allow them more steps. */
  public EndlessSettlingException(String message) {
    super(message);
  }
}
