package org.dbam.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A call whose answer must never change.
 *
 * @param text the call, as a failure shows it
 * @param call makes it, and throws a breach if the answer makes no sense
 */
record Question(String text, Supplier<Object> call, Object answer) {
  private static final int THREADS = 4;

  /** Asks for the first time. */
  static Question of(String text, Supplier<Object> call) {
    return new Question(text, call, call.get());
  }

  /** Asks for a number that must lie in a closed range. */
  static Question ofNumber(String text, int least, int most, Supplier<Integer> call) {
    return of(
        text,
        () -> {
          int number = Promise.SENSE.ask(text, call);
          if (number < least || number > most) {
            throw Promise.SENSE.broken("%s returned %d".formatted(text, number));
          }
          return number;
        });
  }

  /** Asks again on several threads at once, each in an order of its own. */
  static void repeat(List<Question> questions, Promise promise) {
    Threads.together(
        IntStream.range(0, THREADS)
            .<Runnable>mapToObj(order -> () -> repeat(questions, promise, new Random(order)))
            .toList());
  }

  private static void repeat(List<Question> questions, Promise promise, Random order) {
    List<Question> shuffled = new ArrayList<>(questions);
    Collections.shuffle(shuffled, order);
    for (Question question : shuffled) {
      if (!question.call.get().equals(question.answer)) {
        throw promise.broken(question.text + " changed its answer");
      }
    }
  }
}
