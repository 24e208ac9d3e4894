package org.dbam.embedding.internal.seek;

import java.util.List;
import java.util.function.BiConsumer;
import org.dbam.partitioning.internal.view.Scene;
import org.dbam.partitioning.internal.view.Surveyor;

/**
 * Judges finds that reach beyond this member, in one scene that they share, while the state stands
 * still.
 *
 * @param finds those that are still to be judged
 * @param examiner reads one find, and is asked again if the scene went blind
 */
public record Examination<T>(List<T> finds, BiConsumer<Scene, T> examiner)
    implements Surveyor.Reader {
  @Override
  public void read(Scene scene) {
    finds.removeIf(
        find -> {
          examiner.accept(scene.reset(), find);
          return !scene.isBlind();
        });
  }

  @Override
  public void stale() {
    throw new IllegalStateException("the state changed during an exact search");
  }
}
