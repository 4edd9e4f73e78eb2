package itree.cspm.internal.runtime;

import static java.util.Objects.requireNonNull;

import itree.cspm.internal.Span;
import itree.cspm.internal.value.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The layout of the frame of code that runs later: a function, a lazy value, or what follows a
 * prefix. It captures the variables that it uses and no others, so equal states are seen to be
 * equal. Only the compiler changes it, before anything runs in it.
 */
public final class Block {
  public final Span span;
  private final IdentityHashMap<Object, Integer> slots = new IdentityHashMap<>();
  private final List<Object> captured = new ArrayList<>();
  private int[] capturedSlots = new int[0];
  private int size;

  /** Whether a lazy value of this block was once too slow to be computed for a state's identity. */
  boolean hasBeenSlow;

  /** How many values of this block are being hashed, one within another. */
  final AtomicInteger nesting = new AtomicInteger();

  /** Whether that once went very deep. Its values are then compared without being computed. */
  boolean nestsEndlessly;

  /** The input that this block follows, if it follows one. */
  public @Nullable InputText input;

  /** The first slots are for the arguments. */
  public Block(Span span, int arguments) {
    this.span = span;
    this.size = arguments;
  }

  /** The slot of a variable that is bound in this block. */
  public int bind(Object variable) {
    return slots.computeIfAbsent(variable, absent -> size++);
  }

  /** Makes a variable another name for an argument. */
  public void bindToArgument(Object variable, int index) {
    slots.put(variable, index);
  }

  /** The slot of a variable. One that is not bound here is captured. */
  public int slotOf(Object variable) {
    if (!slots.containsKey(variable)) {
      capturedSlots = Arrays.copyOf(capturedSlots, captured.size() + 1);
      capturedSlots[captured.size()] = bind(variable);
      captured.add(variable);
    }
    return requireNonNull(slots.get(variable));
  }

  /** The slot of a variable, or -1 if it has none. */
  public int knownSlot(Object variable) {
    return slots.getOrDefault(variable, -1);
  }

  public List<Object> boundVariables() {
    return slots.keySet().stream().filter(variable -> !captured.contains(variable)).toList();
  }

  /** The variables whose values a closure of this block holds, in that order. */
  public List<Object> capturedVariables() {
    return Collections.unmodifiableList(captured);
  }

  int capturedCount() {
    return capturedSlots.length;
  }

  /** How many slots it has so far, or -1 if it has captured anything. */
  public int sizeIfClosed() {
    return captured.isEmpty() ? size : -1;
  }

  /** Where, in the frame of {@code user}, the values are that this finished block captures. */
  public Captures capturesIn(Block user) {
    return new Captures(captured.stream().mapToInt(user::slotOf).toArray());
  }

  /** A frame that holds the captured values. Where it needs no more, it is that very array. */
  public Object[] open(Object[] capturedValues) {
    if (size == capturedValues.length) {
      return capturedValues;
    }
    Object[] frame = new Object[size];
    for (int i = 0; i < capturedValues.length; i++) {
      frame[capturedSlots[i]] = capturedValues[i];
    }
    return frame;
  }

  /** The slots of one frame from which a closure takes its values. */
  public static final class Captures {
    private final int[] sources;

    private Captures(int[] sources) {
      this.sources = sources;
    }

    public boolean isEmpty() {
      return sources.length == 0;
    }

    public Object[] from(Object[] frame) {
      if (sources.length == 0) {
        return Closure.NO_VALUES;
      }
      Object[] values = new Object[sources.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = Lazy.peek(frame[sources[i]]);
      }
      return values;
    }
  }
}
