package itree.core.internal.network;

import itree.core.Event;
import itree.core.internal.support.Context;
import itree.core.internal.term.Call;
import itree.core.internal.term.Offers;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.transition.FailedState;
import itree.core.internal.transition.Purity;
import itree.core.internal.transition.RemovalSites;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the users' code for the states of one component. It only reads their numbers, so several
 * threads may do it at once. A target is an Integer if it is known to have that number, a {@link
 * StateNumbers.Key} if it is a call, and otherwise a {@link State}.
 */
final class RowEvaluator {
  /** So many moves of a state are spot-checked for purity. */
  static final int MOST_REPEATED_MOVES = 16;

  /**
   * A state's row, not yet in the table.
   *
   * @param wide the state, if its menu is wide
   * @param events one for each way of each event
   * @param targets unless the menu is wide, the target of each of those
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(@Nullable State wide, int flags, Event[] events, Object[] targets) {}

  private final StateNumbers states;
  private final boolean isPure = Context.current().isPure();

  RowEvaluator(StateNumbers states) {
    this.states = states;
  }

  /** The row of a state, which is expanded after so many others. It must then be resolved. */
  Row evaluate(int number, int earlier) {
    Term held = states.get(number);
    Call.Located call = Call.located(held);
    List<Object> listed = call != null && isPure ? call.moves() : null;
    return listed != null
        ? rowOf(listed)
        : rowOf(FailedState.evaluate(() -> held).asOperand(), Purity.repeats(earlier));
  }

  private Row rowOf(List<Object> listed) {
    Event[] events = new Event[listed.size() / 2];
    Object[] targets = new Object[events.length];
    for (int i = 0; i < events.length; i++) {
      events[i] = (Event) listed.get(2 * i);
      targets[i] = keyOrState((Term) listed.get(2 * i + 1));
    }
    return new Row(null, MoveRows.RUNNING, events, targets);
  }

  private Row rowOf(State state, int repeats) {
    Offers offers = state.offers();
    boolean isWide = offers.size() > Offers.WIDEST_EAGER;
    List<Event> events = new ArrayList<>(offers.size());
    List<Object> targets = new ArrayList<>();
    for (Event event : offers.events()) {
      for (int way = 0, ways = offers.ways(event); way < ways; way++) {
        events.add(event);
        if (!isWide) {
          targets.add(
              target(state, event, way, targets.size() < MOST_REPEATED_MOVES ? repeats : 0));
        }
      }
    }
    int flags =
        (state.result() == null && !state.mayTerminate() ? MoveRows.RUNNING : 0)
            | (state.isSil() ? MoveRows.SIL : offers.isStable() ? 0 : MoveRows.NONDETERMINISTIC)
            | RemovalSites.kindsAt(state) << MoveRows.REMOVALS_SHIFT
            | (state instanceof FailedState || offers.isOpen() ? MoveRows.IRREGULAR : 0);
    return new Row(isWide ? state : null, flags, events.toArray(Event[]::new), targets.toArray());
  }

  Object target(State state, Event event, int way, int repeats) {
    Context.poll();
    Supplier<Term> after = () -> state.after(event, way);
    return repeats > 0 && !isPure
        ? Purity.evaluate(after, repeats)
        : keyOrState(FailedState.attempt(after));
  }

  private Object keyOrState(Term term) {
    Term head = term instanceof Call ? term : FailedState.attempt(term::evaluateUpToCall);
    return head instanceof Call ? states.keyOf(head) : FailedState.evaluate(() -> head);
  }

  /** Reads ahead where the targets of a row will be looked up. */
  void warm(Row row) {
    states.warm(row.targets());
  }

  Row resolve(Row row) {
    Object[] targets = row.targets();
    for (int i = 0; i < targets.length; i++) {
      targets[i] = resolved(targets[i]);
    }
    return row;
  }

  /**
   * Most targets are calls that were met before, and have a number. A new one is evaluated, unless
   * it is a menu: that is surely its own key, and can wait until its moves are needed.
   */
  Object resolved(Object target) {
    if (!(target instanceof StateNumbers.Key key)) {
      return target;
    }
    int known = states.find(key);
    if (known >= 0) {
      return known;
    }
    Call.Located call = Call.located(key.term());
    return call != null && call.isMenu() ? key : FailedState.evaluate(key::term);
  }
}
