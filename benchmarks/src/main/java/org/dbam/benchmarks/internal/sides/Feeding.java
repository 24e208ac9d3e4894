package org.dbam.benchmarks.internal.sides;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.dbam.analysis.Monitor;
import org.dbam.benchmarks.internal.measure.Effort;
import org.dbam.benchmarks.internal.measure.Fork;
import org.dbam.benchmarks.internal.measure.MeasurementException;
import org.dbam.benchmarks.internal.measure.Probe;
import org.dbam.benchmarks.internal.measure.Reading;
import org.dbam.benchmarks.internal.measure.Stopwatch;
import org.dbam.core.Control;
import org.dbam.reaction.Edit;
import org.dbam.reaction.Handle;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Node;
import org.dbam.reaction.RefusedUpdateException;
import org.dbam.reaction.Update;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;

/**
 * The updates in a second that one member applies to a patrol, while a formula is watched. They
 * move, delete and create guards, and relink doors, all over the state. No rule fires and no text
 * is read, since either would add the same cost at every size.
 */
public record Feeding(int rooms, String formula) implements Fork.Portable {
  /** The rounds between two looks at the clock. */
  private static final int BATCH = 64;

  @Override
  public Probe open(Effort effort) {
    ModelFile file = BigLanguage.read(Workload.Kind.PATROL.of(rooms).file());
    Monitor monitor = Monitor.of(Vigil.over(file, formula)).keepGoing();
    Machine machine = Machine.builder(file.model()).fed(0).watch(monitor).start();
    Dispatcher dispatcher = new Dispatcher(machine);
    return new Probe() {
      @Override
      public Reading read() {
        long before = dispatcher.updates;
        Stopwatch watch = new Stopwatch();
        do {
          for (int round = 0; round < BATCH; round++) {
            dispatcher.round();
          }
        } while (watch.seconds() < effort.stint());
        double rate = (dispatcher.updates - before) / watch.seconds();
        Vigil.demandUnsettled(monitor.findings());
        return new Reading(rate);
      }

      @Override
      public void close() {
        machine.close();
      }
    };
  }

  /** Makes random updates that keep the size of the state. */
  private static final class Dispatcher {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Machine machine;
    private final Control guard;
    private final long[] rooms;
    private final long[] guards;
    private final long[] entrances;
    private final long[] exits;
    private long updates;

    Dispatcher(Machine machine) {
      this.machine = machine;
      List<Node> nodes = machine.nodes();
      guard = named("Guard", nodes).findFirst().orElseThrow().control();
      rooms = identities("Room", nodes);
      guards = identities("Guard", nodes);
      entrances = identities("In", nodes);
      exits = identities("Out", nodes);
    }

    void round() {
      apply(new Edit.Move(any(guards), any(rooms)));
      int relieved = random.nextInt(guards.length);
      apply(new Edit.Delete(new Handle.Identity(guards[relieved])));
      guards[relieved] = apply(new Edit.Create(null, guard, any(rooms), List.of())).get(0);
      apply(new Edit.Link(any(exits), 0, new Handle.Port(any(entrances), 0)));
    }

    private List<Long> apply(Edit edit) {
      try {
        return machine.apply(Update.at((double) ++updates, edit));
      } catch (RefusedUpdateException e) {
        throw new MeasurementException("an update was refused", e);
      }
    }

    private Handle.Identity any(long[] identities) {
      return new Handle.Identity(identities[random.nextInt(identities.length)]);
    }

    private static long[] identities(String control, List<Node> nodes) {
      return named(control, nodes).mapToLong(Node::identity).toArray();
    }

    private static Stream<Node> named(String control, List<Node> nodes) {
      return nodes.stream().filter(node -> node.control().family().name().equals(control));
    }
  }
}
