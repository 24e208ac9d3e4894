package org.dbam.analysis.internal.rewrite;

import java.util.List;
import org.dbam.analysis.internal.match.Query;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.core.Condition;
import org.dbam.core.Rule;
import org.dbam.embedding.internal.guest.Instance;
import org.jspecify.annotations.Nullable;

/** One instance of a rule, compiled when it first has a match, and further when it first fires. */
public final class Move {
  private final Instance instance;
  private final Toolkit toolkit;
  private final Proviso[] provisos;
  private @Nullable Rewrite rewrite;

  /** What its {@link Matcher} has found out about its symmetries. */
  @Nullable Variants variants;

  Move(Instance instance, Toolkit toolkit) {
    this.instance = instance;
    this.toolkit = toolkit;
    List<Condition> conditions = instance.rule().conditions();
    provisos = new Proviso[conditions.size()];
    for (int index = 0; index < provisos.length; index++) {
      provisos[index] = toolkit.proviso(conditions.get(index));
    }
  }

  /** Returns the rule, which is not open. */
  public Rule rule() {
    return instance.rule();
  }

  /** Returns the rule with its place in the model. */
  public Instance instance() {
    return instance;
  }

  /** Rewrites a match, given the images of the nodes and the links of the redex. */
  public void fire(Slate slate, int[] nodes, int[] links) {
    if (rewrite == null) {
      rewrite = new Rewrite(instance.rule(), toolkit.labels());
    }
    rewrite.apply(slate, nodes, links, toolkit.subtrees());
  }

  double share() {
    return instance.share();
  }

  long fingerprint() {
    return instance.fingerprint();
  }

  /** Says whether its conditions hold at the match where a search for its redex stands. */
  boolean isAllowed(Slate slate, Query redex) {
    for (Proviso proviso : provisos) {
      if (!proviso.holds(slate, redex)) {
        return false;
      }
    }
    return true;
  }
}
