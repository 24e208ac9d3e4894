package org.dbam.cli.internal.report;

import org.dbam.core.Model;

/**
 * How a simulation was set up.
 *
 * @param policies who follows which, in words
 */
public record Settings(Model.Kind kind, long seed, String partition, String policies) {}
