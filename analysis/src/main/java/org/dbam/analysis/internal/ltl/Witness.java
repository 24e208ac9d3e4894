package org.dbam.analysis.internal.ltl;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.dbam.core.Value;

/**
 * A run that violates a property, told by the numbers of its states.
 *
 * @param loop the place in the list of the state that the last one is again, for a lasso
 * @param deadlock whether the last state was found to have no successor
 * @param suspects the nodes that are to blame in the last state
 */
record Witness(
    IntList states,
    OptionalInt loop,
    boolean deadlock,
    List<Blame.Suspect> suspects,
    Map<String, Value> values) {}
