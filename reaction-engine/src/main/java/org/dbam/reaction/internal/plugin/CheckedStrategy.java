package org.dbam.reaction.internal.plugin;

import static org.dbam.reaction.internal.plugin.Role.STRATEGY;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.partitioning.PartitionStrategy;

/** A strategy whose every answer makes sense, or else is a {@code PluginException}. */
public final class CheckedStrategy implements PartitionStrategy {
  private final PartitionStrategy strategy;
  private final Set<Family> heads = new HashSet<>();

  /** Asks for the heads once, so that all members agree on them whatever the strategy does. */
  public CheckedStrategy(PartitionStrategy strategy, List<Family> signature) {
    this.strategy = strategy;
    try {
      signature.stream().filter(strategy::heads).forEach(heads::add);
    } catch (Exception | Error e) {
      throw STRATEGY.threw(strategy, "heads", e);
    }
  }

  @Override
  public String name() {
    return STRATEGY.nameOf(strategy);
  }

  @Override
  public boolean heads(Family family) {
    return heads.contains(family);
  }

  @Override
  public int[] spread(Bigraph initial, int members) {
    int[] hosts;
    try {
      hosts = strategy.spread(initial, members);
    } catch (Exception | Error e) {
      throw STRATEGY.threw(strategy, "spread", e);
    }
    if (hosts == null || hosts.length != initial.nodes()) {
      String given = hosts == null ? "null" : "an array of length " + hosts.length;
      throw STRATEGY.erred(
          strategy, "spread", "it returned %s for %d nodes".formatted(given, initial.nodes()));
    }
    for (int host : hosts) {
      checked(host, members, "spread");
    }
    return hosts.clone();
  }

  @Override
  public int host(Control head, long identity, int nearby, int members) {
    int host;
    try {
      host = strategy.host(head, identity, nearby, members);
    } catch (Exception | Error e) {
      throw STRATEGY.threw(strategy, "host", e);
    }
    return checked(host, members, "host");
  }

  @Override
  public int hubHost(long identity, int nearby, int members) {
    int host;
    try {
      host = strategy.hubHost(identity, nearby, members);
    } catch (Exception | Error e) {
      throw STRATEGY.threw(strategy, "hubHost", e);
    }
    return checked(host, members, "hubHost");
  }

  private int checked(int member, int members, String method) {
    if (member < 0 || member >= members) {
      throw STRATEGY.erred(
          strategy,
          method,
          "it named member %d, and the members are 0 to %d".formatted(member, members - 1));
    }
    return member;
  }
}
