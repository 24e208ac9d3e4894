/**
 * State spaces, and properties of runs.
 *
 * <p>An {@link org.dbam.analysis.Explorer} builds a state space, which {@link
 * org.dbam.analysis.Export} and {@link org.dbam.analysis.Format} write. The properties of a {@link
 * org.dbam.analysis.PropertyFile} are decided on every run by a {@link org.dbam.analysis.Checker},
 * on a live one by a {@link org.dbam.analysis.Monitor}, and on a recorded one by a {@link
 * org.dbam.analysis.History}.
 */
@NullMarked
package org.dbam.analysis;

import org.jspecify.annotations.NullMarked;
