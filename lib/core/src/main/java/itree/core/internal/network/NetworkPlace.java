package itree.core.internal.network;

import itree.core.internal.term.State;
import itree.core.internal.term.UnaryState;
import itree.core.internal.term.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * Where a state stands in a network, which decides whether it is taken apart there or is one
 * component. Either gives the same moves. Taking apart is quicker for a large network, and a small
 * one is quicker as a table of its states.
 */
enum NetworkPlace {
  /** Under no parallel. */
  OUTERMOST,
  IN_STANDARD_PARALLEL,
  /** A chase must know which τ is first, and only the rules of one block can tell it. */
  UNDER_CHASE,
  /** Under a deterministic operator, but not under a deterministic parallel. */
  TOP_OF_DETERMINISTIC,
  IN_DETERMINISTIC_PARALLEL;

  /** With fewer components, a network that starts and ends often is quicker as one table. */
  private static final int LARGE_NETWORK = 4;

  @SuppressWarnings("EnumOrdinal")
  int bit() {
    return 1 << ordinal();
  }

  /** The bits of the places in which a state is taken apart. */
  static int opening(State state) {
    int places = 0;
    for (NetworkPlace place : state.isNetwork() ? values() : new NetworkPlace[] {OUTERMOST}) {
      places |= place.wiringOf(state) != null ? place.bit() : 0;
    }
    return places;
  }

  /** The state's operator if it is taken apart here, and otherwise null. */
  @Nullable Wiring wiringOf(State state) {
    Wiring wiring = state.isNetwork() || this == OUTERMOST ? state.wiring() : null;
    if (wiring == null) {
      return null;
    }
    boolean isPlain = wiring.isStatic() && !wiring.awaitsTermination();
    boolean isStandard = wiring.kind() != Wiring.Kind.DETERMINISTIC;
    boolean isDeterministic = wiring.kind() != Wiring.Kind.STANDARD;
    if (!state.isNetwork()) {
      // Beneath a standard hiding or renaming, the states of a large component are plain calls.
      return isPlain && !isDeterministic && state instanceof UnaryState ? wiring : null;
    }
    boolean takenApart =
        switch (this) {
          case OUTERMOST -> true;
          case IN_STANDARD_PARALLEL -> (isPlain && isStandard) || isLarge(state);
          case UNDER_CHASE -> isPlain && isStandard;
          case TOP_OF_DETERMINISTIC -> wiring.isStatic() && isDeterministic;
          case IN_DETERMINISTIC_PARALLEL -> isPlain && isDeterministic;
        };
    return takenApart ? wiring : null;
  }

  private static boolean isLarge(State network) {
    State inner = network;
    while (!inner.isParallel()) {
      inner = inner.children().stream().filter(State::isNetwork).findFirst().orElseThrow();
    }
    return inner.width() >= LARGE_NETWORK;
  }

  /** The place of the operands of an operator that is taken apart here. */
  NetworkPlace beneath(State state, Wiring wiring) {
    if (wiring.chasesTau() || this == UNDER_CHASE) {
      return UNDER_CHASE;
    } else if (wiring.kind() == Wiring.Kind.DETERMINISTIC) {
      return state.isParallel() || this == IN_DETERMINISTIC_PARALLEL
          ? IN_DETERMINISTIC_PARALLEL
          : TOP_OF_DETERMINISTIC;
    }
    return state.isParallel() ? IN_STANDARD_PARALLEL : this;
  }
}
