package itree.core.internal.support;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What an analysis is doing, and where its time has gone. Only the analysing thread uses it. */
public final class Activities {
  private static final int LEAST_PERCENT_TOLD = 5;

  /** A kind of work other than the search itself. */
  public enum Kind {
    COMPRESSING("compressing"),
    NORMALISING("normalising the specification"),
    EVALUATING("evaluating components"),
    DIVING("looking deep for a counterexample"),
    SHORTENING("looking for a shorter counterexample");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** The description is asked for only when someone will read it. */
  public record Activity(Kind kind, Supplier<String> description) {}

  private final Deque<Activity> running = new ArrayDeque<>();
  private final Map<String, Long> nanos = new TreeMap<>();

  public static Activities current() {
    return Context.current().cache(Activities.class, Activities::new);
  }

  public <T> T during(Activity activity, Supplier<T> work) {
    running.addLast(activity);
    try {
      return work.get();
    } finally {
      running.removeLast();
    }
  }

  /** Charges some time to the outermost activity. */
  synchronized void charge(long elapsed) {
    Activity outermost = running.peekFirst();
    nanos.merge(outermost == null ? "searching" : outermost.kind().words, elapsed, Long::sum);
  }

  /** The innermost activity of each kind, or nothing while it is searching. */
  String now() {
    Map<Kind, Activity> innermost = new EnumMap<>(Kind.class);
    running.forEach(activity -> innermost.put(activity.kind(), activity));
    return innermost.values().stream()
        .map(activity -> activity.description().get())
        .collect(Collectors.joining(", "));
  }

  /** Where the time went, in a sentence or two. */
  synchronized String account() {
    long total = Math.max(1, nanos.values().stream().mapToLong(time -> time).sum());
    String shares =
        nanos.entrySet().stream()
            .filter(share -> 100 * share.getValue() / total >= LEAST_PERCENT_TOLD)
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(share -> Math.round(100.0 * share.getValue() / total) + "% on " + share.getKey())
            .collect(Collectors.joining(", "));
    return "It spent "
        + shares
        + "."
        + (running.isEmpty() ? "" : " At the end it was " + now() + ".");
  }
}
