package itree.core.internal.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.Event;
import itree.core.ProcessException;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.storage.StateTable;
import itree.core.internal.support.Context;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.term.Terminable;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.FailedState;
import itree.core.internal.transition.Purity;
import itree.core.internal.transition.RemovalSites;
import itree.core.internal.value.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The states of a process that an exploration has reached, numbered from 0. Each also holds a
 * number for an observer, which moves keep unless the exploration changes it.
 */
public final class StateSpace {
  /**
   * A wide network would be repacked once for each leaf that grows. So when that has been done to
   * each state this often, and has taken some time, leaves get room.
   */
  private static final int EXACT_REPACKINGS = 8;

  private static final int CHEAP_FIELDS_REPACKED = 1 << 20;
  private static final int STATES_PER_NOTICE = 64;
  private static final int SPARE_BITS = 2;
  private static final int MOST_STATES_FORESEEN = 16;

  /** What came of expanding a state. */
  public enum Outcome {
    DONE,
    /** It needs {@link #prepare} first. */
    UNPREPARED,
    /** The process fails here: {@link #movesOf} says why. */
    FAILS
  }

  /** The moves of a state as the operators' equations give them, or why they cannot. */
  private record Derived(
      IntList labels, List<int[]> targets, int tick, int removals, @Nullable Throwable failure) {}

  private final EventNumbering numbering;
  private final CompiledNetwork network;
  private final IntSupplier observerValues;
  private final Int2ObjectMap<Derived> derived = new Int2ObjectOpenHashMap<>();
  private final MoveBuffer scratch = new MoveBuffer();
  private BitLayout layout;
  private StateTable table;
  private long statesRepacked;
  private boolean needsRoom;
  private int takenOneByOne;

  /**
   * @param observerValues how many values the observer's number may have so far
   * @param keepsNumbers whether the table can tell the number of a state that it already holds
   */
  public StateSpace(
      Term process,
      EventNumbering numbering,
      int observer,
      IntSupplier observerValues,
      boolean keepsNumbers) {
    this.numbering = numbering;
    this.network = new CompiledNetwork(numbering);
    this.observerValues = observerValues;
    int[] start = network.encode(Purity.evaluate(() -> process, Purity.repeats(0)));
    start[BitLayout.OBSERVER] = observer;
    this.layout = BitLayout.of(sizes(), 0);
    this.table = new StateTable(layout.words, keepsNumbers);
    long[] packed = new long[layout.words];
    layout.pack(start, packed, 0);
    table.add(packed, 0, -1);
  }

  public EventNumbering events() {
    return numbering;
  }

  public BitLayout layout() {
    return layout;
  }

  public StateTable table() {
    return table;
  }

  public State state(int state) {
    return network.decode(vector(state));
  }

  /**
   * True only if this is that state. It can tell without building it, which is slow if it is wide.
   */
  public boolean isSurely(int state, State candidate) {
    return network.isSurely(vector(state), candidate);
  }

  public int observer(int state) {
    return layout.get(table.page(state), table.offset(state), BitLayout.OBSERVER);
  }

  private int[] vector(int state) {
    return layout.unpack(table.page(state), table.offset(state));
  }

  /** Notes that this run of states is about to be expanded. */
  public void expect(int from, int to) {
    network.forgetSpentRows(table.size());
    network.expect(to - from, layout, table.page(from), table.offset(from));
  }

  /** The same, for an exploration that takes its states one by one. */
  public void expectOne(int state) {
    if (++takenOneByOne % STATES_PER_NOTICE == 0) {
      expect(state, state + STATES_PER_NOTICE);
    }
  }

  /**
   * Adds a state's moves to the buffer, perhaps with holes. It only reads, so many threads may call
   * it at once.
   */
  public Outcome expand(int state, MoveBuffer moves) {
    long[] page = table.page(state);
    int at = table.offset(state);
    moves.beginState();
    if (network.fire(layout, page, at, moves) != Expansion.Outcome.DONE) {
      moves.count = moves.first;
      moves.beginState();
      Derived known = derived.get(state);
      if (known == null || known.failure() != null) {
        return known == null ? Outcome.UNPREPARED : Outcome.FAILS;
      }
      moves.tick = known.tick();
      moves.removals = known.removals();
      for (int i = 0; i < known.labels().size(); i++) {
        int target = moves.add(known.labels().getInt(i), page, at, layout.words);
        layout.pack(known.targets().get(i), moves.targets, target);
        layout.set(moves.targets, target, BitLayout.OBSERVER, observer(state));
      }
    }
    return Outcome.DONE;
  }

  /**
   * Evaluates the components of these states, which is often all that they need, and tells how many
   * were new. It may change the layout and the table.
   */
  public int expandLeaves(IntList states) {
    network.generalise();
    int expanded = network.expandLeaves(states, table, layout);
    fitLayout();
    catchUp(states.getInt(0));
    return expanded;
  }

  private void catchUp(int state) {
    network.catchUp(layout.get(table.page(state), table.offset(state), BitLayout.SKELETON));
  }

