package itree.core.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.internal.network.StateSpace;
import itree.core.internal.storage.Shard;
import itree.core.internal.storage.StateTable;
import itree.core.internal.support.Budget;
import itree.core.internal.support.Crew;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.RemovalSites;
import java.util.ArrayList;
import java.util.List;

/**
 * Expands runs of states on all cores, and adds their successors to the table. Each shard takes the
 * slices in order, so that the outcome does not depend on which thread ran when.
 */
final class BatchExpander {
  private static final int MOST_SLICES = 32;
  private static final int MOST_STATES_PER_SLICE = 512;
  private static final int MOST_FIELDS_PER_SLICE = 1 << 14;

  private final StateSpace space;
  private final ProductSpace product;
  private final Budget budget;
  private final TauGraph taus;
  private final List<BatchWorker> slices = new ArrayList<>();
  private int statesPerSlice = MOST_STATES_PER_SLICE;
  private long transitions;

  BatchExpander(ProductSpace product, Budget budget, TauGraph taus) {
    this.product = product;
    this.space = product.space;
    this.budget = budget;
    this.taus = taus;
  }

  long transitions() {
    return transitions;
  }

  RemovalSites removals() {
    RemovalSites all = new RemovalSites();
    slices.forEach(slice -> all.addAll(slice.removals));
    return all;
  }

  boolean metTau() {
    return slices.stream().anyMatch(slice -> slice.metTau);
  }

  /** Expands at least the first of these states. The slice that it gives says where it ended. */
  BatchWorker expand(int from, int to, BatchWorker.Follow follow) {
    int size =
        Math.max(1, Math.min(statesPerSlice, MOST_FIELDS_PER_SLICE / space.layout().fields()));
    int end = (int) Math.min(to, from + (long) size * MOST_SLICES);
    space.expect(from, end);
    List<BatchWorker> batch;
    slices.forEach(slice -> slice.finishedIn = null);
    do {
      budget.check();
      batch = run(from, end, size, follow);
    } while (prepare(batch));
    BatchWorker last = batch.get(batch.size() - 1);
    if (last.stoppedAt >= 0) {
      takeIn(batch.subList(0, batch.size() - 1));
      return last;
    }
    takeIn(batch);
    space.forgetDerived();
    int expandedByLast = last.end - (from + (batch.size() - 1) * size);
    // The slices after one that was cut ran in vain, so the next are made smaller.
    statesPerSlice =
        last.isCut ? expandedByLast / 2 : Math.min(MOST_STATES_PER_SLICE, size + size / 8 + 1);
    return last;
  }

  /** The slices of a run of states, up to the first that stopped or was cut. */
  private List<BatchWorker> run(int from, int to, int size, BatchWorker.Follow follow) {
    int count = (to - from + size - 1) / size;
    while (slices.size() < count) {
      slices.add(new BatchWorker());
    }
    Crew.runAll(
        count,
        i -> {
          BatchWorker slice = slices.get(i);
          if (!space.layout().equals(slice.finishedIn)) {
            slice.run(product, from + i * size, Math.min(to, from + (i + 1) * size), follow);
            if (count > 1 && slice.unprepared.isEmpty()) {
              slice.arrivals.sort(space.layout().words);
            }
          }
        });
    int last = 0;
    while (last < count - 1 && slices.get(last).stoppedAt < 0 && !slices.get(last).isCut) {
      last++;
    }
    return slices.subList(0, last + 1);
  }

  /** Prepares the states that need it. Tells whether there were any. */
  private boolean prepare(List<BatchWorker> batch) {
    IntList unprepared = new IntArrayList();
    batch.forEach(slice -> unprepared.addAll(slice.unprepared));
    if (!unprepared.isEmpty()) {
      product.prepare(unprepared);
    }
    return !unprepared.isEmpty();
  }

  private void takeIn(List<BatchWorker> batch) {
    if (batch.size() > 1) {
      takeInByShard(batch.stream().map(slice -> slice.arrivals).toList());
    } else {
      batch.forEach(this::takeIn);
    }
    long followed = batch.stream().mapToLong(slice -> slice.moves.count).sum();
    transitions += followed;
    budget.followed(followed);
  }

  private void takeIn(BatchWorker slice) {
    int words = space.layout().words;
    space.table().warm(slice.moves.targets, slice.moves.count);
    for (int move = 0; move < slice.moves.count; move++) {
      int target = space.table().add(slice.moves.targets, move * words, slice.sources[move]);
      if (product.monitor.forbidsDivergence() && slice.moves.labels[move] == EventNumbering.TAU) {
        taus.add(slice.sources[move], target);
      }
    }
  }

  /** Does what {@link #takeIn(BatchWorker)} would do with each slice in turn. */
  private void takeInByShard(List<ShardedTargets> batch) {
    StateTable table = space.table();
    Crew.runAll(Shard.COUNT, i -> batch.forEach(arrivals -> arrivals.offerTo(table.shard(i), i)));
    batch.forEach(arrivals -> arrivals.appendTo(table));
    if (product.monitor.forbidsDivergence()) {
      Crew.runAll(
          Shard.COUNT, i -> batch.forEach(arrivals -> arrivals.exchangeNumbers(table.shard(i), i)));
      batch.forEach(arrivals -> arrivals.addTaus(taus));
    }
  }
}
