package itree.cspm.internal.runtime;

import itree.core.Event;
import itree.core.internal.bridge.Terms;
import java.util.ArrayList;
import java.util.List;

/** The moves that a {@link ChoiceBuilder}'s process would have, listed without building it. */
public final class MoveList {
  /** Each event, and then the process that follows it. */
  final List<Object> moves = new ArrayList<>();

  private final boolean isOneMenu;
  private int events;

  /**
   * An {@code if} or a {@code let} in a choice is a menu of its own, whose ways come in another
   * order.
   */
  public MoveList(boolean isOneMenu) {
    this.isOneMenu = isOneMenu;
  }

  /** Adds a move, unless the list could then differ from that process's. */
  public boolean add(Event event, Object next) {
    int first = moves.size() - 2;
    while (first >= 0 && !event.equals(moves.get(first))) {
      first -= 2;
    }
    if (first < 0) {
      moves.add(event);
      moves.add(next);
      return ++events <= Terms.WIDEST_EAGER_MENU;
    }
    // There the first way of an event comes last, and a later one that is written alike is dropped.
    moves.addAll(first, List.of(event, next));
    return isOneMenu && !next.equals(moves.get(first + 3));
  }
}
