package org.dbam.benchmarks.internal.projection;

/** Some messages, and the bytes that the codec makes of them. */
record Volume(long messages, long bytes) {
  static final Volume NONE = new Volume(0, 0);

  Volume plus(Volume other) {
    return new Volume(messages + other.messages, bytes + other.bytes);
  }
}
