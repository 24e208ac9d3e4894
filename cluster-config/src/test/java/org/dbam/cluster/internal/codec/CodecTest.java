package org.dbam.cluster.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.KryoException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Value;
import org.dbam.partitioning.internal.transport.Message;
import org.junit.jupiter.api.Test;

class CodecTest {
  private static final Control AT =
      new Control(
          new Family("At", 3, 1, true),
          List.of(new Value.Int(-3), new Value.Real(0.5), new Value.Text("é")));

  private enum Colour {
    RED,
    GREEN {
      @Override
      public String toString() {
        return "a constant with a class of its own";
      }
    }
  }

  private record Pair<A, B>(A first, B second) {}

  private sealed interface Sample extends Message {}

  private record Empty() implements Sample {}

  private record Scalars(boolean z, byte b, char c, short s, int i, long l, float f, double d)
      implements Sample {}

  private record References(String text, Colour colour, Control control, Sample next)
      implements Sample {}

  private record Lists(List<? extends List<Integer>> rows, Pair<Long, List<Colour>> pair)
      implements Sample {}

  private record Grids(
      int[][] ints, byte[] bytes, String[] names, Value[] values, List<Control>[] lists)
      implements Sample {}

  private record WithMap(List<Map<String, String>> table) {}

  private record Nested(WithMap[] inner) implements Message {}

  private record WithObject(List<?> anything) implements Message {}

  @SuppressWarnings("rawtypes")
  private record WithRawList(List items) implements Message {}

  private sealed interface Ajar extends Message {}

  private non-sealed interface Open extends Ajar {}

  @Test
  void primitivesKeepTheirValuesAndOrder() {
    assertTravels(
        new Empty(),
        new Scalars(true, (byte) -1, '\uffff', (short) -2, 3, 4, 5.5f, -0.0),
        new Scalars(false, (byte) 1, 'a', (short) 2, Integer.MIN_VALUE, Long.MAX_VALUE, 0, 1e300));
  }

  @Test
  void referencesMayBeNullOrRecursive() {
    References nulls = new References(null, null, null, null);
    assertTravels(
        nulls, new References("", Colour.GREEN, AT, new References("日本😀", Colour.RED, AT, nulls)));
  }

  @Test
  void listsOfAnyClassTravel() {
    List<List<Integer>> rows =
        List.of(
            List.of(),
            List.of(1),
            List.of(1, 2, 3).subList(1, 3),
            Stream.of(1, null).toList(),
            new ArrayList<>(List.of(4)),
            new LinkedList<>(List.of(5)),
            Arrays.asList(6, 7));
    assertTravels(new Lists(rows, new Pair<>(1L, List.of(Colour.GREEN))), new Lists(null, null));
  }

  @Test
  @SuppressWarnings("unchecked")
  void arraysNestAndHoldNulls() {
    Grids grids =
        new Grids(
            new int[][] {{1, -1}, null, {}},
            null,
            new String[] {"a", null},
            new Value[] {new Value.Int(1), null, new Value.Text("b")},
            (List<Control>[]) new List<?>[] {List.of(AT), null});

    assertThat(codec().decode(codec().encode(List.of(grids), 0), 0).get(0))
        .usingRecursiveComparison()
        .isEqualTo(grids);
  }

  @Test
  void orderOfTheProtocolDoesNotMatter() {
    Codec sender = new Codec(Protocol.of(List.of(Empty.class, Scalars.class, Lists.class)));
    Codec receiver = new Codec(Protocol.of(List.of(Lists.class, Scalars.class, Empty.class)));

    assertThat(receiver.decode(sender.encode(List.of(new Empty()), 0), 0))
        .containsExactly(new Empty());
  }

  @Test
  void componentThatCannotTravelIsRefusedByName() {
    assertRefused(Nested.class, "WithMap.table", "java.util.Map");
    assertRefused(WithObject.class, "WithObject.anything", "java.lang.Object");
    assertRefused(WithRawList.class, "WithRawList.items", "lacks its type arguments");
    assertRefused(Ajar.class, "a message", "CodecTest$Open");
  }

  @Test
  void malformedBatchesAreRefused() {
    byte[] hugeCount = {-1, -1, -1, -1, 7};
    byte[] unknownClass = {1, 127};
    byte[] trailingByte = {0, 0};
    byte[] classByName = {
      1, 1, 0, 'j', 'a', 'v', 'a', '.', 'i', 'o', '.', 'F', 'i', 'l', 'e' - 128
    };
    for (byte[] bytes : List.of(hugeCount, unknownClass, trailingByte)) {
      assertThatThrownBy(() -> codec().decode(bytes, 0)).isInstanceOf(KryoException.class);
    }
    assertThatThrownBy(() -> codec().decode(classByName, 0))
        .hasMessageContaining("not registered: java.io.File");
  }

  private static Codec codec() {
    return new Codec(Protocol.of(List.of(Sample.class)));
  }

  private static void assertTravels(Message... batch) {
    assertThat(codec().decode(codec().encode(List.of(batch), 5), 5)).containsExactly(batch);
  }

  private static void assertRefused(Class<? extends Message> message, String... names) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Protocol.of(List.of(message)))
        .withMessageContainingAll(names);
  }
}
