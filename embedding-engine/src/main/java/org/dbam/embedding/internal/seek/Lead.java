package org.dbam.embedding.internal.seek;

import java.util.List;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.transport.Message;

/**
 * A partial embedding, sent to a member that may be able to extend it.
 *
 * @param placed the images of the plan's first nodes
 * @param hub the identity of the hub where the next node is to be looked for, or -1 for anywhere
 * @param relay whether the receiver owns that hub, and is to pass the lead on to its holders
 */
public record Lead(int search, int quest, List<NodeImage> placed, long hub, boolean relay)
    implements Message {}
