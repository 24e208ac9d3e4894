package org.dbam.cli.internal.picture;

/**
 * One {@code <svg>} element. It has no ids, styles or scripts, so it is a file as it stands, and a
 * page may hold any number of them.
 *
 * @param exact whether it shows every node and link, or every state
 */
public record Picture(String svg, boolean exact) {}
