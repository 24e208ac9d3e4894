package org.dbam.reaction.internal.run;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.dbam.embedding.internal.Dice;
import org.dbam.embedding.internal.check.Examiner;
import org.dbam.embedding.internal.check.Question;
import org.dbam.embedding.internal.search.Plan;
import org.dbam.embedding.internal.seek.Findings;
import org.dbam.embedding.internal.seek.Quest;
import org.dbam.embedding.internal.seek.Quest.Aim;
import org.dbam.reaction.internal.member.Order;
import org.dbam.reaction.internal.member.Program;
import org.dbam.reaction.internal.member.Reply;
import org.dbam.reaction.internal.member.Reply.Sizes;

/** The client's side of one exact search. It is void as soon as a reaction fires. */
final class Hunt {
  /** The work of one wave when nothing else is to be done in between. */
  static final long FULL_WAVE = 1 << 20;

  private static final long FIRST_WAVE = 1 << 12;

  /**
   * A search replaces the last one in its lane, and leaves those in the others alone. The contests
   * of several actions can be open at once, so each has a track of its own.
   */
  enum Lane {
    MAIN,
    UNBOUNDED,
    EXISTENCE,
    CONTEXT,
    CANVASS
  }

  private final Conductor conductor;
  private final Program program;
  private final Lane lane;
  private final int number;

  /** The number of nodes of each family, on all members. */
  private final long[] sizes;

  private final List<Quest> quests = new ArrayList<>();
  private List<Findings> findings = List.of();

  private Hunt(Conductor conductor, Program program, Lane lane, int track) {
    number = track * Lane.values().length + lane.ordinal();
    this.conductor = conductor;
    this.program = program;
    this.lane = lane;
    sizes = new long[program.labels().signature().size()];
    for (Sizes own : conductor.ask(new Order.Measure(), Sizes.class)) {
      for (int family = 0; family < sizes.length; family++) {
        sizes[family] += own.families()[family];
      }
    }
  }

  /** Begins a search with one quest for each of some guests or predicates. */
  static Hunt begin(Conductor conductor, Program program, Lane lane, int[] targets, Aim aim) {
    Hunt hunt =
        new Hunt(
            conductor,
            program,
            lane,
            lane == Lane.EXISTENCE || targets.length == 0 ? 0 : targets[0]);
    for (int target : targets) {
      hunt.quests.add(new Quest(target, null, hunt.start(program.target(target)), aim));
    }
    return hunt.announce();
  }

  /**
   * Returns those of some targets that have an occurrence. The parts of a pattern are first looked
   * for one by one, or a part that is missing would be looked for beside every match of the others.
   */
  static int[] occurring(Conductor conductor, Program program, int[] targets) {
    Hunt parts = new Hunt(conductor, program, Lane.EXISTENCE, 0);
    for (int target : targets) {
      Examiner examiner = program.target(target);
      int[] starts = examiner.plans().startingAt(parts.start(examiner)).parts();
      Arrays.stream(starts)
          .skip(1)
          .forEach(start -> parts.quests.add(new Quest(target, null, start, Aim.PART)));
    }
    IntSet possible = new IntLinkedOpenHashSet(targets);
    if (!parts.quests.isEmpty()) {
      parts.announce().finish().forEachUnanswered(possible::remove);
    }
    if (!possible.isEmpty()) {
      begin(conductor, program, Lane.EXISTENCE, possible.toIntArray(), Aim.ANY)
          .finish()
          .forEachUnanswered(possible::remove);
    }
    return possible.toIntArray();
  }

  /** Says whether any of some guests has an occurrence. */
  static boolean findsAny(Conductor conductor, Program program, int[] guests) {
    if (guests.length == 0) {
      return false;
    }
    Hunt hunt = begin(conductor, program, Lane.EXISTENCE, guests, Aim.ANY);
    boolean complete = false;
    for (long budget = FIRST_WAVE;
        !complete && hunt.total() == 0;
        budget = Math.min(4 * budget, FULL_WAVE)) {
      complete = hunt.advance(budget);
    }
    return hunt.total() > 0;
  }

