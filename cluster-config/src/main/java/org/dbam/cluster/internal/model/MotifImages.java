package org.dbam.cluster.internal.model;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.embedding.internal.watch.Motif;

/** The patterns that are watched, as plain records. */
record MotifImages(List<Image> images, Album album) {
  /** A motif, with its bigraph as a number in the album. */
  record Image(int bigraph, List<Integer> open, List<Motif.Field> fields, boolean counted) {}

  static MotifImages of(List<Motif> motifs, List<Family> signature) {
    Album.Builder album = new Album.Builder(signature);
    List<Image> images =
        motifs.stream()
            .map(it -> new Image(album.add(it.bigraph()), it.open(), it.fields(), it.counted()))
            .toList();
    return new MotifImages(images, album.build());
  }

  List<Motif> toMotifs(List<Family> signature) {
    List<Bigraph> bigraphs = album.bigraphs(signature);
    return images.stream()
        .map(it -> new Motif(bigraphs.get(it.bigraph()), it.open(), it.fields(), it.counted()))
        .toList();
  }
}
