package itree.core.internal.system;

import itree.core.internal.network.MoveBuffer;
import itree.core.internal.network.StateSpace;
import itree.core.internal.support.Budget;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import java.util.Arrays;

/** All the behaviour of a process, explored by the rules of its network. Edges are sorted. */
public final class NetworkSystem extends ProcessSystem {
  private final StateSpace space;
  private final Budget budget;
  private long[][] edges = new long[4][];
  private int[] ticks = new int[4];

  public NetworkSystem(Term process, EventNumbering events, Budget budget) {
    super(events);
    this.space = new StateSpace(process, events, 0, () -> 1, true);
    this.budget = budget;
  }

  @Override
  public int size() {
    return space.table().size();
  }

  @Override
  public State state(int state) {
    return space.state(state);
  }

  @Override
  public long[] edges(int state) {
    if (state >= edges.length) {
      edges = Arrays.copyOf(edges, 2 * state);
      ticks = Arrays.copyOf(ticks, 2 * state);
    }
    if (edges[state] == null) {
      budget.reached(size());
      space.expectOne(state);
      MoveBuffer moves = space.movesOf(state, label -> true, failed -> path(wayTo(failed)).trace());
      space.table().warm(moves.targets, moves.count);
      long[] found = new long[moves.count];
      for (int move = 0; move < found.length; move++) {
        int target = space.table().add(moves.targets, move * space.layout().words, state);
        found[move] = TransitionSystem.edge(moves.labels[move], target);
      }
      space.forgetDerived();
      edges[state] = TransitionSystem.sortedSet(found, found.length);
      ticks[state] = moves.tick;
      removals.note(state, moves.removals);
      transitions += edges[state].length;
      budget.followed(edges[state].length);
    }
    return edges[state];
  }

  @Override
  boolean isSurely(int state, State candidate) {
    return space.isSurely(state, candidate);
  }

  @Override
  int parent(int state) {
    return space.table().parent(state);
  }

  /** The label of a terminated state's ✓, or {@link EventNumbering#NONE}. */
  public int tick(int state) {
    edges(state);
    return ticks[state];
  }

  /** The visible labels of a state, ✓ included, in order. */
  @Override
  public int[] initials(int state) {
    return tick(state) != EventNumbering.NONE ? new int[] {tick(state)} : super.initials(state);
  }
}
