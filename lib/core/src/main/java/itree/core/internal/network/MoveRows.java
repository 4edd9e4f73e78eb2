package itree.core.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The moves of one component's states, in one array that the workers read. An expanded state has a
 * row: its flags, the end of the row, a mask of its slots modulo 64, and then a (slot, target) pair
 * for each move, in order of slot.
 */
final class MoveRows {
  static final int FLAGS = 0;
  static final int END = 1;
  private static final int MASK = 2;
  static final int MOVES = 4;

  /** The row of a state that has not been expanded. */
  static final int UNEXPANDED = 0;

  /** It has not terminated, and does not offer to. */
  static final int RUNNING = 1;

  static final int SIL = 2;

  /** It has an internal choice, or an event that happens in several ways. */
  static final int NONDETERMINISTIC = 4;

  /** Its mask is exact, and each slot has one move. */
  private static final int PLAIN = 8;

  /** After its moves comes an index: see {@link #addIndex}. */
  private static final int INDEXED = 32;

  /** It has failed or has an open input, so its row does not tell all. */
  static final int IRREGULAR = 16;

  /** From this bit, the flags hold the kinds of {@link RemovalSites removal} in the state. */
  static final int REMOVALS_SHIFT = 6;

  /** From this bit, they hold the {@link NetworkPlace#opening} places of the state's successors. */
  static final int OPENINGS_SHIFT = 8;

  private static final int LONGEST_SCANNED_ROW = 16;

  int[] rowOf = new int[4];
  int[] rows = new int[32];

  /** The flags of all the rows together. */
  int allFlags;

  int expanded;
  private long movesListed;
  private int used = 1;
  private int begun;
  private boolean hasForgotten;

  int averageMenu() {
    return expanded == 0 ? 0 : (int) (movesListed / expanded);
  }

  /** Whether so many states have their rows. */
  boolean isWhole(int states) {
    return expanded == states && !hasForgotten;
  }

  int room() {
    return used;
  }

  /** Makes every state unexpanded again. */
  void forget() {
    Arrays.fill(rowOf, UNEXPANDED);
    used = 1;
    hasForgotten = true;
  }

  boolean isRunning(int number) {
    return (rows[rowOf[number] + FLAGS] & RUNNING) != 0;
  }

  void makeRoomForStates(int states) {
    rowOf = IntArrays.grow(rowOf, states);
  }

  /** Begins a row of at most so many moves. */
  void begin(int moves) {
    begun = used;
    rows = IntArrays.grow(rows, begun + MOVES + 2 * moves);
    used += MOVES;
  }

  void add(int slot, int target) {
    rows[used++] = slot;
    rows[used++] = target;
  }

  /** Sets the target of the move at this position in a state's row, and adds to the row's flags. */
  void setTarget(int state, int move, int target, int flags) {
    rows[move + 1] = target;
    rows[rowOf[state] + FLAGS] |= flags;
    allFlags |= flags;
  }

  /** Ends the row of a state, whose moves have been added. */
  void finish(int state, int flags) {
    int row = begun;
    rowOf[state] = row;
    long mask = 0;
    for (int move = row + MOVES; move < used; move += 2) {
      mask |= 1L << rows[move];
    }
    int moves = (used - row - MOVES) / 2;
    int slotsSpanned = moves == 0 ? 0 : rows[used - 2] + 1;
    boolean plain = Long.bitCount(mask) == moves && slotsSpanned <= Long.SIZE;
    boolean indexed =
        !plain && 2 * moves > LONGEST_SCANNED_ROW && slotsSpanned <= Integer.SIZE * moves;
    rows[row + FLAGS] = flags | (plain ? PLAIN : 0) | (indexed ? INDEXED : 0);
    rows[row + MASK] = (int) mask;
    rows[row + MASK + 1] = (int) (mask >>> 32);
    rows[row + END] = used;
    allFlags |= flags;
    movesListed += moves;
    expanded++;
    if (indexed) {
      addIndex(row, (slotsSpanned + Integer.SIZE - 1) / Integer.SIZE);
    }
  }

  /** For each 32 slots, a bit for each that the row has, and the position of the first. */
  private void addIndex(int row, int groups) {
    int end = used;
    used += 2 * groups;
    rows = IntArrays.grow(rows, used);
    Arrays.fill(rows, end, used, 0);
    for (int move = end - 2; move >= row + MOVES; move -= 2) {
      int group = end + 2 * (rows[move] / Integer.SIZE);
      rows[group] |= 1 << rows[move];
      rows[group + 1] = move;
    }
  }

  private int indexed(int row, int slot) {
    int end = rows[row + END];
    int group = end + 2 * (slot >>> 5);
    if (slot > rows[end - 2] || (rows[group] >>> slot & 1) == 0) {
      return -1;
    }
    int move = rows[group + 1] + 2 * Integer.bitCount(rows[group] & ((1 << slot) - 1));
    while (rows[move] < slot) {
      move += 2;
    }
    return move;
  }

  /** The position in {@link #rows} of a row's first move with this slot, or -1. */
  int find(int row, long mask, int slot) {
    if (!isPlain(row)) {
      return (rows[row + FLAGS] & INDEXED) != 0 ? indexed(row, slot) : search(row, slot);
    }
    return slot < Long.SIZE && ((mask >>> slot) & 1) != 0
        ? row + MOVES + 2 * Long.bitCount(mask & ((1L << slot) - 1))
        : -1;
  }

  /** Where the moves of a row end. An unexpanded state has none. */
  int end(int row) {
    return row == UNEXPANDED ? 0 : rows[row + END];
  }

  boolean isPlain(int row) {
    return (rows[row + FLAGS] & PLAIN) != 0;
  }

  long mask(int row) {
    return (rows[row + MASK] & 0xffffffffL) | ((long) rows[row + MASK + 1] << 32);
  }

  private int search(int row, int slot) {
    int from = row + MOVES;
    int end = rows[row + END];
    for (int to = end; to - from > LONGEST_SCANNED_ROW; ) {
      int middle = from + ((to - from) >> 2 << 1);
      if (rows[middle] < slot) {
        from = middle + 2;
      } else {
        to = middle;
      }
    }
    while (from < end && rows[from] < slot) {
      from += 2;
    }
    return from < end && rows[from] == slot ? from : -1;
  }
}
