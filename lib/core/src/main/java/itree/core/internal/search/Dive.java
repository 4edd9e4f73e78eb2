package itree.core.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import itree.core.internal.model.Monitor;
import itree.core.internal.network.MoveBuffer;
import itree.core.internal.storage.StateTable;
import itree.core.internal.support.Budget;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import java.util.Optional;

/**
 * Looks for a violation that lies too deep for the {@link Search}. It always goes on from the state
 * that had the fewest moves, and among those from the latest, since deadlocks and the ends of
 * puzzles lie where the choices run out. It proves nothing, and it sees no divergence.
 */
public final class Dive {
  /** A longer path would explain little, and take long to replay. */
  private static final int MOST_STEPS = 2_000;

  private final ProductSpace product;
  private final Budget budget;
  private final MoveBuffer moves = new MoveBuffer();
  private final IntList depths = IntArrayList.of(0);

  /** The number of moves of a state's parent, and then the complement of the state. */
  private final LongHeapPriorityQueue pending = new LongHeapPriorityQueue();

  public Dive(Term process, EventNumbering events, Monitor monitor, Budget budget) {
    this.product = new ProductSpace(process, events, monitor);
    this.budget = budget;
  }

  public Optional<Violation> find() {
    enqueue(0, 0);
    while (!pending.isEmpty()) {
      int state = Integer.MAX_VALUE - (int) pending.dequeueLong();
      product.space.expectOne(state);
      budget.check();
      if (!expand(state)) {
        return Optional.of(new Violation(product.explain(state), product.pathTo(state)));
      }
    }
    return Optional.empty();
  }

  private void enqueue(int state, int rank) {
    pending.enqueue((long) rank << Integer.SIZE | (Integer.MAX_VALUE - state));
  }

  /** Adds a state's successors, and tells whether it is allowed. */
  private boolean expand(int state) {
    int node = product.space.observer(state);
    if (product.monitor.isForbidden(node) || product.monitor.allowsAll(node)) {
      return !product.monitor.isForbidden(node);
    }
    moves.count = 0;
    ProductSpace.Outcome outcome;
    while ((outcome = product.expand(state, moves)) == ProductSpace.Outcome.UNPREPARED) {
      product.prepare(IntList.of(state));
    }
    StateTable table = product.space.table();
    for (int move = 0; move < moves.count; move++) {
      int next = table.size();
      table.add(moves.targets, move * product.space.layout().words, state);
      if (table.size() > next) {
        depths.add(depths.getInt(state) + 1);
        if (product.monitor.isForbidden(product.space.observer(next))) {
          enqueue(next, 0);
        } else if (depths.getInt(next) <= MOST_STEPS) {
          enqueue(next, moves.count);
        }
      }
    }
    budget.reached(table.size());
    return outcome == ProductSpace.Outcome.DONE;
  }
}
