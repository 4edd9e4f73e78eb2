package itree.core.internal.support;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks among all cores. A search does that thousands of times a second, and waking
 * a thread takes longer than many a share of work, so a thread that has helped looks out for more
 * for a moment.
 */
public final class Crew {
  private static final int OTHER_CORES = Runtime.getRuntime().availableProcessors() - 1;
  private static final long NANOS_ON_THE_LOOKOUT = 2_000_000;
  private static final long NANOS_BETWEEN_LOOKS = 200_000;

  /** Taking many tasks one by one would pass their counter from core to core for each. */
  private static final int MOST_SHARES = 40;

  private static final AtomicReference<@Nullable Crew> LATEST = new AtomicReference<>();
  private static final AtomicInteger AWAKE = new AtomicInteger();

  /** Does a run of the tasks. */
  public interface Share {
    void run(int from, int to);
  }

  private final int tasks;
  private final Share share;
  private final BiConsumer<Crew, Runnable> asHelper;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger working = new AtomicInteger();
  private volatile boolean isOver;
  private volatile @Nullable Throwable failure;

  /** Each helper works within {@code asHelper}, which can ask whether the work is over. */
  Crew(int tasks, Share share, BiConsumer<Crew, Runnable> asHelper) {
    this.tasks = tasks;
    this.share = share;
    this.asHelper = asHelper;
  }

  /** Runs all these tasks, which must not take long. If one throws, so does this. */
  public static void runAll(int tasks, IntConsumer task) {
    if (tasks == 1) {
      task.accept(0);
      return;
    }
    Throwable failure =
        new Crew(
                tasks,
                (from, to) -> IntStream.range(from, to).forEach(task),
                (crew, work) -> work.run())
            .run();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  /** Works until no helper does. It gives what a helper threw, if one did. */
  @Nullable Throwable run() {
    LATEST.set(this);
    try {
      for (int awake = AWAKE.get(); awake < Math.min(OTHER_CORES, tasks - 1); awake++) {
        ForkJoinPool.commonPool().execute(Crew::lookOut);
        AWAKE.incrementAndGet();
      }
      work();
      awaitHelpers(Context::poll);
    } finally {
      isOver = true;
      LATEST.compareAndSet(this, null);
      awaitHelpers(() -> {});
    }
    return failure;
  }

  boolean isOver() {
    return isOver;
  }

  private void awaitHelpers(Runnable meanwhile) {
    for (long start = System.nanoTime(); working.get() > 0; meanwhile.run()) {
      if (System.nanoTime() - start < NANOS_ON_THE_LOOKOUT) {
        giveWay();
      } else {
        LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
      }
    }
  }

  private static void lookOut() {
    try {
      for (long since = System.nanoTime(); System.nanoTime() - since < NANOS_ON_THE_LOOKOUT; ) {
        Crew crew = LATEST.get();
        if (crew != null && crew.next.get() < crew.tasks) {
          crew.help();
          since = System.nanoTime();
        } else {
          giveWay();
        }
      }
    } finally {
      AWAKE.decrementAndGet();
    }
  }

  /** A thread that only spun would keep the JIT compiler from its core. */
  @SuppressWarnings("ThreadPriorityCheck")
  private static void giveWay() {
    Thread.yield();
  }

  private void help() {
    working.incrementAndGet();
    try {
      asHelper.accept(this, this::work);
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
      next.set(tasks);
    } finally {
      working.decrementAndGet();
    }
  }

  private void work() {
    int size = 1 + tasks / MOST_SHARES;
    for (int from = next.getAndAdd(size); from < tasks && !isOver; from = next.getAndAdd(size)) {
      share.run(from, Math.min(tasks, from + size));
    }
  }
}