  /** Does all else that they need before they can be expanded. It may change the same. */
  public void prepare(IntList states) {
    for (IntList waiting = states; !waiting.isEmpty(); ) {
      fitLayout();
      List<Runnable> needs = new ArrayList<>();
      waiting = IntArrayList.toList(waiting.intStream().filter(state -> !isReady(state, needs)));
      needs.forEach(Runnable::run);
    }
    fitLayout();
  }

  /** Whether the tables decide a state. If not, what they lack is added to the needs. */
  private boolean isReady(int state, List<Runnable> needs) {
    Context.poll();
    catchUp(state);
    scratch.count = 0;
    scratch.beginState();
    scratch.expansion.needs = needs;
    Expansion.Outcome outcome =
        network.fire(layout, table.page(state), table.offset(state), scratch);
    scratch.expansion.needs = null;
    if (outcome == Expansion.Outcome.IRREGULAR && !derived.containsKey(state)) {
      needs.add(() -> derived.put(state, derive(state(state))));
    }
    return outcome == Expansion.Outcome.DONE || derived.containsKey(state);
  }

  /**
   * Evaluates what the latest state's moves with these labels are waiting for, and tells whether
   * there was anything. Then {@link #fitLayout} must be called, and the state expanded again.
   */
  public boolean fillHoles(MoveBuffer moves, IntPredicate wanted) {
    boolean filled = false;
    for (int move = moves.first; move < moves.count && moves.mayHaveHoles(); move++) {
      if (moves.isHole(move) && wanted.test(moves.labels[move])) {
        network.generalise();
        network.fill(moves, move);
        filled = true;
      }
    }
    return filled;
  }

  private Derived derive(State state) {
    IntList labels = new IntArrayList();
    List<int[]> targets = new ArrayList<>();
    if (state instanceof FailedState broken) {
      return new Derived(labels, targets, EventNumbering.NONE, 0, broken.failure());
    } else if (state.offers().isOpen()) {
      return new Derived(
          labels,
          targets,
          EventNumbering.NONE,
          0,
          Require.cannotList(state.offers().open().get(0).channel()));
    }
    for (Event event : state.offers().sorted()) {
      for (int way = 0; way < state.offers().ways(event); way++) {
        Context.poll();
        int chosen = way;
        labels.add(
            state instanceof Terminable ending && ending.terminatesBy(event, way)
                ? numbering.termination()
                : numbering.label(event));
        targets.add(
            network.encode(
                Purity.evaluate(() -> state.after(event, chosen), Purity.repeats(table.size()))));
      }
    }
    Object result = state.result();
    return new Derived(
        labels,
        targets,
        result == null ? EventNumbering.NONE : numbering.label(Event.tick(result)),
        RemovalSites.kindsAt(state),
        null);
  }

  /** Drops what was derived for states that have now been expanded. */
  public void forgetDerived() {
    if (!derived.isEmpty()) {
      derived.clear();
    }
  }

  private int values(int field) {
    return field == BitLayout.OBSERVER ? observerValues.getAsInt() : network.values(field);
  }

  private int[] sizes() {
    return IntStream.range(0, network.fields()).map(this::values).toArray();
  }

  /** Leaves are mostly alike, so each may come to have as many states as one has. */
  private BitLayout roomyLayout(int foreseen) {
    int[] sizes = sizes();
    Arrays.setAll(
        sizes,
        field ->
            field < BitLayout.FIRST_LEAF
                ? sizes[field] << SPARE_BITS
                : Math.max(sizes[field], foreseen));
    return BitLayout.of(sizes, SPARE_BITS);
  }

  /** Repacks the table if a field has outgrown its bits. */
  public void fitLayout() {
    for (int field = 0; field < network.fields(); field++) {
      if (!layout.holds(field, values(field))) {
        statesRepacked += table.size();
        needsRoom |=
            statesRepacked > (long) EXACT_REPACKINGS * table.size()
                && statesRepacked * network.fields() > CHEAP_FIELDS_REPACKED;
        BitLayout wider =
            needsRoom
                ? roomyLayout(Math.min(values(field), MOST_STATES_FORESEEN))
                : BitLayout.of(sizes(), 0);
        network.generalise();
        table = table.repacked(layout, wider);
        layout = wider;
        return;
      }
    }
  }

  /**
   * The moves of one state, valid until the next call.
   *
   * @param wanted the labels whose moves must have no holes
   * @param traceTo the trace to a state, for the message if the process fails there
   */
  public MoveBuffer movesOf(int state, IntPredicate wanted, IntFunction<List<Event>> traceTo) {
    while (true) {
      scratch.count = 0;
      switch (expand(state, scratch)) {
        case DONE -> {
          if (!fillHoles(scratch, wanted)) {
            return scratch;
          }
          fitLayout();
        }
        case UNPREPARED -> {
          if (expandLeaves(IntList.of(state)) == 0) {
            prepare(IntList.of(state));
          }
        }
        case FAILS -> {
          Throwable cause = Objects.requireNonNull(derived.get(state).failure());
          throw new ProcessException(traceTo.apply(state), cause);
        }
      }
    }
  }
}
