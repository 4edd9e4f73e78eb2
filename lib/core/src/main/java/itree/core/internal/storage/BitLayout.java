package itree.core.internal.storage;

import java.util.Arrays;

/** Where the fields of a state vector lie in its longs. No field straddles two of them. */
public final class BitLayout {
  /** Which arrangement of operators the state has. */
  public static final int SKELETON = 0;

  /** A number that the process leaves alone, such as the node of a specification. */
  public static final int OBSERVER = 1;

  /** From here on, each field is the state of one component. */
  public static final int FIRST_LEAF = 2;

  public final int words;
  private final int[] bits;
  private final int[] word;
  private final int[] shift;
  private final long[] mask;

  private BitLayout(int[] bits) {
    this.bits = bits;
    this.word = new int[bits.length];
    this.shift = new int[bits.length];
    this.mask = new long[bits.length];
    int current = 0;
    int taken = 0;
    for (int field = 0; field < bits.length; field++) {
      if (taken + bits[field] > Long.SIZE) {
        current++;
        taken = 0;
      }
      word[field] = current;
      shift[field] = taken;
      mask[field] = (1L << bits[field]) - 1;
      taken += bits[field];
    }
    this.words = current + 1;
  }

  /** A layout for fields with so many values each, and some bits to spare in the leaves. */
  public static BitLayout of(int[] sizes, int spareBits) {
    int[] bits = new int[sizes.length];
    Arrays.setAll(bits, field -> bitsFor(sizes[field]) + (field >= FIRST_LEAF ? spareBits : 0));
    int total = Arrays.stream(bits).sum();
    if (total > 0 && total < Long.SIZE) {
      // The rest of the word costs nothing, and saves repacking when the fields grow.
      Arrays.setAll(bits, field -> Math.min(Integer.SIZE - 1, bits[field] * Long.SIZE / total));
    }
    return new BitLayout(bits);
  }

  private static int bitsFor(int values) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(values, 1) - 1);
  }

  public int fields() {
    return bits.length;
  }

  public boolean holds(int field, int values) {
    return field < bits.length && bitsFor(values) <= bits[field];
  }

  public int get(long[] states, int at, int field) {
    return (int) (states[at + word[field]] >>> shift[field] & mask[field]);
  }

  public void set(long[] states, int at, int field, int value) {
    int index = at + word[field];
    states[index] = (states[index] & ~(mask[field] << shift[field])) | (long) value << shift[field];
  }

  /** A word with this value in a field, and zeros around it. */
  public long bits(int field, int value) {
    return (value & mask[field]) << shift[field];
  }

  /** Writes a whole vector. The fields that it lacks are 0. */
  public void pack(int[] vector, long[] states, int at) {
    Arrays.fill(states, at, at + words, 0);
    for (int field = 0; field < vector.length; field++) {
      states[at + word[field]] |= (long) vector[field] << shift[field];
    }
  }

  /** Writes a state of another layout, which has no more fields, in this one. */
  void repack(BitLayout from, long[] source, int sourceAt, long[] states, int at) {
    Arrays.fill(states, at, at + words, 0);
    long filling = 0;
    for (int field = 0, current = 0; field < from.fields(); field++) {
      filling = word[field] == current ? filling : 0;
      current = word[field];
      filling |= (long) from.get(source, sourceAt, field) << shift[field];
      states[at + current] = filling;
    }
  }

  public int[] unpack(long[] states, int at) {
    int[] vector = new int[bits.length];
    for (int field = 0; field < vector.length; field++) {
      vector[field] = get(states, at, field);
    }
    return vector;
  }
}
