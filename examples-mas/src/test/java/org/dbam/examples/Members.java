package org.dbam.examples;

import org.dbam.core.Model;
import org.dbam.reaction.Cluster;
import org.dbam.reaction.Machine;

/** Where an example runs: on a cluster or, if that is null, on the test's thread. */
record Members(Cluster cluster) {
  static final Members ONE = new Members(null);

  int count() {
    return cluster == null ? 1 : cluster.members();
  }

  Machine.Builder builder(Model model) {
    Machine.Builder builder = Machine.builder(model);
    return cluster == null ? builder : builder.cluster(cluster);
  }

  @Override
  public String toString() {
    return "on " + count();
  }
}
