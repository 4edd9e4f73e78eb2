package itree.core.internal.transition;

import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.Event;
import itree.core.internal.term.State;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;

/**
 * A path from the start of a process.
 *
 * @param events its events, with τ for each internal step; the last may be ✓
 * @param states the state after so many of them, unless the process fails there
 * @param isSurely a quick test of whether a state is the one after so many. It may miss that one
 * @param cycle how many of the last steps form a τ cycle
 */
public record StatePath(
    List<Event> events,
    IntFunction<Optional<State>> states,
    BiPredicate<Integer, State> isSurely,
    int cycle) {
  public List<Event> trace() {
    return events.stream().filter(event -> !event.isInternal()).toList();
  }

  public Optional<State> end() {
    return states.apply(events.size());
  }

  /** The path through these numbered states, of which the first is the start. */
  public static StatePath through(
      IntList numbers,
      List<Event> events,
      IntFunction<State> state,
      BiPredicate<Integer, State> isSurely,
      int cycle) {
    return new StatePath(
        events,
        step ->
            Optional.of(state.apply(numbers.getInt(step)))
                .filter(found -> !(found instanceof FailedState)),
        (step, candidate) -> isSurely.test(numbers.getInt(step), candidate),
        cycle);
  }
}
