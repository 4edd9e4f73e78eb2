package itree.core.internal.search;

import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.Event;
import itree.core.internal.model.Breach;
import itree.core.internal.model.Monitor;
import itree.core.internal.network.MoveBuffer;
import itree.core.internal.network.StateSpace;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.support.Activities;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.FailedState;
import itree.core.internal.transition.StatePath;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A process in step with a {@link Monitor}, whose node is the observer's number in each state. */
final class ProductSpace {
  /** What came of expanding a state. */
  enum Outcome {
    DONE,
    UNPREPARED,
    /** The property is broken here, or the process fails. */
    STOPS
  }

  final StateSpace space;
  final Monitor monitor;
  private final MoveBuffer scratch = new MoveBuffer();
  private final Activities activities = Activities.current();
  private final Activities.Activity normalising;

  ProductSpace(Term process, EventNumbering events, Monitor monitor) {
    this.space =
        new StateSpace(
            process, events, monitor.start(), monitor::size, monitor.forbidsDivergence());
    this.monitor = monitor;
    this.normalising =
        new Activities.Activity(
            Activities.Kind.NORMALISING,
            () ->
                String.format(
                    Locale.ROOT, "normalising the specification (%,d nodes)", monitor.size()));
  }

  /** Adds a state's moves to the buffer. It only reads, so many threads may call it at once. */
  Outcome expand(int state, MoveBuffer moves) {
    return switch (space.expand(state, moves)) {
      case DONE -> follow(state, moves);
      case UNPREPARED -> Outcome.UNPREPARED;
      case FAILS -> Outcome.STOPS;
    };
  }

  /** Shows the state to the monitor, and moves that along with each event. */
  private Outcome follow(int state, MoveBuffer moves) {
    int node = space.observer(state);
    Monitor.Finding finding = monitor.observe(node, moves);
    if (finding == Monitor.Finding.ALLOWED
        && !awaitsTargets(node, moves)
        && (monitor.size() == 1 || moveMonitor(state, node, moves))) {
      return Outcome.DONE;
    }
    moves.count = moves.first;
    return finding == Monitor.Finding.BREACHED ? Outcome.STOPS : Outcome.UNPREPARED;
  }

  private boolean awaitsTargets(int node, MoveBuffer moves) {
    for (int move = moves.first; move < moves.count && moves.mayHaveHoles(); move++) {
      if (moves.isHole(move) && isAllowed(node, moves, moves.labels[move])) {
        return true;
      }
    }
    return false;
  }

  /** Nothing is explored beyond a forbidden event, so its target need not be evaluated. */
  private boolean isAllowed(int node, MoveBuffer moves, int label) {
    return label == EventNumbering.TAU || !monitor.isForbidden(monitor.after(node, moves, label));
  }

  /** Tells whether the monitor was prepared for every move. A ✓ that it forbids is a move too. */
  private boolean moveMonitor(int state, int node, MoveBuffer moves) {
    BitLayout layout = space.layout();
    if (moves.hasTerminated() && !isAllowed(node, moves, moves.tick)) {
      moves.add(moves.tick, space.table().page(state), space.table().offset(state), layout.words);
    }
    for (int move = moves.first; move < moves.count; move++) {
      if (moves.labels[move] != EventNumbering.TAU) {
        int next = monitor.after(node, moves, moves.labels[move]);
        if (next == Monitor.UNPREPARED) {
          return false;
        }
        layout.set(moves.targets, move * layout.words, BitLayout.OBSERVER, next);
      }
    }
    return true;
  }

  /** Does some or all of what these states need before they can be expanded. It may repack. */
  void prepare(IntList states) {
    if (2 * space.expandLeaves(states) > states.size()) {
      return; // A large component is being explored, and trying again is quicker than asking more.
    }
    space.prepare(states);
    for (int i = 0; i < states.size(); i++) {
      int node = space.observer(states.getInt(i));
      scratch.count = 0;
      if (space.expand(states.getInt(i), scratch) == StateSpace.Outcome.DONE) {
        if (prepareMonitor(node) == Monitor.Finding.ALLOWED
            && space.fillHoles(scratch, label -> isAllowed(node, scratch, label))) {
          space.fitLayout();
        }
      }
    }
    space.fitLayout();
  }

  private Monitor.Finding prepareMonitor(int node) {
    return activities.during(
        normalising,
        () -> {
          monitor.prepare(node, scratch);
          return monitor.observe(node, scratch);
        });
  }

  /** What is wrong at a state that stopped the search. If the process fails there, it throws. */
  Breach explain(int state) {
    int source = monitor.isForbidden(space.observer(state)) ? space.table().parent(state) : state;
    return monitor.explain(space.observer(source), processMoves(source));
  }

  private MoveBuffer processMoves(int state) {
    return space.movesOf(state, label -> false, failed -> pathTo(failed).trace());
  }

  StatePath pathTo(int state) {
    return path(space.table().ancestors(state), 0);
  }

  /** The path through these states, which have been expanded, by τ where it can be. */
  StatePath path(IntList states, int cycle) {
    List<Event> events =
        IntStream.range(1, states.size())
            .mapToObj(i -> space.events().event(label(states.getInt(i - 1), states.getInt(i))))
            .toList();
    IntFunction<State> stateOf =
        state -> {
          if (!monitor.isForbidden(space.observer(state))) {
            return space.state(state);
          }
          // Its vector may have a hole, so it is found by the equations.
          Event last = events.get(events.size() - 1);
          State source = space.state(space.table().parent(state));
          return last.isTick() ? source : FailedState.evaluate(() -> source.after(last, 0));
        };
    return StatePath.through(
        states,
        events,
        stateOf,
        (state, found) ->
            !monitor.isForbidden(space.observer(state)) && space.isSurely(state, found),
        cycle);
  }

  private int label(int from, int to) {
    MoveBuffer moves = new MoveBuffer();
    while (expand(from, moves) == Outcome.UNPREPARED) {
      prepare(IntList.of(from));
    }
    if (monitor.isForbidden(space.observer(to))) {
      // Its vector may have had a hole that is now filled. The first forbidden move is found first.
      return IntStream.range(0, moves.count)
          .filter(
              move ->
                  monitor.isForbidden(
                      space
                          .layout()
                          .get(moves.targets, move * space.layout().words, BitLayout.OBSERVER)))
          .map(move -> moves.labels[move])
          .findFirst()
          .orElseThrow();
    }
    long[] page = space.table().page(to);
    int at = space.table().offset(to);
    int words = space.layout().words;
    return IntStream.range(0, moves.count)
        .filter(
            move ->
                Arrays.equals(
                    moves.targets, move * words, (move + 1) * words, page, at, at + words))
        .map(move -> moves.labels[move])
        .min()
        .orElseThrow();
  }
}
