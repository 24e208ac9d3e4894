/** What the launcher runs once for each build, so that commands start quickly. */
@NullMarked
package org.dbam.cli.internal.startup;

import org.jspecify.annotations.NullMarked;
