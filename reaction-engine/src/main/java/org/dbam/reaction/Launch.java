package org.dbam.reaction;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.dbam.core.Bigraph;
import org.dbam.reaction.internal.checkpoint.CheckpointFile;
import org.dbam.reaction.internal.checkpoint.Disk;
import org.dbam.reaction.internal.checkpoint.Fingerprint;
import org.dbam.reaction.internal.checkpoint.Index;
import org.dbam.reaction.internal.checkpoint.Keeper;
import org.dbam.reaction.internal.member.Setup;
import org.dbam.reaction.internal.plugin.Casting;
import org.dbam.reaction.internal.remote.Blueprint;
import org.dbam.reaction.internal.remote.Fabric;
import org.dbam.reaction.internal.remote.Provider;
import org.dbam.reaction.internal.remote.Venue;
import org.dbam.reaction.internal.run.Cadence;
import org.dbam.reaction.internal.run.Clustered;
import org.dbam.reaction.internal.run.RemoteSite;
import org.dbam.reaction.internal.run.Run;
import org.dbam.reaction.internal.run.Site;
import org.dbam.reaction.internal.run.Solo;
import org.dbam.reaction.internal.run.Supervisor;
import org.jspecify.annotations.Nullable;

/**
 * A builder's choices, which have been found to fit together. Nothing is started, locked or written
 * until a machine is first used.
 */
record Launch(
    Casting.Cast cast,
    Run.Options options,
    @Nullable Venue venue,
    Duration epoch,
    @Nullable Archive archive,
    @Nullable CheckpointFile resumed) {
  /** Where checkpoints go, and what goes with them. */
  record Archive(Path directory, Map<String, String> notes, @Nullable TraceHeader trace) {}

  Launch {
    if (venue instanceof Provider && !cast.isNamed()) {
      throw new IllegalArgumentException(
          "members in other JVMs find their plug-ins by name, so choose them by name");
    }
    if (options.watcher() != null && resumed != null) {
      throw new IllegalArgumentException(
          "a resumed run cannot be watched, since its checkpoint does not keep what the properties still ask; check its trace");
    }
    if (options.fed() && archive != null) {
      throw new IllegalArgumentException(
          "a fed run cannot keep or resume a checkpoint, which would not know how far its feed had"
              + " come");
    }
    if (resumed != null && !resumed.index().title().heads().equals(cast.heads())) {
      throw new CheckpointException(
          resumed.directory(),
          "its agents are %s, and those of the partition %s would be %s; resume it with the partition that it had"
              .formatted(resumed.index().title().heads(), cast.partition(), cast.heads()));
    }
    if (archive != null) {
      Keeper.checkVacant(archive.directory(), resumed);
    }
  }

  Supervisor start(BooleanSupplier stopped) {
    Keeper keeper = keeper();
    try {
      var keeping = new Supervisor.Keeping(new Cadence(epoch, System::nanoTime), keeper, resumed);
      Setup setup = options.complete(cast.setup(), venue == null);
      return new Supervisor(setup, site(setup), options, keeping, stopped);
    } catch (RuntimeException e) {
      if (keeper != null) {
        keeper.close();
      }
      throw e;
    }
  }

  private Site site(Setup setup) {
    if (venue instanceof Provider provider) {
      Blueprint blueprint =
          new Blueprint(
              setup.model().withInitial(Bigraph.merge(0)),
              cast.choices(),
              setup.seed(),
              List.copyOf(setup.commons()),
              setup.watchlist().motifs());
      return new RemoteSite(provider.open(blueprint));
    }
    return venue instanceof Fabric fabric
        ? () -> new Clustered(setup, fabric)
        : () -> new Solo(setup);
  }

  private @Nullable Keeper keeper() {
    if (archive == null) {
      return null;
    }
    Setup setup = cast.setup();
    String model =
        resumed == null ? Fingerprint.of(setup.model()) : resumed.index().title().model();
    Index.Title title =
        new Index.Title(model, setup.seed(), cast.choices(), cast.heads(), archive.notes());
    return Keeper.open(Disk.REAL, archive.directory(), title, archive.trace(), resumed);
  }
}
