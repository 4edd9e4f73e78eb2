package itree.core.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.transition.RemovalSites;
import java.util.Arrays;

/** The search's inner loop: applies the rules of a {@link RuleBlock} to a packed state. */
final class RuleMatcher {
  private static final int FEW_PARTNERS = 3;

  private final Expansion expansion;

  // For each leaf, its state, the row of that, and the row's mask.
  private int[] locals = {};
  private int[] rows = {};
  private long[] masks = {};

  /** For each partner of a rule, its first matching move. */
  private int[] matches = {};

  /** A (rule, move of its first leaf) pair for each rule that passed its first test. */
  private int[] candidates = new int[32];

  /** For each rule with many partners, the index of the one that last refused it. */
  private int[] refusers = {};

  /** For a {@link RuleSieve}. It is all zeros between states. */
  private long[] refused = {};

  // How many states took the UnrolledRules or a RuleSieve, which give no other sign of it.
  long unrolledStates;
  long siftedStates;

  RuleMatcher(Expansion expansion) {
    this.expansion = expansion;
  }

  /**
   * Adds the block's moves to the buffer, as one more operand. It may leave out all but τ, if
   * asked.
   */
  Expansion.Outcome fire(RuleBlock block, long[] state, int at, boolean onlyTau) {
    MoveBuffer moves = expansion.moves;
    UnrolledRules unrolled = block.unrolled;
    int start = moves.count;
    int flags = unrolled != null ? unrolled.flags(state[at]) : readLeaves(block, state, at);
    if (flags < 0) {
      return expandLeaves(block, state, at);
    } else if (isIrregular(block, flags) || !awaitedOperandsRun(block, state, at)) {
      return Expansion.Outcome.IRREGULAR;
    }
    moves.removals |=
        flags >> MoveRows.REMOVALS_SHIFT & (RemovalSites.PREEMPTED | RemovalSites.DROPPED);
    expansion.spawning |= flags >> MoveRows.OPENINGS_SHIFT & block.opening;
    expansion.pushOperand(start, (flags & MoveRows.RUNNING) != 0);
    if (unrolled != null) {
      unrolled.fire(state[at], moves);
      unrolledStates++;
    } else {
      int silent = block.deterministic && (flags & MoveRows.SIL) != 0 ? firstSilent(block) : -1;
      RuleSieve sieve = block.sieve;
      int count =
          sieve != null && silent < 0 && !onlyTau
              ? sift(block, sieve)
              : gather(
                  block,
                  silent < 0 ? block.leaders : new int[] {silent},
                  onlyTau ? block.tauByLeafAndSlot : block.byLeafAndSlot);
      for (int i = 0; i < count; i += 2) {
        apply(block, block.all[candidates[i]], candidates[i + 1], state, at);
      }
    }
    for (int move = start; block.hasNotes && move < moves.count; move++) {
      moves.note(move, block.all[moves.rules[move]].note());
    }
    return block.deterministic && !determinise(block, start)
        ? Expansion.Outcome.IRREGULAR
        : Expansion.Outcome.DONE;
  }

  /** The flags of all the leaves together, or -1 if one is unexpanded. */
  private int readLeaves(RuleBlock block, long[] state, int at) {
    if (rows.length < block.leaves) {
      locals = new int[block.leaves];
      rows = new int[block.leaves];
      masks = new long[block.leaves];
      matches = new int[block.leaves];
    }
    BitLayout layout = expansion.layout;
    int flags = 0;
    for (int leaf = 0; leaf < block.leaves; leaf++) {
      MoveRows component = block.moveRows[leaf];
      locals[leaf] = layout.get(state, at, block.firstField + leaf);
      int row = component.rowOf[locals[leaf]];
      if (row == MoveRows.UNEXPANDED) {
        return -1;
      }
      rows[leaf] = row;
      masks[leaf] = component.mask(row);
      flags |= component.rows[row + MoveRows.FLAGS];
    }
    return flags;
  }

