package itree.core.internal.network;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import itree.core.Event;
import itree.core.internal.support.Activities;
import itree.core.internal.term.Call;
import itree.core.internal.term.Offers;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.FailedState;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The states of one component, numbered on demand, with their {@link MoveRows}. A slot is the
 * component's own number for a label, which keeps the tables that it indexes dense.
 *
 * <p>A wide menu may have few events that the partners ever allow, so its targets start as holes,
 * and are evaluated when a move needs them. A hole is the complement of the event's way.
 */
final class ComponentTable {
  private static final int MOST_IN_MENU_ORDER = 256;
  private static final int MOST_DISPENSABLE_INTS = 1 << 21;

  private final EventNumbering numbering;
  private final Runnable onNewSlot;
  private final StateNumbers states = new StateNumbers();
  private final Object2IntOpenHashMap<Event> slots = new Object2IntOpenHashMap<>(4);
  private byte[] openings = {};
  private final Map<ComponentTable, Int2IntMap> adopted = new HashMap<>();

  /** For each state with holes in its row, how many. */
  private final Int2IntOpenHashMap holes = new Int2IntOpenHashMap(0);

  private final Activities activities = Activities.current();
  private final Activities.Activity evaluating =
      new Activities.Activity(Activities.Kind.EVALUATING, this::describe);

  /** The first named state, by which a person knows the component. */
  private @Nullable Term named;

  private int holesFilled;
  final IntArrayList labelOfSlot = new IntArrayList();
  final MoveRows moves = new MoveRows();
  final RowEvaluator evaluator = new RowEvaluator(states);

  ComponentTable(EventNumbering numbering, Runnable onNewSlot) {
    this.onNewSlot = onNewSlot;
    this.numbering = numbering;
    slots.defaultReturnValue(-1);
  }

  int size() {
    return states.size();
  }

  int number(State state) {
    int next = size();
    int number = number(states.keyOf(state.key()));
    if (number == next) {
      openings[number] = (byte) NetworkPlace.opening(state);
      if (state.offers().size() <= Offers.WIDEST_EAGER) {
        states.hold(number, state);
      }
    }
    return number;
  }

  /** The number of a state, or -1 if it has none. */
  int numberOfKnown(State state) {
    return states.find(states.keyOf(state.key()));
  }

  private int number(StateNumbers.Key key) {
    int number = states.number(key);
    openings = ByteArrays.grow(openings, size());
    moves.makeRoomForStates(size());
    named = named == null && key.term() instanceof Call ? key.term() : named;
    return number;
  }

  /**
   * The number here of another component's state. Leaves change places when one becomes a network.
   */
  int number(ComponentTable other, int numberThere) {
    return adopted
        .computeIfAbsent(other, unused -> new Int2IntOpenHashMap())
        .computeIfAbsent(numberThere, (int unused) -> number(other.state(numberThere)));
  }

  /**
   * The same, on any thread: it is -1 until {@link #number(ComponentTable, int)} has been asked.
   */
  int knownNumber(ComponentTable other, int numberThere) {
    return adopted.getOrDefault(other, Int2IntMaps.EMPTY_MAP).getOrDefault(numberThere, -1);
  }

  /** Whether all its states are known, and none fails, is open or becomes a network. */
  boolean isClosed() {
    return moves.isWhole(size())
        && holes.isEmpty()
        && (moves.allFlags & MoveRows.IRREGULAR) == 0
        && moves.allFlags >> MoveRows.OPENINGS_SHIFT == 0;
  }

  /** Whether a state would be taken apart in the place with this bit. */
  boolean opens(int number, int opening) {
    return (openings[number] & opening) != 0;
  }

  State state(int number) {
    return FailedState.evaluate(() -> states.get(number));
  }

  boolean isExpanded(int number) {
    return moves.rowOf[number] != MoveRows.UNEXPANDED;
  }

