package itree.core.internal.network;

import it.unimi.dsi.fastutil.longs.LongList;
import itree.core.internal.support.Activities;
import itree.core.internal.support.Helpers;
import org.jspecify.annotations.Nullable;

/**
 * Expands some states of components together, on all cores if that is allowed. Their targets are
 * numbered in order, whichever thread evaluated them. The tables are looked up a run of states at a
 * time, so that the cache misses overlap.
 */
final class LeafRound {
  /** In small rounds, a successor that two states share is seldom evaluated twice. */
  private static final int MOST_STATES = 1024;

  private static final int ADDED_TOGETHER = 32;

  private final ComponentTable[] components;

  /** Each is a leaf, and then a state of it. */
  private final LongList states;

  private final RowEvaluator.@Nullable Row[] rows;

  private LeafRound(ComponentTable[] components, LongList states) {
    this.components = components;
    this.states = states;
    this.rows = new RowEvaluator.Row[states.size()];
  }

  static long entry(int leaf, int state) {
    return (long) leaf << Integer.SIZE | state;
  }

  static void expandAll(ComponentTable[] components, LongList entries) {
    for (int from = 0; from < entries.size(); from += MOST_STATES) {
      new LeafRound(components, entries.subList(from, Math.min(entries.size(), from + MOST_STATES)))
          .expand();
    }
  }

  private void expand() {
    Activities.current()
        .during(component(0).activity(), () -> Helpers.tryAll(rows.length, this::evaluate));
    for (int from = 0; from < rows.length; from += ADDED_TOGETHER) {
      add(from, Math.min(rows.length, from + ADDED_TOGETHER));
    }
  }

  private void evaluate(int from, int to) {
    RowEvaluator.Row[] unresolved = new RowEvaluator.Row[to - from];
    for (int i = from; i < to; i++) {
      unresolved[i - from] = component(i).evaluate((int) states.getLong(i));
    }
    for (int i = from; i < to; i++) {
      component(i).evaluator.warm(unresolved[i - from]);
    }
    for (int i = from; i < to; i++) {
      rows[i] = component(i).evaluator.resolve(unresolved[i - from]);
    }
  }

  private void add(int from, int to) {
    for (int i = from; i < to; i++) {
      RowEvaluator.Row row = rows[i];
      if (row != null) {
        component(i).evaluator.warm(row);
      }
    }
    for (int i = from; i < to; i++) {
      RowEvaluator.Row row = rows[i];
      if (row != null) {
        component(i).addRow((int) states.getLong(i), row);
      } else {
        component(i).expand((int) states.getLong(i));
      }
    }
  }

  private ComponentTable component(int index) {
    return components[(int) (states.getLong(index) >> Integer.SIZE)];
  }
}
