package org.dbam.partitioning.internal.transport;

/**
 * Something that one address sends to another.
 *
 * <p>A message is a record that nobody changes once it is sent. Its components are primitives,
 * strings, enums, arrays, lists, and other such records, directly or behind a sealed interface, so
 * a codec can find every class that travels by walking the declarations.
 */
public interface Message {}
