package org.dbam.cli.internal.film;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.Replay;

/** One change of a run's state. */
public sealed interface Event {
  /** Returns the identities of what it finds in the state and works on. */
  Set<Long> touched();

  /** Returns the identities of the nodes and edges that it makes. */
  List<Long> created();

  /** Returns its model time, or NaN if the run has none. */
  double time();

  /** Makes it happen again. */
  void applyTo(Replay replay) throws IllegalReactionException;

  /** A rule has fired. */
  record Fired(Reaction reaction) implements Event {
    @Override
    public Set<Long> touched() {
      return Set.copyOf(reaction.nodes());
    }

    @Override
    public List<Long> created() {
      return reaction.created();
    }

    @Override
    public double time() {
      return reaction.time();
    }

    @Override
    public void applyTo(Replay replay) throws IllegalReactionException {
      replay.apply(reaction);
    }
  }

  /** An update of a feed has been applied. */
  record Fed(AppliedUpdate applied) implements Event {
    @Override
    public Set<Long> touched() {
      Set<Long> touched = new HashSet<>();
      for (Edit edit : applied.update().edits()) {
        if (subject(edit) instanceof Handle.Identity node) {
          touched.add(node.value());
        }
      }
      return touched;
    }

    @Override
    public List<Long> created() {
      return applied.created();
    }

    @Override
    public double time() {
      return applied.update().time();
    }

    @Override
    public void applyTo(Replay replay) throws IllegalReactionException {
      replay.applyUpdate(applied);
    }

    /** Returns the node that an edit changes, or the place in which it makes one. */
    private static Handle subject(Edit edit) {
      if (edit instanceof Edit.Create create) {
        return create.place();
      } else if (edit instanceof Edit.Delete delete) {
        return delete.node();
      } else if (edit instanceof Edit.Move move) {
        return move.node();
      } else if (edit instanceof Edit.SetArgument set) {
        return set.node();
      } else if (edit instanceof Edit.Link link) {
        return link.node();
      }
      return ((Edit.Unlink) edit).node();
    }
  }
}
