package itree.core.internal.support;

import java.util.concurrent.CancellationException;

/**
 * Whether an analysis may replace a part of a process by any other with the same failures and
 * divergences. That is sound only if the check sees no more, and no operator does.
 */
public final class Abstraction {
  /** A part was replaced, and then such an operator was met. The analysis must start again. */
  public static final class Unsound extends CancellationException {
    private static final long serialVersionUID = 1;
  }

  private volatile boolean allowed;
  private volatile boolean forbidden;
  private volatile boolean used;
  private volatile boolean keepsRefusals;

  public static Abstraction current() {
    return Context.current().cache(Abstraction.class, Abstraction::new);
  }

  /** A check says whether it observes only traces, failures and divergences. */
  public static void allowIf(boolean sound, boolean observesRefusals) {
    current().allowed = sound;
    current().keepsRefusals = observesRefusals;
  }

  /** An operator says that it tells apart processes with the same failures, as priority does. */
  public static void forbid() {
    Abstraction abstraction = current();
    abstraction.forbidden = true;
    if (abstraction.used) {
      throw new Unsound();
    }
  }

  /** Notes that the replaced parts have been dropped. Until then, every thread is told to stop. */
  public void startAgain() {
    used = false;
  }

  /** Whether a part must keep its refusals too, and not only its traces and divergences. */
  public boolean keepsRefusals() {
    return keepsRefusals;
  }

  public boolean isAllowed() {
    return allowed && !forbidden;
  }

  public void noteUse() {
    used = true;
  }
}
