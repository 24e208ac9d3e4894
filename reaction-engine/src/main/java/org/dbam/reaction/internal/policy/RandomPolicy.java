package org.dbam.reaction.internal.policy;

import org.dbam.reaction.ExecutionPolicy;

/**
 * Has no preference, and refuses nothing. Where every process is like that, nobody needs a turn,
 * and the machine draws each occurrence with equal probability.
 */
final class RandomPolicy implements ExecutionPolicy {
  @Override
  public String name() {
    return "random";
  }

  /** One move would do, but for vetoes. */
  @Override
  public int attention(String rule) {
    return 4;
  }

  @Override
  public boolean votes() {
    return false;
  }
}
