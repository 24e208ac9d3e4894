package org.dbam.rules.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;
import org.dbam.rules.internal.SourceError;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Step;
import org.dbam.rules.internal.syntax.Type;

/**
 * Evaluates one term of a property file. Each node that is written gets a stand-in: a control that
 * is an object of its own, by which its meaning is found wherever the algebra puts or copies it.
 */
final class Sketcher {
  /** Begins the name of a blank that is passed to a {@code fun}. No text can spell such a name. */
  private static final String PASSED_BLANK = "_";

  private final PatternScope file;
  private final boolean trial;
  private final Calls calls;
  private final TermMachine machine;
  private final Set<String> spentBlanks = new HashSet<>();
  private int passedBlanks;

  /** Where a {@code fun} of the model was called, while it runs. Its positions are not ours. */
  private int modelCall = SourceError.NOWHERE;

  Sketcher(PatternScope file, boolean trial) {
    this.file = file;
    this.trial = trial;
    calls = new Calls(file.scope);
    machine = new TermMachine(this::control, this::copies, file.steps, file.size);
  }

  Bigraph shape(List<Step> term) {
    try {
      for (Step written : term) {
        run(written);
        finishCalls(0);
      }
      return machine.result();
    } catch (SourceError error) {
      throw file.scope.explain(inModel() ? new SourceError(modelCall, error.reason()) : error);
    }
  }

  private void finishCalls(int depth) {
    for (Step step = calls.next(depth); step != null; step = calls.next(depth)) {
      run(step);
    }
  }

  private boolean inModel() {
    return modelCall != SourceError.NOWHERE;
  }

  private void run(Step step) {
    if (step instanceof Step.Reference reference) {
      refer(reference);
    } else if (step instanceof Step.Naming naming) {
      name(naming.name());
    } else {
      machine.run(step);
    }
  }

  private void refer(Step.Reference reference) {
    Name name = reference.name();
    file.steps.charge(1, name.position());
    Binding binding = file.scope.resolve(name, "bigraph");
    if (binding instanceof Binding.Dropped dropped) {
      throw new SourceError(
          name.position(), "%s %s, so it cannot be a pattern".formatted(name, dropped.reason()));
    }
    Arguments arguments =
        Arguments.ofInlined(reference.arguments().stream().map(this::passed).toList());
    if (binding instanceof Binding.PlainBig plain) {
      machine.copy(member(name, plain.members(), arguments), name.position());
    } else if (inModel() || file.isOwn(name.text())) {
      calls.start(name, binding, arguments);
    } else {
      int depth = calls.depth();
      modelCall = name.position();
      file.enterModel();
      calls.start(name, binding, arguments);
      finishCalls(depth);
      file.scope.leave();
      modelCall = SourceError.NOWHERE;
    }
  }

  private Bigraph member(Name name, Members<Bigraph> members, Arguments arguments) {
    if (!arguments.isOpen() || arguments.size() != members.parameters()) {
      return members.get(name, arguments);
    }
    if (trial) {
      return members.all().iterator().next();
    }
    throw new SourceError(
        name.position(), name + " is not a fun big, so its arguments must be constants");
  }

  private Expression passed(Expression argument) {
    if (!argument.isBlank()) {
      return file.inliner.expression(argument);
    }
    Name blank = new Name(argument.position(), PASSED_BLANK + passedBlanks++);
    return new Expression(argument.position(), List.of(new Expression.Variable(blank)));
  }

  private void name(Name name) {
    Bigraph named = machine.result();
    if (IntStream.range(0, named.nodes()).filter(node -> named.parent(node) < 0).count() != 1) {
      throw new SourceError(name.position(), name + "@ must be followed by one node");
    }
    Control control = named.control(0);
    Sketch.Node top = file.meaning(control);
    if (top.name() != null) {
      throw new SourceError(name.position(), "this node is already named " + top.name());
    }
    Control standIn =
        standIn(control.family(), new Sketch.Node(top.control(), top.arguments(), name));
    machine.copy(
        named.withControls(node -> node == 0 ? standIn : named.control(node)), name.position());
  }

  private Control control(Step.Ion ion) {
    Family family = file.signature.family(ion.control());
    List<Expression> expressions =
        ion.arguments().isEmpty()
            ? Collections.nCopies(family.parameters(), new Expression(ion.position(), List.of()))
            : ion.arguments().stream().map(this::argument).toList();
    Arguments arguments = Arguments.ofInlined(expressions);
    Control control = file.signature.placeholder(ion.control(), arguments);
    List<Sketch.Argument> open = new ArrayList<>();
    for (int index = 0; arguments.isOpen() && index < arguments.size(); index++) {
      Type type = file.signature.parameters(ion.control()).type(index);
      open.add(new Sketch.Argument(expressions.get(index), type));
    }
    // Without ports, a node has no names that its copies would share.
    int ports = ion.names().isEmpty() ? 0 : family.arity();
    Family written =
        new Family(family.name(), family.parameters(), ports, family.atomic(), family.ordered());
    return standIn(written, new Sketch.Node(control, open, null));
  }

  private Control standIn(Family family, Sketch.Node meaning) {
    Control standIn = new Control(family, meaning.control().arguments());
    file.standIns.put(standIn, meaning);
    return standIn;
  }

  private Expression argument(Expression written) {
    if (written.isBlank()) {
      return written;
    }
    Expression argument = file.inliner.expression(written);
    for (Name variable : argument.variables()) {
      if (variable.text().startsWith(PASSED_BLANK)) {
        if (argument.loneVariable() == null || !spentBlanks.add(variable.text())) {
          throw new SourceError(
              variable.position(),
              "_ is passed to a parameter that is used twice or calculated with; give it a name");
        }
        return new Expression(variable.position(), List.of());
      }
    }
    return inModel() ? atModelCall(argument) : argument;
  }

  private Expression atModelCall(Expression argument) {
    List<Expression.Item> items = new ArrayList<>(argument.items());
    items.replaceAll(
        item ->
            item instanceof Expression.Operation operation
                ? new Expression.Operation(modelCall, operation.operator())
                : item);
    return new Expression(modelCall, items);
  }

  private long copies(Expression count) {
    Value value = file.inliner.expression(count).loneValue();
    if (value != null) {
      return Arithmetic.convert(value, Type.INT, count.position()).asLong();
    }
    if (trial) {
      return 1;
    }
    throw new SourceError(count.position(), "the number of copies must be a constant");
  }
}
