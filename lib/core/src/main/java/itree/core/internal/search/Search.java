package itree.core.internal.search;

import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.internal.model.Breach;
import itree.core.internal.model.Monitor;
import itree.core.internal.support.Budget;
import itree.core.internal.system.TauCycles;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.StatePath;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * A breadth-first search for a path that a {@link Monitor} objects to. The queue is the table of
 * states itself, taken a batch at a time and shared among all cores.
 */
public final class Search {
  private static final double WANING = 0.9;

  private final ProductSpace product;
  private final Budget budget;
  private final BatchExpander batches;
  private final TauGraph taus = new TauGraph();

  /** The next state to expand. */
  private int done;

  private int longestQueue;
  private long nextCycleCheck = 1;

  public Search(Term process, EventNumbering events, Monitor monitor, Budget budget) {
    this.product = new ProductSpace(process, events, monitor);
    this.budget = budget;
    this.batches = new BatchExpander(product, budget, taus);
  }

  public int states() {
    return product.space.table().size();
  }

  /** Whether the queue is well short of what it has been, so that the search may soon end. */
  public boolean isWaning() {
    return states() - done < WANING * longestQueue;
  }

  public boolean isOver() {
    return done == states();
  }

  public long transitions() {
    return batches.transitions();
  }

  /** The paths to the first states that were found to have removals. */
  public List<StatePath> pathsToRemovals() {
    return batches.removals().states().mapToObj(product::pathTo).toList();
  }

  /**
   * Whether the search has followed any τ. If not, the nearest violation also has the shortest
   * trace.
   */
  public boolean metTau() {
    return batches.metTau();
  }

  /**
   * A violation that takes few steps, τ included, or nothing if there is none. Counting τ keeps the
   * search fair: endless internal activity cannot hide a violation behind an event.
   *
   * @param pause is asked before each batch. If it says so, this gives nothing before it {@link
   *     #isOver}, and may be called again
   */
  public Optional<Violation> nearest(BooleanSupplier pause) {
    while (!isOver() && !pause.getAsBoolean()) {
      Optional<Violation> violation = expandBatch(states(), BatchWorker.Follow.ALL);
      if (violation.isEmpty() && (done >= nextCycleCheck || done == states())) {
        nextCycleCheck = 4L * done;
        violation = divergence(new TauCycles(taus), 0, done);
      }
      if (violation.isPresent()) {
        return violation;
      }
      longestQueue = Math.max(longestQueue, states() - done);
      budget.reached(states());
    }
    return Optional.empty();
  }

  /**
   * A violation with the shortest trace, if it is shorter than this. States are taken in layers of
   * one trace length.
   */
  public Optional<Violation> shorterThan(int length) {
    TauCycles cycles = new TauCycles(taus);
    Optional<Violation> violation = Optional.empty();
    for (int depth = 0, first = 0;
        depth < length && first < states() && violation.isEmpty();
        depth++) {
      violation = expandAll(first, this::states, BatchWorker.Follow.INTERNAL);
      int end = states();
      violation = violation.isPresent() ? violation : divergence(cycles, first, end);
      if (violation.isEmpty() && depth + 1 < length) {
        violation = expandAll(first, () -> end, BatchWorker.Follow.VISIBLE);
      }
      first = end;
    }
    return violation;
  }

  private Optional<Violation> expandAll(int from, IntSupplier to, BatchWorker.Follow follow) {
    Optional<Violation> violation = Optional.empty();
    for (done = from; done < to.getAsInt() && violation.isEmpty(); ) {
      budget.reached(states());
      violation = expandBatch(to.getAsInt(), follow);
    }
    return violation;
  }

  /** Expands the next few states before this one. */
  private Optional<Violation> expandBatch(int before, BatchWorker.Follow follow) {
    BatchWorker last = batches.expand(done, before, follow);
    done = last.end;
    return last.stoppedAt < 0 ? Optional.empty() : Optional.of(violationAt(last.stoppedAt));
  }

  private Violation violationAt(int state) {
    return new Violation(product.explain(state), product.pathTo(state));
  }

  private Optional<Violation> divergence(TauCycles cycles, int from, int to) {
    for (int state = from; state < to && !taus.isEmpty(); state++) {
      if (cycles.diverges(state)) {
        TauCycles.Lasso lasso = cycles.lasso(state);
        IntList states = product.space.table().ancestors(state);
        states.addAll(lasso.states().subList(1, lasso.states().size()));
        return Optional.of(new Violation(Breach.DIVERGENCE, product.path(states, lasso.cycle())));
      }
    }
    return Optional.empty();
  }
}
