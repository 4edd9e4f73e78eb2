package itree.core.internal.storage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.internal.support.Context;
import java.util.Arrays;

/**
 * Packed states, numbered in order of arrival, each with the state it was first reached from. Many
 * threads may read it while none writes.
 */
public final class StateTable {
  private static final int LONGS_PER_PAGE = 1 << 16;

  private static final int REPACKED_TOGETHER = 32;

  private final int words;
  private final int pageBits;
  private final boolean keepsNumbers;
  private final Shard[] shards = new Shard[Shard.COUNT];
  private long[][] pages = new long[1][];
  private int size;

  /** Without numbers the table is smaller, and tells only whether a state is new. */
  public StateTable(int words, boolean keepsNumbers) {
    this.words = words;
    this.pageBits = 31 - Integer.numberOfLeadingZeros(Math.max(1, LONGS_PER_PAGE / (words + 1)));
    this.keepsNumbers = keepsNumbers;
    Arrays.setAll(shards, unused -> new Shard(words, keepsNumbers));
  }

  public int size() {
    return size;
  }

  /** The array that holds a state, at its {@link #offset}. */
  public long[] page(int state) {
    return pages[state >>> pageBits];
  }

  public int offset(int state) {
    return (state & ((1 << pageBits) - 1)) * (words + 1);
  }

  public int parent(int state) {
    return (int) page(state)[offset(state) + words];
  }

  /** The states from the start to this one, each the one that the next was first reached from. */
  public IntList ancestors(int state) {
    IntList states = new IntArrayList();
    for (int ancestor = state; ancestor >= 0; ancestor = parent(ancestor)) {
      states.add(ancestor);
    }
    return IntArrayList.wrap(IntArrays.reverse(states.toIntArray()));
  }

  /**
   * A state that is added to its shard must be {@link #append}ed, and the shard told its number.
   */
  public Shard shard(int index) {
    return shards[index];
  }

  /** Reads where so many states belong, in a row, so that their cache misses overlap. */
  public void warm(long[] states, int count) {
    long sum = 0;
    for (int at = 0; at < count * words; at += words) {
      sum += shards[Shard.of(states, at, words)].firstWordAtHome(states, at);
    }
    Shard.use(sum);
  }

  /** Adds a state if it is new. Returns its number; for an old one, only if numbers are kept. */
  public int add(long[] states, int at, int parent) {
    Shard shard = shards[Shard.of(states, at, words)];
    if (!shard.add(states, at)) {
      return keepsNumbers ? shard.number(states, at) : 0;
    } else if (keepsNumbers) {
      shard.setNumber(states, at, size);
    }
    return append(states, at, parent);
  }

  /** Gives the next number to a state that is new in its shard. */
  public int append(long[] states, int at, int parent) {
    int index = size >>> pageBits;
    int offset = offset(size);
    if (index == pages.length) {
      pages = Arrays.copyOf(pages, 2 * index);
    }
    if (offset == 0) {
      // The first page starts small, since most searches are.
      pages[index] = new long[(words + 1) << (index == 0 ? 0 : pageBits)];
    } else if (offset == pages[index].length) {
      pages[index] = Arrays.copyOf(pages[index], 2 * offset);
    }
    copy(states, at, pages[index], offset, words);
    pages[index][offset + words] = parent;
    return size++;
  }

  /** Most states are one word, where this is much cheaper than a call of arraycopy. */
  public static void copy(long[] from, int at, long[] to, int target, int words) {
    if (words == 1) {
      to[target] = from[at];
    } else {
      System.arraycopy(from, at, to, target, words);
    }
  }

  /** The same states, with the same numbers, in a wider layout. */
  public StateTable repacked(BitLayout from, BitLayout to) {
    StateTable table = new StateTable(to.words, keepsNumbers);
    long[] packed = new long[REPACKED_TOGETHER * to.words];
    for (int first = 0; first < size; first += REPACKED_TOGETHER) {
      Context.poll();
      int count = Math.min(REPACKED_TOGETHER, size - first);
      for (int i = 0; i < count; i++) {
        to.repack(from, page(first + i), offset(first + i), packed, i * to.words);
      }
      table.warm(packed, count);
      for (int i = 0; i < count; i++) {
        table.add(packed, i * to.words, parent(first + i));
      }
    }
    return table;
  }
}
