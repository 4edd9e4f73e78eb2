package itree.core.internal.support;

import java.util.concurrent.CancellationException;

/** Does pure work ahead of time, on all cores. */
public final class Helpers {
  /** Fewer tasks than this take less time than it takes to share them. */
  private static final int FEWEST_SHARED = 16;

  private Helpers() {}

  /**
   * Runs some, all or none of these tasks. A task that fails on a helper is dropped, so the caller
   * must do whatever is left undone, and then meets any failure in its proper order.
   *
   * @return whether it shared them out
   */
  public static boolean tryAll(int tasks, Crew.Share share) {
    Context context = Context.current();
    boolean mayShare = tasks >= FEWEST_SHARED && context.isPure() && !context.isHelping();
    if (mayShare) {
      new Crew(
              tasks,
              share,
              (crew, work) -> context.helping(() -> stopIf(crew.isOver())).enter(() -> done(work)))
          .run();
    }
    return mayShare;
  }

  private static boolean done(Runnable work) {
    work.run();
    return true;
  }

  /** Leaves the task in hand to the thread that asked for it, if this is a helper. */
  public static void leaveToOwner() {
    stopIf(Context.current().isHelping());
  }

  private static void stopIf(boolean mustStop) {
    if (mustStop) {
      throw new CancellationException();
    }
  }
}
