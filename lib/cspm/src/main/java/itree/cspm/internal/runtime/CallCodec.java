package itree.cspm.internal.runtime;

import itree.core.ITree;
import itree.core.internal.bridge.Terms;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.Tuple;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a call as a run of codes. Integers, tuples and short sequences are written out, and any
 * other value, like the routine, gets a number. A code has a kind in its two low bits, and above
 * them the integer, the size or the number.
 */
final class CallCodec implements Terms.SourceCodec {
  private static final int INTEGER = 0;
  private static final int TUPLE = 1;
  private static final int SEQUENCE = 2;
  private static final int NUMBERED = 3;
  private static final int KIND_BITS = 2;

  /** A code is written 7 bits to a byte, and this bit says that more follow. */
  private static final int MORE = 0x80;

  private static final int LONGEST_SEQUENCE = 32;
  private static final int MOST_WORDS = 32;

  private final List<Object> values = new ArrayList<>();
  private final Map<Object, Integer> numbers = new HashMap<>();

  @Override
  public long @Nullable [] pack(Object body, boolean learns) {
    ProcessCall call = (ProcessCall) body;
    long[] words = new Writer(learns, false).call(call);
    return words != null ? words : packComputed(call, learns);
  }

  private long @Nullable [] packComputed(ProcessCall call, boolean learns) {
    int unused = call.hashCode();
    try {
      return call.values.isCyclic() ? null : new Writer(learns, true).call(call);
    } catch (ScriptError incomparable) {
      return null;
    }
  }

  @Override
  public ITree<?> unpack(long[] words, int at) {
    Reader reader = new Reader(words, at);
    Routine routine = (Routine) reader.values(1)[0];
    return routine.named(
        reader.values(routine.block.capturedCount()), reader.values(routine.arity));
  }

  /** Each of its methods says whether it could write what it was given. */
  private final class Writer {
    private final boolean learns;

    /** Whether the call has been hashed. Until then, only what is plainly at hand may be read. */
    private final boolean isComputed;

    private long[] words = new long[4];
    private int count;
    private long word;
    private int shift;

    Writer(boolean learns, boolean isComputed) {
      this.learns = learns;
      this.isComputed = isComputed;
    }

    long @Nullable [] call(ProcessCall call) {
      if (numbered(call.routine) && all(call.values.captured, 0) && all(call.values.arguments, 0)) {
        if (shift > 0) {
          endWord();
        }
        return count == words.length ? words : Arrays.copyOf(words, count);
      }
      return null;
    }

    private boolean all(Object[] items, int from) {
      boolean isWritten = count < MOST_WORDS;
      for (int i = from; i < items.length && isWritten; i++) {
        Object item = items[i];
        if (item instanceof Integer number) {
          code(INTEGER, Integer.toUnsignedLong(number));
          continue;
        }
        int size = sizeIfWrittenOut(item);
        if (size < 0) {
          isWritten =
              (isComputed || item instanceof Constructor || item instanceof Boolean)
                  && numbered(item);
        } else {
          code(item instanceof Tuple ? TUPLE : SEQUENCE, size);
          Object[] parts = partsOf(item);
          isWritten = all(parts, parts.length - size);
        }
      }
      return isWritten && count < MOST_WORDS;
    }

    private int sizeIfWrittenOut(Object value) {
      if (value instanceof Sequence sequence) {
        int length =
            isComputed ? sequence.take(LONGEST_SEQUENCE + 1).size() : sequence.lengthOfOnlyRun();
        return length <= LONGEST_SEQUENCE ? length : -1;
      }
      return value instanceof Tuple tuple ? tuple.size() : -1;
    }

    /** An array that ends with the items of a tuple or a sequence. */
    private Object[] partsOf(Object value) {
      if (value instanceof Sequence sequence) {
        return isComputed ? sequence.items().toArray() : sequence.run();
      }
      return isComputed ? ((Tuple) value).computed() : ((Tuple) value).stored();
    }

    private boolean numbered(Object value) {
      Integer known = numbers.get(value);
      if (known == null && learns) {
        known = values.size();
        values.add(value);
        numbers.put(value, known);
      }
      if (known != null) {
        code(NUMBERED, known);
      }
      return known != null;
    }

    private void code(int kind, long number) {
      long code = number << KIND_BITS | kind;
      do {
        word |= (code < MORE ? code : (code & (MORE - 1)) | MORE) << shift;
        code >>= 7;
        shift += Byte.SIZE;
        if (shift == Long.SIZE) {
          endWord();
        }
      } while (code != 0);
    }

    private void endWord() {
      words = count < words.length ? words : Arrays.copyOf(words, 2 * count);
      words[count++] = word;
      word = 0;
      shift = 0;
    }
  }

  private final class Reader {
    private final long[] words;

    /** In bits. */
    private int at;

    Reader(long[] words, int first) {
      this.words = words;
      this.at = first * Long.SIZE;
    }

    Object[] values(int count) {
      Object[] items = count == 0 ? Closure.NO_VALUES : new Object[count];
      for (int i = 0; i < count; i++) {
        long code = code();
        int kind = (int) code & ((1 << KIND_BITS) - 1);
        int number = (int) (code >> KIND_BITS);
        if (kind == TUPLE || kind == SEQUENCE) {
          Object[] parts = values(number);
          items[i] = kind == TUPLE ? new Tuple(parts) : Sequence.of(parts);
        } else {
          items[i] = kind == INTEGER ? number : values.get(number);
        }
      }
      return items;
    }

    private long code() {
      long code = 0;
      for (int shift = 0; ; shift += 7) {
        long octet = words[at >> 6] >>> at;
        at += Byte.SIZE;
        code |= (octet & (MORE - 1)) << shift;
        if ((octet & MORE) == 0) {
          return code;
        }
      }
    }
  }
}
