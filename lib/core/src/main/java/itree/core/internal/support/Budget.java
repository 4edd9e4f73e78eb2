package itree.core.internal.support;

import itree.core.Warning;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Holds an analysis to its limits on states, time and memory, and reports its progress. */
public final class Budget {
  private static final long NEVER = Long.MAX_VALUE;
  private static final long NANOS_BETWEEN_CHECKS = 2_000_000;
  private static final long NANOS_BETWEEN_REPORTS = 250_000_000;

  private static final long FEWEST_IN_A_LARGE_SEARCH = 100_000;

  // Shares of the heap: past the first we collect, and stop if the second is still in use.
  private static final double CROWDED = 0.8;
  private static final double FULL = 0.7;

  /** A limit was reached. The message says which, and how to raise it. */
  public static final class Spent extends CancellationException {
    private static final long serialVersionUID = 1;
    private final transient Budget budget;
    private final String limit;

    private Spent(Budget budget, String limit, String remedy) {
      super("The search stopped " + limit + ". " + remedy);
      this.budget = budget;
      this.limit = limit;
    }

    /** The limit alone, such as "at the limit of 1,000 states". */
    public String limit() {
      return limit;
    }
  }

  /** Hears of an analysis a few times a second. The activity is empty while it is searching. */
  public interface Listener {
    void hear(long states, Duration elapsed, String activity);
  }

  private final Duration timeout;
  private final long nanosInAll;
  private long nanosAllowed;
  private final long maxMemory;
  private final Listener progress;
  private final Context analysis = Context.current().analysing();
  private final Context context = analysis.watchedBy(this::check);
  private final Activities activities = context.cache(Activities.class, Activities::new);

  private final long started = System.nanoTime();
  private long lastCheck = started;
  private long lastReport = started;
  private long maxStates;
  private long states;
  private long transitions;
  private LongConsumer meter = any -> {};

  public Budget(long maxStates, Duration timeout, long maxMemory, Listener progress) {
    this.timeout = timeout;
    this.nanosInAll = TimeUnit.NANOSECONDS.convert(timeout);
    this.nanosAllowed = nanosInAll;
    this.maxMemory = maxMemory;
    this.progress = progress;
    this.maxStates = maxStates;
  }

  /** A budget of so many states, a minute and the whole heap. */
  public Budget(long maxStates) {
    this(maxStates, Duration.ofMinutes(1), Long.MAX_VALUE, (states, elapsed, activity) -> {});
  }

  /** A budget for a part of an analysis, whose own budget watches the time and the memory. */
  public static Budget unlimited() {
    Budget budget = new Budget(Long.MAX_VALUE);
    budget.lastCheck = NEVER;
    return budget;
  }

  /** The result of the work or, if it reaches one of this budget's limits, of the fallback. */
  @SuppressWarnings("ReferenceEquality")
  public <T> T run(Supplier<T> work, Function<Spent, T> fallback) {
    try {
      return context.enter(work);
    } catch (Spent spent) {
      if (spent.budget != this) {
        throw spent;
      }
      return analysis.enter(() -> fallback.apply(spent));
    } catch (OutOfMemoryError full) {
      return analysis.enter(() -> fallback.apply(outOfMemory()));
    }
  }

  /** The result of optional work, unless it reaches a limit or reaches more than so many states. */
  public <T> Optional<T> attempt(long mostStates, Supplier<T> work) {
    long before = maxStates;
    long statesBefore = states;
    LongConsumer meterBefore = meter;
    meter = any -> {};
    maxStates = Math.min(before, mostStates);
    try {
      return run(() -> Optional.of(work.get()), spent -> Optional.empty());
    } finally {
      maxStates = before;
      states = statesBefore;
      meter = meterBefore;
    }
  }

  /** The same, for work that is not counted, and may take this share of the time limit. */
  public <T> Optional<T> attemptAside(long mostStates, double share, Supplier<T> work) {
    long transitionsBefore = transitions;
    nanosAllowed =
        Math.min(nanosInAll, System.nanoTime() - started + (long) (share * (double) nanosInAll));
    try {
      return attempt(mostStates, work);
    } finally {
      nanosAllowed = nanosInAll;
      transitions = transitionsBefore;
    }
  }

  /**
   * Whether half of the time has gone or, in a search that is large, half of the states or memory.
   */
  public boolean isHalfSpent() {
    return System.nanoTime() - started > nanosInAll / 2
        || (states > FEWEST_IN_A_LARGE_SEARCH
            && (states > maxStates / 2 || heapInUse() > crowdedAt() / 2));
  }

  private long crowdedAt() {
    return Math.min(maxMemory, (long) (Runtime.getRuntime().maxMemory() * CROWDED));
  }

  public List<Warning> warnings() {
    return context.warnings();
  }

  /** The most states that any one transition system has reached. */
  public long states() {
    return states;
  }

  public long transitions() {
    return transitions;
  }

  /** Notes that so many more transitions were followed. */
  public void followed(long more) {
    transitions += more;
    meter.accept(transitions);
  }

  /**
   * Tells a meter the number of transitions whenever it grows. Unlike a watch, it is called at the
   * same points on every run.
   */
  public void meteredBy(LongConsumer newMeter) {
    meter = newMeter;
  }

  /** Notes that a transition system has grown to this size. */
  public void reached(long size) {
    states = Math.max(states, size);
    if (size > maxStates) {
      throw new Spent(
          this,
          String.format(Locale.ROOT, "at the limit of %,d states", maxStates),
          "Raise it with --max-states, or bound the process if it is infinite.");
    }
    Context.poll();
  }

  /** Stops the work if time or memory has run out. It is cheap to call often. */
  public void check() {
    long now = System.nanoTime();
    if (lastCheck == NEVER || now - lastCheck < NANOS_BETWEEN_CHECKS) {
      return;
    }
    activities.charge(now - lastCheck);
    lastCheck = now;
    Duration elapsed = Duration.ofNanos(now - started);
    if (now - started > nanosAllowed) {
      String seconds =
          BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw new Spent(
          this,
          "at the time limit of " + seconds + " s",
          activities.account()
              + " Raise the limit with --timeout, or bound the process if it is infinite.");
    }
    if (now - lastReport > NANOS_BETWEEN_REPORTS) {
      lastReport = now;
      progress.hear(states, elapsed, activities.now());
    }
    long heap = Runtime.getRuntime().maxMemory();
    if (heapInUse() > crowdedAt()) {
      System.gc();
      if (heapInUse() > Math.min(maxMemory * (FULL / CROWDED), heap * FULL)) {
        throw outOfMemory();
      }
    }
  }

  private static long heapInUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private Spent outOfMemory() {
    long heap = Runtime.getRuntime().maxMemory();
    boolean chosen = maxMemory < heap * CROWDED;
    return new Spent(
        this,
        String.format(
            Locale.ROOT, "at the memory limit of %,d MB", (chosen ? maxMemory : heap) >> 20),
        chosen
            ? "Raise it with --max-memory."
            : "That is the Java heap: to raise it, set ITREE_MAX_HEAP (say to 8g) before starting.");
  }
}
