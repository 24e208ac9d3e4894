package org.dbam.core.internal.store;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.Family;

/**
 * Numbers for controls and their families. A control gets its number, its <em>label</em>, when it
 * first occurs, so labels mean nothing to another member.
 */
public final class Labels {
  private final List<Family> signature;
  private final Object2IntMap<Family> familyNumbers = new Object2IntOpenHashMap<>();
  private final Object2IntMap<Control> labels = new Object2IntOpenHashMap<>();
  private final List<Control> controls = new ArrayList<>();
  private final int[] arities;
  private final boolean[] atomic;
  private final int[] plainLabels;
  private int[] families = new int[16];

  /** Numbers the families in the order of the signature. */
  public Labels(List<Family> signature) {
    this.signature = List.copyOf(signature);
    arities = new int[signature.size()];
    atomic = new boolean[signature.size()];
    plainLabels = new int[signature.size()];
    Arrays.fill(plainLabels, Store.NONE);
    for (int family = 0; family < arities.length; family++) {
      familyNumbers.put(signature.get(family), family);
      arities[family] = signature.get(family).arity();
      atomic[family] = signature.get(family).atomic();
    }
  }

  /** Returns the label of a control, giving it one if it has none. */
  public int of(Control control) {
    int label = labels.getOrDefault(control, Store.NONE);
    if (label == Store.NONE) {
      label = controls.size();
      if (label == families.length) {
        families = Arrays.copyOf(families, 2 * label);
      }
      families[label] = of(control.family());
      controls.add(control);
      labels.put(control, label);
    }
    return label;
  }

  /** Returns the label of the one control of a family without parameters. */
  public int plain(int family) {
    if (plainLabels[family] == Store.NONE) {
      plainLabels[family] = of(new Control(signature.get(family), List.of()));
    }
    return plainLabels[family];
  }

  /** Returns the number of a family of the signature. */
  public int of(Family family) {
    int number = familyNumbers.getOrDefault(family, Store.NONE);
    if (number == Store.NONE) {
      throw new IllegalArgumentException(family.name() + " is not in the signature");
    }
    return number;
  }

  public Control control(int label) {
    return controls.get(label);
  }

  public int family(int label) {
    return families[label];
  }

  public int arity(int label) {
    return arities[families[label]];
  }

  public boolean isAtomic(int label) {
    return atomic[families[label]];
  }

  public List<Family> signature() {
    return signature;
  }

  /** Returns how many labels have been given out. */
  public int size() {
    return controls.size();
  }
}
