package itree.cspm.internal.runtime;

import itree.core.ITree;
import itree.core.internal.bridge.Work;
import itree.cspm.internal.DeepStack;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.value.Dot;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.Tuple;
import itree.cspm.internal.value.ValueMap;
import itree.cspm.internal.value.ValuePrinter;
import itree.cspm.internal.value.ValueSet;
import itree.cspm.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Computes the values that a state holds, so that states can be compared. CSPm is lazy, so a value
 * that fails or never ends must stay harmless until it is really needed: a stand-in takes its
 * place.
 */
final class StateValues {
  // How long a value may take, in runs of a watch, which come after every few dozen steps.
  private static final int PATIENCE = 16_000;
  private static final int PATIENCE_ONCE_SLOW = 500;

  /** How many items of a faulty sequence its stand-in tells apart. */
  private static final int ITEMS = 1_000;

  private static final int DEEPEST_NESTING = 100;

  private StateValues() {}

  /** Replaces each value by the computed one or a stand-in. */
  static void settle(Object[] values, boolean reportsMismatch) {
    for (int i = 0; i < values.length; i++) {
      values[i] = settled(values[i], reportsMismatch);
    }
  }

  /** Values that cannot be compared count as different, which can only add states. */
  static boolean areSame(Object[] left, Object[] right) {
    try {
      return Arrays.equals(left, right);
    } catch (ScriptError undecided) {
      return false;
    }
  }

  private static Object settled(Object stored, boolean reportsMismatch) {
    Object known = stored instanceof StandIn ? stored : Lazy.peek(stored);
    if (Values.isAtHand(known) || known instanceof Closure || known instanceof StandIn) {
      return known;
    }
    Block block = known instanceof Thunk thunk ? thunk.block : null;
    String failure = null;
    try {
      Object value = block != null && block.nestsEndlessly ? null : attempt(known, block);
      if (value != null) {
        return value;
      }
    } catch (ScriptError error) {
      if (reportsMismatch && error.kind() == ScriptError.Kind.MISMATCH) {
        throw error;
      }
      failure = error.kind() == ScriptError.Kind.CIRCULAR ? null : error.summary();
    }
    Object reached = Lazy.peek(known);
    return new StandIn(
        known,
        reached instanceof Lazy lazy ? (failure != null ? failure : recipe(lazy)) : parts(reached));
  }

  /** The value with all its parts computed, or null if that takes too long. */
  private static @Nullable Object attempt(Object stored, @Nullable Block block) {
    var patience = new Patience(block != null && block.hasBeenSlow ? PATIENCE_ONCE_SLOW : PATIENCE);
    try {
      return DeepStack.call(() -> Work.watching(patience, () -> hashed(Lazy.force(stored), block)));
    } catch (Exhausted exhausted) {
      if (patience.left >= 0) {
        throw exhausted; // It is that of a value further out.
      }
      if (block != null) {
        block.hasBeenSlow = true;
      }
      return null;
    }
  }

  /** A process or a function may hold another from the same expression, and so on without end. */
  private static Object hashed(Object value, @Nullable Block block) {
    if (block == null || !(value instanceof ITree || value instanceof Closure)) {
      int unused = value.hashCode();
      return value;
    }
    try {
      if (block.nesting.incrementAndGet() > DEEPEST_NESTING) {
        block.nestsEndlessly = true;
      }
      return hashed(value, null);
    } finally {
      block.nesting.decrementAndGet();
    }
  }

  /** What identifies a value that has not been computed. */
  private static Object recipe(Lazy lazy) {
    return lazy instanceof Thunk thunk ? thunk.recipe() : lazy;
  }

  /** What identifies a value of which some part has no hash. */
  private static Object parts(Object value) {
    var parts = new ArrayList<Object>(List.of(value.getClass().getName()));
    if (value instanceof Tuple tuple) {
      parts.addAll(List.of(tuple.stored()));
    } else if (value instanceof Dot) {
      parts.addAll(List.of(Dot.atoms(value)));
    } else if (value instanceof ValueMap map) {
      parts.addAll(map.pairs());
    } else if (value instanceof Sequence sequence) {
      addItems(sequence, parts);
    } else if (value instanceof ValueSet set && !set.isListable()) {
      parts.add(ValuePrinter.full(set));
    } else {
      return Lazy.of(() -> value); // It is equal only to itself.
    }
    parts.replaceAll(part -> settled(part, false));
    return parts;
  }

  private static void addItems(Sequence sequence, List<Object> parts) {
    Object rest = sequence;
    while (Lazy.peek(rest) instanceof Sequence known && !known.isEmpty()) {
      if (parts.size() > ITEMS) {
        parts.add(new Object());
        return;
      }
      parts.add(known.storedHead());
      rest = known.storedTail();
    }
    // The rest of an endless faulty sequence is never settled: it is identified by its recipe.
    parts.add(
        Lazy.peek(rest) instanceof Lazy lazy ? new StandIn(lazy, recipe(lazy)) : Sequence.EMPTY);
  }

  private static final class Patience implements Runnable {
    int left;

    Patience(int left) {
      this.left = left;
    }

    @Override
    public void run() {
      if (--left < 0) {
        throw new Exhausted();
      }
    }
  }

  private static final class Exhausted extends CancellationException {
    private static final long serialVersionUID = 1;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  /** Gives the original when it is needed, but is compared by a key. */
  private static final class StandIn extends Lazy {
    private final Object original;
    private final Object key;

    StandIn(Object original, Object key) {
      this.original = original;
      this.key = key;
    }

    @Override
    protected Object compute() {
      return force(original);
    }

    @Override
    protected void release() {}

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof StandIn that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }

    @Override
    public String toString() {
      return "…";
    }
  }
}
