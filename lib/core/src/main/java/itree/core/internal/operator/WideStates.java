package itree.core.internal.operator;

import itree.core.ModelException;
import itree.core.internal.support.Context;
import itree.core.internal.term.State;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * The states with wide menus that an analysis has built. Most events of a wide input lead to the
 * same few states, and building each of those again would take the square of the width.
 */
final class WideStates {
  private static final int NARROWEST = 64;
  private static final int MOST_ASKED = 100_000;
  private static final int MOST_EVENTS_KEPT = 2_000_000;

  private final Map<List<?>, State> known = new ConcurrentHashMap<>();

  /** The hashes of keys. Most states are built only once, and keeping those would fill the heap. */
  private final Set<Integer> askedOnce = ConcurrentHashMap.newKeySet();

  private final AtomicInteger eventsKept = new AtomicInteger();

  /** The state that is built from an operator and its operands, of about this width. */
  static State of(Object operator, List<State> operands, int width, Supplier<State> build) {
    // In Java, equal events may carry values that a continuation can tell apart.
    if (width < NARROWEST
        || operands.stream().anyMatch(State::isNetwork)
        || !Context.current().isPure()) {
      return build.get();
    }
    return Context.current()
        .cache(WideStates.class, WideStates::new)
        .get(List.of(operator, operands), build);
  }

  private State get(List<?> key, Supplier<State> build) {
    State state;
    try {
      state = known.get(key);
    } catch (ModelException inAValueThatMayNeverBeNeeded) {
      return build.get();
    }
    if (askedOnce.size() > MOST_ASKED) {
      askedOnce.clear();
    }
    if (state == null && askedOnce.add(key.hashCode())) {
      return build.get();
    } else if (state == null) {
      state = build.get();
      if (eventsKept.addAndGet(state.offers().size()) > MOST_EVENTS_KEPT) {
        known.clear();
        eventsKept.set(0);
      }
      known.put(key, state);
    }
    return state;
  }
}
