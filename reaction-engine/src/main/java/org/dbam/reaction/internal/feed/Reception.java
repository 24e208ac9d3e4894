package org.dbam.reaction.internal.feed;

import static org.dbam.core.internal.Words.count;
import static org.dbam.reaction.internal.trace.Quotations.quote;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Value;
import org.dbam.core.internal.store.Identities;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Update;
import org.dbam.reaction.internal.feed.Request.Mention;

/**
 * Checks of each update what needs no look at the state, and finds the identities for its handles.
 */
public final class Reception {
  private final Bigraph initial;
  private final Identities identities;
  private final Set<Family> signature;
  private final ArgumentTypes types;
  private final Ids ids;

  /** Receives updates for a model, which takes one pass over it. */
  public Reception(Model model) {
    initial = model.initial();
    identities = Identities.of(initial);
    signature = Set.copyOf(model.signature());
    types = new ArgumentTypes(model);
    ids = new Ids(model);
  }

  /** Returns the request for an update, in a run that has come to a time. Nothing changes. */
  public Request admit(Update update, double now) throws RefusedUpdateException {
    if (update.time() < now) {
      throw new RefusedUpdateException("the time goes back from " + now + " to " + update.time());
    }
    Admission admission = new Admission();
    for (Edit edit : update.edits()) {
      admission.add(edit);
    }
    return new Request(update.time(), admission.edits, admission.mentions);
  }

  /** Takes note of the ids and the types that a request has brought into the state. */
  public void remember(Request request, Effect.Applied applied) {
    Iterator<Long> nodes = applied.nodes().iterator();
    for (Edit edit : request.edits()) {
      if (edit instanceof Edit.Create create) {
        long node = nodes.next();
        types.learn(create.control());
        if (create.id() != null) {
          ids.give(create.id(), node);
        }
      }
    }
  }

  /** Does {@link Ids#prune}. */
  void prune(Function<long[], LongSet> living) {
    ids.prune(living);
  }

  /** The request for one update, while it is being put together. */
  private final class Admission {
    final List<Edit> edits = new ArrayList<>();
    final List<Mention> mentions = new ArrayList<>();
    private final Set<Handle> met = new HashSet<>();
    private final Map<Family, Control> firstOfFamily = new HashMap<>();

    void add(Edit edit) throws RefusedUpdateException {
      Edit admitted = edit;
      if (edit instanceof Edit.Create create) {
        admitted = fit(create);
      } else if (edit instanceof Edit.Delete delete) {
        mention(delete.node());
      } else if (edit instanceof Edit.Move move) {
        mention(move.node());
        mention(move.place());
      } else if (edit instanceof Edit.SetArgument set) {
        mention(set.node());
        ArgumentTypes.checkSpelling(edits.size(), set.value());
      } else if (edit instanceof Edit.Link link) {
        mention(link.node());
        mention(link.link());
      } else if (edit instanceof Edit.Unlink unlink) {
        mention(unlink.node());
      }
      edits.add(admitted);
    }

    private Edit fit(Edit.Create create) throws RefusedUpdateException {
      Family family = create.control().family();
      if (!signature.contains(family)) {
        throw refusal(quote(family.name()) + " is not a control of the model");
      }
      if (!create.links().isEmpty() && create.links().size() != family.arity()) {
        throw refusal(
            "%s has %s, not %d"
                .formatted(family.name(), count(family.arity(), "port"), create.links().size()));
      }
      for (Value argument : create.control().arguments()) {
        ArgumentTypes.checkSpelling(edits.size(), argument);
      }
      Control first = firstOfFamily.computeIfAbsent(family, unused -> create.control());
      Control control = types.fit(edits.size(), create.control(), first);

      mention(create.place());
      for (Handle link : create.links()) {
        mention(link);
      }
      if (create.id() != null) {
        claim(new Handle.Id(create.id()));
      }
      return new Edit.Create(create.id(), control, create.place(), create.links());
    }

    /** Only the state can tell whether the last node with an id is still there. */
    private void claim(Handle.Id id) {
      long holder = ids.find(id.value());
      if (met.add(id) && holder >= 0) {
        mentions.add(new Mention(id, holder, edits.size(), false));
      }
    }

    private void mention(Handle handle) throws RefusedUpdateException {
      if (handle instanceof Handle.Port port) {
        mention(port.node());
      } else if (!(handle instanceof Handle.NewEdge) && met.add(handle)) {
        mentions.add(new Mention(handle, identityOf(handle), edits.size(), true));
      }
    }

    private long identityOf(Handle handle) throws RefusedUpdateException {
      if (handle instanceof Handle.Region region) {
        if (region.index() < 0 || region.index() >= initial.regions()) {
          throw refusal(
              "there is no region %d: the state has %s, counted from 0"
                  .formatted(region.index(), count(initial.regions(), "region")));
        }
        return identities.ofPlace(~region.index());
      }
      if (handle instanceof Handle.Name name) {
        Integer link = initial.outerNames().get(name.value());
        if (link == null) {
          throw refusal("the initial state has no outer name " + quote(name.value()));
        }
        return identities.ofLink(link);
      }
      return handle instanceof Handle.Id id ? holderOf(id) : ((Handle.Identity) handle).value();
    }

    private long holderOf(Handle.Id id) throws RefusedUpdateException {
      long identity = ids.find(id.value());
      if (identity == Ids.AMBIGUOUS) {
        throw refusal(
            "several nodes of the initial state are %s, so it is the id of none"
                .formatted(Wording.of(id)));
      }
      if (identity == Ids.UNKNOWN) {
        throw refusal(Wording.noNode(id));
      }
      return identity;
    }

    private RefusedUpdateException refusal(String reason) {
      return new RefusedUpdateException(edits.size(), reason);
    }
  }
}
