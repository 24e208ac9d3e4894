package org.dbam.partitioning.internal;

import java.util.List;
import org.dbam.core.Control;

/**
 * Many small entries in one array, for what members tell one another with every spanning reaction.
 * As records, those entries would cost more to build and to encode than the reaction does.
 *
 * @param bytes whole numbers, called words, at seven bits to a byte
 * @param controls those with arguments, to which the words refer by position
 */
public record Tape(byte[] bytes, List<Control> controls) {}
