package itree.core.internal.system;

import static itree.core.internal.system.TransitionSystem.edge;
import static itree.core.internal.system.TransitionSystem.label;
import static itree.core.internal.system.TransitionSystem.target;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import itree.core.internal.support.Context;
import itree.core.internal.transition.EventNumbering;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** Visits what some states can reach, each state once, and remembers how it got there. */
public final class Traversal {
  /** Which states are visited, and in what order. */
  public enum Order {
    BREADTH_FIRST,
    DEPTH_FIRST,
    /** Breadth first, along τ alone. */
    BY_TAU
  }

  private static final long START = -1;

  private final TransitionSystem system;
  private final Order order;
  private final IntList reached = new IntArrayList();
  private final IntArrayFIFOQueue pending = new IntArrayFIFOQueue();

  /** For each state, the label that first led to it, and from where. */
  private final Int2LongMap arrivals = new Int2LongOpenHashMap(4);

  public Traversal(TransitionSystem system, IntList starts, Order order) {
    this.system = system;
    this.order = order;
    starts.forEach((int state) -> reach(state, START));
  }

  /** Breadth first from one state. */
  public static Traversal from(TransitionSystem system, int start) {
    return new Traversal(system, IntList.of(start), Order.BREADTH_FIRST);
  }

  /** The states that these reach by τ steps, themselves included, in order of number. */
  public static int[] tauClosure(TransitionSystem system, IntList states) {
    if (states.size() == 1 && system.isStable(states.getInt(0))) {
      return states.toIntArray();
    }
    IntSet seen = new IntOpenHashSet(states);
    IntList reached = new IntArrayList(states);
    for (int i = 0; i < reached.size(); i++) {
      Context.poll();
      for (long edge : system.edges(reached.getInt(i))) {
        if (label(edge) != EventNumbering.TAU) {
          break;
        } else if (seen.add(target(edge))) {
          reached.add(target(edge));
        }
      }
    }
    int[] closure = seen.toIntArray();
    Arrays.sort(closure);
    return closure;
  }

  /** The first state that passes a test. A state is tested before its edges are asked for. */
  public OptionalInt find(IntPredicate test) {
    while (!pending.isEmpty()) {
      Context.poll();
      int state = order == Order.DEPTH_FIRST ? pending.dequeueLastInt() : pending.dequeueInt();
      if (test.test(state)) {
        return OptionalInt.of(state);
      }
      for (long edge : system.edges(state)) {
        if (order == Order.BY_TAU && label(edge) != EventNumbering.TAU) {
          break;
        }
        reach(target(edge), edge(label(edge), state));
      }
    }
    return OptionalInt.empty();
  }

  private void reach(int state, long arrival) {
    if (!arrivals.containsKey(state)) {
      arrivals.put(state, arrival);
      reached.add(state);
      pending.enqueue(state);
    }
  }

  /** Every state that can be reached, in the order of reaching them. */
  public IntList all() {
    find(state -> false);
    return reached;
  }

  /** The edges by which a state was reached. */
  public LongList wayTo(int state) {
    LongList backwards = new LongArrayList();
    for (int at = state; arrivals.get(at) != START; at = target(arrivals.get(at))) {
      backwards.add(edge(label(arrivals.get(at)), at));
    }
    return LongArrayList.wrap(LongArrays.reverse(backwards.toLongArray()));
  }
}
