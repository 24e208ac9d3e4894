package org.dbam.rules.internal.eval;

import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.rules.internal.syntax.Expression;
import org.dbam.rules.internal.syntax.Name;
import org.dbam.rules.internal.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of a property, evaluated as far as it can be before a match.
 *
 * @param shape its places and links; a node that was written without ports has none here
 * @param nodes what each node of the shape stands for
 */
public record Sketch(Bigraph shape, List<Node> nodes) {
  /**
   * One node.
   *
   * @param control its control, with a placeholder for each argument that is not a constant
   * @param arguments none, if all are constants
   * @param name what {@code @} calls it
   */
  public record Node(Control control, List<Argument> arguments, @Nullable Name name) {}

  /**
   * An argument of a node whose control is open.
   *
   * @param expression a blank, a value, or a formula in the holes of the pattern
   * @param type what the control takes here, if any use has shown that
   */
  public record Argument(Expression expression, @Nullable Type type) {}
}
