package org.dbam.cluster.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;

/**
 * A bigraph without the arguments of its controls, which is all that instances differ in as a rule.
 *
 * @param families the name of each node's family
 * @param ports the link of each port of each node
 */
record Shape(
    int regions,
    List<String> families,
    List<Integer> parents,
    List<Integer> siteParents,
    int links,
    List<Integer> ports,
    List<Name> outerNames,
    List<Name> innerNames) {

  /** A name, and the link that it is on. */
  record Name(String text, int link) {}

  static Shape of(Bigraph bigraph) {
    List<String> families = new ArrayList<>();
    List<Integer> parents = new ArrayList<>();
    List<Integer> ports = new ArrayList<>();
    for (int node = 0; node < bigraph.nodes(); node++) {
      families.add(bigraph.control(node).family().name());
      parents.add(bigraph.parent(node));
      for (int port = 0; port < bigraph.control(node).family().arity(); port++) {
        ports.add(bigraph.link(node, port));
      }
    }
    return new Shape(
        bigraph.regions(),
        families,
        parents,
        IntStream.range(0, bigraph.sites()).mapToObj(bigraph::siteParent).toList(),
        bigraph.links(),
        ports,
        names(bigraph.outerNames()),
        names(bigraph.innerNames()));
  }

  private static List<Name> names(Map<String, Integer> links) {
    return links.entrySet().stream().map(name -> new Name(name.getKey(), name.getValue())).toList();
  }

  Bigraph build(IntFunction<Control> controls) {
    Bigraph.Builder builder = Bigraph.builder();
    for (int region = 0; region < regions; region++) {
      builder.addRegion();
    }
    addLinks(builder);
    int port = 0;
    for (int node = 0; node < parents.size(); node++) {
      Control control = controls.apply(node);
      int[] attached = new int[control.family().arity()];
      for (int index = 0; index < attached.length; index++) {
        attached[index] = ports.get(port++);
      }
      builder.addNode(control, parents.get(node), attached);
    }
    siteParents.forEach(builder::addSite);
    return builder.build();
  }

  private void addLinks(Bigraph.Builder builder) {
    Map<Integer, String> named = new HashMap<>();
    outerNames.forEach(name -> named.put(name.link(), name.text()));
    for (int link = 0; link < links; link++) {
      String name = named.get(link);
      if (name == null) {
        builder.addEdge();
      } else {
        builder.addName(name);
      }
    }
    innerNames.forEach(name -> builder.addInnerName(name.text(), name.link()));
  }
}
