package org.dbam.embedding.internal.watch;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dbam.embedding.internal.search.Search;
import org.dbam.embedding.internal.seek.Examination;
import org.dbam.embedding.internal.seek.Lead;
import org.dbam.embedding.internal.seek.Pursuit;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;

/**
 * One member's share of a sweep across all, while the state stands still. It is the distributed
 * local search of Búr et al. (§5.2), started only from what has changed.
 *
 * <p>The members first {@linkplain #exchange exchange} stirs until each knows every node in doubt.
 * Then each {@linkplain #search searches} from its own. A partial match travels as a {@link Lead},
 * and a whole one is kept by the member on which it ends.
 */
public final class Dragnet {
  private final Sentry sentry;
  private final Part part;
  private final Surveyor surveyor;
  private final LocalView view;
  private final List<Beat> beats;

  /** For each beat, the nodes in doubt on all members. */
  private final List<Touched> doubted;

  private List<Find> unjudged = new ArrayList<>();

  private record Find(int beat, int start, List<Ref> nodes) {}

  /** Starts to observe a part. */
  public Dragnet(List<Motif> motifs, Part part, Surveyor surveyor) {
    sentry = new Sentry(part.store(), motifs, true);
    this.part = part;
    this.surveyor = surveyor;
    view = new LocalView(part.store(), part.isAlone());
    beats = sentry.beats();
    doubted = Stream.generate(Touched::new).limit(beats.size()).toList();
  }

  /** Says whether a lead is of a dragnet, and not of an exact search. */
  public static boolean isOwn(Lead lead) {
    return lead.search() < 0;
  }

  /** Returns the gains and losses so far, as {@link Sentry#changes} does. */
  public List<Match> changes() {
    return sentry.changes();
  }

  /** Gains every match that starts on this member. */
  public void begin() {
    sentry.countHeads();
    for (int beat = 0; beat < beats.size(); beat++) {
      beats.get(beat).searchAll(0, launcher(beat));
    }
    judge();
  }

  /**
   * Takes in the last stirs of all members, and returns this one's next.
   *
   * @param stirs none, to begin a sweep
   */
  public List<Stir> exchange(List<Stir> stirs) {
    if (stirs.isEmpty()) {
      doubted.forEach(Touched::clear);
    }
    for (Stir stir : stirs) {
      Beat beat = beats.get(stir.beat());
      for (long identity : stir.nodes()) {
        doubted.get(stir.beat()).put(identity, part.store().find(identity));
        beat.forget(identity);
      }
      beat.tripwire().hear(stir);
    }
    return IntStream.range(0, beats.size())
        .mapToObj(beat -> beats.get(beat).tripwire().take(beat))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Searches from this member's nodes in doubt, once no member has a stir left. */
  public void search() {
    for (int beat = 0; beat < beats.size(); beat++) {
      beats.get(beat).searchFrom(doubted.get(beat), launcher(beat));
    }
    judge();
  }

  /** Goes on with a search that another member began. */
  public void onLead(Lead lead) {
    follow(lead, pursue(lead));
    judge();
  }

  private Beat.Launcher launcher(int beat) {
    return (start, node, unused) -> {
      Lead lead = new Lead(~beat, start, List.of(), NONE, false);
      Pursuit pursuit = pursue(lead);
      pursuit.search().startOn(node);
      follow(lead, pursuit);
    };
  }

  private Pursuit pursue(Lead lead) {
    return new Pursuit(part, beats.get(~lead.search()).plan(lead.quest()), lead);
  }

  private void follow(Lead lead, Pursuit pursuit) {
    int beat = ~lead.search();
    Search search = pursuit.search();
    while (search.advance(Long.MAX_VALUE) == Search.Outcome.FOUND) {
      boolean local = pursuit.isLocal();
      if (local) {
        beats
            .get(beat)
            .examine(view.reset(false), search.partial().nodes(), lead.quest(), doubted.get(beat));
      }
      if (!local || view.isBlind()) {
        unjudged.add(new Find(beat, lead.quest(), pursuit.found()));
      }
    }
  }

  private void judge() {
    if (!unjudged.isEmpty()) {
      List<Find> finds = unjudged;
      unjudged = new ArrayList<>();
      surveyor.start(new Examination<>(finds, this::examine));
    }
  }

  private void examine(Scene scene, Find find) {
    beats
        .get(find.beat())
        .examine(scene, scene.entities(find.nodes()), find.start(), doubted.get(find.beat()));
  }
}
