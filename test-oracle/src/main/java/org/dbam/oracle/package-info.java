/**
 * What the engine is tested against: the semantics of the {@code .big} language by brute force
 * ({@link org.dbam.oracle.BruteForce}, {@link org.dbam.oracle.Isomorphism}) and that of properties
 * ({@link org.dbam.oracle.Property}), and models and properties to try them on ({@link
 * org.dbam.oracle.RandomModels}, {@link org.dbam.oracle.RandomProperties}).
 *
 * <p>This code shares only the model's values and the reader with the engine. Keep it so: a mistake
 * that both sides share is one that no comparison can find.
 */
@NullMarked
package org.dbam.oracle;

import org.jspecify.annotations.NullMarked;
