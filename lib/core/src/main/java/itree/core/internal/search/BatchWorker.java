package itree.core.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import itree.core.internal.network.MoveBuffer;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.RemovalSites;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Expands one slice of a batch, a run of consecutive states, writing only to itself. */
final class BatchWorker {
  /** The slice ends early once its successors take this much room. */
  private static final int MOST_WORDS = 1 << 14;

  /** Which transitions to follow. */
  enum Follow {
    ALL,
    INTERNAL,
    VISIBLE
  }

  final MoveBuffer moves = new MoveBuffer();

  /** The state that each move comes from. */
  int[] sources = {};

  final ShardedTargets arrivals = new ShardedTargets(this);
  final IntArrayList unprepared = new IntArrayList();

  final RemovalSites removals = new RemovalSites();

  /** The first state at which the property is broken or the process fails, or -1. */
  int stoppedAt;

  /** The state after the last one that was expanded. */
  int end;

  /** Whether it ended before its run did: where it stopped, or for lack of room. */
  boolean isCut;

  boolean metTau;

  /** The layout of its moves, if it needed nothing prepared. Until that changes, they hold. */
  @Nullable BitLayout finishedIn;

  void run(ProductSpace product, int from, int to, Follow follow) {
    unprepared.clear();
    stoppedAt = -1;
    moves.count = 0;
    int mostMoves = Math.max(1, MOST_WORDS / product.space.layout().words);
    int state = from;
    while (state < to && stoppedAt < 0 && moves.count < mostMoves) {
      visit(product, state++, follow);
    }
    end = state;
    isCut = state < to;
    finishedIn = unprepared.isEmpty() ? product.space.layout() : null;
    for (int move = 0; move < moves.count && !metTau; move++) {
      metTau = moves.labels[move] == EventNumbering.TAU;
    }
  }

  private void visit(ProductSpace product, int state, Follow follow) {
    int node = product.space.observer(state);
    if (product.monitor.isForbidden(node)) {
      stoppedAt = state;
    } else if (!product.monitor.allowsAll(node)) {
      ProductSpace.Outcome outcome = product.expand(state, moves);
      if (outcome == ProductSpace.Outcome.UNPREPARED) {
        unprepared.add(state);
      } else if (outcome == ProductSpace.Outcome.STOPS) {
        stoppedAt = state;
      } else if (follow != Follow.ALL) {
        keepOnly(follow, product.space.layout().words);
      }
      if (moves.removals != 0) {
        removals.note(state, moves.removals);
      }
      sources = IntArrays.grow(sources, moves.count);
      Arrays.fill(sources, moves.first, moves.count, state);
    }
  }

  private void keepOnly(Follow follow, int words) {
    int kept = moves.first;
    for (int move = moves.first; move < moves.count; move++) {
      if ((moves.labels[move] == EventNumbering.TAU) == (follow == Follow.INTERNAL)) {
        moves.move(move, kept++, words);
      }
    }
    moves.count = kept;
  }
}
