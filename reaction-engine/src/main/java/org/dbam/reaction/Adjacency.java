package org.dbam.reaction;

/**
 * What one member has to do with another: an edge of the overlay, in one direction.
 *
 * @param ties the places and links of {@code to} in which {@code from} now has children or ports
 * @param messages those that {@code from} has sent to {@code to} since the state was last dealt
 *     out, which it is again when a run is resumed, or a member joins or is lost
 */
public record Adjacency(int from, int to, long ties, long messages) {}
