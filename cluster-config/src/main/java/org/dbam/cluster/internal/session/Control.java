package org.dbam.cluster.internal.session;

import java.util.List;
import org.dbam.cluster.ClusterStatus;
import org.dbam.cluster.internal.model.BlueprintImage;
import org.dbam.partitioning.internal.transport.Message;

/** What a client and a member say to each other about a run, as opposed to within it. */
sealed interface Control extends Message {
  /** From a client, which gets one {@link Response} with the same id. */
  record Request(long id, Question question) implements Control {}

  /** From a member, to the client that asked. */
  record Response(long id, Answer answer) implements Control {}

  /** From a member that has dropped its engine of a deployment. */
  record Stopped(int deployment, Failure failure) implements Control {}

  /** From a member that could not read what the client sent, and so cannot say what it was. */
  record Unreadable(Failure failure) implements Control {}

  /** What a client may ask. Runs are numbered by their client. */
  sealed interface Question {}

  /** Asks to hold the member for a run. The holder may ask again. */
  record Claim(int run) implements Question {}

  /**
   * Asks for an empty engine in place of any other.
   *
   * @param nodes the ids of the members' nodes, by address
   */
  record Start(int run, int deployment, List<String> nodes, BlueprintImage blueprint)
      implements Question {}

  /** Frees the member, and its pages of a run. */
  record Release(int run) implements Question {}

  /** Asks for {@link Figures}. */
  record Inquire() implements Question {}

  /** What a member may answer. */
  sealed interface Answer {}

  /** It has done what was asked. */
  record Done() implements Answer {}

  /**
   * Another client holds the member.
   *
   * @param fading whether that has fallen silent, so that the member may soon be free
   */
  record Busy(boolean fading) implements Answer {}

  /** Its figures, and whether a client holds it. */
  record Figures(boolean running, ClusterStatus.Member member) implements Answer {}

  /**
   * Something went wrong.
   *
   * @param loss whether it is only that a member was lost, so that the run may go on
   */
  record Failure(boolean loss, String cause) implements Answer {}
}
