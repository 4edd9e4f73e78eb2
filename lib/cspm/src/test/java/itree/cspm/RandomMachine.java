package itree.cspm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A large sequential process of random guarded commands, in CSPm and as plain Java. */
final class RandomMachine {
  private record Memory(int count, List<Integer> queue, Set<Integer> marks, int mode) {
    Memory withCount(int next) {
      return new Memory(next, queue, marks, mode);
    }

    Memory withQueue(Stream<Integer> next) {
      return new Memory(count, next.toList(), marks, mode);
    }

    Memory withMark(int mark) {
      return new Memory(
          count,
          queue,
          Stream.concat(marks.stream(), Stream.of(mark)).collect(Collectors.toSet()),
          mode);
    }

    Memory withMode(int next) {
      return new Memory(count, queue, marks, next);
    }
  }

  private final List<String> written = new ArrayList<>();
  private final List<Function<Memory, Stream<Memory>>> commands = new ArrayList<>();
  private final Map<Memory, Integer> depths = new LinkedHashMap<>();
  private Memory farthest = new Memory(0, List.of(), Set.of(), 0);

  RandomMachine(long seed) {
    Random random = new Random(seed * 7919);
    int size = 41 + 2 * random.nextInt(10);
    int step = 1 << random.nextInt(4);
    int room = 3 + random.nextInt(2);
    // The count is negative and large, so that it takes several bytes.
    add(
        "tick -> P(-((%d000 - n) %% %d000), s, (X, m))".formatted(step, size),
        at -> Stream.of(at.withCount(-((1000 * step - at.count) % (1000 * size)))));
    add(
        "#s < %d & put?x -> P(n, s ^ <x>, (X, m))".formatted(room),
        at ->
            Stream.of(0, 1)
                .filter(x -> at.queue.size() < room)
                .map(x -> at.withQueue(Stream.concat(at.queue.stream(), Stream.of(x)))));
    add(
        "not null(s) & get!head(s) -> P(n, tail(s), (X, m))",
        at ->
            Stream.of(at)
                .filter(any -> !at.queue.isEmpty())
                .map(any -> at.withQueue(at.queue.stream().skip(1))));
    int marked = 2 + random.nextInt(2);
    add(
        "([] i : {1..%d}, not member(i, X), i <= #s @ mark -> P(n, s, (union(X, {i}), m)))"
            .formatted(marked),
        at ->
            IntStream.rangeClosed(1, marked)
                .filter(i -> i <= at.queue.size())
                .mapToObj(at::withMark));
    int period = 2 + random.nextInt(3);
    add(
        "n %% %d == 0 & turn -> P(n, s, (X, next(m)))".formatted(period),
        at ->
            Stream.of(at)
                .filter(any -> at.count % period == 0)
                .map(any -> at.withMode((at.mode + 1) % 3)));
    Collections.shuffle(written, random);
    explore();
  }

  private void add(String text, Function<Memory, Stream<Memory>> command) {
    written.add(text);
    commands.add(command);
  }

  private void explore() {
    depths.put(farthest, 0);
    for (Deque<Memory> pending = new ArrayDeque<>(List.of(farthest)); !pending.isEmpty(); ) {
      Memory at = pending.removeFirst();
      commands.stream()
          .flatMap(command -> command.apply(at))
          .filter(next -> depths.putIfAbsent(next, depths.get(at) + 1) == null)
          .forEach(pending::addLast);
      farthest = at;
    }
  }

  long states() {
    return depths.size();
  }

  /** How many steps lead to the one state that offers {@code last}. */
  int depth() {
    return requireNonNull(depths.get(farthest));
  }

  /** Its first assertion covers every state, and its second fails at {@code last}. */
  String text() {
    String last =
        "n == %d and s == < %s > and X == {%s} and m == (%s)"
            .formatted(
                farthest.count,
                items(farthest.queue),
                items(farthest.marks),
                List.of("Idle", "Busy.0", "Busy.1").get(farthest.mode));
    return """
        datatype Mode = Idle | Busy.{0, 1}
        channel put, get : {0, 1}
        channel tick, mark, turn, last
        next(Idle) = Busy.0
        next(Busy.k) = if k == 0 then Busy.1 else Idle
        P(n, s, (X, m)) = %s [] %s & last -> P(n, s, (X, m))
        assert P(0, <>, ({}, Idle)) :[deadlock free]
        assert RUN(diff(Events, {last})) [T= P(0, <>, ({}, Idle))
        """
        .formatted(String.join(" [] ", written), last);
  }

  private static String items(Collection<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
