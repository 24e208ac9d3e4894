package org.dbam.reaction.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.Assembler;
import org.dbam.partitioning.internal.WholeStore;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.internal.commit.Step;
import org.dbam.reaction.internal.member.Program;

/** A run whose matches its caller chooses, and which gives out identities as a machine would. */
public final class Enactment {
  /** A state, with the identities of its nodes and links. */
  public record Scene(Bigraph state, Identities identities) {}

  private final Program program;
  private final Store store;
  private final Interpreter interpreter;

  /** Starts in a model's initial state as it is written. */
  public Enactment(Model model) {
    program = new Program(model);
    store = WholeStore.of(model.initial(), program.labels());
    interpreter = new Interpreter(program, store);
  }

  /** Settles the initial state as every run does, and returns the reactions that it takes. */
  public List<Reaction> settleBeginning(double time) {
    List<Reaction> reactions = new ArrayList<>();
    interpreter.settleOldestFirst(step -> reactions.add(program.reaction(step, time)));
    return reactions;
  }

  /** Rewrites a match, which is given by identities and is not checked. */
  public Reaction fire(Instance instance, long[] nodes, long[] links, double time) {
    long first = interpreter.firstFree();
    interpreter.fire(instance, entities(nodes), entities(links));
    long[] created = LongStream.range(first, interpreter.firstFree()).toArray();
    Rule rule = instance.rule();
    return new Step(0, instance.index(), rule.arguments(), nodes, links, created)
        .toReaction(rule, time);
  }

  /** Returns the present state, in time about linear in its size. */
  public Scene scene() {
    Assembler.Identified now = interpreter.state();
    return new Scene(now.state(), now.identities());
  }

  private int[] entities(long[] identities) {
    return Arrays.stream(identities).mapToInt(store::find).toArray();
  }
}
