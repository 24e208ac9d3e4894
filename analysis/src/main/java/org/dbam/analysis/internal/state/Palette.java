package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.stream.Stream;
import org.dbam.analysis.internal.labelling.Colours;
import org.dbam.core.Control;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Labels;

/**
 * One thread's labels, seen as what all threads agree on: the codes of the {@link Codebook}, and an
 * order and hashes that come from how the controls are spelt. A colour that is not negative is a
 * label, and any other stands for its own number.
 */
final class Palette implements Colours {
  private final Labels labels;
  private final Codebook codebook;
  private long[] hashesByLabel = {};
  private int[] codesByLabel = {};
  private int[] labelsByCode = {};
  private int knownLabels;
  private int knownCodes;

  Palette(Labels labels, Codebook codebook) {
    this.labels = labels;
    this.codebook = codebook;
  }

  /** Takes in the labels that have been given out since the last call. */
  void update() {
    for (; knownLabels < labels.size(); knownLabels++) {
      if (knownLabels == codesByLabel.length) {
        codesByLabel = Arrays.copyOf(codesByLabel, 2 * labels.size());
        hashesByLabel = Arrays.copyOf(hashesByLabel, codesByLabel.length);
      }
      Control control = labels.control(knownLabels);
      long hash = HashCommon.murmurHash3((long) control.family().name().hashCode());
      for (Value argument : control.arguments()) {
        hash = HashCommon.murmurHash3(hash + argument.hashCode() + 1);
      }
      hashesByLabel[knownLabels] = hash;
      codesByLabel[knownLabels] = NONE;
    }
  }

  /** Returns the hash of each label. Do not change the array. */
  long[] hashes() {
    return hashesByLabel;
  }

  int code(int label) {
    // Only controls that occur in a state get codes, which keeps codes short.
    if (codesByLabel[label] == NONE) {
      codesByLabel[label] = codebook.code(labels.control(label));
    }
    return codesByLabel[label];
  }

  int label(int code) {
    if (code >= knownCodes) {
      learnCodes(code);
    }
    return labelsByCode[code];
  }

  @Override
  public long hash(int colour) {
    return colour < 0 ? colour : hashesByLabel[colour];
  }

  @Override
  public int compare(int colour, int other) {
    return colour < 0 || other < 0 || colour == other
        ? Integer.compare(colour, other)
        : Arrays.compare(spelling(colour), spelling(other));
  }

  private void learnCodes(int last) {
    if (last >= labelsByCode.length) {
      labelsByCode = Arrays.copyOf(labelsByCode, 2 * (last + 1));
    }
    for (; knownCodes <= last; knownCodes++) {
      labelsByCode[knownCodes] = labels.of(codebook.control(knownCodes));
    }
  }

  private String[] spelling(int label) {
    Control control = labels.control(label);
    Stream<String> arguments = control.arguments().stream().map(Value::toString);
    return Stream.concat(Stream.of(control.family().name()), arguments).toArray(String[]::new);
  }
}
