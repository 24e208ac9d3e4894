/** Measurements that are outside the table of targets, each with a layout of its own. */
@NullMarked
package org.dbam.benchmarks.internal.study;

import org.jspecify.annotations.NullMarked;
