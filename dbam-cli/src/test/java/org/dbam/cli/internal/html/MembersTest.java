package org.dbam.cli.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.cli.internal.runs.Exchanges.Exchange;
import org.dbam.cli.internal.runs.Statistics.Load;
import org.junit.jupiter.api.Test;

class MembersTest {
  @Test
  void aPairHasTheSumOfBothDirectionsAndAMemberEachApart() {
    List<Load> loads = List.of(new Load(5, 7), new Load(1, 2), new Load(0, 0));
    List<Exchange> exchanges = List.of(new Exchange(0, 1, 2, 30), new Exchange(1, 0, 1, 12));

    List<Block> blocks = Members.of(loads, exchanges, List.of()).blocks();

    assertThat(((Block.Table) blocks.get(1)).rows())
        .containsExactly(
            List.of("0", "5", "7", "30", "12"),
            List.of("1", "1", "2", "12", "30"),
            List.of("2", "0", "0", "0", "0"));
    assertThat(((Block.Table) blocks.get(2)).rows()).containsExactly(List.of("0 and 1", "3", "42"));
  }

  @Test
  void hundredsOfMembersThatAllExchangeAreCut() throws IOException {
    int members = 256;
    List<Exchange> exchanges =
        IntStream.range(0, members * members)
            .mapToObj(pair -> new Exchange(pair / members, pair % members, 1, pair))
            .filter(exchange -> exchange.from() != exchange.to())
            .toList();
    StringWriter json = new StringWriter();

    Json.write(
        Members.of(Collections.nCopies(members, new Load(9, 9)), exchanges, List.of()), json);

    assertThat(json.toString())
        .hasSizeLessThan(30_000)
        .contains("the first 24 of 256 members", "the busiest 64 of 32,640 pairs", "254 and 255");
  }
}