  /** Has one member propose, while the others only catch up with the clock. */
  static void orderOne(Conductor conductor, Program program, int chosen, Order order) {
    Order catchUp = new Order.CatchUp(conductor.clock());
    orderAndAnswer(conductor, program, member -> member == chosen ? order : catchUp);
  }

  /** Gives each member its order, and answers the questions about contexts that come of that. */
  static void orderAndAnswer(Conductor conductor, Program program, Conductor.Orders orders) {
    conductor.order(orders);
    for (var asked = conductor.takeQuestions();
        !asked.isEmpty();
        asked = conductor.takeQuestions()) {
      List<Question.Answer> answers = answer(conductor, program, asked);
      conductor.order(member -> new Order.Testify(answers));
    }
  }

  static List<Question.Answer> answer(
      Conductor conductor, Program program, List<Question> questions) {
    Hunt hunt = new Hunt(conductor, program, Lane.CONTEXT, 0);
    for (Question question : questions) {
      hunt.quests.add(new Quest(0, question, hunt.start(program.target(question)), Aim.ANY));
    }
    hunt.announce().finish();
    return IntStream.range(0, questions.size())
        .mapToObj(quest -> new Question.Answer(questions.get(quest), hunt.witness(quest)))
        .toList();
  }

  /** Lets each member do about so much work, and says whether the search is complete. */
  boolean advance(long budget) {
    int floor = findings.stream().mapToInt(Findings::congestion).max().orElse(0);
    int[] answered = IntStream.range(0, quests.size()).filter(this::isAnswered).toArray();
    Order wave = new Order.Wave(number, budget, floor, answered);
    if (lane == Lane.CONTEXT) {
      conductor.order(member -> wave);
    } else {
      orderAndAnswer(conductor, program, member -> wave);
    }
    findings =
        conductor.ask(new Order.Account(number), Reply.Found.class).stream()
            .map(Reply.Found::findings)
            .toList();
    return findings.stream().allMatch(Findings::exhausted)
        || IntStream.range(0, quests.size()).allMatch(this::isAnswered);
  }

  /** Searches to the end. */
  Hunt finish() {
    boolean complete = false;
    while (!complete) {
      complete = advance(FULL_WAVE);
    }
    return this;
  }

  /** Returns what has been counted or weighed so far for a quest. */
  double total(int quest) {
    return findings.stream().mapToDouble(found -> found.totals()[quest]).sum();
  }

  /** Returns that for all quests together. */
  double total() {
    return Arrays.stream(totalsByMember()).sum();
  }

  /** Fires one of the occurrences that were weighed, chosen by its weight. */
  void fireOne(Dice dice) {
    int chosen = dice.weighted(totalsByMember(), total());
    orderOne(conductor, program, chosen, new Order.FireSample(number, conductor.clock()));
  }

  private int start(Examiner examiner) {
    return Plan.rarest(examiner.pattern().shape(), family -> sizes[family]);
  }

  private Hunt announce() {
    Order seek = new Order.Seek(number, quests, conductor.clock());
    conductor.order(member -> seek);
    return this;
  }

  private void forEachUnanswered(IntConsumer action) {
    IntStream.range(0, quests.size())
        .filter(quest -> !isAnswered(quest))
        .forEach(quest -> action.accept(quests.get(quest).target()));
  }

  private boolean isAnswered(int quest) {
    return quests.get(quest).aim().isOnce() && total(quest) > 0;
  }

  private long[] witness(int quest) {
    return findings.stream()
        .map(found -> found.witnesses().get(quest))
        .max(Comparator.comparingInt(witness -> witness.length))
        .orElseThrow();
  }

  private double[] totalsByMember() {
    return findings.stream().mapToDouble(found -> Arrays.stream(found.totals()).sum()).toArray();
  }
}
