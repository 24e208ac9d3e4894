package org.dbam.analysis.internal.rewrite;

import java.util.HashMap;
import java.util.Map;
import org.dbam.analysis.internal.match.Census;
import org.dbam.analysis.internal.match.Lookout;
import org.dbam.core.Bigraph;
import org.dbam.core.Condition;
import org.dbam.core.internal.store.Labels;
import org.dbam.embedding.internal.guest.Pattern;

/** What all the rules of one thread share. */
final class Toolkit {
  /** An open rule has no end of instances, so only the conditions of the latest are kept. */
  private static final int REMEMBERED = 1 << 16;

  private final Labels labels;
  private final Census census;
  private final Runnable checkpoint;
  private final Subtrees subtrees = new Subtrees();
  private final Map<Bigraph, Lookout> conditions = new HashMap<>();

  Toolkit(Labels labels, Census census, Runnable checkpoint) {
    this.labels = labels;
    this.census = census;
    this.checkpoint = checkpoint;
  }

  Labels labels() {
    return labels;
  }

  Subtrees subtrees() {
    return subtrees;
  }

  /** Returns what is run now and then in long work, and may end it by throwing. */
  Runnable checkpoint() {
    return checkpoint;
  }

  Lookout lookout(Pattern pattern) {
    return new Lookout(pattern, census, checkpoint);
  }

  Proviso proviso(Condition condition) {
    Bigraph pattern = condition.pattern();
    Lookout lookout = conditions.get(pattern);
    if (lookout == null && pattern.nodes() > 0) {
      if (conditions.size() == REMEMBERED) {
        conditions.clear();
      }
      lookout = lookout(Pattern.of(pattern, labels));
      conditions.put(pattern, lookout);
    }
    return new Proviso(lookout, condition);
  }
}
