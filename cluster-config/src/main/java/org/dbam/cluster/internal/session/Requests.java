package org.dbam.cluster.internal.session;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.dbam.cluster.internal.mesh.Link;
import org.dbam.cluster.internal.session.Control.Answer;
import org.dbam.cluster.internal.session.Control.Failure;
import org.dbam.cluster.internal.session.Control.Question;
import org.dbam.cluster.internal.session.Control.Request;
import org.dbam.cluster.internal.session.Control.Response;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.remote.MemberLostException;

/** A client's questions that members have yet to answer. Any thread may use it. */
final class Requests {
  /** A question on its way. */
  record Pending(Link member, CompletableFuture<Answer> answer) {
    /**
     * Waits for an answer that is no failure.
     *
     * @throws MemberLostException if this member or another is lost first
     * @throws MachineException if the member fails, or is alive and yet takes too long
     */
    Answer await(Duration patience) {
      try {
        Answer result = answer.get(patience.toMillis(), MILLISECONDS);
        if (result instanceof Failure failure) {
          throw Failures.raise(member, failure);
        }
        return result;
      } catch (ExecutionException e) {
        throw (RuntimeException) e.getCause();
      } catch (TimeoutException e) {
        throw new MachineException(
            "%s has not answered in %d s".formatted(member.peer().role(), patience.toSeconds()), e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new MachineException("interrupted while waiting for " + member.peer().role(), e);
      }
    }
  }

  private final ControlCodec codec;
  private final int frameLimit;
  private final AtomicLong ids = new AtomicLong();
  private final Map<Long, Pending> open = new ConcurrentHashMap<>();

  Requests(ControlCodec codec, int frameLimit) {
    this.codec = codec;
    this.frameLimit = frameLimit;
  }

  /** Sends a question without waiting. A member gets its questions in the order of asking. */
  Pending ask(Link member, Question question) {
    long id = ids.incrementAndGet();
    byte[] frame = codec.encode(new Request(id, question));
    if (frame.length > frameLimit) {
      throw new MachineException(
          "the model's rules take %d bytes, and the cluster's limit for a message is %d"
              .formatted(frame.length, frameLimit),
          null);
    }
    Pending pending = new Pending(member, new CompletableFuture<>());
    open.put(id, pending);
    member.post(frame, loss -> fail(member, loss));
    if (member.isLost()) {
      fail(member, member.loss());
    }
    return pending;
  }

  void complete(Response response) {
    Pending pending = open.remove(response.id());
    if (pending != null) {
      pending.answer().complete(response.answer());
    }
  }

  /** Ends the wait for all of one member's answers. */
  void fail(Link member, RuntimeException cause) {
    open.forEach(
        (id, pending) -> {
          if (pending.member().equals(member)) {
            open.remove(id);
            pending.answer().completeExceptionally(cause);
          }
        });
  }

  /** Ends the wait for members that are lost. */
  void review() {
    open.values().stream()
        .map(Pending::member)
        .filter(Link::isLost)
        .forEach(lost -> fail(lost, lost.loss()));
  }
}
