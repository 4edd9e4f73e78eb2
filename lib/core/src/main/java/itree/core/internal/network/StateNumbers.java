package itree.core.internal.network;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import itree.core.internal.storage.Shard;
import itree.core.internal.term.Call;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the states of a component by their keys. Once there are many, those that are calls from a
 * text are kept packed. Many threads may read it while none writes.
 */
final class StateNumbers {
  private static final int MOST_UNPACKED = 4_000;

  /**
   * A key, ready to be looked up: by its words and their hash if it has any, and else as a term.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Key(Term term, long @Nullable [] words, int hash) {}

  private final Object2IntOpenHashMap<Object> unpacked = new Object2IntOpenHashMap<>(4);
  private final PackedCalls packed = new PackedCalls();
  private Call.@Nullable Codec codec;

  /** For each number the whole state while that is held, or else its key, unless that is packed. */
  private @Nullable Term[] terms = new Term[2];

  private int size;

  StateNumbers() {
    unpacked.defaultReturnValue(-1);
  }

  int size() {
    return size;
  }

  Key keyOf(Term term) {
    return keyOf(term, false);
  }

  private Key keyOf(Term term, boolean learns) {
    Call.Located call = Call.located(term);
    long[] words = call == null || codec == null ? null : codec.pack(call, learns);
    return new Key(term, words, words == null ? 0 : PackedCalls.hashOf(words));
  }

  /** Reads the first slots of those that are keys, in a row, so that their cache misses overlap. */
  void warm(Object[] perhapsKeys) {
    long sum = 0;
    for (Object each : perhapsKeys) {
      sum += each instanceof Key key ? packed.firstSlot(key.hash) : 0;
    }
    Shard.use(sum);
  }

  /** The number of a key, or -1. */
  int find(Key key) {
    return key.words != null
        ? packed.find(key.words, key.hash)
        : unpacked.getInt(identityOf(key.term));
  }

  /** A body from a text identifies its call, and is quicker to compare. */
  private static Object identityOf(Term key) {
    return Objects.requireNonNullElse(Call.located(key), key);
  }

  /** The number of a key, which is the next one if it is new. */
  int number(Key given) {
    Key key = given.words == null && codec != null ? keyOf(given.term, true) : given;
    int known = find(key);
    if (known >= 0) {
      return known;
    } else if (key.words != null) {
      packed.add(key.words, key.hash, size);
      return size++;
    }
    unpacked.put(identityOf(key.term), size);
    hold(size++, key.term);
    Call.Located call = codec == null && size > MOST_UNPACKED ? Call.located(key.term) : null;
    if (call != null) {
      packAll(call.newCodec());
    }
    return size - 1;
  }

  private void packAll(Call.Codec first) {
    codec = first;
    for (int number = 0; number < size; number++) {
      Term held = get(number);
      Key key = keyOf(held instanceof State state ? state.key() : held, true);
      if (key.words != null) {
        packed.add(key.words, key.hash, number);
        unpacked.removeInt(identityOf(key.term));
        terms[number] = held instanceof State ? held : null;
      }
    }
  }

  /** Keeps a term for a number, such as the whole state, to save evaluating that again. */
  void hold(int number, Term term) {
    terms = number < terms.length ? terms : Arrays.copyOf(terms, number + number / 2);
    terms[number] = term;
  }

  void release(int number) {
    if (number < terms.length && terms[number] instanceof State state) {
      terms[number] = packed.has(number) ? null : state.key();
    }
  }

  /** A term that evaluates to the state with this number. */
  Term get(int number) {
    Term term = number < terms.length ? terms[number] : null;
    return term != null ? term : packed.unpack(number, requireNonNull(codec));
  }
}
