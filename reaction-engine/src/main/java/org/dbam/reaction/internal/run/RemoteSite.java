package org.dbam.reaction.internal.run;

import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.reaction.internal.remote.Provider;
import org.dbam.reaction.internal.remote.Vault;
import org.jspecify.annotations.Nullable;

/** Members in other JVMs, which one machine holds for as long as this is open. */
public record RemoteSite(Provider.Session session) implements Site {
  @Override
  public Deployment deploy() {
    Replies replies = new Replies();
    return new Members(session.deploy(replies), replies);
  }

  @Override
  public Vault vault() {
    return session.vault();
  }

  @Override
  public boolean hasNewMembers() {
    return session.hasNewMembers();
  }

  @Override
  public void close() {
    session.close();
  }

  /** The session stops these members when it deploys others, or closes. */
  private record Members(Transport client, Replies replies) implements Deployment {
    @Override
    public @Nullable Delivery receive() {
      return replies.receive();
    }

    @Override
    public void close() {}
  }
}
