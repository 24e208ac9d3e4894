package org.dbam.reaction.internal.remote;

import org.dbam.partitioning.internal.transport.Transport;

/** The client's side of a cluster whose members may be lost. */
public non-sealed interface Provider extends Venue {
  /**
   * Takes the members for one machine.
   *
   * @throws org.dbam.reaction.MachineException if they are serving another, or cannot be reached
   */
  Session open(Blueprint blueprint);

  /** One machine's hold on the members. One thread uses it. */
  interface Session extends AutoCloseable {
    /**
     * Stops the engines that an earlier call started, and starts an empty one on every member that
     * is alive now, with addresses from 0 in the order of the members. All are listening when this
     * returns, and none hears anything that was sent before.
     *
     * @param client gets the replies. It is failed with a {@link MemberLostException} if one of
     *     these members is lost or cannot be reached, and with anything else if the run cannot go
     *     on.
     * @return the client's transport
     * @throws MemberLostException if a member is lost meanwhile, so that it has to be tried again
     * @throws org.dbam.reaction.MachineException if no majority is to be had, saying why
     */
    Transport deploy(Inbox client);

    /** Says whether a member is alive that the last deployment does not have. It never waits. */
    boolean hasNewMembers();

    /** Returns the session's pages, which outlive its deployments. */
    Vault vault();

    /** Frees the members and the pages. It throws nothing, and waits only briefly. */
    @Override
    void close();
  }
}
