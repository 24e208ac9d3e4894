package org.dbam.analysis.internal.rewrite;

import java.util.List;
import org.dbam.analysis.internal.match.Layings.Laying;
import org.dbam.analysis.internal.match.Lookout;
import org.dbam.analysis.internal.match.Query;
import org.dbam.analysis.internal.match.Specimen;
import org.dbam.analysis.internal.match.Twins;
import org.dbam.analysis.internal.state.Slate;
import org.dbam.embedding.internal.guest.Guest;
import org.jspecify.annotations.Nullable;

/** Lists the matches of one guest in the state of a slate, up to the symmetries of each rule. */
public final class Matcher {
  /** Takes matches. */
  public interface Receiver {
    /**
     * Takes a match, which stands for all that differ from it by a symmetry of the rule or by
     * twins. The arrays are used again.
     *
     * @param occurrences how many occurrences they are together, which may be a fraction
     */
    void accept(Move move, int[] nodes, int[] links, double occurrences);
  }

  private final Guest guest;
  private final Slate slate;
  private final Twins twins;
  private final Toolkit toolkit;
  private final Twins.Sample sample;
  private final Lookout lookout;
  private final Moves moves;
  private final int[] permuted;

  /** The variants of every rule of the guest, once they are known to be the same. */
  private @Nullable Variants common;

  Matcher(Guest guest, Specimen source, Toolkit toolkit) {
    this.guest = guest;
    this.toolkit = toolkit;
    slate = source.slate();
    twins = source.twins();
    sample = twins.new Sample(guest.shape());
    lookout = toolkit.lookout(guest.pattern());
    moves = new Moves(guest, toolkit);
    permuted = new int[guest.shape().nodes()];
  }

  /** Hands over each match whose conditions hold, and says whether there was one. */
  boolean list(Receiver receiver) {
    boolean any = false;
    Query query = lookout.find(slate, sample.scope());
    for (boolean found = query != null; query != null && found; found = query.next()) {
      for (Move move : moves.at(query)) {
        if (move.isAllowed(slate, query)) {
          vary(move, query, receiver);
          any = true;
        }
      }
    }
    return any;
  }

  private void vary(Move move, Query query, Receiver receiver) {
    int[] found = query.nodes();
    Variants variants = variants(move);
    List<int[]> permutations = variants.permutations(found, twins, toolkit.checkpoint());
    double share = move.share() * sample.scale(found) / permutations.size();
    if (permutations.size() == 1 && query.hasForcedLinks()) {
      receiver.accept(move, found, query.links(), share);
      return;
    }
    for (int[] permutation : permutations) {
      for (int node = 0; node < permuted.length; node++) {
        permuted[node] = found[permutation[node]];
      }
      for (Laying laying : variants.layings().all(slate, permuted)) {
        receiver.accept(move, permuted, laying.links(), share * laying.share());
      }
    }
  }

  private Variants variants(Move move) {
    Variants variants = common != null ? common : move.variants;
    if (variants == null) {
      variants = new Variants(guest.pattern(), move.rule(), toolkit.labels());
      move.variants = variants;
      common = variants.dependOnReactum() ? null : variants;
    }
    return variants;
  }
}
