package org.dbam.rules.internal.syntax;

import java.util.List;
import org.dbam.core.Model;
import org.dbam.rules.internal.syntax.Step.Reference;
import org.jspecify.annotations.Nullable;

/**
 * The text from {@code begin} to {@code end}.
 *
 * @param initialEnd where the reference to the initial state ends
 * @param rulesPosition where the word {@code rules} is, or would be
 */
public record SystemBlock(
    Model.Kind kind,
    List<Declaration.Values> parameters,
    Reference initial,
    int initialEnd,
    int rulesPosition,
    List<RuleClass> classes,
    List<ActionEntry> actions,
    List<PredicateEntry> predicates) {

  /** {@code {r, s(x)}} or {@code (r, s(x))}. */
  public record RuleClass(int position, List<Reference> rules, boolean instantaneous) {}

  /** {@code go[2] = {r, s}}. */
  public record ActionEntry(Name name, @Nullable Expression reward, List<Name> rules) {}

  /** {@code p(x)[2]}. */
  public record PredicateEntry(Reference pattern, @Nullable Expression reward) {}
}
