package itree.core.internal.network;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import itree.core.internal.storage.Shard;
import itree.core.internal.term.Call;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the states of a component by their keys. There may be millions, so once there are many,
 * calls are kept packed, and the collector has no objects to follow. Many threads may read it while
 * none writes.
 */
final class StateNumbers {
  private static final int MOST_UNPACKED = 2_000;
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  /** A key, ready to be looked up: by its words if it has any, and otherwise as a term. */
  @SuppressWarnings("ArrayRecordComponent")
  record Key(Term term, long @Nullable [] words, int hash) {}

  /** For each number the whole state while that is held, or else its key, unless that is packed. */
  private @Nullable Term[] terms = new Term[2];

  /** For each number, where in the pages its words are, or 0. */
  private int[] addresses = {};

  private long[][] pages = {};
  private int end = 1;
  private Call.@Nullable Codec codec;

  /** Open addressing. A slot is a hash and then one more than a number, or 0 if it is free. */
  private long[] slots = new long[4];

  private int size;

  int size() {
    return size;
  }

  Key keyOf(Term term) {
    return keyOf(term, false);
  }

  private Key keyOf(Term term, boolean learns) {
    Call.Located call = Call.located(term);
    long[] words = call == null || codec == null ? null : codec.pack(call, learns);
    if (words == null) {
      return new Key(term, null, HashCommon.mix(call == null ? term.hashCode() : call.hashCode()));
    }
    long hash = 0;
    for (long word : words) {
      hash = HashCommon.mix(hash + word);
    }
    return new Key(term, words, (int) hash);
  }

  /** Reads the first slots of those that are keys, in a row, so that their cache misses overlap. */
  void warm(Object[] perhapsKeys) {
    long sum = 0;
    for (Object each : perhapsKeys) {
      sum += each instanceof Key key ? slots[key.hash & (slots.length - 1)] : 0;
    }
    Shard.use(sum);
  }

  /** The number of a key, or -1. */
  int find(Key key) {
    return (int) slots[slotOf(key)] - 1;
  }

  /** The number of a key, which is the next one if it is new. */
  int number(Key given) {
    Key key = given.words == null && codec != null ? keyOf(given.term, true) : given;
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    enter(key, slot, size++);
    if (size > slots.length / 4 * 3) {
      grow();
    }
    Call.Located call = codec == null && size > MOST_UNPACKED ? Call.located(key.term) : null;
    if (call != null) {
      packAll(call.newCodec());
    }
    return size - 1;
  }

  private void enter(Key key, int slot, int number) {
    slots[slot] = (long) key.hash << Integer.SIZE | (number + 1);
    if (key.words == null) {
      hold(number, key.term);
      return;
    } else if (end + key.words.length > (long) pages.length * PAGE) {
      end = Math.max(1, Math.multiplyExact(pages.length, PAGE));
      pages = Arrays.copyOf(pages, pages.length + 1);
      pages[pages.length - 1] = new long[PAGE];
    }
    addresses = IntArrays.grow(addresses, number + 1);
    addresses[number] = end;
    for (long word : key.words) {
      pages[end >> PAGE_BITS][end++ % PAGE] = word;
    }
  }

  private void packAll(Call.Codec first) {
    codec = first;
    Arrays.fill(slots, 0);
    for (int number = 0; number < size; number++) {
      Term held = requireNonNull(terms[number]);
      Key key = keyOf(keyIn(held), true);
      enter(key, freeSlot(slots, key.hash), number);
      terms[number] = held instanceof State || key.words == null ? held : null;
    }
  }

  /** Keeps a term for a number, such as the whole state, to save evaluating that again. */
  void hold(int number, Term term) {
    terms = number < terms.length ? terms : Arrays.copyOf(terms, number + number / 2);
    terms[number] = term;
  }

  void release(int number) {
    if (number < terms.length && terms[number] instanceof State state) {
      terms[number] = isPacked(number) ? null : state.key();
    }
  }

  /** A term that evaluates to the state with this number. */
  Term get(int number) {
    Term term = number < terms.length ? terms[number] : null;
    return term != null
        ? term
        : Term.of(
            requireNonNull(codec)
                .unpack(pages[addresses[number] >> PAGE_BITS], addresses[number] % PAGE));
  }

  private boolean isPacked(int number) {
    return number < addresses.length && addresses[number] != 0;
  }

  private static Term keyIn(Term held) {
    return held instanceof State state ? state.key() : held;
  }

  private int slotOf(Key key) {
    int mask = slots.length - 1;
    for (int slot = key.hash & mask; ; slot = (slot + 1) & mask) {
      long held = slots[slot];
      if (held == 0 || ((int) (held >> Integer.SIZE) == key.hash && isAt((int) held - 1, key))) {
        return slot;
      }
    }
  }

  private boolean isAt(int number, Key key) {
    if (key.words == null) {
      return !isPacked(number) && isSame(key.term, keyIn(requireNonNull(terms[number])));
    } else if (!isPacked(number)) {
      return false;
    }
    long[] page = pages[addresses[number] >> PAGE_BITS];
    int at = addresses[number] % PAGE;
    for (long word : key.words) {
      if (page[at++] != word) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSame(Term key, Term other) {
    Call.Located call = Call.located(key);
    return call == null ? key.equals(other) : call.equals(Call.located(other));
  }

  private void grow() {
    long[] larger = new long[2 * slots.length];
    for (long held : slots) {
      if (held != 0) {
        larger[freeSlot(larger, (int) (held >> Integer.SIZE))] = held;
      }
    }
    slots = larger;
  }

  private static int freeSlot(long[] slots, int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
