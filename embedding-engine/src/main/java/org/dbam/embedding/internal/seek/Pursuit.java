package org.dbam.embedding.internal.seek;

import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.search.Plan;
import org.dbam.embedding.internal.search.Scope;
import org.dbam.embedding.internal.search.Search;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;

/** Follows one lead through a member's part, and sends on whatever goes beyond it. */
public final class Pursuit implements Scope {
  private final Part part;
  private final Store store;
  private final Plan plan;
  private final Lead lead;
  private final Search search;

  /** The entities of the lead that this member does not have, numbered downward from NONE. */
  private final List<Ref> absent = new ArrayList<>(0);

  private int leadsSent;

  public Pursuit(Part part, Plan plan, Lead lead) {
    this.part = part;
    this.plan = plan;
    this.lead = lead;
    store = part.store();
    search = new Search(plan, store, this);
    int depth = lead.placed().size();
    for (int earlier = 0; earlier < depth; earlier++) {
      assume(plan.node(earlier), lead.placed().get(earlier));
    }
    int hub = lead.hub() == NONE ? NONE : store.find(lead.hub());
    if (lead.relay() && !plan.climbs(depth)) {
      send(
          part.overlay().peers(hub),
          new Lead(lead.search(), lead.quest(), lead.placed(), lead.hub(), false));
    }
    search.startAt(depth, hub);
  }

  int quest() {
    return lead.quest();
  }

  public Search search() {
    return search;
  }

  /** Returns the number of leads sent since this was last asked. */
  int takeLeadsSent() {
    int sent = leadsSent;
    leadsSent = 0;
    return sent;
  }

  /** Says whether every node of what has been found is on this member. */
  public boolean isLocal() {
    for (int earlier = 0; earlier < lead.placed().size(); earlier++) {
      if (lead.placed().get(earlier).member() != part.self()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the nodes of what has been found. */
  public List<Ref> found() {
    int[] nodes = search.partial().nodes();
    Ref[] refs = new Ref[nodes.length];
    for (int node = 0; node < refs.length; node++) {
      refs[node] = ref(nodes[node]);
    }
    return List.of(refs);
  }

  @Override
  public boolean isComplete() {
    return part.isAlone();
  }

  @Override
  public boolean opens(int depth, int hub) {
    if (hub == NONE) {
      if (!part.isAlone()) {
        send(part.others(), extended(depth, NONE, false));
      }
      return true;
    }
    if (hub < NONE || store.isForeign(hub)) {
      Ref ref = ref(hub);
      if (!plan.climbs(depth) || ref.kind() == Kind.NODE) {
        send(new int[] {ref.member()}, extended(depth, ref.identity(), true));
      }
      return false;
    }
    if (store.isShared(hub) && !plan.climbs(depth)) {
      send(part.overlay().peers(hub), extended(depth, store.identity(hub), false));
    }
    return true;
  }

  private Lead extended(int depth, long hub, boolean relay) {
    List<NodeImage> placed = new ArrayList<>(lead.placed());
    while (placed.size() < depth) {
      placed.add(NodeImage.of(store, search.partial().nodes()[plan.node(placed.size())]));
    }
    return new Lead(lead.search(), lead.quest(), placed, hub, relay);
  }

  private void send(int[] members, Lead next) {
    for (int member : members) {
      part.transport().send(member, next);
      leadsSent++;
    }
  }

  private void assume(int node, NodeImage image) {
    search
        .partial()
        .assume(
            node,
            entity(image.ref()),
            image.identity(),
            store.labels().of(image.control()),
            entity(image.parent()),
            image.links().stream().mapToInt(this::entity).toArray());
  }

  private int entity(Ref ref) {
    int entity = store.find(ref.identity());
    if (entity != NONE) {
      return entity;
    }
    if (!absent.contains(ref)) {
      absent.add(ref);
    }
    return NONE - 1 - absent.indexOf(ref);
  }

  private Ref ref(int entity) {
    return entity < NONE ? absent.get(NONE - 1 - entity) : Ref.to(store, entity);
  }
}
