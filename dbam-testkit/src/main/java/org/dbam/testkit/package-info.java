/**
 * Checks a plug-in against its contract, under any test framework or none. Begin with {@link
 * org.dbam.testkit.StrategyContract} or {@link org.dbam.testkit.PolicyContract}.
 */
@NullMarked
package org.dbam.testkit;

import org.jspecify.annotations.NullMarked;
