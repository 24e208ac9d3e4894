package org.dbam.partitioning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dbam.core.Model;
import org.dbam.core.internal.store.Identities;
import org.dbam.core.internal.store.Labels;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.transport.Message;
import org.dbam.partitioning.internal.transport.Transport;
import org.dbam.rules.BigLanguage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoneLoaderTest {
  private static final int STRETCH = 3;

  private record Alone(int self, int members) implements Transport {
    @Override
    public void send(int to, Message message) {
      throw new AssertionError("there is nobody to tell of " + message);
    }

    @Override
    public void flush() {}
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "P.(Q.(K(1) | P.K(2)) | K(1)) | Q.K(3)",
        "/e (P.D{e, x} || 1 || Q.(D{x, e} | x/{a, b} D{a, b}) | {idle})",
        "(P | Q | P) * (K(0) || P.1 || par(40, /e /f D{e, f}))"
      })
  void writesTheStoreThatTheLoadersChangesWould(String state) {
    Model model =
        BigLanguage.parse(
                """
                ctrl P = 0; ctrl Q = 0; atomic ctrl D = 2; atomic fun ctrl K(n) = 0;
                big s = %s; begin brs init s; rules = []; end"""
                    .formatted(state))
            .model();
    PartitionStrategy subjects = new SubjectsStrategy(Set.of()).configure("P", model);
    Identities identities = Identities.of(model.initial());

    for (PartitionStrategy strategy : List.of(Strategies.SUBTREE, new HashStrategy(), subjects)) {
      Part dealt = new Part(emptyStore(model), new Alone(0, 1));
      Loader loader = new Loader(model.initial(), identities, strategy, 1);
      for (var changes = loader.deal(STRETCH); changes != null; changes = loader.deal(STRETCH)) {
        dealt.load(changes.get(0));
      }
      Store written = emptyStore(model);
      LoneLoader lone = new LoneLoader(model.initial(), identities, strategy, written);
      while (lone.load(STRETCH)) {
        assertThat(written.roster().size() % STRETCH).isZero();
      }

      assertThat(contents(written)).isEqualTo(contents(dealt.store()));
      assertThat(lone.regions()).isEqualTo(loader.regions());
    }
  }

  private static Store emptyStore(Model model) {
    return new Store(new Labels(model.signature()), Store.CROWD);
  }

  private static List<Object> contents(Store store) {
    return IntStream.range(0, store.limit())
        .<Object>mapToObj(e -> store.isLabelled(e) ? NodeImage.of(store, e) : Ref.to(store, e))
        .toList();
  }
}
