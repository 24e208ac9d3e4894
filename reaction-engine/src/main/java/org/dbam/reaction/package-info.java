/**
 * The machine that runs a model, and the traces that it leaves. Begin with {@link
 * org.dbam.reaction.Machine}.
 *
 * <ul>
 *   <li>Agents choose and vote by an {@link org.dbam.reaction.ExecutionPolicy}, which is the one
 *       type here that programs extend the machine with.
 *   <li>A fed machine takes an {@link org.dbam.reaction.Update} at a time, or a whole {@link
 *       org.dbam.reaction.FeedReader}.
 *   <li>A {@link org.dbam.reaction.TraceWriter} records a run, and a {@link
 *       org.dbam.reaction.TraceReader} and a {@link org.dbam.reaction.Replay} check it.
 *   <li>A {@link org.dbam.reaction.Checkpoint} lets a later machine go on with it.
 * </ul>
 */
@NullMarked
package org.dbam.reaction;

import org.jspecify.annotations.NullMarked;
