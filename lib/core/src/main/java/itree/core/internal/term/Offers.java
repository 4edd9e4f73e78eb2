package itree.core.internal.term;

import itree.core.Channel;
import itree.core.Csp;
import itree.core.Event;
import itree.core.Unit;
import itree.core.internal.value.EventMap;
import itree.core.internal.value.Require;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The menu of a state: in how many ways each event, τ included, can happen. A menu that was derived
 * from another remembers where they differ, so the operator above it looks only at those events.
 */
public final class Offers {
  private static final int FEWEST_KEPT_IN_ORDER = 16;

  /** A search evaluates the targets of a wider menu only as it needs them. */
  public static final int WIDEST_EAGER = 24;

  public static final Offers NONE = of(Event.TAU, 0);
  public static final Offers SILENT = of(Event.TAU, 1);

  /**
   * An input with too many values to list.
   *
   * @param total whether it surely accepts every value of its channel
   * @param ways exact, for any event of the channel
   */
  public record Open(Channel<?> channel, boolean total, ToIntFunction<Event> ways) {
    /** An event named {@code c?x}, which stands for the input in a message. */
    public Event asEvent() {
      return Csp.event(channel.name() + "?x").build(Unit.UNIT);
    }
  }

  private final EventMap<Integer> listed;
  private final List<Open> open;
  private final int tauWays;

  /** A wide menu is often shared by many states, and is sorted only once. */
  private @Nullable List<Event> inOrder;

  // A token stands for the earlier menu, since a reference would keep a whole run in memory.
  private final Object token = new Object();
  private final @Nullable Object earlierToken;
  private final Collection<Event> differences;

  private Offers(
      EventMap<Integer> listed,
      List<Open> open,
      @Nullable Object earlierToken,
      Collection<Event> differences) {
    this.listed = listed;
    this.open = open;
    this.tauWays = listedWays(Event.TAU);
    this.earlierToken = earlierToken;
    this.differences = differences;
  }

  /** One event, in so many ways. */
  public static Offers of(Event event, int ways) {
    return of(List.of(event), any -> ways, List.of());
  }

  /** Those of the candidates that can happen in some way, and the open inputs. */
  public static Offers of(Iterable<Event> candidates, ToIntFunction<Event> ways, List<Open> open) {
    EventMap.Editor<Integer> listed = EventMap.<Integer>empty().edit();
    for (Event event : candidates) {
      int count = ways.applyAsInt(event);
      if (count > 0) {
        listed.set(event, count);
      }
    }
    return new Offers(listed.done(), open, null, List.of());
  }

  /** This closed menu, with the ways of some events counted again. */
  public Offers recount(Collection<Event> events, ToIntFunction<Event> ways) {
    EventMap.Editor<Integer> recounted = listed.edit();
    List<Event> changed = new ArrayList<>();
    for (Event event : events) {
      int count = ways.applyAsInt(event);
      if (recounted.set(event, count > 0 ? count : null)) {
        changed.add(event);
      }
    }
    return changed.isEmpty() ? this : new Offers(recounted.done(), open, token, changed);
  }

  /** The listed events that may differ between an earlier menu and this one. */
  @SuppressWarnings("ReferenceEquality")
  public Collection<Event> changesSince(Offers earlier) {
    if (this == earlier) {
      return List.of();
    } else if (earlierToken == earlier.token) {
      return differences;
    }
    List<Event> changed = new ArrayList<>();
    for (Event event : events()) {
      if (earlier.listedWays(event) != listedWays(event)) {
        changed.add(event);
      }
    }
    for (Event event : earlier.events()) {
      if (listedWays(event) == 0) {
        changed.add(event);
      }
    }
    return changed;
  }

  public int ways(Event event) {
    int ways = listedWays(event);
    Open input = ways > 0 || open.isEmpty() ? null : open(event.channel().name());
    return input == null ? ways : input.ways().applyAsInt(event);
  }

  /** The ways of an event, not counting open inputs. */
  public int listedWays(Event event) {
    Integer ways = listed.get(event);
    return ways == null ? 0 : ways;
  }

  /** The listed events, in no particular order. */
  public Collection<Event> events() {
    return listed.events();
  }

  /** The listed events in menu order, with τ last, in a new list. */
  public List<Event> sorted() {
    List<Event> known = inOrder;
    if (known != null) {
      return new ArrayList<>(known);
    }
    List<Event> events = listed.events();
    events.sort(null);
    if (events.size() >= FEWEST_KEPT_IN_ORDER) {
      inOrder = List.copyOf(events);
    }
    return events;
  }

  /** All the events in menu order. It refuses if there is an open input. */
  public List<Event> exhaustive() {
    if (isOpen()) {
      throw Require.cannotList(open.get(0).channel());
    }
    return sorted();
  }

  /** The open inputs, at most one for a channel. */
  public List<Open> open() {
    return open;
  }

  public @Nullable Open open(String channel) {
    return open.stream()
        .filter(input -> input.channel().name().equals(channel))
        .findFirst()
        .orElse(null);
  }

  public boolean isOpen() {
    return !open.isEmpty();
  }

  public boolean isEmpty() {
    return listed.size() == 0 && !isOpen();
  }

  /** How many events are listed. */
  public int size() {
    return listed.size();
  }

  public boolean hasVisible() {
    return listed.size() > (isStable() ? 0 : 1) || isOpen();
  }

  public boolean isSilent() {
    return listed.size() == 1 && !isOpen() && tauWays == 1;
  }

  public boolean isStable() {
    return tauWays == 0;
  }

  /** The visible entries as a person reads them: the events, and then {@code c?x}. */
  public List<String> labels() {
    return Stream.concat(
            sorted().stream().filter(event -> !event.isInternal()).map(Event::toString),
            open.stream().map(input -> input.channel().name() + "?x"))
        .toList();
  }
}
