package org.dbam.reaction.internal.run;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.Loader;
import org.dbam.partitioning.internal.LoneLoader;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.epoch.Past;
import org.dbam.reaction.internal.exact.Beginning;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Setup;

/** The initial state, which the strategy spreads. */
final class FreshOrigin extends Origin {
  private final Model model;
  private final Beginning beginning;

  FreshOrigin(Model model, Beginning beginning) {
    this.model = model;
    this.beginning = beginning;
  }

  @Override
  List<Ref> load(Conductor conductor, Deployment deployment, Setup setup) {
    return deployment instanceof Solo solo ? write(conductor, solo, setup) : deal(conductor, setup);
  }

  private List<Ref> write(Conductor conductor, Solo solo, Setup setup) {
    LoneLoader loader =
        new LoneLoader(beginning.state(), beginning.identities(), setup.strategy(), solo.store());
    boolean more;
    do {
      more = loader.load(STRETCH);
      // The member counts the atoms of each stretch while that is still in the cache.
      conductor.order(member -> new Order.Load(List.of()));
    } while (more);
    return loader.regions();
  }

  private List<Ref> deal(Conductor conductor, Setup setup) {
    Loader loader =
        new Loader(
            beginning.state(), beginning.identities(), setup.strategy(), conductor.members());
    for (var dealt = loader.deal(STRETCH); dealt != null; dealt = loader.deal(STRETCH)) {
      List<List<Change>> changes = dealt;
      conductor.order(member -> new Order.Load(changes.get(member)));
    }
    return loader.regions();
  }

  @Override
  long firstFree() {
    return beginning.identities().firstFree();
  }

  @Override
  Past past() {
    List<Rule> rules = model.rules();
    return Past.settling(
        unheard().stream().collect(groupingBy(s -> rules.get(s.instance()).name(), counting())));
  }

  @Override
  List<Step> unheard() {
    return beginning.steps();
  }

  @Override
  Bigraph state() {
    return beginning.state();
  }
}
