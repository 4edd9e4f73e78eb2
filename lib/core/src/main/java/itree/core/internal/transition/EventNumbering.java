package itree.core.internal.transition;

import itree.core.Event;
import itree.core.internal.term.Terminable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers events as they are met. These numbers are the labels of transitions. */
public final class EventNumbering {
  public static final int TAU = 0;

  /** No label. */
  public static final int NONE = -1;

  private final Map<Event, Integer> labels = new HashMap<>();
  private final List<Event> events = new ArrayList<>();
  private int termination = TAU;

  public EventNumbering() {
    label(Event.TAU);
  }

  /**
   * For a process that will be an operand again. Its offers to terminate are kept apart from τ, as
   * {@link Terminable#OFFER}.
   */
  public static EventNumbering forOperand() {
    EventNumbering numbering = new EventNumbering();
    numbering.termination = numbering.label(Terminable.OFFER);
    return numbering;
  }

  /** The label of the step by which a {@link Terminable} state terminates. */
  public int termination() {
    return termination;
  }

  public int label(Event event) {
    Integer known = labels.get(event);
    if (known != null) {
      return known;
    }
    labels.put(event, events.size());
    events.add(event);
    return events.size() - 1;
  }

  public int size() {
    return events.size();
  }

  public Event event(int label) {
    return events.get(label);
  }

  /**
   * The events in an order that is the same on every run. Those without a label get one in menu
   * order, so the events that many components share are compared only once.
   */
  public List<Event> inOrderOfLabel(List<Event> some) {
    some.stream().filter(event -> !labels.containsKey(event)).sorted().forEachOrdered(this::label);
    return some.stream().mapToInt(this::label).sorted().mapToObj(this::event).toList();
  }

  /** The events with these labels, in menu order. */
  public List<Event> sorted(int[] some) {
    return Arrays.stream(some).mapToObj(this::event).sorted().toList();
  }
}
