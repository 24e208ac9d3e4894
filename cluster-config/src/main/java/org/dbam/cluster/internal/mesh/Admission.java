package org.dbam.cluster.internal.mesh;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.dbam.cluster.internal.config.Addresses;
import org.dbam.cluster.internal.greeting.Sighting.Greeted;
import org.dbam.cluster.internal.greeting.Survey;
import org.dbam.cluster.internal.node.Causes;
import org.dbam.cluster.internal.node.Role;
import org.dbam.cluster.internal.node.Site;
import org.dbam.reaction.MachineException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds out whether a node could join, since Ignite would take long to fail and not say why. */
record Admission(Site site, Role role) {
  private static final Logger LOG = LoggerFactory.getLogger(Admission.class);

  /**
   * Returns the address of this host from which to join.
   *
   * @throws MachineException saying why there is no use in trying now
   */
  InetAddress check() {
    if (role.isMember()) {
      InetAddress host = checkPort();
      Survey survey = survey();
      checkWelcome(survey);
      checkIndex(survey);
      if (survey.refusals() > 0) {
        LOG.warn("{} starts without some of the others: {}", role, survey.complaints());
      }
      return host;
    }
    Survey survey = survey();
    if (survey.members().isEmpty()) {
      throw failure(survey.sightings().isEmpty() ? "it has no members" : survey.complaints());
    }
    return survey.members().get(0).via();
  }

  /**
   * Throws if those who refuse this member leave it no majority. Fewer may themselves be the ones
   * at fault, and must not keep it from starting.
   */
  void checkWelcome(Survey survey) {
    if (site.identity().members() - survey.refusals() < site.identity().majority()) {
      throw failure(survey.complaints());
    }
  }

  MachineException failure(String reason) {
    String name = site.identity().name();
    return new MachineException(
        role.isMember()
            ? "%s cannot join cluster '%s': %s".formatted(role, name, reason)
            : "cannot connect to cluster '%s': %s".formatted(name, reason),
        null);
  }

  private Survey survey() {
    try {
      return role.isMember() ? site.glance() : site.search();
    } catch (RuntimeException e) {
      throw failure("its addresses cannot be looked up: " + Causes.root(e));
    }
  }

  private InetAddress checkPort() {
    InetSocketAddress address = site.config().members().get(role.index());
    try {
      InetAddress host = InetAddress.getByName(address.getHostString());
      new ServerSocket(address.getPort(), 1, host).close();
      return host;
    } catch (IOException e) {
      throw failure(
          "it cannot listen at %s (%s). Is that this host, and is %s not running already?"
              .formatted(site.address(role.index()), e.getMessage(), role));
    }
  }

  private void checkIndex(Survey survey) {
    for (Greeted other : survey.members()) {
      if (other.greeting().index() == role.index()) {
        throw failure("%s is %s already".formatted(Addresses.spell(other.address()), role));
      }
    }
  }
}
