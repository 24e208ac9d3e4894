package org.dbam.reaction.simulation;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dbam.reaction.MachineException;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.remote.Vault;
import org.dbam.reaction.internal.run.Deployment;
import org.dbam.reaction.internal.run.Site;

/** Simulated members that a test can kill and add, and a vault that outlives them. */
final class FragileSite implements Site, Vault {
  final Map<Key, byte[]> pages = new HashMap<>();
  SimulatedNetwork.Observer observer = (from, to, message) -> {};
  Runnable onRecovery = () -> {};
  SimulatedNetwork network;
  int alive;
  int written;

  private final Setup setup;
  private int deployments;
  private boolean joined;

  FragileSite(Setup setup, int members) {
    this.setup = setup;
    alive = members;
  }

  void kill(int member) {
    if (network.kill(member)) {
      alive--;
    }
  }

  void join() {
    alive++;
    joined = true;
  }

  @Override
  public Deployment deploy() {
    if (alive == 0) {
      throw new MachineException("nobody is left", null);
    }
    if (network != null && network.hasReportedLoss()) {
      onRecovery.run();
    }
    joined = false;
    network =
        new SimulatedNetwork(
            setup, alive, setup.seed() + deployments++, UnaryOperator.identity(), this);
    network.observe((from, to, message) -> observer.delivering(from, to, message));
    return network;
  }

  @Override
  public Vault vault() {
    return this;
  }

  @Override
  public boolean hasNewMembers() {
    return joined;
  }

  @Override
  public void put(Map<Key, byte[]> more) {
    written += more.size();
    more.forEach(
        (key, page) -> {
          if (pages.put(key, page) != null) {
            throw new AssertionError(key + " is written twice");
          }
        });
  }

  @Override
  public byte[] get(Key key) {
    return pages.get(key);
  }

  @Override
  public void remove(Collection<Key> keys) {
    keys.forEach(pages::remove);
  }
}
