package org.dbam.analysis.internal.query;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.dbam.analysis.internal.logic.Bindings;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.jspecify.annotations.Nullable;

/**
 * A formula about one state, whose answers are kept for as long as anyone has read them. A reader
 * is disturbed only when its answer changes, however often the counts behind it do.
 */
public final class Question {
  private final Situation situation;
  private final Formula formula;
  private final BitSet free;
  private final Map<Bindings, Answer> answers = new HashMap<>();

  public Question(Situation situation, Formula formula, BitSet free) {
    this.situation = situation;
    this.formula = formula;
    this.free = free;
  }

  /** Reads the answer, or throws its fault. */
  public boolean holds(Bindings bindings) {
    Bindings key = bindings.only(free);
    Answer answer = answers.get(key);
    if (answer == null) {
      answer = new Answer(key);
      answers.put(key, answer);
      answer.start();
    }
    situation.network().read(answer.source);
    SourceError fault = answer.fault();
    if (fault != null) {
      throw fault;
    }
    return answer.value().equals(Computation.TRUE);
  }

  private final class Answer extends Computation {
    private final Bindings bindings;
    private final Source source =
        new Source() {
          @Override
          void abandon() {
            // One without variables will be asked for again, and may be dear to work out.
            if (!free.isEmpty() && answers.remove(bindings, Answer.this)) {
              stop();
            }
          }
        };

    Answer(Bindings bindings) {
      super(situation.network());
      this.bindings = bindings;
    }

    @Override
    Value compute() {
      return situation.holds(formula, bindings) ? TRUE : FALSE;
    }

    @Override
    void changed(Value before, @Nullable SourceError faultBefore) {
      source.changed();
    }
  }
}
