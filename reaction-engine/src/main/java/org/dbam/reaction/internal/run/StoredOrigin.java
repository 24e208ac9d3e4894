package org.dbam.reaction.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Kind;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.internal.epoch.Epoch;
import org.dbam.reaction.internal.epoch.Layout;
import org.dbam.reaction.internal.epoch.Leaf;
import org.dbam.reaction.internal.epoch.Past;
import org.dbam.reaction.internal.epoch.Registrar;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Setup;

/** A stored epoch, whose pages stream through the client to any number of members. */
final class StoredOrigin extends Origin {
  private static final int PAGES_AT_ONCE = 32;

  private final Epoch epoch;
  private final Function<Leaf, byte[]> pages;
  private final long recoveries;

  /** Takes an epoch, a way to get its pages intact, and the recoveries since it was stored. */
  StoredOrigin(Epoch epoch, Function<Leaf, byte[]> pages, long recoveries) {
    this.epoch = epoch;
    this.pages = pages;
    this.recoveries = recoveries;
  }

  @Override
  List<Ref> load(Conductor conductor, Deployment deployment, Setup setup) {
    Layout layout = Layout.of(epoch, conductor.members());
    // Where every node is a process, the strategy can say again where each belongs.
    boolean scatter =
        conductor.members() != epoch.members()
            && setup.model().signature().stream().allMatch(setup.strategy()::heads);
    List<Leaf> leaves = new ArrayList<>(epoch.leaves());
    // Pages of all former members go together, so that all members have work.
    leaves.sort(Comparator.comparingInt(leaf -> leaf.key().page()));
    for (int from = 0; from < leaves.size(); from += PAGES_AT_ONCE) {
      List<Order.Restore.Page> some =
          leaves.subList(from, Math.min(leaves.size(), from + PAGES_AT_ONCE)).stream()
              .map(leaf -> new Order.Restore.Page(leaf.key().member(), pages.apply(leaf)))
              .toList();
      conductor.order(
          member ->
              new Order.Restore(
                  some.stream()
                      .filter(p -> scatter || layout.inherits(member, p.member()))
                      .toList(),
                  layout,
                  scatter));
    }
    if (conductor.members() > 1) {
      enrol(conductor, true);
      enrol(conductor, false);
    }
    return complete(conductor, setup.model().initial());
  }

  @Override
  long firstFree() {
    return epoch.firstFree();
  }

  @Override
  Past past() {
    return epoch.past().recovered(recoveries);
  }

  private static void enrol(Conductor conductor, boolean labelled) {
    boolean more = true;
    for (int from = 0; more; from += 4 * STRETCH) {
      Order order = new Order.Enrol(from, from + 4 * STRETCH, labelled);
      more = conductor.ask(order, Reply.Enrolled.class).stream().anyMatch(Reply.Enrolled::more);
    }
  }

  /** Regions and outer names last as long as the run, with or without anything attached. */
  private static List<Ref> complete(Conductor conductor, Bigraph initial) {
    Identities identities = Identities.of(initial);
    List<Ref> lasting = new ArrayList<>();
    for (int link = 0; link < initial.links(); link++) {
      if (initial.outerName(link) != null) {
        lasting.add(registered(identities.ofLink(link), Kind.NAME, conductor));
      }
    }
    for (int region = 0; region < initial.regions(); region++) {
      lasting.add(registered(identities.ofPlace(~region), Kind.REGION, conductor));
    }
    return conductor
        .order(m -> new Order.Complete(lasting.stream().filter(h -> h.member() == m).toList()))
        .stream()
        .flatMap(delivery -> ((Reply.Regions) delivery.reply()).regions().stream())
        .sorted(Comparator.comparingLong(Ref::identity))
        .toList();
  }

  private static Ref registered(long identity, Kind kind, Conductor conductor) {
    return new Ref(identity, kind, Registrar.of(identity, conductor.members()));
  }
}
