/** States as canonical forms, and the slate on which one at a time is worked on. */
@NullMarked
package org.dbam.analysis.internal.state;

import org.jspecify.annotations.NullMarked;
