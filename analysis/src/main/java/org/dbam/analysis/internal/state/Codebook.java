package org.dbam.analysis.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;

/**
 * What the forms of one model's states leave unsaid: the regions and outer names, which no reaction
 * changes, and which control each code stands for. All threads share it.
 *
 * <p>Codes are given out as controls turn up, so they depend on timing. Nothing is ordered by them.
 */
public final class Codebook {
  private final int regions;
  private final List<String> names;
  private final Map<Control, Integer> codes = new HashMap<>();
  private final List<Control> controls = new ArrayList<>();

  /** Makes a codebook for the states that have the regions and outer names of a given one. */
  public Codebook(Bigraph state) {
    regions = state.regions();
    names = List.copyOf(state.outerNames().keySet());
  }

  int regions() {
    return regions;
  }

  List<String> names() {
    return names;
  }

  synchronized int code(Control control) {
    Integer known = codes.putIfAbsent(control, controls.size());
    if (known != null) {
      return known;
    }
    controls.add(control);
    return controls.size() - 1;
  }

  synchronized Control control(int code) {
    return controls.get(code);
  }

  /** Returns the state of a form. Equal forms give equal bigraphs, numbers included. */
  public Bigraph state(Form form) {
    Bigraph.Builder state = Bigraph.builder();
    IntArrayList links = new IntArrayList();
    names.forEach(name -> links.add(state.addName(name)));
    Form.Reader reader = new Form.Reader(form);
    for (int region = 0; region < regions; region++) {
      reader.enter(state.addRegion());
      while (reader.hasNode()) {
        Control control = control(reader.read());
        int[] ports = new int[control.family().arity()];
        for (int port = 0; port < ports.length; port++) {
          int link = reader.readLink();
          if (link == links.size()) {
            links.add(state.addEdge());
          }
          ports[port] = links.getInt(link);
        }
        int node = state.addNode(control, reader.nextParent(), ports);
        if (!control.family().atomic()) {
          reader.enter(node);
        }
      }
    }
    return state.build();
  }
}
