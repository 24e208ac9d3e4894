package org.dbam.reaction;

import java.util.List;
import org.dbam.core.Control;
import org.dbam.core.Value;

/**
 * A node of the state at one moment, told by identities as a {@link Reaction} is.
 *
 * @param parent the node or region that it lies in
 * @param links the link of each port
 * @param process the head that it belongs to, which may be itself, or {@link Agent#ENVIRONMENT}
 * @param member the member that holds it
 */
public record Node(
    long identity, Control control, long parent, List<Long> links, long process, int member) {
  /** Copies the list. */
  public Node {
    links = List.copyOf(links);
  }

  /** Says whether its control has a name, whatever its arguments. */
  public boolean is(String controlName) {
    return control.family().name().equals(controlName);
  }

  /**
   * Returns an argument of its control, counting from 0.
   *
   * @throws IllegalArgumentException if it has no such argument
   */
  public Value argument(int index) {
    if (index < 0 || index >= control.arguments().size()) {
      throw new IllegalArgumentException(
          "the control %s has no argument %d".formatted(control, index));
    }
    return control.arguments().get(index);
  }
}