  /** Gives a state its row, unless it has one. */
  void expand(int number) {
    if (!isExpanded(number)) {
      activities.during(evaluating, () -> addRow(number, evaluator.resolve(evaluate(number))));
    }
  }

  RowEvaluator.Row evaluate(int number) {
    return evaluator.evaluate(number, moves.expanded);
  }

  Activities.Activity activity() {
    return evaluating;
  }

  private String describe() {
    return String.format(
        Locale.ROOT,
        "evaluating %s (%,d states)",
        named == null ? "a component" : "the component " + named,
        size());
  }

  int addRow(int number, RowEvaluator.Row evaluated) {
    int flags = evaluated.flags();
    long[] order = inOrderOfSlot(evaluated.events());
    State wide = evaluated.wide();
    boolean isWide = wide != null;
    moves.begin(order.length);
    for (int from = 0, to = 0; from < order.length; from = to) {
      int slot = (int) (order[from] >> 32);
      while (to < order.length && order[to] >> 32 == slot) {
        to++;
      }
      IntSet seen = to - from > 1 && !isWide ? new IntOpenHashSet(to - from) : null;
      flags |= to - from > 1 ? MoveRows.NONDETERMINISTIC : 0;
      for (int way = 0; way < to - from; way++) {
        int target = isWide ? ~way : numberOf(evaluated.targets()[(int) order[from + way]]);
        if (seen == null || seen.add(target)) {
          flags |= isWide ? 0 : openings[target] << MoveRows.OPENINGS_SHIFT;
          moves.add(slot, target);
        }
      }
    }
    moves.finish(number, flags);
    if (wide != null) {
      holes.put(number, order.length);
      states.hold(number, wide);
    } else {
      states.release(number);
    }
    return number;
  }

  /**
   * The slot and index of each event, sorted. New slots are given in menu order, the same on every
   * run.
   */
  private long[] inOrderOfSlot(Event[] events) {
    long[] order = new long[events.length];
    for (int i = 0; i < order.length; i++) {
      int slot = slots.getInt(events[i]);
      if (slot < 0) {
        addSlots(events);
        slot = slots.getInt(events[i]);
      }
      order[i] = (long) slot << 32 | i;
    }
    Arrays.sort(order);
    return order;
  }

  private void addSlots(Event[] events) {
    List<Event> fresh =
        Arrays.stream(events).filter(one -> !slots.containsKey(one)).distinct().toList();
    for (Event event :
        fresh.size() > MOST_IN_MENU_ORDER
            ? numbering.inOrderOfLabel(fresh)
            : fresh.stream().sorted().toList()) {
      slots.put(event, labelOfSlot.size());
      labelOfSlot.add(numbering.label(event));
    }
    onNewSlot.run();
  }

  private int numberOf(Object successor) {
    if (successor instanceof Integer known) {
      return known;
    }
    return successor instanceof State state ? number(state) : number((StateNumbers.Key) successor);
  }

  /** Evaluates the target of the move at this position in a state's row, if it is still a hole. */
  void fill(int number, int move) {
    if (moves.rows[move + 1] >= 0) {
      return;
    }
    State state = state(number);
    Event event = numbering.event(labelOfSlot.getInt(moves.rows[move]));
    int repeats = holesFilled++ < RowEvaluator.MOST_REPEATED_MOVES ? 1 : 0;
    int target =
        activities.during(
            evaluating,
            () ->
                numberOf(
                    evaluator.resolved(
                        evaluator.target(state, event, ~moves.rows[move + 1], repeats))));
    moves.setTarget(number, move, target, openings[target] << MoveRows.OPENINGS_SHIFT);
    if (holes.addTo(number, -1) == 1) {
      holes.remove(number);
      states.release(number);
    }
  }

  /** Whether its rows take much room, and nothing points into them. */
  boolean hasManyRows() {
    return holes.isEmpty() && moves.room() > MOST_DISPENSABLE_INTS;
  }

  boolean hasHoles() {
    return !holes.isEmpty();
  }
}
