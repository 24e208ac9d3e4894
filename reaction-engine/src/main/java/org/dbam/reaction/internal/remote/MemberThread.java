package org.dbam.reaction.internal.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.member.Member;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.xa.AtomikosCoordinator;
import org.jspecify.annotations.Nullable;

/** The engine thread of one member, and the mailbox through which other threads reach it. */
public final class MemberThread implements Inbox {
  private static final long PATIENCE_MILLIS = 5_000;

  private final BlockingQueue<Consumer<Member>> mailbox = new LinkedBlockingQueue<>();
  private final Consumer<Throwable> onFailure;
  private @Nullable Thread thread;
  private volatile boolean stopping;
  private volatile Gauges gauges = Gauges.IDLE;

  /** Makes a mailbox, and says who hears if the engine or the network fails. */
  public MemberThread(Consumer<Throwable> onFailure) {
    this.onFailure = onFailure;
  }

  /** Starts the engine, which stores its epochs in a vault if there is one. */
  public void start(Setup setup, Transport transport, @Nullable Vault vault) {
    thread = new Thread(() -> run(setup, transport, vault), "dbam-member-" + transport.self());
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((unused, cause) -> fail(cause));
    thread.start();
  }

  /** Asks the thread to end. It is not interrupted, since it may be writing to a socket. */
  public void stop() {
    stopping = true;
    mailbox.add(member -> {});
  }

  /** Returns the figures as of its last report, on any thread. */
  public Gauges gauges() {
    return gauges;
  }

  /** Waits a few seconds at most for the thread to end. */
  public void join() throws InterruptedException {
    Objects.requireNonNull(thread).join(PATIENCE_MILLIS);
  }

  @Override
  public void deliver(int from, List<Message> messages) {
    mailbox.add(member -> messages.forEach(message -> member.receive(from, message)));
  }

  @Override
  public void fail(Throwable cause) {
    onFailure.accept(cause);
  }

  private void run(Setup setup, Transport transport, @Nullable Vault vault) {
    try (AtomikosCoordinator coordinator = new AtomikosCoordinator(transport.self())) {
      Member member =
          new Member(
              setup,
              transport,
              vault,
              task -> mailbox.add(unused -> task.run()),
              coordinator::submit);
      List<Consumer<Member>> mail = new ArrayList<>();
      boolean busy = false;
      long reports = 0;
      while (!stopping) {
        if (!busy) {
          mail.add(mailbox.take());
        }
        mailbox.drainTo(mail);
        mail.forEach(task -> task.accept(member));
        mail.clear();
        busy = member.work();
        if (member.reports() != reports) {
          reports = member.reports();
          gauges = member.gauges();
        }
      }
    } catch (InterruptedException e) {
      fail(e);
    }
  }
}