  private Expansion.Outcome expandLeaves(RuleBlock block, long[] state, int at) {
    for (int leaf = 0; leaf < block.leaves && expansion.needs != null; leaf++) {
      ComponentTable component = block.components[leaf];
      int local = expansion.layout.get(state, at, block.firstField + leaf);
      if (!component.isExpanded(local)) {
        expansion.need(() -> component.expand(local));
      }
    }
    return Expansion.Outcome.UNPREPARED;
  }

  private static boolean isIrregular(RuleBlock block, int flags) {
    return (flags & MoveRows.IRREGULAR) != 0
        || block.isAbandoned()
        || (block.deterministic && (flags & MoveRows.NONDETERMINISTIC) != 0);
  }

  private boolean awaitedOperandsRun(RuleBlock block, long[] state, int at) {
    for (int i = 0; i < block.awaited.length; i += 2) {
      int leaf = block.awaited[i];
      while (!block.moveRows[leaf].isRunning(
          expansion.layout.get(state, at, block.firstField + leaf))) {
        if (++leaf == block.awaited[i + 1]) {
          return false;
        }
      }
    }
    return true;
  }

  /** A Sil leaf whose τ goes before all else, or -1. */
  private int firstSilent(RuleBlock block) {
    for (int leaf = 0; leaf < block.leavesBeforeHiding; leaf++) {
      if ((block.moveRows[leaf].rows[rows[leaf] + MoveRows.FLAGS] & MoveRows.SIL) != 0) {
        return leaf;
      }
    }
    return -1;
  }

  /**
   * Lists the rules that may apply. The test has no branch, since its outcome cannot be predicted.
   */
  private int gather(RuleBlock block, int[] leaders, RuleBlock.Rule[][][] rules) {
    int count = 0;
    for (int leaf : leaders) {
      int[] data = block.moveRows[leaf].rows;
      RuleBlock.Rule[][] bySlot = rules[leaf];
      for (int move = rows[leaf] + MoveRows.MOVES, end = data[rows[leaf] + MoveRows.END];
          move < end;
          move += 2) {
        for (RuleBlock.Rule rule : bySlot[data[move]]) {
          if (count == candidates.length) {
            candidates = Arrays.copyOf(candidates, 2 * count);
          }
          candidates[count] = rule.number();
          candidates[count + 1] = move;
          count += ((int) (masks[rule.testedLeaf()] >>> rule.testedSlot()) & 1) << 1;
        }
      }
    }
    return count;
  }

  /** Lists the same rules as {@link #gather} and in its order, but with fewer that are refused. */
  private int sift(RuleBlock block, RuleSieve sieve) {
    siftedStates++;
    int words = sieve.words();
    refused = words <= refused.length ? refused : new long[words];
    refused[words - 1] = -2L << (sieve.rules.length - 1);
    sieve.refuse(block, locals, rows, refused);
    int count = 0;
    for (int word = 0; word < words; word++) {
      for (long left = ~refused[word]; left != 0; left &= left - 1) {
        count =
            addMovesOf(
                block, sieve.rules[word * Long.SIZE + Long.numberOfTrailingZeros(left)], count);
      }
      refused[word] = 0;
    }
    return count;
  }

  /** Lists a rule with each move of its first leaf. The moves come in order, and then the rules. */
  private int addMovesOf(RuleBlock block, RuleBlock.Rule rule, int listed) {
    MoveRows leader = block.moveRows[rule.leaf()];
    int row = rows[rule.leaf()];
    int count = listed;
    int move = leader.find(row, masks[rule.leaf()], rule.slot());
    for (;
        move >= 0 && move < leader.rows[row + MoveRows.END] && leader.rows[move] == rule.slot();
        move += 2) {
      candidates = count < candidates.length ? candidates : Arrays.copyOf(candidates, 2 * count);
      int at = count;
      for (;
          at > 0
              && candidates[at - 1] > move
              && block.all[candidates[at - 2]].leaf() == rule.leaf();
          at -= 2) {
        candidates[at] = candidates[at - 2];
        candidates[at + 1] = candidates[at - 1];
      }
      candidates[at] = rule.number();
      candidates[at + 1] = move;
      count += 2;
    }
    return count;
  }

