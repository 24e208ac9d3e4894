package org.dbam.reaction.internal.member;

import org.dbam.core.Model;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.reaction.internal.policy.Policies;

/** What every member of one machine starts from. */
public record Setup(
    Model model, PartitionStrategy strategy, Policies policies, long seed, Tuning tuning) {}
