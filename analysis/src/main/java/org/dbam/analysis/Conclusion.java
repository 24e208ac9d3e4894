package org.dbam.analysis;

import org.dbam.rules.ModelException;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Checker} has shown of one property, about every run.
 *
 * @param property its name
 * @param verdict what is known of it
 * @param reason why the verdict is what it is, as a phrase for a report
 * @param counterexample a run that violates it, or null if the verdict is another
 * @param fault where its arithmetic failed, which leaves it unknown, or null
 */
public record Conclusion(
    String property,
    Verdict verdict,
    String reason,
    @Nullable Counterexample counterexample,
    @Nullable ModelException fault) {}
