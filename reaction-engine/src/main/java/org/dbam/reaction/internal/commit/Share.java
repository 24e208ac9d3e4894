package org.dbam.reaction.internal.commit;

import java.util.List;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.view.Claim;
import org.jspecify.annotations.Nullable;

/**
 * One member's part in a reaction.
 *
 * @param claims what it must check, and then keep true
 * @param hubs the hubs that it must still own, since something is to be attached to them
 * @param writes the locks that it needs besides those on its claims
 * @param changes what it does if the reaction commits
 * @param hearing what its processes have to vote on, if anything
 */
public record Share(
    List<Claim> claims,
    long[] hubs,
    List<Hold> writes,
    List<Change> changes,
    @Nullable Hearing hearing) {}
