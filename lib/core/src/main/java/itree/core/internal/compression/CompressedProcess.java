package itree.core.internal.compression;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.Event;
import itree.core.internal.system.Quotient;
import itree.core.internal.system.TransitionSystem;
import itree.core.internal.term.Inference;
import itree.core.internal.term.Offers;
import itree.core.internal.term.Return;
import itree.core.internal.term.State;
import itree.core.internal.term.Syntax;
import itree.core.internal.term.Term;
import itree.core.internal.term.Terminable;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.value.Structure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The outcome of a compression, as a table of edges. A ✓ is the only edge of its state. */
final class CompressedProcess extends Structure implements TransitionSystem {
  private static final int MOST_STATES_FOR_WEAK = 2_000;

  private final Compression of;
  final EventNumbering events;
  private final long[][] edges;
  private final @Nullable State[] states;
  private final int fingerprint;

  /** By the labels of a state's edges. Many states have one menu. */
  private final Map<IntList, Offers> menus = new HashMap<>();

  private CompressedProcess(Compression of, EventNumbering events, long[][] edges) {
    this.of = of;
    this.events = events;
    this.edges = edges;
    this.states = new State[edges.length];
    this.fingerprint = Arrays.deepHashCode(edges);
  }

  /**
   * Weak bisimilarity can cost the square of the states, so it is tried only on what branching
   * leaves, if that is little.
   */
  static CompressedProcess quotient(
      Compression of, long[][] graph, EventNumbering events, boolean weak) {
    if (!weak || !hasTau(graph)) {
      return quotient(of, graph, events, Quotient.Bisimilarity.STRONG);
    }
    CompressedProcess branching = quotient(of, graph, events, Quotient.Bisimilarity.BRANCHING);
    return branching.size() > MOST_STATES_FOR_WEAK || !hasTau(branching.edges)
        ? branching
        : quotient(of, branching.edges, events, Quotient.Bisimilarity.WEAK);
  }

  private static boolean hasTau(long[][] graph) {
    TransitionSystem system = state -> graph[state];
    return IntStream.range(0, graph.length).anyMatch(state -> !system.isStable(state));
  }

  /** The compressed process that starts in this state, if it is one. */
  static Optional<CompressedProcess> startingAt(State state) {
    return state.unlabelled() instanceof CompressedProcess.Merged merged && merged.number == 0
        ? Optional.of(merged.process())
        : Optional.empty();
  }

  /**
   * This process, compressed again. It is a strong quotient already, and a weak one unless it is of
   * STRONG.
   */
  CompressedProcess again(Compression by, boolean weak) {
    return weak && of.method == Compression.Method.STRONG
        ? quotient(by, edges, events, true)
        : this;
  }

  boolean hasTau() {
    return hasTau(edges);
  }

  /** Whether no state has two edges with one label. */
  boolean hasDistinctLabels() {
    return Arrays.stream(edges)
        .allMatch(
            all ->
                IntStream.range(1, all.length)
                    .noneMatch(
                        i -> TransitionSystem.label(all[i - 1]) == TransitionSystem.label(all[i])));
  }

  static CompressedProcess quotient(
      Compression of, long[][] graph, EventNumbering events, Quotient.Bisimilarity relation) {
    Quotient quotient = new Quotient(graph, events, relation);
    return new CompressedProcess(
        of,
        events,
        IntStream.range(0, quotient.size()).mapToObj(quotient::edges).toArray(long[][]::new));
  }

  int size() {
    return edges.length;
  }

  @Override
  public long[] edges(int state) {
    return edges[state];
  }

  synchronized State state(int number) {
    State known = states[number];
    if (known == null) {
      Event first =
          edges[number].length == 0
              ? Event.TAU
              : events.event(TransitionSystem.label(edges[number][0]));
      known = first.isTick() ? new Return(first.value()) : new Merged(number);
      states[number] = known;
    }
    return known;
  }

  private Offers menuOf(IntList labels) {
    Map<Event, Integer> ways = new HashMap<>();
    labels.forEach((int label) -> ways.merge(events.event(label), 1, Integer::sum));
    ways.remove(Terminable.OFFER);
    return Offers.of(ways.keySet(), event -> ways.getOrDefault(event, 0), List.of());
  }

  // Two compressions of one process may differ, if one was given up on a part or could abstract.
  @Override
  protected Object[] parts() {
    return new Object[] {fingerprint, edges.length, of};
  }

  /** A state that stands for several of the source. */
  private final class Merged extends State {
    private final int number;
    private final Offers offers;

    Merged(int number) {
      this.number = number;
      int[] labels = new int[edges[number].length];
      Arrays.setAll(labels, i -> TransitionSystem.label(edges[number][i]));
      this.offers =
          menus.computeIfAbsent(IntArrayList.wrap(labels), CompressedProcess.this::menuOf);
    }

    /** The index of the first edge with this label, or of the one that would follow it. */
    private int first(int label) {
      int found = Arrays.binarySearch(edges[number], TransitionSystem.edge(label, 0));
      return found < 0 ? ~found : found;
    }

    CompressedProcess process() {
      return CompressedProcess.this;
    }

    @Override
    public Offers offers() {
      return offers;
    }

    @Override
    public Term after(Event event, int way) {
      return state(TransitionSystem.target(edges[number][first(events.label(event)) + way]));
    }

    @Override
    public boolean mayTerminate() {
      return first(events.termination()) < first(events.termination() + 1);
    }

    @Override
    public Term terminated() {
      return after(Terminable.OFFER, 0);
    }

    @Override
    public Inference inference(Event event, int way) {
      return new Inference(
          "compression", "FDR", "a class of bisimilar states has the moves of its members");
    }

    @Override
    public Syntax syntax() {
      return number == 0 ? Syntax.applied("compress", of.source) : super.syntax();
    }

    @Override
    protected Object[] parts() {
      return new Object[] {number, CompressedProcess.this};
    }
  }
}
