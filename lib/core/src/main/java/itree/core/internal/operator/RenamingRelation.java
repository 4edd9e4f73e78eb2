package itree.core.internal.operator;

import itree.core.Channel;
import itree.core.Csp;
import itree.core.Event;
import itree.core.Events;
import itree.core.ModelException;
import itree.core.internal.value.Notation;
import itree.core.internal.value.Structure;
import itree.core.internal.value.ValueBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pairs of a renaming, indexed both ways. An event that no pair names keeps its name. */
public final class RenamingRelation extends Structure {
  /**
   * Renames an event to an event, or each event of a channel to the one of another with its value.
   */
  public record Clause(Events from, Events to) {}

  // Each cell of a large network may have a small renaming of its own, and those keep no answers.
  private static final int FEWEST_CLAUSES_REMEMBERED = 4;
  private static final int MOST_REMEMBERED = 1 << 16;

  private final List<Clause> clauses;
  private final @Nullable Map<Event, Collection<Event>> knownTargets;
  private final @Nullable Map<Event, Collection<Event>> knownSources;

  // Positions in the list of clauses, by event or by channel name.
  private final Map<Object, List<Integer>> bySource = new HashMap<>();
  private final Map<Object, List<Integer>> byTarget = new HashMap<>();

  public RenamingRelation(List<Clause> clauses) {
    this.clauses = clauses;
    this.knownTargets =
        clauses.size() < FEWEST_CLAUSES_REMEMBERED ? null : new ConcurrentHashMap<>();
    this.knownSources = knownTargets == null ? null : new ConcurrentHashMap<>();
    for (int i = 0; i < clauses.size(); i++) {
      bySource.computeIfAbsent(keyOf(clauses.get(i).from()), unused -> new ArrayList<>(1)).add(i);
      byTarget.computeIfAbsent(keyOf(clauses.get(i).to()), unused -> new ArrayList<>(1)).add(i);
    }
  }

  private static Object keyOf(Events side) {
    return side instanceof Channel<?> channel ? channel.name() : side;
  }

  public List<Clause> clauses() {
    return clauses;
  }

  /** What an event is renamed to. */
  public Collection<Event> targets(Event source) {
    return mentions(bySource, source)
        ? remembered(knownTargets, source, this::findTargets)
        : List.of(source);
  }

  private Collection<Event> findTargets(Event source) {
    Set<Event> targets = new LinkedHashSet<>();
    for (Clause clause : matching(bySource, source)) {
      targets.add(
          clause.to() instanceof Channel<?> channel
              ? carry(source, channel).orElseThrow(() -> doesNotFit(source, channel))
              : (Event) clause.to());
    }
    return targets.isEmpty() ? List.of(source) : targets;
  }

  /** What is renamed to an event, in the order of the clauses; last, the event itself. */
  Collection<Event> sources(Event target) {
    return mentions(byTarget, target) || mentions(bySource, target)
        ? remembered(knownSources, target, this::findSources)
        : List.of(target);
  }

  private static boolean mentions(Map<Object, List<Integer>> index, Event event) {
    return index.containsKey(event) || index.containsKey(event.channel().name());
  }

  private static Collection<Event> remembered(
      @Nullable Map<Event, Collection<Event>> known,
      Event event,
      Function<Event, Collection<Event>> find) {
    Collection<Event> found = known == null ? null : known.get(event);
    if (found == null) {
      found = List.copyOf(find.apply(event));
      if (known != null && known.size() < MOST_REMEMBERED) {
        known.put(event, found);
      }
    }
    return found;
  }

  private Collection<Event> findSources(Event target) {
    Set<Event> sources = new LinkedHashSet<>();
    for (Clause clause : matching(byTarget, target)) {
      if (!(clause.from() instanceof Channel<?> channel)) {
        sources.add((Event) clause.from());
      } else if (((Channel<?>) clause.to()).match(target).isPresent()) {
        // A clause takes a whole channel by its name, so the source may be of a wider declaration.
        carry(target, channel)
            .or(() -> carry(target, Csp.channel(channel.name(), target.channel().domain())))
            .ifPresent(sources::add);
      }
    }
    if (matching(bySource, target).isEmpty()) {
      sources.add(target);
    }
    return sources;
  }

  /** The channels that the unlisted events of a channel go to. */
  List<Channel<?>> targets(Channel<?> source) {
    List<Channel<?>> targets =
        bySource.getOrDefault(source.name(), List.of()).stream()
            .<Channel<?>>map(i -> (Channel<?>) clauses.get(i).to())
            .toList();
    return targets.isEmpty() ? List.of(source) : targets;
  }

  private List<Clause> matching(Map<Object, List<Integer>> index, Event event) {
    List<Integer> positions = new ArrayList<>(index.getOrDefault(event, List.of()));
    positions.addAll(index.getOrDefault(event.channel().name(), List.of()));
    positions.sort(null);
    return positions.isEmpty() ? List.of() : positions.stream().map(clauses::get).toList();
  }

  @SuppressWarnings("unchecked")
  private static <V> Optional<Event> carry(Event event, Channel<V> channel) {
    return (channel.domain().contains(event.value())
            ? Optional.of((V) event.value())
            : ValueBuilder.valueOf(event.fields(), channel.domain()))
        .map(channel::build);
  }

  private static ModelException doesNotFit(Event event, Channel<?> channel) {
    return new ModelException(
        "Cannot rename %s to the channel %s, whose values are %s."
            .formatted(event, channel, Notation.brief(channel.domain())));
  }

  @Override
  protected Object[] parts() {
    return clauses.toArray();
  }
}
