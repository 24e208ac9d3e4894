package org.dbam.reaction.internal.exact;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Store;
import org.dbam.embedding.internal.check.Judge;
import org.dbam.embedding.internal.guest.Guest;
import org.dbam.embedding.internal.guest.Instance;
import org.dbam.partitioning.internal.Assembler;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.WholeStore;
import org.dbam.partitioning.internal.view.LocalView;
import org.dbam.reaction.AppliedUpdate;
import org.dbam.reaction.IllegalReactionException;
import org.dbam.reaction.Reaction;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.internal.edit.Patch;
import org.dbam.reaction.internal.feed.Effect;
import org.dbam.reaction.internal.feed.Reception;
import org.dbam.reaction.internal.feed.Request;
import org.dbam.reaction.internal.feed.UpdatePlan;
import org.dbam.reaction.internal.member.Program;
import org.jspecify.annotations.Nullable;

/** Takes given reactions and updates one after another, and checks each match and its priority. */
public final class Replayer {
  private final Program program;
  private final Store store;
  private final LocalView view;
  private final Interpreter interpreter;
  private final Map<Rule, List<Listed>> listed = new HashMap<>();
  private final List<Listed> open = new ArrayList<>();
  private final long firstFree;
  private final LongSet used = new LongOpenHashSet();

  /** The instantaneous class of the last step, which goes on for as long as it is enabled. */
  private int running = NONE;

  private double time;
  private @Nullable Reception reception;

  private record Listed(Judge judge, Instance instance) {}

  public Replayer(Model model) {
    program = new Program(model);
    store = WholeStore.of(model.initial(), program.labels());
    view = new LocalView(store, true);
    interpreter = new Interpreter(program, store);
    firstFree = interpreter.firstFree();
    for (Judge judge : program.judges()) {
      for (Instance instance : judge.guest().instances().stream().flatMap(List::stream).toList()) {
        Rule rule = instance.rule();
        (rule.isOpen() ? open : listed.computeIfAbsent(rule, unused -> new ArrayList<>(1)))
            .add(new Listed(judge, instance));
      }
    }
  }

  /** Takes a step, or refuses it and changes nothing. */
  public void apply(Reaction reaction) throws IllegalReactionException {
    List<Listed> listings = listings(reaction.rule());
    Listed rule = listings.get(0);
    Bigraph redex = reaction.rule().redex();
    int[] nodes = find(reaction.nodes(), redex.nodes(), "node", kind -> kind == Kind.NODE);
    int[] links = find(reaction.links(), redex.links(), "link", Kind::isLink);
    String objection = rule.judge().objection(view, rule.instance(), nodes, links);
    if (objection != null) {
      throw new IllegalReactionException(objection);
    }
    int priority = turn(listings);
    if (reaction.time() < time) {
      throw new IllegalReactionException("its time is before that of an earlier step");
    }
    Patch patch = interpreter.plan(rule.instance(), nodes, links, from(reaction.created()));
    spend(reaction.created(), patch.newcomers(), "rule");

    time = Double.isNaN(reaction.time()) ? time : reaction.time();
    interpreter.apply(patch);
    running = program.isInstantaneous(priority) ? priority : NONE;
  }

  /** Takes a step that is an update, or refuses it and changes nothing. */
  public void applyUpdate(AppliedUpdate update) throws IllegalReactionException {
    checkSettled();
    if (reception == null) {
      reception = new Reception(program.model());
    }
    Request request;
    try {
      request = reception.admit(update.update(), time);
    } catch (RefusedUpdateException e) {
      throw new IllegalReactionException(String.valueOf(e.getMessage()));
    }
    UpdatePlan plan = interpreter.planUpdate(from(update.created()));
    Effect effect = plan.make(request, store::find);
    if (effect instanceof Effect.Refused refused) {
      throw new IllegalReactionException(refused.reason());
    }
    Effect.Applied applied = (Effect.Applied) effect;
    spend(update.created(), applied.created().size(), "update");

    reception.remember(request, applied);
    time = request.time();
    interpreter.apply(plan.patch());
    running = NONE;
  }

  /** Returns the store, to which every step is written. It is for observing, not for changing. */
  public Store store() {
    return store;
  }

  /** Returns the time of the last step that had one, which is set before that step's writes. */
  public double time() {
    return time;
  }

