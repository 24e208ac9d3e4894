package org.dbam.cluster.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;

/** Gathers one address's messages into a batch for each receiver. An idle flush is nearly free. */
final class BatchingTransport implements Transport {
  /** Takes over a batch, and throws nothing. */
  @FunctionalInterface
  interface Shipper {
    void ship(int from, int to, List<Message> batch);
  }

  private final int self;
  private final int members;
  private final Shipper shipper;
  private final List<List<Message>> batches = new ArrayList<>();
  private boolean queued;

  BatchingTransport(int self, int members, Shipper shipper) {
    this.self = self;
    this.members = members;
    this.shipper = shipper;
    for (int to = 0; to <= members; to++) {
      batches.add(new ArrayList<>());
    }
  }

  @Override
  public int self() {
    return self;
  }

  @Override
  public int members() {
    return members;
  }

  @Override
  public void send(int to, Message message) {
    batches.get(to).add(message);
    queued = true;
  }

  @Override
  public void flush() {
    if (!queued) {
      return;
    }
    queued = false;
    for (int to = 0; to <= members; to++) {
      if (!batches.get(to).isEmpty()) {
        shipper.ship(self, to, batches.set(to, new ArrayList<>()));
      }
    }
  }
}