  /** Finds each partner's move. Among many, the one that refused last time is asked first. */
  private boolean match(RuleBlock block, RuleBlock.Rule rule) {
    int[] partners = rule.partners();
    boolean isCrowded = partners.length > 2 * FEW_PARTNERS;
    if (isCrowded) {
      refusers = IntArrays.grow(refusers, rule.number() + 1);
      if (find(block, partners, Math.min(refusers[rule.number()], partners.length - 2)) < 0) {
        return false;
      }
    }
    for (int i = 0; i < partners.length; i += 2) {
      matches[i >> 1] = find(block, partners, i);
      if (matches[i >> 1] < 0) {
        if (isCrowded) {
          refusers[rule.number()] = i;
        }
        return false;
      }
    }
    return true;
  }

  private int find(RuleBlock block, int[] partners, int index) {
    int leaf = partners[index];
    return block.moveRows[leaf].find(rows[leaf], masks[leaf], partners[index + 1]);
  }

  private void apply(RuleBlock block, RuleBlock.Rule rule, int ownMove, long[] state, int at) {
    if (!match(block, rule)) {
      return;
    }
    int[] partners = rule.partners();
    MoveBuffer moves = expansion.moves;
    int from = moves.count;
    moves.add(rule.label(), rule.number(), state, at, expansion.layout.words);
    moveLeaf(block, from, rule.leaf(), ownMove);
    for (int i = 0; i < partners.length; i += 2) {
      movePartner(block, from, partners[i], partners[i + 1], matches[i >> 1]);
    }
  }

  /** Adds a partner to the moves from this one on. One with several targets multiplies them. */
  private void movePartner(RuleBlock block, int from, int leaf, int slot, int match) {
    MoveBuffer moves = expansion.moves;
    int[] data = block.moveRows[leaf].rows;
    int to = moves.count;
    int end = data[rows[leaf] + MoveRows.END];
    for (int other = match + 2; other < end && data[other] == slot; other += 2) {
      for (int move = from; move < to; move++) {
        moveLeaf(block, moves.copy(move, expansion.layout.words), leaf, other);
      }
    }
    for (int move = from; move < to; move++) {
      moveLeaf(block, move, leaf, match);
    }
  }

  /** Puts the target of a leaf's move, which is at this position in its row, into a whole move. */
  private void moveLeaf(RuleBlock block, int move, int leaf, int position) {
    MoveBuffer moves = expansion.moves;
    int target = block.moveRows[leaf].rows[position + 1];
    if (target >= 0) {
      expansion.layout.set(
          moves.targets, move * expansion.layout.words, block.firstField + leaf, target);
    } else {
      moves.note(move, ~moves.holes.size());
      moves.holes.add(block.firstField - BitLayout.FIRST_LEAF + leaf);
      moves.holes.add(locals[leaf]);
      moves.holes.add(position);
    }
  }

  /**
   * Turns standard moves into the paper's: the τ of the lowest rank goes before everything. It
   * fails if two moves compete, as that τ or for a label, which calls for a rule that removes
   * events.
   */
  private boolean determinise(RuleBlock block, int start) {
    MoveBuffer moves = expansion.moves;
    int lowest = RuleBlock.VISIBLE;
    int winner = -1;
    for (int move = start; move < moves.count; move++) {
      int rank = block.all[moves.rules[move]].rank();
      if (rank <= lowest && rank != RuleBlock.VISIBLE) {
        winner = rank < lowest ? move : -1;
        lowest = rank;
      }
    }
    if (winner < 0) {
      return lowest == RuleBlock.VISIBLE && moves.haveDistinctLabels(start);
    }
    for (int move = start; move < moves.count; move++) {
      if (move != winner && block.passesThrough(block.all[moves.rules[move]], lowest)) {
        moves.removals |= RemovalSites.PREEMPTED;
      }
    }
    moves.move(winner, start, expansion.layout.words);
    moves.count = start + 1;
    return true;
  }
}
