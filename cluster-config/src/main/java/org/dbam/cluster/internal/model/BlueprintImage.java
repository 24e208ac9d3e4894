package org.dbam.cluster.internal.model;

import java.util.List;
import org.dbam.core.Family;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.reaction.internal.remote.Blueprint;

/** A {@link Blueprint} in a form that the codec can carry. */
public record BlueprintImage(
    ModelImage model,
    Blueprint.Choices choices,
    long seed,
    List<Family> commons,
    MotifImages motifs)
    implements Message {
  /**
   * Takes the image, in time linear in the model.
   *
   * @throws IllegalArgumentException if an open rule was not read from text
   */
  public static BlueprintImage of(Blueprint blueprint) {
    return new BlueprintImage(
        ModelImage.of(blueprint.model()),
        blueprint.choices(),
        blueprint.seed(),
        blueprint.commons(),
        MotifImages.of(blueprint.motifs(), blueprint.model().signature()));
  }

  /** Returns an equal blueprint, whose nodes and rules therefore have the same numbers. */
  public Blueprint toBlueprint() {
    return new Blueprint(
        model.toModel(), choices, seed, commons, motifs.toMotifs(model.signature()));
  }
}
