/**
 * Decides properties on one run, by progression: each state turns what the run still owes into what
 * it owes from the next state on.
 */
@NullMarked
package org.dbam.analysis.internal.monitor;

import org.jspecify.annotations.NullMarked;
