package org.dbam.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Checks each part as it arrives, so that building has only the links to put in order. */
final class BigraphBuilder implements Bigraph.Builder {
  private final ObjectArrayList<Control> controls;
  private final IntArrayList parents;
  private final IntArrayList siteParents = new IntArrayList();
  private final IntArrayList portLinks = new IntArrayList();
  private final Map<String, Integer> outerNames = new HashMap<>();
  private final SortedMap<String, Integer> innerNames = new TreeMap<>();
  private int regions;
  private int links;

  BigraphBuilder(int nodes) {
    if (nodes < 0) {
      throw new IllegalArgumentException(
          "the number of nodes cannot be negative, and it is " + nodes);
    }
    controls = ObjectArrayList.wrap(new Control[nodes], 0);
    parents = new IntArrayList(nodes);
  }

  @Override
  public int addRegion() {
    return ~regions++;
  }

  @Override
  public int addEdge() {
    return links++;
  }

  @Override
  public int addName(String name) {
    return outerNames.computeIfAbsent(name, unused -> addEdge());
  }

  @Override
  public void addInnerName(String name, int link) {
    checkLink(link);
    if (innerNames.putIfAbsent(name, link) != null) {
      throw new IllegalArgumentException("the inner name " + name + " is already on a link");
    }
  }

  @Override
  public int addNode(Control control, int parent, int... links) {
    checkParent(parent);
    if (links.length != control.family().arity()) {
      throw new IllegalArgumentException(
          "%s has arity %d, not %d".formatted(control, control.family().arity(), links.length));
    }
    for (int link : links) {
      checkLink(link);
    }
    portLinks.addElements(portLinks.size(), links);
    parents.add(parent);
    controls.add(control);
    return controls.size() - 1;
  }

  @Override
  public int addSite(int parent) {
    checkParent(parent);
    siteParents.add(parent);
    return siteParents.size() - 1;
  }

  private void checkParent(int place) {
    if (place >= controls.size() || ~place >= regions) {
      throw new IllegalArgumentException("there is no place " + place);
    }
    if (place >= 0 && controls.get(place).family().atomic()) {
      throw new IllegalArgumentException(controls.get(place) + " is atomic, so it has no content");
    }
  }

  private void checkLink(int link) {
    if (link < 0 || link >= links) {
      throw new IllegalArgumentException("there is no link " + link);
    }
  }

  @Override
  public Bigraph build() {
    // A full array is never written again, since the next node makes the list take a larger one.
    parents.trim();
    Control[] all = controls.elements();
    return new Bigraph(
        regions,
        all.length == controls.size() ? all : Arrays.copyOf(all, controls.size()),
        parents.elements(),
        siteParents.toIntArray(),
        wiring());
  }

  private Wiring wiring() {
    Renumbering order = new Renumbering(links);
    int[] ports = portLinks.toIntArray();
    for (int port = 0; port < ports.length; port++) {
      ports[port] = order.number(ports[port]);
    }
    SortedMap<String, Integer> portless = new TreeMap<>();
    outerNames.forEach(
        (name, link) -> {
          if (!order.has(link)) {
            portless.put(name, link);
          }
        });
    for (int link : portless.values()) {
      order.number(link);
    }
    SortedMap<String, Integer> inner = new TreeMap<>();
    innerNames.forEach((name, link) -> inner.put(name, order.number(link)));

    String[] linkNames = new String[order.count];
    outerNames.forEach((name, link) -> linkNames[order.number(link)] = name);
    return new Wiring(
        firstPorts(),
        ports,
        linkNames,
        inner.isEmpty() ? Map.of() : Collections.unmodifiableMap(inner));
  }

  private int[] firstPorts() {
    int[] first = new int[controls.size() + 1];
    for (int node = 0; node < controls.size(); node++) {
      first[node + 1] = first[node] + controls.get(node).family().arity();
    }
    return first;
  }

  /** Numbers links in the order in which they are first asked for. */
  private static final class Renumbering {
    private final int[] numbers;
    private int count;

    Renumbering(int links) {
      numbers = new int[links];
      Arrays.fill(numbers, -1);
    }

    boolean has(int link) {
      return numbers[link] >= 0;
    }

    int number(int link) {
      if (!has(link)) {
        numbers[link] = count++;
      }
      return numbers[link];
    }
  }
}
