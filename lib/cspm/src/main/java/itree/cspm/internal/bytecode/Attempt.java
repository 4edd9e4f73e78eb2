package itree.cspm.internal.bytecode;

import itree.core.internal.bridge.Work;
import itree.cspm.internal.ScriptError;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One run of some bytecode. That computes values which may never be needed, so it has only so much
 * fuel. Its own calls burn that directly; the interpreter and the built-in functions burn it
 * through a watch, which is set only for code that has needed one.
 */
final class Attempt implements Runnable {
  private static final int FUEL = 20_000;
  private static final int FUEL_PER_WATCH = 64;

  private static final class GivenUp extends CancellationException {
    private static final long serialVersionUID = 1;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  private final boolean isWatched;
  private int fuel = FUEL;
  private boolean lackedWatch;

  Attempt(boolean isWatched) {
    this.isWatched = isWatched;
  }

  /** The value, or null if the interpreter must find it, or say what is wrong. */
  @Nullable Object of(Translation translation, Object[] frame) {
    try {
      return isWatched
          ? Work.watching(this, () -> translation.eval(this, frame))
          : translation.eval(this, frame);
    } catch (GivenUp
        | ScriptError
        | ClassCastException
        | ArithmeticException
        | StackOverflowError failed) {
      return null;
    }
  }

  boolean lackedWatch() {
    return lackedWatch;
  }

  static RuntimeException giveUp() {
    return new GivenUp();
  }

  void burn(int amount) {
    fuel -= amount;
    if (fuel < 0) {
      throw giveUp();
    }
  }

  /** Comes before any step that may take long. */
  void requireWatch() {
    if (!isWatched) {
      lackedWatch = true;
      throw giveUp();
    }
  }

  @Override
  public void run() {
    burn(FUEL_PER_WATCH);
  }
}
