package itree.core.internal.network;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import itree.core.internal.term.Call;
import itree.core.internal.term.Term;
import java.util.Arrays;

/**
 * The words of numbered calls, in pages, with an index. There may be millions, and here the
 * collector has no objects to follow.
 */
final class PackedCalls {
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  /** For each number, where in the pages its words are, or 0. */
  private int[] addresses = {};

  private long[][] pages = {};
  private int end;

  /** Open addressing. A slot is a hash and then one more than a number, or 0 if it is free. */
  private long[] slots = new long[4];

  private int size;

  static int hashOf(long[] words) {
    long hash = 0;
    for (long word : words) {
      hash = HashCommon.mix(hash + word);
    }
    return (int) hash;
  }

  long firstSlot(int hash) {
    return slots[hash & (slots.length - 1)];
  }

  /** The number of a call, or -1. */
  int find(long[] words, int hash) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >> Integer.SIZE) == hash && isAt((int) slots[slot] - 1, words)) {
        return (int) slots[slot] - 1;
      }
    }
    return -1;
  }

  private boolean isAt(int number, long[] words) {
    long[] page = pages[addresses[number] >> PAGE_BITS];
    int at = addresses[number] % PAGE;
    for (long word : words) {
      if (page[at++] != word) {
        return false;
      }
    }
    return true;
  }

  /** Adds a call that is new. */
  void add(long[] words, int hash, int number) {
    if (end + words.length > pages.length * PAGE) {
      addPage();
    }
    addresses = IntArrays.grow(addresses, number + 1);
    addresses[number] = end;
    for (long word : words) {
      pages[end >> PAGE_BITS][end++ % PAGE] = word;
    }
    insert(slots, (long) hash << Integer.SIZE | (number + 1));
    if (++size > slots.length / 4 * 3) {
      long[] larger = new long[2 * slots.length];
      Arrays.stream(slots).filter(slot -> slot != 0).forEach(slot -> insert(larger, slot));
      slots = larger;
    }
  }

  private void addPage() {
    if (pages.length == Integer.MAX_VALUE / PAGE - 1) {
      throw new OutOfMemoryError("A component has more states than its table can hold");
    }
    end = Math.max(1, pages.length * PAGE);
    pages = Arrays.copyOf(pages, pages.length + 1);
    pages[pages.length - 1] = new long[PAGE];
  }

  private static void insert(long[] slots, long entry) {
    int slot = (int) (entry >> Integer.SIZE) & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = entry;
  }

  boolean has(int number) {
    return number < addresses.length && addresses[number] != 0;
  }

  Term unpack(int number, Call.Codec codec) {
    return Term.of(codec.unpack(pages[addresses[number] >> PAGE_BITS], addresses[number] % PAGE));
  }
}
