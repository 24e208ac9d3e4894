package org.dbam.reaction.internal.epoch;

import java.util.List;

/**
 * The record that an epoch is complete. Only the pages that it lists count.
 *
 * @param members how many members the state was split among
 * @param firstFree an identity from which on none has been used
 */
public record Epoch(int members, long firstFree, Past past, List<Leaf> leaves) {}
