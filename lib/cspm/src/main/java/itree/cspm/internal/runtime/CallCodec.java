package itree.cspm.internal.runtime;

import itree.core.ITree;
import itree.core.internal.bridge.Terms;
import itree.cspm.internal.DeepStack;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.Tuple;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final int FIRST_BYTES = 32;
  private static final int MOST_BYTES = 256;
  private static final int FAILED = -1;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final List<Object> values = new ArrayList<>();
  private final Map<Object, Integer> numbers = new HashMap<>();

  @Override
  public long @Nullable [] pack(Object body, boolean learns) {
    ProcessCall call = (ProcessCall) body;
    long[] words = new Writer(learns, false).call(call);
    return words != null
        ? words
        : DeepStack.call(() -> Optional.ofNullable(packComputed(call, learns))).orElse(null);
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

  /** Each of its methods is given the position to write at, and gives the next one or FAILED. */
  private final class Writer {
    private final boolean learns;

    /** Whether the call has been hashed. Until then, only what is plainly at hand may be read. */
    private final boolean isComputed;

    private byte[] bytes = new byte[FIRST_BYTES];

    Writer(boolean learns, boolean isComputed) {
      this.learns = learns;
      this.isComputed = isComputed;
    }

    long @Nullable [] call(ProcessCall call) {
      int end =
          all(call.values.arguments, 0, all(call.values.captured, 0, numbered(call.routine, 0)));
      if (end == FAILED) {
        return null;
      }
      long[] words = new long[(end + Long.BYTES - 1) / Long.BYTES];
      for (int i = 0; i < words.length; i++) {
        words[i] = (long) WORDS.get(bytes, i * Long.BYTES);
      }
      return words;
    }

    private int all(Object[] items, int from, int start) {
      int at = start;
      for (int i = from; i < items.length && at != FAILED; i++) {
        at =
            items[i] instanceof Integer number
                ? code(INTEGER, Integer.toUnsignedLong(number), at)
                : value(items[i], at);
      }
      return at;
    }

    private int value(Object value, int at) {
      if (isComputed) {
        return computed(value, at);
      } else if (value instanceof Tuple tuple) {
        return all(tuple.stored(), 0, code(TUPLE, tuple.size(), at));
      } else if (value instanceof Sequence sequence) {
        int length = sequence.lengthOfOnlyRun();
        return length < 0 || length > LONGEST_SEQUENCE
            ? FAILED
            : all(sequence.run(), sequence.run().length - length, code(SEQUENCE, length, at));
      }
      return value instanceof Constructor || value instanceof Boolean
          ? numbered(value, at)
          : FAILED;
    }

    private int computed(Object value, int at) {
      if (value instanceof Tuple tuple) {
        return all(tuple.computed(), 0, code(TUPLE, tuple.size(), at));
      }
      Object[] first =
          value instanceof Sequence sequence ? sequence.take(LONGEST_SEQUENCE + 1).toArray() : null;
      return first == null || first.length > LONGEST_SEQUENCE
          ? numbered(value, at)
          : all(first, 0, code(SEQUENCE, first.length, at));
    }

    private int numbered(Object value, int at) {
      Integer known = numbers.get(value);
      if (known == null && learns) {
        known = values.size();
        values.add(value);
        numbers.put(value, known);
      }
      return known == null ? FAILED : code(NUMBERED, known, at);
    }

    private int code(int kind, long number, int at) {
      long code = number << KIND_BITS | kind;
      if (code >= MORE || at >= bytes.length) {
        return longCode(code, at);
      }
      bytes[at] = (byte) code;
      return at + 1;
    }

    private int longCode(long code, int at) {
      if (at == MOST_BYTES) {
        return FAILED;
      }
      bytes = at < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * at);
      bytes[at] = (byte) (code < MORE ? code : code | MORE);
      return code < MORE ? at + 1 : longCode(code >> 7, at + 1);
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
