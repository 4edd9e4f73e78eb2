package itree.core.internal.support;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** Does pure work ahead of time, on all cores. */
public final class Helpers {
  /** Fewer tasks than this take less time than it takes to share them. */
  private static final int FEWEST_SHARED = 16;

  private Helpers() {}

  /**
   * Runs some, all or none of these tasks. A task that fails on a helper is dropped, so the caller
   * must do whatever is left undone, and then meets any failure in its proper order.
   */
  public static void tryAll(int tasks, IntConsumer task) {
    Context context = Context.current();
    if (tasks >= FEWEST_SHARED && context.isPure() && !context.isHelping()) {
      new Crew(
              tasks,
              task,
              (crew, work) -> context.helping(() -> stopIf(crew.isOver())).enter(() -> done(work)))
          .run();
    }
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
