package org.dbam.analysis.internal.state;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.internal.store.Labels;

/**
 * A slate that holds one state after another, for one thread, and the way between it and forms.
 *
 * <p>What a load leaves on the slate depends on its argument alone, and so does any search there.
 * Each node then has a higher number than its parent.
 */
public final class Workbench {
  private final Codebook codebook;
  private final Slate slate;
  private final Palette palette;
  private final Encoder encoder;

  /** Starts with a state that has the codebook's regions and names, and no node. */
  public Workbench(Labels labels, Codebook codebook) {
    this.codebook = codebook;
    slate = new Slate(labels, codebook.regions(), codebook.names().size());
    palette = new Palette(labels, codebook);
    encoder = new Encoder(slate, palette);
  }

  /** Returns the slate, which is always the same one. */
  public Slate slate() {
    return slate;
  }

  /** Replaces the state by that of a form. */
  public void load(Form form) {
    slate.clear();
    Form.Reader reader = new Form.Reader(form);
    for (int region = 0; region < slate.regions(); region++) {
      reader.enter(region);
      while (reader.hasNode()) {
        readNode(reader);
      }
    }
  }

  /**
   * Replaces the state by a ground bigraph.
   *
   * @throws IllegalArgumentException if its regions or outer names are not the codebook's
   */
  public void load(Bigraph state) {
    List<String> names = codebook.names();
    if (state.regions() != codebook.regions()
        || state.outerNames().size() != names.size()
        || !state.outerNames().keySet().containsAll(names)) {
      throw new IllegalArgumentException("a state keeps the regions and outer names of the first");
    }
    slate.clear();
    int[] links = new int[state.links()];
    for (int link = 0; link < links.length; link++) {
      if (state.outerName(link) == null) {
        links[link] = slate.addEdge();
      }
    }
    for (int name = 0; name < names.size(); name++) {
      links[state.outerNames().getOrDefault(names.get(name), NONE)] = name;
    }
    for (int node = 0; node < state.nodes(); node++) {
      int parent = state.parent(node);
      int place = parent < 0 ? ~parent : slate.regions() + parent;
      int added = slate.add(slate.labels().of(state.control(node)), place);
      for (int port = 0; port < slate.arity(added); port++) {
        slate.connect(slate.firstPort(added) + port, links[state.link(node, port)]);
      }
    }
  }

  /** Returns the canonical form of the state. */
  public Form form() {
    return encoder.encode();
  }

  /**
   * Returns where a node is in the {@linkplain #form form} that was last made. For two equal
   * states, this and {@link #number} give an isomorphism.
   */
  public int position(int node) {
    return encoder.position(node);
  }

  /** Returns the number that a link with a port has in the form that was last made. */
  public int number(int link) {
    return encoder.number(link);
  }

  private void readNode(Form.Reader reader) {
    int node = slate.add(palette.label(reader.read()), reader.nextParent());
    int family = slate.family(node);
    int first = slate.firstPort(node);
    for (int port = first; port < first + slate.arities[family]; port++) {
      int link = reader.readLink();
      slate.connect(port, link == slate.ports.listCount() ? slate.addEdge() : link);
    }
    if (!slate.atomic[family]) {
      reader.enter(node);
    }
  }
}
