package org.dbam.reaction.internal.member;

import static java.util.stream.Collectors.toMap;
import static org.dbam.core.internal.store.Store.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dbam.core.Family;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.PartitionStrategy;
import org.dbam.partitioning.internal.Change;
import org.dbam.partitioning.internal.NodeImage;
import org.dbam.partitioning.internal.Ref;
import org.dbam.reaction.Agent;
import org.dbam.reaction.PluginException;
import org.dbam.reaction.internal.agent.Memo;
import org.dbam.reaction.internal.agent.Minds;
import org.dbam.reaction.internal.epoch.Enrolment;
import org.dbam.reaction.internal.epoch.Leaf;
import org.dbam.reaction.internal.epoch.PageReader;
import org.dbam.reaction.internal.epoch.PageWriter;
import org.dbam.reaction.internal.epoch.PageWriter.Page;
import org.dbam.reaction.internal.epoch.Registrar;
import org.dbam.reaction.internal.remote.Vault;
import org.jspecify.annotations.Nullable;

/**
 * Stores a member's part at the end of an epoch, and restores a part from one, a little at a time.
 */
final class Archivist {
  private static final int PAGES_AT_ONCE = 32;

  private final Engine engine;
  private final Post post;
  private final Store store;
  private final PartitionStrategy strategy;
  private final @Nullable Vault vault;
  private @Nullable Registrar registrar;

  Archivist(Engine engine, Post post, PartitionStrategy strategy, @Nullable Vault vault) {
    this.engine = engine;
    this.post = post;
    this.strategy = strategy;
    this.vault = vault;
    store = engine.part.store();
  }

  void obey(Order.Archive order) {
    if (order instanceof Order.Save save) {
      save(save);
    } else if (order instanceof Order.Restore restore) {
      restore.pages().forEach(page -> restore(page, restore));
    } else if (order instanceof Order.Enrol enrol) {
      registrar().enrol(enrol.from(), enrol.to(), enrol.labelled());
      post.reply(new Reply.Enrolled(enrol.to() < store.limit()));
    } else if (order instanceof Order.Complete complete) {
      post.reply(new Reply.Regions(registrar().complete(complete.lasting())));
    }
  }

  void receive(int from, Enrolment message) {
    registrar().receive(from, message);
  }

  /** Lets go of what restoring needed. */
  void open() {
    registrar = null;
  }

  private void save(Order.Save order) {
    if (order.everything()) {
      store.touchAll();
    }
    PageWriter writer = new PageWriter(store, engine.minds);
    List<Leaf> leaves = new ArrayList<>();
    List<Page> pages;
    do {
      pages = nextPages(writer, order.epoch());
      pages.forEach(page -> leaves.add(page.leaf()));
      if (vault != null) {
        deposit(pages, vault);
      }
    } while (!order.send() && pages.size() == PAGES_AT_ONCE);
    post.reply(
        new Reply.Saved(
            leaves,
            order.send() ? pages.stream().map(Page::bytes).toList() : List.of(),
            pages.size() == PAGES_AT_ONCE,
            engine.mint.applyAsLong(0),
            engine.journal.firings()));
  }

  private List<Page> nextPages(PageWriter writer, int epoch) {
    List<Page> pages = new ArrayList<>();
    while (pages.size() < PAGES_AT_ONCE) {
      int page = store.takeTouchedPage();
      if (page == NONE) {
        break;
      }
      pages.add(writer.write(new Vault.Key(epoch, post.self(), page)));
    }
    return pages;
  }

  private static void deposit(List<Page> pages, Vault vault) {
    Map<Vault.Key, byte[]> filled =
        pages.stream()
            .filter(page -> page.leaf().length() > 0)
            .collect(toMap(page -> page.leaf().key(), Page::bytes));
    if (!filled.isEmpty()) {
      vault.put(filled);
    }
  }

  private void restore(Order.Restore.Page page, Order.Restore order) {
    List<Change> changes = new ArrayList<>();
    List<Memo> memos = new ArrayList<>();
    List<Family> signature = store.labels().signature();
    try {
      new PageReader(page.bytes(), signature, post.self())
          .read(
              (image, anchor) -> {
                int member = order.layout().memberOf(page.member(), anchor);
                if (order.scatter()) {
                  member = strategy.host(image.control(), image.identity(), member, post.members());
                }
                if (member == post.self()) {
                  adopt(image, changes);
                }
              },
              memos::add);
    } catch (PluginException e) {
      engine.journal.failed(e);
    }
    engine.part.load(changes);
    memos.stream()
        .filter(memo -> memo.agent() != Agent.ENVIRONMENT || post.self() == Minds.ENVIRONMENT_HOST)
        .forEach(engine.minds::restore);
  }

  private static void adopt(NodeImage image, List<Change> changes) {
    changes.add(new Change.Adopt(image.ref()));
    changes.add(new Change.Adopt(image.parent()));
    for (Ref link : image.links()) {
      changes.add(new Change.Adopt(link));
    }
    changes.add(new Change.Put(image));
  }

  private Registrar registrar() {
    if (registrar == null) {
      registrar = new Registrar(engine.part);
    }
    return registrar;
  }
}
