package itree.core.internal.system;

import static itree.core.internal.system.TransitionSystem.edge;
import static itree.core.internal.system.TransitionSystem.label;
import static itree.core.internal.system.TransitionSystem.target;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongList;
import itree.core.internal.term.State;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.RemovalSites;
import itree.core.internal.transition.StatePath;
import java.util.Arrays;
import java.util.List;

/** A transition system whose states are those of a process, starting in state 0. */
public abstract class ProcessSystem implements TransitionSystem {
  private final EventNumbering events;
  private final TauCycles cycles = new TauCycles(this::tauTarget);
  final RemovalSites removals = new RemovalSites();
  long transitions;

  ProcessSystem(EventNumbering events) {
    this.events = events;
  }

  /** How many states have been reached so far. */
  public abstract int size();

  public abstract State state(int state);

  /** True only if this is that state. */
  boolean isSurely(int state, State candidate) {
    return state(state).equals(candidate);
  }

  /** The state that this one was first reached from. */
  abstract int parent(int state);

  public final EventNumbering events() {
    return events;
  }

  public final long transitions() {
    return transitions;
  }

  public final boolean diverges(int state) {
    return cycles.diverges(state);
  }

  /**
   * The edges of a shortest way between two states that shows just these labels. One must exist.
   */
  public final LongList way(int from, IntList labels, int to) {
    // A place is an edge too: how many labels have been shown, and a state.
    NumberedSystem<Long> places =
        new NumberedSystem<>(
            edge(0, from),
            place -> place,
            (place, successors) -> {
              int shown = label(place);
              for (long edge : edges(target(place))) {
                if (label(edge) == EventNumbering.TAU) {
                  successors.add(label(edge), edge(shown, target(edge)));
                } else if (shown < labels.size() && labels.getInt(shown) == label(edge)) {
                  successors.add(label(edge), edge(shown + 1, target(edge)));
                }
              }
            });
    Traversal traversal = Traversal.from(places, 0);
    int end = traversal.find(place -> places.get(place) == edge(labels.size(), to)).orElseThrow();
    return LongArrayList.toList(
        traversal
            .wayTo(end)
            .longStream()
            .map(step -> edge(label(step), target(places.get(target(step))))));
  }

  /** The path along these edges from the start. */
  public final StatePath path(LongList way) {
    return path(way, 0);
  }

  private StatePath path(LongList way, int cycle) {
    IntList states = IntArrayList.of(0);
    way.forEach((long edge) -> states.add(target(edge)));
    return StatePath.through(
        states,
        way.longStream().mapToObj(edge -> events.event(label(edge))).toList(),
        this::state,
        this::isSurely,
        cycle);
  }

  /** The path along these edges to a divergent state, and then round a cycle. */
  public final StatePath divergence(LongList way) {
    TauCycles.Lasso lasso = cycles.lasso(way.isEmpty() ? 0 : target(way.getLong(way.size() - 1)));
    LongList whole = new LongArrayList(way);
    lasso.states().intStream().skip(1).forEach(state -> whole.add(edge(EventNumbering.TAU, state)));
    return path(whole, lasso.cycle());
  }

  /** The edges by which a state was first reached. It explores nothing new. */
  public final LongList wayTo(int state) {
    LongList backwards = new LongArrayList();
    for (int at = state; at != 0; at = parent(at)) {
      int child = at;
      backwards.add(
          Arrays.stream(edges(parent(at)))
              .filter(edge -> target(edge) == child)
              .findFirst()
              .orElseThrow());
    }
    return LongArrayList.wrap(LongArrays.reverse(backwards.toLongArray()));
  }

  /** The paths to the first states that were found to have removals. */
  public final List<StatePath> pathsToRemovals() {
    return removals.states().mapToObj(state -> path(wayTo(state))).toList();
  }
}
