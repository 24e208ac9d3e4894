package org.dbam.analysis.internal.monitor;

import static org.dbam.analysis.internal.monitor.Claim.Met.MET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All of some claims, or any of them. There are at least two, none constant or of the same kind.
 */
final class Junction implements Claim {
  private final boolean all;
  private final Set<Claim> parts;
  private final int hash;

  private Junction(boolean all, Set<Claim> parts) {
    this.all = all;
    this.parts = parts;
    hash = 31 * parts.hashCode() + Boolean.hashCode(all);
  }

  /** Joins two claims. */
  static Claim of(boolean all, Claim one, Claim other) {
    if (one instanceof Met || other instanceof Met) {
      return !all ? MET : one instanceof Met ? other : one;
    }
    if (one instanceof Broken != other instanceof Broken) {
      return one instanceof Broken == all ? one : other;
    }
    Builder builder = new Builder(all);
    builder.add(one);
    builder.add(other);
    return builder.build();
  }

  /** Says whether a claim settles a junction, whatever its other parts. */
  static boolean decides(boolean all, Claim part) {
    return all ? part instanceof Broken : part instanceof Met;
  }

  /** Returns claims that together say what one does. */
  static Set<Claim> conjuncts(Claim claim) {
    return claim instanceof Junction junction && junction.all ? junction.parts : Set.of(claim);
  }

  /**
   * Drops each part that a junction around it already has. Without this, an {@code until} between
   * temporal formulas would nest one level deeper with every state.
   */
  static Claim simplify(Claim claim) {
    return claim instanceof Junction junction ? junction.given(new HashMap<>()) : claim;
  }

  @Override
  public Claim map(Function<Obligation, Claim> change) {
    Builder builder = new Builder(all);
    for (Claim part : parts) {
      if (!builder.add(part.map(change))) {
        break;
      }
    }
    return builder.build();
  }

  @Override
  public double due() {
    double due = Double.POSITIVE_INFINITY;
    for (Claim part : parts) {
      due = Math.min(due, part.due());
    }
    return due;
  }

  @Override
  public boolean asksFate() {
    return parts.stream().anyMatch(Claim::asksFate);
  }

  @Override
  public boolean mayRemain() {
    return all
        ? parts.stream().allMatch(Claim::mayRemain)
        : parts.stream().anyMatch(Claim::mayRemain);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Junction that
        && hash == that.hash
        && all == that.all
        && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /**
   * A part of a conjunction may be taken to be true within its siblings, and of a disjunction,
   * false.
   */
  private Claim given(Map<Claim, Boolean> known) {
    List<Claim> own = new ArrayList<>();
    for (Claim part : parts) {
      Boolean truth = known.get(part);
      if (truth == null) {
        own.add(part);
      } else if (truth != all) {
        return truth ? MET : Broken.BLAMELESS;
      }
    }
    if (own.size() == parts.size() && own.stream().noneMatch(Junction.class::isInstance)) {
      return this;
    }
    own.forEach(part -> known.put(part, all));
    Builder builder = new Builder(all);
    own.forEach(part -> builder.add(part instanceof Junction inner ? inner.given(known) : part));
    own.forEach(known::remove);
    return builder.build();
  }

  /**
   * Gathers parts. Of obligations that differ only in their deadlines, it keeps the one that
   * counts.
   */
  static final class Builder {
    private final boolean all;
    private final Map<Object, Claim> parts = new LinkedHashMap<>(4);
    private final List<Cause> causes = new ArrayList<>(0);
    private @Nullable Claim decision;

    Builder(boolean all) {
      this.all = all;
    }

    /** Adds a part, and says whether any further one could matter. */
    boolean add(Claim part) {
      if (decides(all, part)) {
        decision = decision == null ? part : decision;
      } else if (part instanceof Broken broken) {
        causes.addAll(broken.causes());
      } else if (part instanceof Junction junction && junction.all == all) {
        junction.parts.forEach(this::add);
      } else if (part instanceof Obligation.Waiting waiting && waiting.isOpen()) {
        Object kind = waiting.withoutDeadline();
        if (!(parts.get(kind) instanceof Obligation.Waiting like) || waiting.implies(like) == all) {
          parts.put(kind, waiting);
        }
      } else if (!(part instanceof Met)) {
        parts.putIfAbsent(part, part);
      }
      return decision == null;
    }

    Claim build() {
      if (decision != null) {
        return decision;
      }
      if (parts.isEmpty()) {
        return all ? MET : new Broken(causes);
      }
      return parts.size() == 1
          ? parts.values().iterator().next()
          : new Junction(all, new LinkedHashSet<>(parts.values()));
    }
  }
}
