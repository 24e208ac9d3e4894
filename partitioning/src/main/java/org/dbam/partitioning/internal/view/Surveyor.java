package org.dbam.partitioning.internal.view;

import static org.dbam.core.internal.store.Store.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dbam.core.internal.store.Store;
import org.dbam.partitioning.internal.Part;
import org.dbam.partitioning.internal.Ref;
import org.dbam.partitioning.internal.TapeReader;
import org.dbam.partitioning.internal.view.SurveyMessage.Ask;
import org.dbam.partitioning.internal.view.SurveyMessage.Need;
import org.dbam.partitioning.internal.view.SurveyMessage.Tell;

/**
 * Runs a reader on a {@link Scene} again and again, fetching what it missed in between, until it
 * misses nothing. That takes one round trip for each step that the reader takes across members, and
 * none if the scene shows enough from the start.
 */
public final class Surveyor {
  private static final int MOST_SPARES = 1 << 10;

  private final Part part;
  private final Store store;
  private final Informant informant;
  private final FactTape answer;
  private final Store blank;
  private final Deque<Scene> spares = new ArrayDeque<>();
  private final Int2ObjectMap<Survey> open = new Int2ObjectOpenHashMap<>();
  private List<Survey> deferred = new ArrayList<>();
  private int surveys;

  /** Something that reads a scene, and acts only on a reading that was not blind. */
  public interface Reader {
    void read(Scene scene);

    /** Learns that the survey is given up, because the state changed while it was read. */
    void stale();

    /** Says whether it may look at the scene after its last reading. If not, that is used again. */
    default boolean keepsScene() {
      return true;
    }
  }

  public Surveyor(Part part) {
    this.part = part;
    store = part.store();
    informant = new Informant(part);
    answer = new FactTape(store.labels());
    blank = new Store(store.labels(), Store.CROWD);
  }

  /** Returns an empty scene, which may be told some facts before a survey starts on it. */
  public Scene newScene() {
    return spares.isEmpty() ? new Scene(store.labels()) : spares.pop();
  }

  /** Shows a scene those of some nodes that are on this member, which saves it a reading. */
  public void showOwn(List<Ref> nodes, Scene scene) {
    for (int index = 0; index < nodes.size(); index++) {
      Ref ref = nodes.get(index);
      int node = ref.member() == part.self() ? store.find(ref.identity()) : NONE;
      if (node != NONE) {
        informant.node(node, scene);
      }
    }
  }

  /** Starts a survey on an empty scene. */
  public void start(Reader reader) {
    start(reader, newScene());
  }

  /** Starts a survey on a scene from {@link #newScene}. */
  public void start(Reader reader, Scene scene) {
    new Survey(surveys++, reader, scene).proceed();
  }

  /** Goes on with the surveys whose readers deferred. */
  public void resume() {
    List<Survey> waiting = deferred;
    deferred = new ArrayList<>();
    waiting.forEach(Survey::proceed);
  }

  /** Says whether no answer is awaited from another member. */
  public boolean isIdle() {
    return open.isEmpty();
  }

  /** Handles a question from another member, or the answer to one of this member's. */
  public void receive(int from, SurveyMessage message) {
    if (message instanceof Ask ask) {
      tell(ask.needs(), answer);
      part.transport().send(from, new Tell(ask.survey(), answer.take()));
    } else if (message instanceof Tell tell) {
      Survey survey = Objects.requireNonNull(open.get(tell.survey()));
      TapeReader facts = new TapeReader(tell.facts(), store.labels());
      FactTape.read(facts, tell.facts().bytes().length, survey.scene);
      survey.scene.answered(survey.awaited.remove(from));
      if (survey.awaited.isEmpty()) {
        open.remove(tell.survey());
        survey.proceed();
      }
    }
  }

  private void tell(Iterable<Need> needs, Facts facts) {
    for (Need need : needs) {
      informant.tell(need.identity(), need.topic(), facts);
    }
  }

  private final class Survey {
    private final int number;
    private final Reader reader;
    private final Scene scene;
    private Int2ObjectMap<Set<Need>> awaited = Int2ObjectMaps.emptyMap();

    Survey(int number, Reader reader, Scene scene) {
      this.number = number;
      this.reader = reader;
      this.scene = scene;
    }

    void proceed() {
      while (!scene.isStale()) {
        reader.read(scene.reset());
        if (scene.isStale()) {
          break;
        }
        awaited = scene.takeNeeds();
        boolean postponed = scene.takeDeferred();
        if (awaited.isEmpty()) {
          if (postponed) {
            deferred.add(this);
          } else {
            recycle();
          }
          return;
        }
        ask();
        if (!awaited.isEmpty()) {
          open.put(number, this);
          return;
        }
      }
      reader.stale();
      recycle();
    }

    private void ask() {
      for (int member : awaited.keySet().toIntArray()) {
        if (member == part.self()) {
          Set<Need> needs = awaited.remove(member);
          tell(needs, scene);
          scene.answered(needs);
        } else {
          part.transport().send(member, new Ask(number, List.copyOf(awaited.get(member))));
        }
      }
    }

    private void recycle() {
      if (!reader.keepsScene() && scene.isSmall() && spares.size() < MOST_SPARES) {
        scene.clear(blank);
        spares.push(scene);
      }
    }
  }
}
