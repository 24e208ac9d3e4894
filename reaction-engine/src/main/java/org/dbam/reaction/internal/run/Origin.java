package org.dbam.reaction.internal.run;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.epoch.Past;
import org.dbam.reaction.internal.member.Setup;
import org.jspecify.annotations.Nullable;

/** Where the state that members are loaded with comes from. */
abstract sealed class Origin permits FreshOrigin, StoredOrigin {
  /** How many nodes or entities one order is about, when a state is loaded or gathered. */
  static final int STRETCH = 1 << 13;

  /** Gives the members their parts, and returns the regions with their owners. */
  abstract List<Ref> load(Conductor conductor, Deployment deployment, Setup setup);

  abstract long firstFree();

  abstract Past past();

  /** Returns the reactions that led to the state, and of which no listener has heard. */
  List<Step> unheard() {
    return List.of();
  }

  /** Returns the state, if the client has it. */
  @Nullable Bigraph state() {
    return null;
  }
}