  public boolean isSettled() {
    return unsettled() == NONE;
  }

  public boolean isDeadlocked() {
    return program.guests().stream().noneMatch(guest -> interpreter.isEnabled(guest.index()));
  }

  public List<NodeImage> nodes() {
    return NodeImage.ofRange(store, 0, store.limit());
  }

  public Bigraph state() {
    return new Assembler(program.model().initial(), nodes()).state();
  }

  /** Returns the identity of each node of the {@link #state}. */
  public List<Long> identities() {
    Assembler.Identified now =
        new Assembler(program.model().initial(), nodes()).identified(firstFree);
    return IntStream.range(0, now.state().nodes()).mapToObj(now.identities()::ofPlace).toList();
  }

  private static IntToLongFunction from(List<Long> created) {
    return at -> at < created.size() ? created.get(at) : NONE;
  }

  /** Returns the instantaneous class that has to fire next, or NONE. */
  private int unsettled() {
    return running != NONE && interpreter.firstEnabled(running) != NONE
        ? running
        : interpreter.nextInstantaneous();
  }

  private void checkSettled() throws IllegalReactionException {
    int priority = unsettled();
    if (priority != NONE) {
      throw goesFirst(program.guests().get(interpreter.firstEnabled(priority)).name());
    }
  }

  private static IllegalReactionException goesFirst(String rule) {
    return new IllegalReactionException("the rule " + rule + " can fire, and goes first");
  }

  /** Returns every place where the model lists a rule, or an open one that it is an instance of. */
  private List<Listed> listings(Rule rule) throws IllegalReactionException {
    List<Listed> found = new ArrayList<>(listed.getOrDefault(rule, List.of()));
    for (Listed listing : open) {
      Instance unbound = listing.instance();
      if (unbound.rule().name().equals(rule.name())
          && rule.equals(unbound.rule().bindArguments(rule.arguments()))) {
        found.add(new Listed(listing.judge(), new Instance(unbound.index(), rule, 1, 1)));
      }
    }
    if (found.isEmpty()) {
      throw new IllegalReactionException("the model does not list this rule");
    }
    return found;
  }

  /** Returns the class whose turn it is, having checked that it lets a rule with a match fire. */
  private int turn(List<Listed> listings) throws IllegalReactionException {
    int priority = running != NONE && interpreter.firstEnabled(running) != NONE ? running : 0;
    for (; ; priority++) {
      int current = priority;
      boolean instantaneous = program.isInstantaneous(priority);
      if (!instantaneous && listings.stream().anyMatch(l -> guest(l).priority() == current)) {
        return priority;
      }
      int first = interpreter.firstEnabled(priority);
      if (first != NONE) {
        String name = program.guests().get(first).name();
        if (listings.stream()
            .anyMatch(l -> guest(l).priority() == current && guest(l).name().equals(name))) {
          return priority;
        }
        throw goesFirst(name);
      }
    }
  }

  private static Guest guest(Listed listing) {
    return listing.judge().guest();
  }

  private int[] find(List<Long> identities, int expected, String what, Predicate<Kind> fits)
      throws IllegalReactionException {
    if (identities.size() != expected) {
      throw new IllegalReactionException(
          "the number of %ss that it matches is %d, and the redex has %d"
              .formatted(what, identities.size(), expected));
    }
    int[] entities = new int[expected];
    for (int index = 0; index < expected; index++) {
      entities[index] = store.find(identities.get(index));
      if (entities[index] == NONE || !fits.test(store.kind(entities[index]))) {
        throw new IllegalReactionException(
            "the state has no %s %d".formatted(what, identities.get(index)));
      }
    }
    return entities;
  }

  private void spend(List<Long> created, int expected, String maker)
      throws IllegalReactionException {
    if (created.size() != expected) {
      throw new IllegalReactionException(
          "the number of identities that it creates is %d, and the %s creates %d"
              .formatted(created.size(), maker, expected));
    }
    LongSet fresh = new LongOpenHashSet(expected);
    for (long identity : created) {
      if (identity < firstFree || used.contains(identity) || !fresh.add(identity)) {
        throw new IllegalReactionException("the identity " + identity + " is not new");
      }
    }
    used.addAll(fresh);
  }
}
