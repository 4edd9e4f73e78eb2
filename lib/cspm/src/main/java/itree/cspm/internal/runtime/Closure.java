package itree.cspm.internal.runtime;

import itree.cspm.internal.DeepStack;
import itree.cspm.internal.value.Values;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** A block with the values that it captured and was given. This is what gives states identity. */
public class Closure {
  public static final Object[] NO_VALUES = {};

  /** The hash of a closure that is part of itself. Such a one is equal only to itself. */
  private static final int CYCLIC = 2;

  protected final Block block;
  protected final Object[] captured;
  protected final Object[] arguments;
  private int hash;
  private @Nullable Thread hashing;

  protected Closure(Block block, Object[] captured, Object[] arguments) {
    this.block = block;
    this.captured = captured;
    this.arguments = arguments;
  }

  @Override
  @SuppressWarnings("EqualsGetClass")
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Closure that
            && block == that.block
            && hashCode() == that.hashCode()
            && !isCyclic()
            && getClass() == that.getClass()
            && StateValues.areSame(captured, that.captured)
            && StateValues.areSame(arguments, that.arguments));
  }

  /** States are compared by their values, so this computes them. */
  @Override
  public final int hashCode() {
    return hash(false);
  }

  /** The same, but a type mismatch in an argument is reported even if that is never used. */
  final int hashOfCall() {
    return hash(true);
  }

  final boolean isCyclic() {
    return hash == CYCLIC;
  }

  private int hash(boolean checksArguments) {
    int known = hash;
    VarHandle.acquireFence();
    if (known != 0) {
      return known;
    } else if (Values.areAtHand(captured) && Values.areAtHand(arguments)) {
      hash = hashOfValues();
      return hash;
    }
    return DeepStack.call(block.span, () -> settle(checksArguments));
  }

  private int hashOfValues() {
    return 1
        | Values.mix(
            Values.mix(block.span.start() + Values.hash(captured)) + Values.hash(arguments));
  }

  @SuppressWarnings("ReferenceEquality")
  private int settle(boolean checksArguments) {
    Thread self = Thread.currentThread();
    if (hashing == self) {
      return fix(CYCLIC);
    }
    hashing = self;
    try {
      StateValues.settle(captured, false);
      StateValues.settle(arguments, checksArguments);
      return fix(hashOfValues());
    } finally {
      hashing = null;
    }
  }

  /** The first hash that is found stays, whichever thread finds it. */
  private synchronized int fix(int found) {
    VarHandle.releaseFence();
    hash = hash == 0 ? found : hash;
    return hash;
  }
}
