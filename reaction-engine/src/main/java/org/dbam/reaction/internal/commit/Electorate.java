package org.dbam.reaction.internal.commit;

/** The agents of one member, in their passive role. */
public interface Electorate {
  /**
   * Asks the jurors, and returns FIRED if it may fire as far as they are concerned. They then
   * consent to nothing else until the hearing is closed, since their answer may rest on what they
   * remember.
   */
  Outcome open(Hearing hearing);

  /** Ends a hearing at which all consented. If the move fires, this comes before its changes. */
  void close(Hearing hearing, boolean fires);
}
