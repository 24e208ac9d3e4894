package org.dbam.reaction.internal.watch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.dbam.core.Model;
import org.dbam.embedding.internal.watch.Match;
import org.dbam.embedding.internal.watch.Motif;

/** Keeps what a watcher is to be told until it is stored, so that no verdict is ever undone. */
public final class HeldWatcher implements Watcher {
  /** What is held may take about a tenth of the heap, at some 100 bytes for a state or a change. */
  private static final long MOST_HELD = Runtime.getRuntime().maxMemory() / 1024;

  private final Watcher watcher;
  private final Deque<Runnable> held = new ArrayDeque<>();
  private long size;

  public HeldWatcher(Watcher watcher) {
    this.watcher = watcher;
  }

  public boolean isFull() {
    return size >= MOST_HELD;
  }

  /** Tells all that it holds, which can no longer be undone. */
  public void show() {
    size = 0;
    while (!held.isEmpty()) {
      held.remove().run();
    }
    watcher.setInTouch(true);
  }

  /** Forgets what it holds, since the run goes back to what was last shown. */
  public void forget() {
    size = 0;
    held.clear();
  }

  @Override
  public Model model() {
    return watcher.model();
  }

  @Override
  public List<Motif> motifs() {
    return watcher.motifs();
  }

  @Override
  public void engage() {
    watcher.engage();
  }

  @Override
  public boolean hasBegun() {
    return watcher.hasBegun() || !held.isEmpty();
  }

  @Override
  public void entered(double time, double until, List<Match> changes) {
    List<Match> kept = List.copyOf(changes);
    size += 1 + kept.size();
    held.add(() -> watcher.entered(time, until, kept));
  }

  @Override
  public void retold(List<Match> matches) {
    List<Match> kept = List.copyOf(matches);
    held.add(() -> watcher.retold(kept));
  }

  @Override
  public void lasted(double time) {
    held.add(() -> watcher.lasted(time));
  }

  @Override
  public void rested(boolean deadlock) {
    held.add(() -> watcher.rested(deadlock));
  }

  @Override
  public void setInTouch(boolean inTouch) {
    watcher.setInTouch(inTouch);
  }

  @Override
  public boolean isSettled() {
    return watcher.isSettled();
  }

  @Override
  public boolean objects() {
    return watcher.objects();
  }
}
