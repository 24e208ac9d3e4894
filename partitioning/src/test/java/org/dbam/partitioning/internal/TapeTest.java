package org.dbam.partitioning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Kind;
import org.dbam.core.internal.store.Labels;
import org.junit.jupiter.api.Test;

class TapeTest {
  private static final Family PLAIN = Family.of("P", 0);
  private static final Family COUNTER = Family.atomic("K", 0).withParameters(1);

  private final Labels here = new Labels(List.of(PLAIN, COUNTER));
  private final Labels there = new Labels(List.of(PLAIN, COUNTER));
  private final TapeWriter writer = new TapeWriter(here);

  @Test
  void numbersOfEveryLengthAndSignComeBackAsTheyWere() {
    long[] words =
        IntStream.range(0, Long.SIZE)
            .mapToLong(bit -> 1L << bit)
            .flatMap(power -> LongStream.of(power - 1, power, -power, ~power))
            .toArray();
    Ref ref = new Ref(1L << 46, Kind.NAME, 65_535);
    LongStream.of(words).forEach(writer::add);
    writer.addReal(1e280);
    writer.addRef(ref.identity(), ref.kind(), ref.member());

    TapeReader reader = new TapeReader(writer.take(), there);
    assertThat(LongStream.generate(reader::next).limit(words.length).toArray()).isEqualTo(words);
    assertThat(reader.nextReal()).isEqualTo(1e280);
    assertThat(reader.nextRef()).isEqualTo(ref);
    assertThat(reader.hasNext()).isFalse();
  }

  @Test
  void controlsKeepTheirMeaningOnAMemberThatNumbersThemOtherwise() {
    there.of(COUNTER.with(9));
    writer.addLabel(here.of(COUNTER.with(1)));
    writer.take();
    List<Control> controls =
        List.of(COUNTER.with(2), new Control(PLAIN, List.of()), COUNTER.with(1), COUNTER.with(2));
    controls.forEach(control -> writer.addLabel(here.of(control)));

    Tape tape = writer.take();
    TapeReader reader = new TapeReader(tape, there);
    assertThat(controls.stream().map(unused -> there.control(reader.nextLabel())))
        .isEqualTo(controls);
    assertThat(tape.controls()).containsExactly(COUNTER.with(2), COUNTER.with(1));
  }
}
