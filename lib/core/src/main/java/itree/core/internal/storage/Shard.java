package itree.core.internal.storage;

/**
 * The hash set of the packed states whose hashes begin with certain bits. It holds the words
 * themselves, so a look-up is one cache miss. Different shards can be filled on different threads.
 */
public final class Shard {
  private static final int BITS = 5;
  public static final int COUNT = 1 << BITS;

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final int words;
  private int size;

  // Open addressing. Zeros mark a free slot, so the state of all zeros is kept apart.
  private long[] slots;
  private int[] numbers;
  private int slotBits = 1;
  private boolean holdsZero;
  private int numberOfZero;

  public Shard(int words, boolean keepsNumbers) {
    this.words = words;
    this.slots = new long[words << slotBits];
    this.numbers = new int[keepsNumbers ? 1 << slotBits : 0];
  }

  /** Which shard a state belongs in. */
  public static int of(long[] states, int at, int words) {
    return (int) (hash(states, at, words) >>> (Long.SIZE - BITS));
  }

  private static long hash(long[] states, int at, int words) {
    long hash = states[at] * GOLDEN_RATIO;
    for (int i = 1; i < words; i++) {
      hash = (hash ^ (hash >>> 32) ^ states[at + i]) * GOLDEN_RATIO;
    }
    return (hash ^ (hash >>> 32)) * GOLDEN_RATIO;
  }

  /** The first slot to try for a state. */
  private int home(long[] states, int at) {
    return (int) (hash(states, at, words) << BITS >>> (Long.SIZE - slotBits));
  }

  long firstWordAtHome(long[] states, int at) {
    return slots[home(states, at) * words];
  }

  /** Reads the home slots of several states in a row, so that their cache misses overlap. */
  public void warm(long[] states, int from, int to, int stride) {
    long sum = 0;
    for (int at = from; at < to; at += stride) {
      sum += firstWordAtHome(states, at);
    }
    use(sum);
  }

  /** The same, with their numbers. */
  public void warmNumbers(long[] states, int from, int to, int stride) {
    long sum = 0;
    for (int at = from; at < to; at += stride) {
      int home = home(states, at);
      sum += slots[home * words] + numbers[home];
    }
    use(sum);
  }

  /** Keeps the reads behind a sum from being optimised away. */
  public static void use(long sum) {
    if (sum == GOLDEN_RATIO) {
      Thread.onSpinWait();
    }
  }

  /** Adds a state, and tells whether it is new. */
  public boolean add(long[] states, int at) {
    if (isZero(states, at)) {
      boolean isNew = !holdsZero;
      holdsZero = true;
      return isNew;
    }
    int slot = probe(states, at);
    if (slot >= 0) {
      return false;
    }
    StateTable.copy(states, at, slots, ~slot * words, words);
    if (++size > (3L << slotBits) / 4) {
      grow();
    }
    return true;
  }

  /** The number of a state that is here, if numbers are kept. */
  public int number(long[] states, int at) {
    return isZero(states, at) ? numberOfZero : numbers[probe(states, at)];
  }

  public void setNumber(long[] states, int at, int number) {
    if (isZero(states, at)) {
      numberOfZero = number;
    } else {
      numbers[probe(states, at)] = number;
    }
  }

  /** The slot that holds a state, or the complement of the free one where it belongs. */
  private int probe(long[] states, int at) {
    int mask = (1 << slotBits) - 1;
    if (words == 1) {
      long state = states[at];
      for (int slot = home(states, at); ; slot = (slot + 1) & mask) {
        long held = slots[slot];
        if (held == state || held == 0) {
          return held == 0 ? ~slot : slot;
        }
      }
    }
    for (int slot = home(states, at); ; slot = (slot + 1) & mask) {
      long differences = 0;
      long held = 0;
      for (int i = 0; i < words; i++) {
        differences |= slots[slot * words + i] ^ states[at + i];
        held |= slots[slot * words + i];
      }
      if (differences == 0 || held == 0) {
        return held == 0 ? ~slot : slot;
      }
    }
  }

  private boolean isZero(long[] states, int at) {
    if (states[at] != 0) {
      return false;
    }
    for (int i = 1; i < words; i++) {
      if (states[at + i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Slots are in the order of their hashes, so the copy reads and writes memory in sequence. */
  private void grow() {
    if ((long) words << (slotBits + 1) > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("The table of states is as large as a Java array can be");
    }
    long[] oldSlots = slots;
    int[] oldNumbers = numbers;
    long[] newSlots = new long[2 * oldSlots.length];
    numbers = new int[2 * oldNumbers.length];
    slots = newSlots;
    slotBits++;
    for (int at = 0, old = 0; at < oldSlots.length; at += words, old++) {
      if (!isZero(oldSlots, at)) {
        int slot = ~probe(oldSlots, at);
        StateTable.copy(oldSlots, at, slots, slot * words, words);
        if (numbers.length > 0) {
          numbers[slot] = oldNumbers[old];
        }
      }
    }
  }
}
