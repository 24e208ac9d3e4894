package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.rules.internal.syntax.Step;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation of a term shows of the others. Unless a term counts copies or picks among
 * declared instances, arguments reach only its controls. So the instances of a family share one
 * shape, and each has only to evaluate the steps that have arguments.
 *
 * @param shape the value that the term had
 * @param marks its ions that have arguments and its calls, in the order of their evaluation
 * @param steps what it cost in steps of evaluation
 * @param nodes what it cost in nodes
 */
record Stencil(Bigraph shape, List<Mark> marks, long steps, long nodes) {
  /** A step that depends on arguments. */
  sealed interface Mark {
    /** Returns how many calls were in progress. */
    int depth();
  }

  /** An ion with arguments, and the node that it became. */
  record Label(int depth, Step.Ion ion, int node) implements Mark {}

  /** A call, whose arguments the marks after it may use. */
  record Call(int depth, Step.Reference reference, Binding callee) implements Mark {}

  /** Returns the controls of the shape, for an instance to overwrite. */
  Control[] controls() {
    Control[] controls = new Control[shape.nodes()];
    for (int node = 0; node < controls.length; node++) {
      controls[node] = shape.control(node);
    }
    return controls;
  }

  /** Follows an evaluation, in which nodes are numbered in the order in which they are pushed. */
  static final class Tracer {
    private final List<Mark> marks = new ArrayList<>();
    private int pushed;
    private boolean rigid = true;

    void ran(Step step, int depth) {
      if (step instanceof Step.Ion ion) {
        if (!ion.arguments().isEmpty()) {
          marks.add(new Label(depth, ion, pushed));
        }
        pushed++;
      } else if (step instanceof Step.Repeat) {
        rigid = false;
      }
    }

    void copied(Step.Reference reference, Bigraph bigraph) {
      rigid &= reference.arguments().isEmpty();
      pushed += bigraph.nodes();
    }

    void called(Step.Reference reference, Binding callee, int depth) {
      marks.add(new Call(depth, reference, callee));
    }

    /** Returns the stencil, or null if other arguments could give the term another shape. */
    @Nullable Stencil finish(Bigraph value, long steps, long nodes) {
      return rigid ? new Stencil(value, marks, steps, nodes) : null;
    }
  }
}
